package org.antiderive.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiouvilleTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3*log(1 + 2*x + (x - 4)*sqrt(x^5 + 3))",
        "(x + 5)/(x^2 + (2*x^3 + x + 1)^(1/3))",
        "atan(sqrt(x + sqrt(x^3 + 2))/(x + 3))",
        "atanh(sqrt(3)*sqrt(x^3 + 5)/(x^2 + 1))",
        "log(x + sqrt(x + 4) + sqrt(x^2 + 7)) + x*sqrt(x + 4)",
        "(x + 1)*((x + 2)/(x^2 + 3))^(1/4)/(x - 5)"
      })
  void recoversAFunctionFromItsDerivativeAtAboutItsSize(String function) {
    Term given = Parser.parse(function);
    Term u = Simplify.together(Derivative.of(given));
    Term found = Objects.requireNonNull(Liouville.split(u));
    Term integral = found.arg(0).plus(found.arg(1));

    assertThat(found.arg(2)).isEqualTo(Num.ZERO);
    assertThat(ZeroTest.areEqual(Derivative.of(integral), u)).isTrue();
    assertThat(integral.size()).isLessThan(2 * given.size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(x + 7 + sqrt(x^5 + x + 1))",
        "1/(a + sqrt(x + 1))",
        "log(x)/(1 + sqrt(x))",
        "1/(1 + x^(1/9))",
        "1/(x + sqrt(x^2))",
        "(1 + sqrt(x))^100000"
      })
  void refusesWhatIsNotElementaryOrOutOfReach(String integrand) {
    assertThat(Liouville.split(Parser.parse(integrand))).isNull();
  }
}
