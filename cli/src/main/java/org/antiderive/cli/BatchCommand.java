package org.antiderive.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.antiderive.Integrator;
import org.antiderive.internal.problems.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Integrates a file of problems. */
@Command(
    name = "batch",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Integrates every line of a file, and prints one JSON line for each, in order.",
    footer = {
      "",
      "A line is an integrand, or {integrand, variable, ...}. (* Comments *) may span lines.",
      "",
      "Examples:",
      "  antiderive batch problems.txt > answers.jsonl",
      "  echo 'x*exp(x)' | antiderive batch --format latex -"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BatchCommand implements Callable<Integer> {
  /** Done first and not shown, so that loading classes is not counted as the first line's time. */
  private static final String FIRST_USE = "x/((a + b*x)*sqrt(c + x^2))";

  @Spec private CommandSpec spec;

  @Mixin private FileOptions file;

  @Option(names = "--verify", description = "Check each answer by differentiating it.")
  private boolean verify;

  @Mixin private ProblemOptions options;
  @Mixin private RuleOptions rules;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    Pipeline pipeline = file.pipeline();
    options.check();
    try (ProblemFile problems = ProblemFile.open(file.name());
        Progress progress = Progress.onTerminal(spec.commandLine().getErr(), file.name())) {
      Integrator integrator = rules.integrator();
      if (rules.paths().isEmpty()) { // a user's rules should see only the user's problems
        integrator.integrate(FIRST_USE);
      }
      pipeline.run(
          problems,
          entry -> answer(entry, integrator),
          reply -> {
            progress.advance(() -> out.println(reply));
            if (out.checkError()) {
              throw new UncheckedIOException(new IOException("the output cannot be written"));
            }
          });
    }
    return Exit.OK;
  }

  private String answer(ProblemFile.Entry entry, Integrator integrator) {
    if (entry.fault() != null) {
      return JsonReply.error(entry.line(), entry.integrand(), entry.fault());
    }
    try {
      Reply reply = options.solve(entry, integrator, verify);
      return JsonReply.write(entry.line(), reply, options.format(), false);
    } catch (RuntimeException | VirtualMachineError e) {
      return JsonReply.error(entry.line(), entry.integrand(), "internal error: " + e);
    }
  }
}
