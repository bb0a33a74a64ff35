package org.antiderive.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.antiderive.internal.problems.ProblemFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command without a subcommand: one integral. */
@Command(
    name = "antiderive",
    mixinStandardHelpOptions = true,
    versionProvider = IntegrateCommand.Version.class,
    sortOptions = false,
    customSynopsis = {"antiderive [OPTIONS] EXPR", "       antiderive COMMAND [OPTIONS] ..."},
    description = "Integrates an expression, and checks the answer by differentiating it.",
    footer = {
      "",
      "Examples:",
      "  antiderive 'x^2*sqrt(a + b*x^3)'",
      "  antiderive --steps 'x*sin(x)'",
      "  antiderive --var t --format latex '1/(1 + t^4)'",
      "  antiderive --from 0 --to inf 'exp(-x^2)'",
      "  antiderive --assume 'a>0' '1/sqrt(a^2 - x^2)'",
      "  antiderive --json 'Sqrt[1 - x^2]'",
      "  antiderive batch problems.txt > answers.jsonl",
      "",
      "Exit status: 0 solved, 1 not solved, 2 bad input."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class IntegrateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "EXPR",
      hideParamSyntax = true,
      description = "The integrand or the whole integral, as you or another system would write it.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--steps", description = "Show the working, a rule at a time.")
  private boolean steps;

  @Option(names = "--json", description = "Print one JSON object, as batch does.")
  private boolean json;

  @Option(names = "--no-verify", description = "Do not check the answer.")
  private boolean unverified;

  @Mixin private ProblemOptions options;
  @Mixin private RuleOptions rules;

  @Override
  public Integer call() {
    CommandLine command = spec.commandLine();
    if (words.isEmpty()) {
      command.usage(command.getErr());
      return Exit.BAD_INPUT;
    }
    options.check();
    Reply reply =
        options.solve(ProblemFile.Entry.of(integrand(command)), rules.integrator(), !unverified);
    if (json) {
      command.getOut().println(JsonReply.write(1, reply, options.format(), steps));
    } else {
      new TextReply(command.getOut(), command.getErr(), options.format()).write(reply, steps);
    }
    return reply.exitStatus();
  }

  private String integrand(CommandLine command) {
    List<String> unknown =
        words.stream().filter(word -> word.matches("--\\p{Alpha}[-\\w]+(=.*)?")).toList();
    if (!unknown.isEmpty()) {
      throw new UnmatchedArgumentException(command, unknown);
    }
    if (words.size() > 1) {
      throw new ParameterException(
          command,
          "expected one expression but got " + words.size() + "; put the expression in quotes");
    }
    return words.get(0);
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"antiderive " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
