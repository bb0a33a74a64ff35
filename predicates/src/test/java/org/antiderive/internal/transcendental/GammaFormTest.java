package org.antiderive.internal.transcendental;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammaFormTest {
  @ParameterizedTest
  @CsvSource({
    "1/(2 + x), 3*x, 0, 3*(2 + x)",
    "1, x^2 + 2*x, 1/2, (1 + x)^2",
    "x^m, a + b*x^n, (1 + m)/n, b*x^n",
    "1, 2/(1 + x), -1, 2/(1 + x)"
  })
  void findsOrderAndArgument(String factor, String inner, String order, String argument) {
    GammaForm form = Objects.requireNonNull(GammaForm.of(Claims.term(factor), Claims.term(inner)));

    Claims.assertSameValue(form.order(), Claims.term(order));
    Claims.assertSameValue(form.argument(), Claims.term(argument));
  }

  @Test
  void refusesAPoleAwayFromTheVertex() {
    assertThat(GammaForm.of(Claims.term("1/(1 + x)"), Claims.term("x^2"))).isNull();
  }
}
