package org.antiderive.internal.substitution;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadicalsTest {
  @ParameterizedTest
  @CsvSource({"x + sqrt(3 + x^2), x - sqrt(3 + x^2)", "1 + x^(1/3),", "1 + x,"})
  void conjugatesASquareRoot(String sum, @Nullable String conjugate) {
    assertThat(Radicals.conjugate(Parser.parse(sum)))
        .isEqualTo(conjugate == null ? null : Parser.parse(conjugate));
  }

  @Test
  void keepsTermsWithOneRadicalTogether() {
    assertThat(Radicals.distributed(Sym.X, Parser.parse("sqrt(1 + x) + x*sqrt(1 + x) + 2")))
        .isEqualTo(Parser.parse("x*(1 + x)^(3/2) + 2*x"));
  }
}
