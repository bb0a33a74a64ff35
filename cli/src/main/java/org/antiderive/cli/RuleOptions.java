package org.antiderive.cli;

import org.antiderive.Integrator;

/** The options that choose the rules, shared by every command that integrates. */
@picocli.CommandLine.Command
final class RuleOptions {

  /** An integrator with the chosen rules. */
  Integrator integrator() {
    return Integrator.create();
  }
}
