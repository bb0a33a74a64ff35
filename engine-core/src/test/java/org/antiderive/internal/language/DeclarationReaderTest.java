package org.antiderive.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.antiderive.internal.term.Declaration;
import org.junit.jupiter.api.Test;

class DeclarationReaderTest {
  @Test
  void readsAnnotationsWithTheirCommentAndLine() {
    List<Declaration.Source> sources =
        DeclarationReader.read(
            "mine.drl",
            """
            // Not this one.

            /* declare Hidden @function("hidden(z)") end */
            rule "declare Quoted end" when then end
            declare Person name : String end
            // A ramp,
            // of slope 1.
            declare Ramp
                @function("ramp(z)") @parity(odd)
                @latex("\\\\rho" + "_{\\"1\\"}")
            end
            """);

    assertThat(sources)
        .containsExactly(
            new Declaration.Source(
                Map.of("function", "ramp(z)", "parity", "odd", "latex", "\\rho_{\"1\"}"),
                "A ramp, of slope 1.",
                "mine.drl",
                8));
  }

  @Test
  void endsOnAnyBrokenText() {
    Random random = new Random(5);
    List<String> pieces =
        List.of(
            "declare ",
            "end ",
            "@",
            "function",
            "(",
            ")",
            "\"",
            "\\",
            "//",
            "/*",
            "\n",
            "+",
            "f(z)",
            " ");
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder("declare F @function");
      random.ints(random.nextInt(12), 0, pieces.size()).forEach(at -> text.append(pieces.get(at)));

      assertThat(DeclarationReader.read("f.drl", text.toString()))
          .allMatch(Declaration.Source::isDeclaration);
    }
  }
}
