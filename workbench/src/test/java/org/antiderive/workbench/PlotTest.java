package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlotTest {
  @Test
  void nothingIsDrawnWhereTheIntegrandIsComplex() {
    Plot.Curves curves =
        new Plot("sqrt(x)", "2*x^(3/2)/3", "x", -9, 9, Map.of(), List.of()).sample();
    assertThat(curves.integrand()).startsWith((Double) null).endsWith(3.0);
    assertThat(curves.antiderivative().get(0)).isNull();
    assertThat(curves.remark()).contains("no real value");
  }

  @Test
  void aConstantImaginaryPartIsDropped() {
    Plot.Curves curves = new Plot("1/x", "log(x)", "x", -1, 1, Map.of(), List.of()).sample();
    assertThat(curves.antiderivative()).startsWith(0.0).endsWith(0.0);
    assertThat(curves.remark()).contains("real part");
  }

  @Test
  void parametersAreSuggestedForWhichTheIntegrandIsReal() {
    Plot plot =
        PlotChoice.of(
            Question.of("sqrt(-a)"),
            Notation.term("int(sqrt(-a), x)"),
            Notation.term("x*sqrt(-a)"),
            List.of());
    assertThat(plot.parameters().get("a")).isNegative();
  }

  @Test
  void aRangeRunsUpwards() {
    assertThatThrownBy(() -> new Plot("1", "x", "x", 1, 1, Map.of(), List.of()))
        .hasMessageContaining("range");
  }
}
