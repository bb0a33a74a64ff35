package org.antiderive.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotientsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(5 + 6*x)*x^3/((2 + x^5 + x^6)*(x + x^2)^(1/4))",
        "(a - x^2)/((a + b*x + x^2)*(a*x^2 + x^4)^(1/3))",
        "(x^3 - 4)*sqrt(4 + 4*x^3 + 5*x^4 + x^6)/(x^3*(2 + 7*x^2 + x^3))",
        "(2 - x^2)/((1 - 3*x - 3*x^2)*(2 + x^3)^(1/3))",
        "1/((3 + x^4 + x^8)*(2 + x^4)^(1/4))",
        "x^5*(2 + x)/(2*(1 + x)^4 + x^8)",
        "x^2*sqrt(2*x^2 + sqrt(3 + 4*x^4))",
        "sqrt(5*x^2 + x*sqrt(2*x + x^2))/x^3"
      })
  void theNewIntegrandIsTheOldOne(String integrand) {
    Term u = Parser.parse(integrand);
    Term found = Objects.requireNonNull(Quotients.of(u));
    Term v = found.arg(1);
    Term rational = found.arg(0).times(found.arg(2).sqrt());
    Term back = rational.replace(Sym.X, v).times(Derivative.of(v)).over(found.arg(3));

    assertThat(Expansion.isRational(rational)).isTrue();
    assertThat(ZeroTest.areEqual(found.arg(2).replace(Sym.X, v), found.arg(3).pow(2))).isTrue();
    assertThat(ZeroTest.areEqual(back, u)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/((3 + x)*sqrt(2 + x^3))",
        "1/sqrt(1 + x^4)",
        "1/((1 + x)*sqrt(x^2))",
        "exp(x)/sqrt(1 + x)",
        "(1 + x)^(1/101)/x"
      })
  void findsNoneWhereThereIsNoneOrALimitIsPassed(String integrand) {
    assertThat(Quotients.of(Parser.parse(integrand))).isNull();
  }

  @Test
  void anArcsineTakesTheRootThatIsMeant() {
    Term w = Parser.parse("sqrt(x^2 - 1)/x");
    Term found =
        Quotients.atPoint(Parser.parse("asin(x)"), Sym.X.pow(-1), Parser.parse("1 - x^2"), w);

    assertThat(found).isEqualTo(Parser.parse("atan(1/sqrt(x^2 - 1))"));
  }

  @Test
  void anotherRootLeavesTheSignInFront() {
    Term w = Parser.parse("sqrt(x^2 - 1)/x");
    Term found =
        Quotients.atPoint(
            Parser.parse("sqrt(1 - x)*sqrt(1 + x)"), Sym.X.pow(-1), Parser.parse("1 - x^2"), w);

    assertThat(ZeroTest.areEqual(found, w)).isTrue();
  }
}
