package org.antiderive.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antiderive.Integrator;
import org.antiderive.rules.Finding;
import org.antiderive.rules.RuleException;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.antiderive.workbench.LiveRules.Snapshot;
import org.jspecify.annotations.Nullable;

/** The editor's routes: listing and opening files, and checking and saving an edit. */
final class Editing {
  private final RuleStore store;
  private final LiveRules live;

  Editing(RuleStore store, LiveRules live) {
    this.store = store;
    this.live = live;
  }

  /** The user's files; there is no folder where edits are kept in memory. */
  record Listing(@Nullable String folder, List<Entry> files) {}

  /** Decision tables are listed, but not edited. */
  record Entry(String name, boolean editable) {}

  /** What an edit does. There are no answers unless it loads and there is an integrand to try. */
  record Trial(
      boolean loads, List<Remark> findings, @Nullable Answer before, @Nullable Answer after) {}

  /** A finding of the check; {@code here} tells whether it is in the edited file. */
  record Remark(String file, int line, boolean here, boolean error, String message) {}

  Listing files() {
    return new Listing(
        store.folder().map(Path::toString).orElse(null),
        store.read().keySet().stream()
            .map(name -> new Entry(name, Edit.isEditable(name)))
            .toList());
  }

  /** The draft for a file, for a rule, for switching a rule off, or else for a new rule. */
  Draft draft(@Nullable String file, @Nullable String rule, @Nullable String off) {
    Snapshot now = live.current();
    RuleSet rules = now.integrator().ruleSet();
    if (file != null) {
      return Draft.ofFile(file, now.files());
    }
    if (rule != null) {
      return Draft.ofRule(Catalogue.find(rules, rule), now.files());
    }
    return off != null
        ? Draft.switchingOff(Catalogue.find(rules, off), now.files())
        : Draft.ofNewRule(now.files());
  }

  /** Tries an edit, and changes nothing. */
  Trial check(Edit edit) {
    Snapshot before = live.current();
    RuleSet rules = live.after(edit, before);
    try {
      return trial(edit, before.integrator(), Integrator.create(rules));
    } catch (RuleException e) {
      return broken(edit, e);
    }
  }

  /** Tries an edit, and saves it if it loads, even where the check finds fault with it. */
  Trial save(Edit edit) throws IOException {
    Snapshot before = live.current();
    RuleSet rules = live.after(edit, before);
    try {
      Integrator next = Integrator.create(rules);
      Trial trial = trial(edit, before.integrator(), next);
      live.save(edit, before, next);
      return trial;
    } catch (RuleException e) {
      return broken(edit, e);
    }
  }

  private Trial broken(Edit edit, RuleException faults) {
    return new Trial(false, remarks(edit, faults.findings()), null, null);
  }

  private Trial trial(Edit edit, Integrator before, Integrator after) {
    String path = live.pathOf(edit);
    List<Finding> findings =
        after.ruleSet().check(rule -> !rule.builtIn() && rule.file().equals(path)).findings();
    Optional<Question> question =
        Optional.ofNullable(edit.integrand())
            .filter(text -> !text.isBlank())
            .or(() -> example(path, before.ruleSet(), after.ruleSet()))
            .map(Question::of);
    return new Trial(
        true,
        remarks(edit, findings),
        question.map(asked -> Answer.to(asked, before)).orElse(null),
        question.map(asked -> Answer.to(asked, after)).orElse(null));
  }

  /** The example of a rule that the edit changes, or failing that of any rule in the file. */
  private static Optional<String> example(String path, RuleSet before, RuleSet after) {
    Stream<RuleInfo> unchanged = after.rules().stream().filter(rule -> rule.file().equals(path));
    return Stream.of(missingFrom(before, after), missingFrom(after, before), unchanged)
        .flatMap(rules -> rules)
        .flatMap(rule -> rule.example().stream())
        .findFirst();
  }

  private static Stream<RuleInfo> missingFrom(RuleSet others, RuleSet rules) {
    Set<String> sources =
        others.rules().stream()
            .filter(RuleInfo::enabled)
            .map(RuleInfo::source)
            .collect(Collectors.toSet());
    return rules.rules().stream()
        .filter(rule -> rule.enabled() && !sources.contains(rule.source()));
  }

  private List<Remark> remarks(Edit edit, List<Finding> findings) {
    String path = live.pathOf(edit);
    return findings.stream()
        .map(
            finding ->
                new Remark(
                    finding.file(),
                    finding.line(),
                    finding.file().equals(path),
                    finding.isError(),
                    finding.message()))
        .toList();
  }
}
