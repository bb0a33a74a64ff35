package org.antiderive.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.Step;
import org.antiderive.internal.problems.Mark;
import org.antiderive.internal.problems.Marking;
import org.antiderive.internal.problems.ProblemFile;
import org.jspecify.annotations.Nullable;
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
      pipeline.run(problems, entry -> score(entry, integrator, builtIn), card::add);
    }
    if (card.isEmpty()) {
      throw new IllegalArgumentException(file.name() + " holds no problem");
    }
    card.print(spec.commandLine().getOut(), compared);
    return card.passed() ? Exit.OK : Exit.FAILED;
  }

  private Scorecard.Row score(
      ProblemFile.Entry entry, Integrator integrator, @Nullable Integrator builtIn) {
    if (entry.fault() != null) {
      return new Scorecard.Row(
          entry, new Marking(Mark.F, entry.fault()), Mark.F, false, 0, List.of());
    }
    String variable = Objects.requireNonNullElse(entry.variable(), "x");
    Supplier<Problem> problem =
        () ->
            (entry.variable() == null
                    ? new Problem(entry.integrand())
                    : new Problem(entry.integrand(), variable))
                .timeout(timeout);
    Reply reply = Reply.to(problem.get(), integrator);
    Marking marking = Marking.of(reply.result(), entry, variable);
    Marking before =
        builtIn == null ? marking : Marking.of(builtIn.integrate(problem.get()), entry, variable);
    return new Scorecard.Row(
        entry,
        marking,
        before.mark(),
        Marking.reference(entry).isPresent(),
        reply.millis(),
        reply.result().steps().stream().map(Step::id).toList());
  }
}
