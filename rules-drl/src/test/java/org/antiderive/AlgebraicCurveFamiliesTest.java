package org.antiderive;

import static org.antiderive.Answers.verified;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Descent to a quotient curve, logarithms on curves, and the general quartic, end to end. */
class AlgebraicCurveFamiliesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a - x^2)/((a + b*x + x^2)*(a*x^2 + x^4)^(1/3))",
        "(x^3 - 4)*sqrt(4 + 4*x^3 + 5*x^4 + x^6)/(x^3*(2 + 7*x^2 + x^3))",
        "(3 - x^2)*((3 + x + x^2)/(3 + 2*x + x^2))^(1/3)/(x*(3 + 5*x + x^2))",
        "(2 - k*x^2)/((2 + k*x^2)*sqrt((4 - x^2)*(1 - k^2*x^2)))",
        "x^5*(2 + x)/(2*(1 + x)^4 + x^8)",
        "(3 - 3*x^2 + (2*x + 4*x^3)*(1 + 3*x + x^2))/((1 + 3*x + x^2)*(x^2 + x^4)^(1/3))",
        "x^2*sqrt(c*x^2 + sqrt(a + c^2*x^4))",
        "sqrt(3*x^2 + sqrt(2 + 9*x^4))/(a + x)",
        "(2*x^6 + 5*x^4 + x^3 + x^2 - x - 2)/(x^2*sqrt(2 + 2*x + x^2 + 2*x^3 + 2*x^4 + x^6))",
        "(3 - 3*x - 4*x^2)/((1 - 3*x - 3*x^2)*(2 + x^3)^(1/3))"
      })
  void elementaryIntegrals(String integrand) {
    assertThat(verified(integrand)).doesNotContain("elliptic", "hyp2f1", "appell", "root_sum", "I");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/((3 + x^4 + x^8)*(2 + x^4)^(1/4))",
        "x/((a + x + x^3)*sqrt(b + x + x^2))",
        "1/((3 + x^3 + x^6)^2*(2 + x^3)^(1/3))"
      })
  void polesOfHighDegreeEndInASumOverRoots(String integrand) {
    assertThat(verified(integrand)).contains("root_sum").doesNotContain("I");
  }

  @Test
  void aPoleOfFiniteOrderNeedsNoIntegralOfTheThirdKind() {
    assertThat(verified("x/((3 + x)*sqrt(x^3 + 2*x^2 + 9*x))"))
        .contains("elliptic_f")
        .doesNotContain("elliptic_pi");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/sqrt(1 + x + x^4)",
        "1/sqrt(2 + x - x^4)",
        "1/sqrt(x^4 - 6*x^2 + x + 1)",
        "sqrt(3 + x + x^4)",
        "1/((x - 1)*sqrt(1 + x + x^4))",
        "1/sqrt(1 + 4*x - x^3)"
      })
  void cubicsAndQuarticsWithoutRationalFactors(String integrand) {
    assertThat(verified(integrand)).contains("elliptic_");
  }

  @ParameterizedTest
  @MethodSource("functions")
  void aDerivativeIsIntegratedAtAboutTheSizeOfItsFunction(String function) {
    String integrand = Simplify.together(Derivative.of(Parser.parse(function))).toString();

    assertThat(Parser.parse(verified(integrand)).size())
        .isLessThan(3 * Parser.parse(function).size());
  }

  /** A logarithm, an arctangent or a quotient of each kind of root. */
  static Stream<String> functions() {
    Random random = new Random(7);
    return Stream.of("sqrt(x^5 + %s)", "(x^4 + %s)^(1/3)", "sqrt(x + sqrt(x^3 + %s))")
        .flatMap(
            root ->
                Stream.of("log(%s + (%s)*%s)", "atan((%s)/(%s)*%s)", "(%s)/(%s + %s)")
                    .map(
                        shape ->
                            shape.formatted(
                                polynomial(random, 2),
                                polynomial(random, 1),
                                root.formatted(polynomial(random, 1)))));
  }

  private static String polynomial(Random random, int degree) {
    return String.join(
        " + ",
        IntStream.rangeClosed(0, degree)
            .mapToObj(k -> (1 + random.nextInt(5)) + "*x^" + k)
            .toList());
  }
}
