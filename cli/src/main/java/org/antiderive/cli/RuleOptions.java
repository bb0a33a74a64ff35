package org.antiderive.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.Integrator;
import org.antiderive.rules.RuleSet;
import picocli.CommandLine.Option;

/** The options that choose the rules, shared by every command that integrates. */
final class RuleOptions {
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
    return Integrator.create(ruleSet());
  }
}
