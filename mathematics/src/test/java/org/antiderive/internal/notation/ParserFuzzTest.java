package org.antiderive.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.antiderive.internal.syntax.Dialect;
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

  private static final List<String> INTEGRALS =
      List.of(
          "a = Symbol ( 'a' , positive = True ) ; N ( sp.integrate ( x % 2 * S ('1/3') , ( x , 0 , oo ) ) , 9 )",
          "dblquad ( lambda y , x : x if x < y else 1j , 0 , 1 , 0 , lambda x : x ) [ 0 ]",
          "f ( t ) := li [ 2 ] ( t ) $ assume ( a > 0 ) $ integrate ( if x < 1 then f ( x ) else %e , x , minf , 1 ) , numer ;",
          "evalf [ 9 ] ( Int ( piecewise ( x < 0 , GAMMA ( x ) , 1 ) , x = 0 .. 1 , continuous ) ) assuming n :: posint",
          "syms a positive , integral ( @ ( x ) ( x > 1 ) .* x , [ 0 Inf ] , 'RelTol' , 1 )",
          "sage: ( x ^ 2 ) . integral ( x , a = 0 , b = 1 ) . principal_value ( )",
          "quadgk ( x -> x < 1 ? 1 // 2x : im , 0 , 1 ; rtol = 1 )",
          "Assuming [ Element [ m | n , Reals ] , N @ Integrate[ Sin @ Plus [ \\[Alpha] , 2*^3 ] , { x , 0 , 1 } , Assumptions -> a ∈ Integers ] ] // N",
          "{ \\int _ { 0 ^ + } ^ \\infty \\int _ 0 ^ 1 \\frac { J _ 0 ^ 2( x ) dx dy } { \\Gamma {( x )} } = 1 \\quad ( a , b > 0 ) }",
          "\\int \\begin{cases} x & x < 1 \\\\ {}_2F_1 ( a , b ; c ; x ) & \\text{else} \\end{cases} \\frac { d } { dx } ( x \\over 2 ) \\mathrm{d} x",
          "what is the integral of e to the x squared over x with respect to x from zero to 1 where n is an integer",
          "∫ [ 0 , 1 ] d/dx ( x ) dx");

  /** Integrals of each system, with a few words dropped, or taken from the others. */
  @Test
  void survivesDamagedIntegrals() {
    Random random = new Random(7);
    List<String> words = Splitter.on(' ').splitToList(String.join(" ", INTEGRALS));
    List<Dialect> systems = List.of(Dialect.values());
    INTEGRALS.forEach(text -> Reading.of(text, null));
    for (int trial = 0; trial < 30_000; trial++) {
      List<String> parts =
          new ArrayList<>(Splitter.on(' ').splitToList(INTEGRALS.get(trial % INTEGRALS.size())));
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        int at = random.nextInt(parts.size());
        String other = words.get(random.nextInt(words.size()));
        switch (random.nextInt(4)) {
          case 0 -> parts.set(at, other);
          case 1 -> parts.add(at, other);
          case 2 ->
              parts.subList(at + 1, Math.min(parts.size(), at + 2 + random.nextInt(6))).clear();
          default -> parts.set(at, "");
        }
      }
      Dialect system = trial % 5 == 0 ? systems.get(random.nextInt(systems.size())) : null;
      accepts(String.join(" ", parts), text -> Reading.of(text, null, system));
    }
  }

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
              "division by zero|bits|2\\^31|not a list|not a condition|each case needs|no derivative of|cannot differentiate|cannot be a variable");
    }
    return false;
  }
}
