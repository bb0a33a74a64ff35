package org.antiderive.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifiersTest {
  private static final Declarations TABLE =
      SmallLanguage.declared(
          """
          declare Up @function("up(x)") @parity("odd") @special("up(0) = 0; up(down(x)) = x; up(2) = inf") end
          declare Down @function("down(z)") @special("down(n*Pi) = n if integer(n) and n > 0") end
          declare Twice @function("twice(x)") @definition("2*x") end
          declare Tau @constant("Tau") @definition("2*Pi") end
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          up(-a) + up(0)  | -up(a)
          up(down(a + x)) | a + x
          down(3*Pi)      | 3
          down(-3*Pi)     | down(-3*pi)
          twice(a)*Tau    | 4*a*pi
          """)
  void theCanonicalFormFollowsTheDeclarations(String text, String canonical) {
    assertThat(TABLE.use(() -> Parser.parse(text))).hasToString(canonical);
  }

  @Test
  void aCallKeepsItsDeclarationOutsideItsLanguage() {
    Term call = TABLE.use(() -> Parser.parse("up(a)"));

    assertThat(call.replace(Sym.of("a"), Num.ZERO)).isEqualTo(Num.ZERO);
    assertThatThrownBy(() -> call.replace(Sym.of("a"), Num.TWO)).hasMessage("up(2) is infinite");
    assertThatThrownBy(() -> Parser.parse("down(a)")).hasMessageContaining("unknown function");
  }
}
