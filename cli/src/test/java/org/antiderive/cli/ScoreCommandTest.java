package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCommandTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String problems() throws IOException {
    return file(
        "problems.m", "(* a comment *)\n{t^2, t, 1, t^3/3}\n{1/x, x, 1, log(x)}\n{x +, x, 1, x}\n");
  }

  @Test
  void countsMarksAndFiringsAndSurvivesABadLine() throws IOException {
    Run run = Run.of("score", problems());

    assertThat(run.out())
        .contains(
            "power: raise the exponent of a linear form",
            "F  line 4: x +",
            " of 3 (",
            "Milliseconds: median");
    assertThat(run.status()).isEqualTo(Exit.OK);
  }

  @Test
  void failsWhenAUsersRuleMakesAnAnswerWorse() throws IOException {
    Run run =
        Run.of(
            "score",
            "--rules",
            file("mine.drl.csv", "form,result,salience\nx^2,x^3,100500"),
            problems());

    assertThat(run.out()).contains("A -> W  line 2: t^2", "0 better, 1 worse");
    assertThat(run.status()).isEqualTo(Exit.FAILED);
  }

  @Test
  void showsWhatAUsersRuleMakesBetter() throws IOException {
    // The built-in rules cannot know that this integrand is 0 for every real x.
    String rules = file("mine.drl.csv", "form,result,salience\nx^x*(sqrt(x^4) - x^2),0,100500");

    Run run =
        Run.of("score", "--rules", rules, file("problems.m", "{x^x*(sqrt(x^4) - x^2), x, 1, 0}"));

    assertThat(run.out()).contains("1 better, 0 worse");
    assertThat(run.status()).isEqualTo(Exit.OK);
  }

  @Test
  void anEmptyFileIsBadInput() throws IOException {
    assertThat(Run.of("score", file("empty.m", "(* nothing *)")).status())
        .isEqualTo(Exit.BAD_INPUT);
  }
}
