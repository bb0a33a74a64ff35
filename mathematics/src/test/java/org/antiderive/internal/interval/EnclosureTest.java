package org.antiderive.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnclosureTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(3*x)*cos(x^2) - x",
        "exp(x)/(2 + x^4)",
        "atan(x)*tanh(x) + asinh(x)",
        "log(x + I)*sqrt(x)",
        "abs(x)^(1/3) - floor(x)",
        "x*erf(x)",
        "acos(x/3)",
        "cos(I*x)^3"
      })
  void holdsTheValueAtEveryPointOfAnInterval(String text) {
    Term term = Parser.parse(text);
    Random random = new Random(text.hashCode());
    for (int draw = 0; draw < 40; draw++) {
      double from = 8 * random.nextDouble() - 4;
      double to = from + Math.pow(10, 1 - random.nextInt(8));
      Box range =
          Enclosure.over(
                  Point.NONE,
                  new Interval(Dyadic.of(from), Dyadic.of(to), draw % 2 == 0 ? Interval.QUICK : 90),
                  Map.of())
              .of(term);
      Estimate value =
          Numeric.estimate(term, Point.NONE.at(from + random.nextDouble() * (to - from)));
      Box found = new Box(Interval.of(value.value().re()), Interval.of(value.value().im()));
      assertThat(range.meets(found.widened(Dyadic.of(4 * value.error()))))
          .as("%s on [%s, %s]", text, from, to)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      tanh(300) - 1; -1
      cos(1/10^30) - 1 + 1/(2*10^60); 1
      exp(pi*sqrt(163)) - 262537412640768744; -1
      erf(12) - 1; -1
      atan(1/2) + atan(1/3) - pi/4; 0
      cosh(200)^2 - sinh(200)^2 - 1; 0
      sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3); 0
      """)
  void decidesASignAtThePrecisionThatItNeeds(String constant, int sign) {
    assertThat(Values.at(Point.NONE).sign(Parser.parse(constant))).isEqualTo(sign);
  }

  @Test
  void givesAPoleNoValue() {
    assertThat(Values.at(Point.NONE, Sym.PI).isFinite(Parser.parse("sin(x)/(1 + cos(x))")))
        .isFalse();
  }
}
