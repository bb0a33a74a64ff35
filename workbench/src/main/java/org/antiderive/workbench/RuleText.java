package org.antiderive.workbench;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.text.DrlStrings;

/**
 * The DRL of one rule, as fields that can be changed one by one. All that is not a changed field,
 * such as comments, other annotations and Java code, stays as it was written.
 *
 * <p>It uses internals because it must find the strings just as the loader does.
 */
final class RuleText {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(DrlStrings.STRING + "|//[^\\n]*|(?s:/\\*.*?\\*/)");
  private static final String LITERAL = DrlStrings.JOINED;
  private static final String INDENT = "    ";

  private final String source;

  /** The source with its comments and the insides of its strings blanked, for searching. */
  private final String code;

  private final List<Field> fields = new ArrayList<>();

  /** What a field is to its rule, in the order in which the form shows them. */
  enum Role {
    NAME,
    WHY,
    FORM,
    CONDITIONS,
    DEFINITIONS,
    RESULT,
    SALIENCE,
    EXAMPLE
  }

  /**
   * One value, and the stretch of the source that another would replace.
   *
   * @param key the role in lower case, and a number from the second field of a role on
   */
  record Field(
      String key, Role role, String value, int start, int end, UnaryOperator<String> drl) {}

  /** The source runs from the comment above the rule to its {@code end}. */
  RuleText(String source) {
    this.source = source;
    this.code = STRING_OR_COMMENT.matcher(source).replaceAll(RuleText::blanked);
    MatchResult name = first("\\brule\\s+(" + DrlStrings.STRING + "|\\S+)").orElseThrow();
    String written = source.substring(name.start(1), name.end(1));
    add(
        Role.NAME,
        written.matches("[\"'].*") ? DrlStrings.joined(written) : written,
        name.start(1),
        name.end(1),
        DrlStrings::quoted);
    why(name.start());
    find("\\bform\\s*==" + LITERAL)
        .forEach(form -> literal(Role.FORM, form, form.start(), form.start()));
    conditions();
    consequence();
    attributes(name.end());
  }

  List<Field> fields() {
    return fields.stream().sorted(Comparator.comparing(Field::role)).toList();
  }

  /** The source with other values for some fields, by their keys. */
  String with(Map<String, String> values) {
    for (String key : values.keySet()) {
      if (fields.stream().noneMatch(field -> field.key().equals(key))) {
        throw new IllegalArgumentException("this rule has no field named " + key);
      }
    }
    StringBuilder text = new StringBuilder(source);
    List<Field> byPlace = fields.stream().sorted(Comparator.comparingInt(Field::start)).toList();
    for (Field field : Lists.reverse(byPlace)) {
      String value =
          CharMatcher.anyOf("\r\n")
              .replaceFrom(values.getOrDefault(field.key(), field.value()), ' ');
      if (!value.equals(field.value())) {
        text.replace(field.start(), field.end(), field.drl().apply(value.strip()));
      }
    }
    return text.toString();
  }

  private void why(int ruleStart) {
    String comment = source.substring(0, ruleStart).replaceAll("(?m)^\\s*//", "");
    add(
        Role.WHY,
        CharMatcher.whitespace().trimAndCollapseFrom(comment, ' '),
        0,
        ruleStart,
        why -> why.isEmpty() ? "" : "// " + why + "\n");
  }

  private void conditions() {
    List<MatchResult> tests = find("\\bholds\\s*\\(" + LITERAL + "\\)");
    for (MatchResult test : tests) {
      int start = test.start();
      int end = test.end();
      // An emptied condition takes with it the constraint or the eval that holds nothing else.
      Matcher inPattern = Pattern.compile(",\\s*\\z").matcher(code).region(0, start);
      Matcher inEval =
          Pattern.compile("\\n[ \\t]*eval\\(\\$\\w+\\.\\z").matcher(code).region(0, start);
      if (inPattern.find() && code.substring(end).matches("(?s)\\s*[,)].*")) {
        literal(Role.CONDITIONS, test, inPattern.start(), end);
      } else if (inEval.find() && code.substring(end).matches("(?s)\\)[ \\t]*\\n.*")) {
        literal(Role.CONDITIONS, test, inEval.start(), end + 1);
      } else {
        literal(Role.CONDITIONS, test, start, start);
      }
    }
    Optional<MatchResult> fact = first("(\\$?\\w+)\\s*:\\s*\\w*Integrand\\b");
    Optional<MatchResult> then = first("\\bthen\\b");
    if (tests.isEmpty() && fact.isPresent() && then.isPresent()) {
      insertion(
          Role.CONDITIONS,
          then.get().start(),
          INDENT + "eval(" + fact.get().group(1) + ".holds(",
          "))\n");
    }
  }

  private void consequence() {
    List<MatchResult> definitions = find("\\.let\\s*\\(" + LITERAL + "\\)");
    List<MatchResult> results = find("\\.(?:rewrite|attempt)\\s*\\(" + LITERAL + "\\)");
    definitions.forEach(let -> literal(Role.DEFINITIONS, let, let.start(), let.end()));
    if (definitions.isEmpty() && results.size() == 1) {
      insertion(Role.DEFINITIONS, results.get(0).start(), ".let(", ")");
    }
    results.forEach(result -> literal(Role.RESULT, result, result.start(), result.start()));
  }

  /** Annotations stand after the name and any parent rule, and attributes before {@code when}. */
  private void attributes(int nameEnd) {
    int afterName =
        first("\\bextends\\s+(?:" + DrlStrings.STRING + "|\\S+)")
            .map(MatchResult::end)
            .orElse(nameEnd);
    first("\\s*@example\\s*\\(" + LITERAL + "\\)")
        .ifPresentOrElse(
            example -> literal(Role.EXAMPLE, example, example.start(), example.end()),
            () -> {
              if (first("@example\\b").isEmpty()) {
                insertion(Role.EXAMPLE, afterName, "\n" + INDENT + "@example(", ")");
              }
            });
    Optional<MatchResult> salience = first("\\s*\\bsalience\\s+([-+]?\\d+)\\b");
    Optional<MatchResult> when = first("\\bwhen\\b");
    if (salience.isPresent()) {
      MatchResult found = salience.get();
      String lead = source.substring(found.start(), found.start(1));
      add(
          Role.SALIENCE,
          found.group(1),
          found.start(),
          found.end(),
          number -> lead + whole(number));
    } else if (when.isPresent() && first("\\bsalience\\b").isEmpty()) {
      int at = when.get().start();
      add(Role.SALIENCE, "", at, at, number -> INDENT + "salience " + whole(number) + "\n");
    }
  }

  private static String whole(String salience) {
    if (!salience.matches("([-+]?\\d{1,9})?")) {
      throw new IllegalArgumentException("the salience '" + salience + "' is not a whole number");
    }
    return salience.isEmpty() ? "0" : salience;
  }

  /** A string that is there. If the stretch is not empty, all of it goes when the value does. */
  private void literal(Role role, MatchResult found, int start, int end) {
    String value = DrlStrings.joined(source.substring(found.start(1), found.end(1)));
    if (start == end || hasComment(start, found.start(1))) {
      add(role, value, found.start(1), found.end(1), DrlStrings::quoted);
    } else {
      String lead = source.substring(start, found.start(1));
      String tail = source.substring(found.end(1), end);
      add(
          role,
          value,
          start,
          end,
          text -> text.isEmpty() ? "" : lead + DrlStrings.quoted(text) + tail);
    }
  }

  private void insertion(Role role, int at, String lead, String tail) {
    add(role, "", at, at, text -> text.isEmpty() ? "" : lead + DrlStrings.quoted(text) + tail);
  }

  private void add(Role role, String value, int start, int end, UnaryOperator<String> drl) {
    long earlier = fields.stream().filter(field -> field.role() == role).count();
    String key = role.name().toLowerCase(Locale.ROOT) + (earlier == 0 ? "" : earlier + 1);
    fields.add(new Field(key, role, value, start, end, drl));
  }

  private boolean hasComment(int start, int end) {
    return !code.regionMatches(start, source, start, end - start);
  }

  private List<MatchResult> find(String regex) {
    return Pattern.compile(regex).matcher(code).results().toList();
  }

  private Optional<MatchResult> first(String regex) {
    return find(regex).stream().findFirst();
  }

  private static String blanked(MatchResult found) {
    int length = found.group().length();
    return found.group().startsWith("/") ? " ".repeat(length) : '"' + "_".repeat(length - 2) + '"';
  }
}
