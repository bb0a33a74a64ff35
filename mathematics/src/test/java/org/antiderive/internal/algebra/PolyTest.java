package org.antiderive.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolyTest {
  private final Field field = new Field(List.of(Parser.parse("a + b + c + d")));

  private Poly poly(String text) {
    return Objects.requireNonNull(Poly.of(field, Parser.parse(text)));
  }

  private void assertSame(Poly actual, String expected) {
    assertThat(actual.subtract(poly(expected)).isZero()).as("%s = %s", actual, expected).isTrue();
  }

  @Test
  void dividesWithARemainder() {
    Poly.Division division = poly("(a + b*x^2)*(c + x^3) + d*x + 1").divide(poly("a + b*x^2"));
    assertSame(division.quotient(), "c + x^3");
    assertSame(division.remainder(), "d*x + 1");
  }

  @ParameterizedTest
  @CsvSource({
    "c + d*x, a + b*x",
    "c + d*x, a + b*x + x^2",
    "1 + c*x + x^2, a + b*x^4",
    "x^5, a + x + x^3"
  })
  void invertsModuloAPolynomial(String value, String modulus) {
    assertSame(
        poly(value).inverseModulo(poly(modulus)).multiply(poly(value)).remainder(poly(modulus)),
        "1");
  }

  @Test
  void refusesToInvertASharedFactor() {
    assertThatThrownBy(() -> poly("a + x").inverseModulo(poly("a^2 - x^2")))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void raisesToPowersAndSeries() {
    assertSame(poly("a*x + b*x^3").power(4), "(a*x + b*x^3)^4");
    assertSame(poly("1 - a*x").power(-2, 4), "1 + 2*a*x + 3*a^2*x^2 + 4*a^3*x^3");
  }

  @Test
  void rewritesInPowersOfALinearForm() {
    assertSame(poly("c + (a + b*x)^3").inPowersOf(poly("a + b*x"), 4), "c + x^3");
  }

  @Test
  void findsTheCommonDivisor() {
    assertSame(poly("(a + x)*(b + x)").gcd(poly("c*(a + x)*(1 + x^2)")), "a + x");
  }

  @Test
  void isNoOtherTerm() {
    assertThat(Poly.of(field, Parser.parse("a/x"))).isNull();
  }
}
