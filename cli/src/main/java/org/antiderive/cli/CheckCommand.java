package org.antiderive.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.antiderive.rules.CheckReport;
import org.antiderive.rules.Finding;
import org.antiderive.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a user's rules, or the built-in ones. */
@Command(
    name = "check",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Finds faults in rules: compile errors, bad formulas, unbound names, examples that do not fire, clashing salience and false identities.",
    footer = {
      "",
      "Examples:",
      "  antiderive check my-rules/",
      "  antiderive check --only binomial-003",
      "",
      "Exit status: 0 no error, 1 errors found, 2 bad input."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      description = "Files or folders of rules (default: the built-in rules).")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Check only the rules with this text in their name, id or file.")
  private String only = "";

  @Mixin private RuleOptions options;

  @Override
  public Integer call() throws NoSuchFileException {
    RuleSet rules = options.ruleSet();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new NoSuchFileException(path.toString());
      }
      rules = rules.plus(path);
    }
    boolean builtIn = paths.isEmpty() && options.paths().isEmpty();
    CheckReport report;
    try (Progress progress = Progress.onTerminal(spec.commandLine().getErr())) {
      report =
          rules.check(
              rule ->
                  rule.builtIn() == builtIn
                      && Stream.of(rule.name(), rule.id(), rule.file())
                          .anyMatch(text -> text.contains(only)),
              progress::show);
    }
    if (!only.isEmpty() && report.rules() == 0 && report.passed()) {
      throw new IllegalArgumentException("no rule has '" + only + "' in its name, id or file");
    }
    PrintWriter out = spec.commandLine().getOut();
    report.findings().forEach(out::println);
    long errors = report.findings().stream().filter(Finding::isError).count();
    out.println(
        extent(report)
            + ": "
            + counted(errors, "error")
            + ", "
            + counted(report.findings().size() - errors, "warning"));
    return report.passed() ? Exit.OK : Exit.FAILED;
  }

  /** Only the integrands on which an identity held are counted, so there may be none to name. */
  private static String extent(CheckReport report) {
    if (report.rules() == 0) {
      return report.passed() ? "no rule to check" : "no rule loads";
    }
    return counted(report.rules(), "rule")
        + " checked"
        + (report.samples() == 0 ? "" : " on " + counted(report.samples(), "integrand"));
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
