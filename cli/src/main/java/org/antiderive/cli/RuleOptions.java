package org.antiderive.cli;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antiderive.Integrator;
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

  /** Forms are parsed on first use, which should not count against the first problem's time. */
  private static Integrator readied() {
    Integrator integrator = Integrator.create();
    integrator.integrate("1");
    return integrator;
  }

  /** Starts loading the built-in rules on another core, while this one reads the arguments. */
  static void preload() {
    Thread loader = new Thread(() -> new RuleOptions().integrator(), "rule loader");
    loader.setDaemon(true);
    loader.setUncaughtExceptionHandler((thread, failure) -> {}); // integrator() meets it again
    loader.start();
  }
}
