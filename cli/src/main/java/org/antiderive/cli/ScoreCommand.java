package org.antiderive.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.antiderive.Integrator;
import org.antiderive.internal.problems.ProblemFile;
import org.antiderive.internal.problems.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a file of problems with reference answers as a regression test. */
@Command(
    name = "score",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Marks the answers to a file of problems, and with --rules shows what got better or worse.",
    footer = {
      "",
      "A line is {integrand, variable, steps, reference answer}; the steps may be left out.",
      "",
      "Examples:",
      "  antiderive score examples/problems.m",
      "  antiderive score --rules my-rules/ examples/problems.m",
      "",
      "Exit status: 0 passed, 1 an answer is wrong or has got worse, 2 bad input."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ScoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private FileOptions file;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = ProblemOptions.Seconds.class,
      description = "The time limit for each integral (default: 10).")
  private Duration timeout = Duration.ofSeconds(10);

  @Mixin private RuleOptions rules;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Pipeline pipeline = file.pipeline();
    Scorecard card = new Scorecard();
    boolean compared = !rules.paths().isEmpty();
    try (ProblemFile problems = ProblemFile.open(file.name())) {
      Integrator integrator = rules.integrator();
      Integrator builtIn = compared ? Integrator.create() : null;
      pipeline.run(problems, entry -> Score.of(entry, integrator, builtIn, timeout), card::add);
    }
    if (card.isEmpty()) {
      throw new IllegalArgumentException(file.name() + " holds no problem");
    }
    card.print(spec.commandLine().getOut(), compared);
    return card.passed() ? Exit.OK : Exit.FAILED;
  }
}
