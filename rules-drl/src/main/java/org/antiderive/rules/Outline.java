package org.antiderive.rules;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.rules.RuleFile;

/**
 * What can be told of a DRL text without compiling it, quickly enough for each keystroke in an
 * editor.
 *
 * @param rules its rules in the order in which they stand; none if it has a syntax error
 * @param findings a syntax error, formulas that do not parse, and unbound names
 */
public record Outline(List<RuleInfo> rules, List<Finding> findings) {
  /** Copies the lists. */
  public Outline {
    rules = List.copyOf(rules);
    findings = List.copyOf(findings);
  }

  static Outline of(RuleFile file, List<RuleFile> beside, List<Vocabulary.Word> words) {
    DrlReader reader = new DrlReader(file, false);
    List<Finding> findings = new ArrayList<>(reader.faults());
    List<RuleFile> all = ImmutableList.<RuleFile>builder().add(file).addAll(beside).build();
    List<Finding> ofFunctions = new ArrayList<>();
    Theory theory = UserFunctions.load(all, words, ofFunctions);
    ofFunctions.stream()
        .filter(finding -> finding.file().equals(file.name()))
        .forEach(findings::add);
    reader.rules().forEach(rule -> findings.addAll(FormulaCheck.of(rule, theory)));
    return new Outline(Lists.transform(reader.rules(), ParsedRule::info), findings);
  }
}
