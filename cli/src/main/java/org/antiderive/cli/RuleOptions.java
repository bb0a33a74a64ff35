package org.antiderive.cli;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antiderive.Expression;
import org.antiderive.Integrator;
import org.antiderive.internal.rules.BuiltInRules;
import org.antiderive.rules.RuleSet;
import picocli.CommandLine.Option;

/** The options that choose the rules, shared by every command that integrates. */
final class RuleOptions {
  private static final Supplier<Integrator> BUILT_IN = Suppliers.memoize(RuleOptions::readied);

  @Option(
      names = "--rules",
      paramLabel = "PATH",
      description =
          "A file or folder of your own rules (.drl, .drl.csv, .drl.xlsx); may be repeated.")
  private List<Path> paths = new ArrayList<>();

  /** The files and folders that were given. */
  List<Path> paths() {
    return paths;
  }

  /** The built-in rules with the user's on top. */
  RuleSet ruleSet() {
    RuleSet rules = RuleSet.builtIn();
    for (Path path : paths) {
      rules = rules.plus(path);
    }
    return rules;
  }

  /** An integrator with the chosen rules. */
  Integrator integrator() {
    return paths.isEmpty() ? BUILT_IN.get() : Integrator.create(ruleSet());
  }

  /** What is loaded on first use should not count against the first problem's time. */
  private static Integrator readied() {
    Expression sample =
        Expression.parse("x*sqrt(a + x^2)"); // while the other core builds the rules
    sample.verifyAsAntiderivativeOf(sample.derivative("x"), "x");
    Integrator integrator = Integrator.create();
    integrator.integrate("1");
    return integrator;
  }

  /**
   * Starts loading the built-in rules on another core, while this one reads the arguments. The
   * public API has no such call, since it starts no threads.
   */
  static void preload() {
    BuiltInRules.preload();
  }
}
