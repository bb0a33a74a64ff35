package org.antiderive.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.antiderive.Integrator;
import org.antiderive.rules.RuleException;
import org.antiderive.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** The running rules. They follow the user's files, and change only to rules that load. */
final class LiveRules {
  private final RuleStore store;
  private final History history;
  private Map<String, Content> files;
  private Integrator integrator;
  private String fault = "";

  /** Throws {@link RuleException} if the store's rules do not load. */
  LiveRules(RuleStore store) {
    this.store = store;
    this.history = new History(store);
    this.files = store.read();
    this.integrator = Integrator.create(ruleSet(files));
  }

  /**
   * The state at one moment.
   *
   * @param fault why the files, changed by another program, do not load; empty if they do
   */
  record Snapshot(Map<String, Content> files, Integrator integrator, String fault) {
    /** Every rule that an answer may name, the textbook's among them. */
    RuleSet rules() {
      return integrator.ruleSet().withTextbook();
    }

    Content file(String name) {
      Content content = files.get(name);
      if (content == null || content.equals(Content.UNREAD)) {
        throw new Refusal(HttpStatus.NOT_FOUND, "there is no rule file named " + name);
      }
      return content;
    }
  }

  History history() {
    return history;
  }

  /** The running rules, reloaded first if the files have changed. */
  synchronized Snapshot current() {
    Map<String, Content> now = store.read();
    if (!now.equals(files)) {
      try {
        integrator = Integrator.create(ruleSet(now));
        fault = "";
      } catch (RuleException e) {
        fault = String.valueOf(e.getMessage());
      }
      files = now;
    }
    return new Snapshot(files, integrator, fault);
  }

  /** The rules as a change would leave them. Nothing is compiled or written. */
  RuleSet after(Change change, Snapshot before) {
    store.path(change.from());
    store.path(change.file());
    return ruleSet(change.applyTo(before.files()));
  }

  /**
   * Writes a change and runs the integrator that was made for it, unless a file has changed since.
   * Gives the change's number in the history, or null if it changes nothing.
   */
  synchronized @Nullable Integer save(Change change, Snapshot before, Integrator next)
      throws IOException {
    if (before.files().containsKey(change.file())
        && (change.before() == null || change.renames())) {
      throw new Refusal(
          HttpStatus.CONFLICT, change.file() + " exists already: choose another name");
    }
    if (!Objects.equals(change.before(), before.files().get(change.from()))
        || !store.read().equals(before.files())) {
      throw Refusal.changedElsewhere(change.from());
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("the request has been refused for taking too long");
    }
    if (!change.renames() && Objects.equals(change.before(), change.after())) {
      return null;
    }
    int number = history.record(change, () -> write(change));
    files = store.read();
    integrator = next;
    fault = "";
    return number;
  }

  private void write(Change change) throws IOException {
    if (change.renames()) {
      store.rename(change.from(), change.file());
    } else {
      store.write(change.file(), change.after());
    }
  }

  private RuleSet ruleSet(Map<String, Content> contents) {
    RuleSet rules = RuleSet.builtIn();
    for (Map.Entry<String, Content> file : contents.entrySet()) {
      Path path = store.location(file.getKey());
      rules =
          file.getValue().equals(Content.UNREAD)
              ? rules.plus(path)
              : rules.plus(path, file.getValue().bytes());
    }
    return rules;
  }
}
