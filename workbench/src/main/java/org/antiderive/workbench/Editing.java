package org.antiderive.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antiderive.Integrator;
import org.antiderive.rules.Finding;
import org.antiderive.rules.FunctionInfo;
import org.antiderive.rules.RuleException;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.antiderive.workbench.LiveRules.Snapshot;
import org.jspecify.annotations.Nullable;

/** The editor's routes: listing and opening files, and checking and saving a change to them. */
final class Editing {
  private final RuleStore store;
  private final LiveRules live;

  Editing(RuleStore store, LiveRules live) {
    this.store = store;
    this.live = live;
  }

  /** The user's files; there is no folder where edits are kept in memory. */
  record Listing(@Nullable String folder, List<Entry> files) {}

  /** A file: {@code editable} as DRL, or a {@code table} for the grid, or neither. */
  record Entry(String name, boolean editable, boolean table) {}

  /** Names a file, and for a renaming its new name. */
  record Naming(String file, @Nullable String to) {
    Naming {
      Json.required(file, "file");
    }
  }

  /** Asks for a file as a save left it, or as it was {@code before} that save. */
  record Restoring(int save, boolean before) {}

  /**
   * What an edit does. There are no answers unless it loads and there is an integrand to try.
   *
   * @param save its number in the history, once it has changed a file
   */
  record Trial(
      boolean loads,
      List<Remark> findings,
      @Nullable Answer before,
      @Nullable Answer after,
      String file,
      @Nullable Integer save) {}

  /** A finding of the check; {@code here} tells whether it is in the edited file. */
  record Remark(String file, int line, boolean here, boolean error, String message) {}

  Listing files() {
    return new Listing(
        store.folder().map(Path::toString).orElse(null),
        store.read().keySet().stream().map(Editing::entry).toList());
  }

  private static Entry entry(String name) {
    Optional<Boolean> table = FileKind.writable(name).map(FileKind::isTable);
    return new Entry(name, !table.orElse(true), table.orElse(false));
  }

  /**
   * The draft for a file, for a rule, for switching a rule off, for a function, or else for a new
   * rule.
   */
  Draft draft(Map<String, String> query) {
    String file = query.get("file");
    String rule = query.get("rule");
    String off = query.get("off");
    String function = query.get("function");
    Snapshot now = live.current();
    RuleSet rules = now.rules();
    if (file != null) {
      return Draft.ofFile(file, 1, now.files());
    }
    if (rule != null) {
      RuleInfo found = Catalogue.find(rules, rule);
      return found.builtIn()
          ? Draft.ofCopy(found, now.files())
          : Draft.ofFile(store.nameOf(found.file()), found.line(), now.files());
    }
    if (function != null) {
      return functionDraft(function, now);
    }
    return off != null
        ? Draft.switchingOff(Catalogue.find(rules, off), now.files())
        : Draft.ofNewRule(now.files());
  }

  /** An empty signature asks for a new function. */
  private Draft functionDraft(String signature, Snapshot now) {
    if (signature.isEmpty()) {
      return Draft.ofNewFunction(now.files());
    }
    FunctionInfo function =
        now.rules().functions().stream()
            .filter(each -> each.signature().equals(signature))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(HttpStatus.NOT_FOUND, "there is no function " + signature));
    return function.builtIn()
        ? Draft.ofCopy(function, now.files())
        : Draft.ofFile(store.nameOf(function.file()), function.line(), now.files());
  }

  /** The grid for a table, or for a new one. */
  TableDraft table(@Nullable String file) throws IOException {
    Snapshot now = live.current();
    return file == null ? TableDraft.ofNewTable(now.files()) : TableDraft.of(file, now.file(file));
  }

  Trial edit(Edit edit, boolean saving) throws IOException {
    Snapshot now = live.current();
    return attempt(edit.toChange(now.files()), now, edit.integrand(), saving);
  }

  Trial edit(TableEdit edit, boolean saving) throws IOException {
    Snapshot now = live.current();
    return attempt(edit.toChange(now.files()), now, edit.integrand(), saving);
  }

  Trial rename(Naming naming) throws IOException {
    Snapshot now = live.current();
    Content content = now.file(naming.file());
    String to = Json.required(naming.to(), "to");
    FileKind.of(naming.file()).orElseThrow().require(to);
    return attempt(new Change(naming.file(), to, content, content), now, null, true);
  }

  Trial delete(Naming naming) throws IOException {
    Snapshot now = live.current();
    String file = naming.file();
    return attempt(new Change(file, file, now.file(file), null), now, null, true);
  }

  Trial restore(Restoring asked) throws IOException {
    Snapshot now = live.current();
    Change change = live.history().restoring(asked.save(), asked.before(), now.files());
    FileKind.of(change.from()).orElse(FileKind.DRL).require(change.file());
    return attempt(change, now, null, true);
  }

  /** Tries a change. If it is to be saved, it is saved even where the check finds fault with it. */
  private Trial attempt(Change change, Snapshot before, @Nullable String integrand, boolean saving)
      throws IOException {
    String path = store.location(change.file()).toString();
    Integrator after;
    try {
      after = Integrator.create(live.after(change, before));
    } catch (RuleException e) {
      return new Trial(false, remarks(path, e.findings()), null, null, change.file(), null);
    }
    List<Finding> findings =
        after.ruleSet().check(rule -> !rule.builtIn() && rule.file().equals(path)).findings();
    Optional<Question> question =
        Optional.ofNullable(integrand)
            .filter(text -> !text.isBlank())
            .or(() -> example(path, before.integrator().ruleSet(), after.ruleSet()))
            .map(Question::of);
    return new Trial(
        true,
        remarks(path, findings),
        question.map(asked -> Answer.to(asked, before.integrator())).orElse(null),
        question.map(asked -> Answer.to(asked, after)).orElse(null),
        change.file(),
        saving ? live.save(change, before, after) : null);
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

  private static List<Remark> remarks(String path, List<Finding> findings) {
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
