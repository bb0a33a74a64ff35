package org.antiderive.internal.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeOfVariableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x^3*sin(x^2);                        x^2;                   x*sin(x)/2
          x^(2*n - 1)*log(1 + x^n);            x^n;                   x*log(1 + x)/n
          x^m*cos(sqrt(x));                    sqrt(x);               2*x^(2*m + 1)*cos(x)
          exp(3*x + 1)/(1 + exp(x));           exp(x);                E*x^2/(1 + x)
          (3 + 6*x)*sin(2*x + 2*x^2 + 5);      x + x^2;               3*sin(2*x + 5)
          x*tan(3 + 2*x);                      3 + 2*x;               (x - 3)*tan(x)/4
          1/(x + (1 + x)^(1/3));               (1 + x)^(1/3);         3*x^2/(x^3 + x - 1)
          1/((1 + x)*sqrt(x)*sqrt(1 + x));     sqrt(x)/sqrt(1 + x);   2
          (x + sqrt(1 + x^2))^n;               x + sqrt(1 + x^2);     x^(n - 2)*(1 + x^2)/2
          1/(x*sqrt(1 + x^2));                 x + sqrt(1 + x^2);     2/(x^2 - 1)
          sqrt(9 + x^4)/(9 - x^4);             x/sqrt(9 + x^4);       1/(1 - 36*x^4)
          """)
  void findsTheOuterFunction(String integrand, String variable, String outer) {
    Term found = ChangeOfVariable.of(Parser.parse(integrand), Parser.parse(variable));

    assertThat(found).isNotNull();
    assertThat(ZeroTest.isZero(Objects.requireNonNull(found).minus(Parser.parse(outer))))
        .as("%s against %s", found, outer)
        .isTrue();
  }

  /** Where v is even, writing x as a root of it would be false for negative x. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sin(x^2);             x^2
          x^2*sqrt(1 + x^4);    x^4
          sqrt(1 + x^2);        sqrt(1 + x^2)
          x*exp(x);             exp(x)
          """)
  void refusesWhatIsNoFunctionOfTheVariable(String integrand, String variable) {
    assertThat(ChangeOfVariable.of(Parser.parse(integrand), Parser.parse(variable))).isNull();
  }
}
