package org.antiderive.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.antiderive.Integrator;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.rules.RuleException;
import org.antiderive.rules.RuleSet;

/** The running rules. They follow the user's files, and change only to rules that load. */
final class LiveRules {
  private final RuleStore store;
  private Map<String, RuleFile> files;
  private Integrator integrator;
  private String fault = "";

  /** Throws {@link RuleException} if the store's rules do not load. */
  LiveRules(RuleStore store) {
    this.store = store;
    this.files = store.read();
    this.integrator = Integrator.create(ruleSet(files.values()));
  }

  /**
   * The state at one moment.
   *
   * @param fault why the files, changed by another program, do not load; empty if they do
   */
  record Snapshot(Map<String, RuleFile> files, Integrator integrator, String fault) {}

  /** The running rules, reloaded first if the files have changed. */
  synchronized Snapshot current() {
    Map<String, RuleFile> now = store.read();
    if (!now.equals(files)) {
      try {
        integrator = Integrator.create(ruleSet(now.values()));
        fault = "";
      } catch (RuleException e) {
        fault = String.valueOf(e.getMessage());
      }
      files = now;
    }
    return new Snapshot(files, integrator, fault);
  }

  /** The rules as an edit would leave them. Nothing is compiled or written. */
  RuleSet after(Edit edit, Snapshot before) {
    Map<String, RuleFile> edited = new TreeMap<>(before.files());
    String path = pathOf(edit);
    if (edit.text() == null) {
      edited.remove(edit.file());
    } else {
      edited.put(edit.file(), RuleFile.drl(path, edit.text()));
    }
    return ruleSet(edited.values());
  }

  /** What rules and findings call the edited file. */
  String pathOf(Edit edit) {
    return store.path(edit.file()).toString();
  }

  /**
   * Writes an edit and runs the integrator that was made for it, unless a file has changed since.
   */
  synchronized void save(Edit edit, Snapshot before, Integrator next) throws IOException {
    RuleFile file = before.files().get(edit.file());
    if (file != null && edit.was() == null) {
      throw new Refusal(HttpStatus.CONFLICT, edit.file() + " exists already: choose another name");
    }
    if (!Objects.equals(edit.was(), file == null ? null : file.drl())
        || !store.read().equals(before.files())) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          edit.file() + " was changed elsewhere: open it again, or save under another name");
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("the request has been refused for taking too long");
    }
    store.write(edit.file(), edit.text());
    files = store.read();
    integrator = next;
    fault = "";
  }

  private static RuleSet ruleSet(Collection<RuleFile> files) {
    RuleSet rules = RuleSet.builtIn();
    for (RuleFile file : files) {
      Path path = Path.of(file.name());
      boolean isPlainDrl = file.faults().isEmpty() && file.rows().isEmpty();
      rules = isPlainDrl ? rules.plus(path, file.drl()) : rules.plus(path);
    }
    return rules;
  }
}
