package org.antiderive.internal.powers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniformizerTest {
  @ParameterizedTest
  @CsvSource({
    "1/(x*sqrt(a + b*x))",
    "1/(x*sqrt(1 + x)*sqrt(2 - x))",
    "x/(1 + x^3)^(2/3)",
    "sqrt(1 + x)/(x*sqrt(1 - x^2))"
  })
  void makesTheIntegrandRational(String integrand) {
    Term u = Parser.parse(integrand);
    Term pair = Objects.requireNonNull(Uniformizer.of(u));
    assertThat(Expansion.isRational(pair.arg(0))).isTrue();
    Identities.assertEqual(
        pair.arg(0).replace(Sym.X, pair.arg(1)).times(Derivative.of(pair.arg(1))), u);
  }

  @Test
  void leavesAnEllipticIntegrand() {
    assertThat(Uniformizer.of(Parser.parse("1/sqrt(1 + x^3)"))).isNull();
  }
}
