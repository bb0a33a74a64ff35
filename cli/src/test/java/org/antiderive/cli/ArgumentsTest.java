package org.antiderive.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rules missing.drl batch f | batch --rules=missing.drl f
          --threads 1 batch f         | batch --threads 1 f
          batch --rules rules -       | batch --rules=rules -
          --rules rules x             | --rules=rules -- x
          -h*x --json                 | --json -- -h*x
          --from -h/2 --to=h x        | --from=-h/2 --to=h -- x
          -- batch                    | -- batch
          """)
  void putsTheSubcommandFirstAndTheExpressionLast(String given, String sorted) {
    Arguments arguments =
        Arguments.of(
            given.split(" ", -1),
            new CommandLine(new IntegrateCommand()).getCommandSpec(),
            Set.of("batch", "rules"));

    assertThat(String.join(" ", arguments.words())).isEqualTo(sorted);
  }
}
