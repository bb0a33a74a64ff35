package org.antiderive.workbench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.collect.Lists;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Every save, each with the file's bytes before and after it. A save is {@code .history/N.json} in
 * the rules folder: hidden, so that it is not taken for rules.
 */
final class History {
  private static final String FOLDER = ".history";
  private static final Pattern NAME = Pattern.compile("\\.history/(\\d{1,9})\\.json");

  private final RuleStore store;

  History(RuleStore store) {
    this.store = store;
  }

  /** One save, as it is stored. The time is in ISO 8601. */
  record Save(String time, Change change) {
    Save {
      Json.required(time, "time");
      Json.required(change, "change");
    }
  }

  /** A line of the list. A save whose record cannot be read has the action {@code damaged}. */
  record Summary(int save, String time, String action, String file, String from) {}

  interface Writing {
    void run() throws IOException;
  }

  /** Records a change before it is written, so that nothing is overwritten without a copy. */
  int record(Change change, Writing writing) throws IOException {
    int number = numbers().stream().max(Integer::compare).orElse(0) + 1;
    store.write(name(number), Json.store(new Save(Instant.now().toString(), change)));
    try {
      writing.run();
    } catch (IOException | RuntimeException e) {
      store.write(name(number), null);
      throw e;
    }
    return number;
  }

  /** The saves, latest first. */
  List<Summary> list() throws IOException {
    List<Summary> lines = new ArrayList<>();
    for (int number : Lists.reverse(numbers())) {
      try {
        Save save = Json.load(store.read(name(number)), Save.class);
        Change change = save.change();
        lines.add(new Summary(number, save.time(), change.action(), change.file(), change.from()));
      } catch (JsonProcessingException e) {
        lines.add(new Summary(number, "", "damaged", name(number), name(number)));
      }
    }
    return lines;
  }

  Change change(int number) throws IOException {
    if (!numbers().contains(number)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "there is no save numbered " + number);
    }
    try {
      return Json.load(store.read(name(number)), Save.class).change();
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(name(number) + " is damaged", e);
    }
  }

  /** The change that puts a file back as it was just before a save, or just after it. */
  Change restoring(int number, boolean before, Map<String, Content> files) throws IOException {
    Change old = change(number);
    String name = old.file();
    for (Summary later : Lists.reverse(list())) {
      name = later.save() > number && later.from().equals(name) ? later.file() : name;
    }
    Content now = files.get(name);
    return before && old.renames() && now != null
        ? new Change(name, old.from(), now, now)
        : new Change(name, name, now, before ? old.before() : old.after());
  }

  private List<Integer> numbers() throws IOException {
    return store.list(FOLDER).stream()
        .map(NAME::matcher)
        .filter(Matcher::matches)
        .map(name -> Integer.valueOf(name.group(1)))
        .sorted()
        .toList();
  }

  private static String name(int number) {
    return FOLDER + "/" + number + ".json";
  }
}
