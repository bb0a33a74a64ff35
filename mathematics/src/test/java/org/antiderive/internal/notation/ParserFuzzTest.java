package org.antiderive.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.syntax.SyntaxException;
import org.junit.jupiter.api.Test;

/** Whatever the text, the parser answers with a term or with one of its own refusals. */
class ParserFuzzTest {
  private static final List<String> PIECES =
      Splitter.on('~')
          .splitToList(
              "x~x~x~a~e~d~t~dx~ ~ ~0~1~2~12~.~1.5~1e5~1e~+~-~*~/~^~**~(~(~)~)~[~]~{~}~,~;~|~_~&~#~#1~?~<=~=~%~$~²~⁻~⁽~½~₁~√~∛~∫~π~−~𝑥~\ud835~\0~"
                  + "sin~log~Sqrt~exp~erf~gamma~pow~hyp_pfq~root_sum~int~Integrate~If~$VersionNumber~not~and~E~I~"
                  + "\\~\\frac~\\sqrt~\\left~\\mathrm{~\\,~\\int~\\pi~sin(x)~∫_~int(x,~(x+1)~{x}~x^2");

  @Test
  void survivesRandomText() {
    Random random = new Random(20_240_607);
    int accepted = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int count = random.nextInt(9); count > 0; count--) {
        text.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      accepted +=
          accepts(
                  text.toString(),
                  input -> Printers.LATEX.print(Reading.of(input, null).integrand()))
              ? 1
              : 0;
      accepts(text.toString(), Parser::formula);
    }
    assertThat(accepted).isGreaterThan(1000);
  }

  private static boolean accepts(String text, Consumer<String> reader) {
    try {
      reader.accept(text);
      return true;
    } catch (SyntaxException e) {
      assertThat(e.position()).as(text).isBetween(0, text.length());
    } catch (RuntimeException e) {
      assertThat(e)
          .as(text)
          .hasMessageFindingMatch(
              "division by zero|bits|2\\^31|not a list|not a condition|cannot be a variable");
    }
    return false;
  }
}
