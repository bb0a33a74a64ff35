package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

/** What the tests of the rule families share. */
final class Answers {
  static final Integrator INTEGRATOR = Integrator.create();

  private Answers() {}

  /** The antiderivative in plain syntax, which must be found and pass its check. */
  static String verified(String integrand) {
    Result result = INTEGRATOR.integrate(integrand);

    assertThat(result.status()).as("%s: %s", integrand, result).isEqualTo(Status.SOLVED);
    assertThat(result.verify()).as("%s: %s", integrand, result).isEqualTo(Verification.VERIFIED);
    return result.antiderivative().orElseThrow();
  }
}
