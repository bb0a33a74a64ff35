package org.antiderive.internal.definite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionTest {
  private static Partition of(String integrand, String from, String to) {
    return new Integral(
            Parser.parse(integrand), Bound.read(from, term -> term), Bound.read(to, term -> term))
        .partition(Point.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/(1 + cos(x)); 0; 10; pi, 3*pi
      1/(1 + cos(x) + 1/10^40); 0; 10; ''
      1/(x - sin(x) - x^3/6); -1; 2; 0
      cot(x); 3; 3.14159265358979323846264338328; pi
      cot(x); 3; 3.14159265358979323846264338327; ''
      1/(x - 2*atan(x)); 1; inf; 2.331122...
      1/(log(x) + 900); 0; 1; exp(-900)
      log(sqrt(x^2 + 4) - x); -inf; inf; ''
      1/(sin(x) + cos(x) + 3/2); -inf; inf; ''
      log(exp(2*I*x) + 1/3); 0; 5; pi/2, 3*pi/2
      gamma(x); -3/2; inf; -1, 0
      floor(3*exp(-x)); 0; inf; -log(2/3), -log(1/3)
      """)
  void findsEverySingularPointAndNoOther(
      String integrand, String from, String to, String expected) {
    Partition partition = of(integrand, from, to);
    assertThat(partition.isComplete()).isTrue();
    assertThat(
            partition.cuts().stream()
                .map(cut -> cut.shown().toString())
                .collect(Collectors.joining(", ")))
        .isEqualTo(expected);
  }

  @Test
  void saysWhenThereAreTooManyToList() {
    assertThat(of("abs(sin(x))", "0", "inf").isComplete()).isFalse();
  }
}
