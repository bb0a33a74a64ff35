package org.antiderive.rules;

import java.util.List;
import java.util.stream.Collectors;

/** Users' rules cannot be loaded. The message has one line for each fault. */
public final class RuleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient List<Finding> findings;

  RuleException(List<Finding> findings) {
    super(findings.stream().map(Finding::toString).collect(Collectors.joining("\n")));
    this.findings = List.copyOf(findings);
  }

  /** The faults, each with its file and line. */
  public List<Finding> findings() {
    return findings;
  }
}
