package org.antiderive.rules;

import java.util.List;

/**
 * What a check of rules found.
 *
 * @param rules how many rules were checked
 * @param samples on how many integrands their identities were confirmed
 * @param findings the faults, by file and line
 */
public record CheckReport(int rules, int samples, List<Finding> findings) {
  /** Copies the list. */
  public CheckReport {
    findings = List.copyOf(findings);
  }

  /** Whether there is no error; there may be warnings. */
  public boolean passed() {
    return findings.stream().noneMatch(Finding::isError);
  }
}
