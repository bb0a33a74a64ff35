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
import java.util.regex.Pattern;
import org.antiderive.internal.text.DrlStrings;

/**
 * A block of DRL, as fields that can be changed one by one. All that is not a changed field, such
 * as comments, other annotations and Java code, stays as it was written.
 *
 * <p>It uses internals because it must find the strings just as the loader does.
 */
abstract class DrlText {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(DrlStrings.STRING + "|//[^\\n]*|(?s:/\\*.*?\\*/)");
  static final String LITERAL = DrlStrings.JOINED;
  static final String INDENT = "    ";

  final String source;

  /** The source with its comments and the insides of its strings blanked, for searching. */
  final String code;

  private final List<Field> fields = new ArrayList<>();

  /** What a field is to its rule or declaration, in the order in which the form shows them. */
  enum Role {
    NAME,
    WHY,
    FORM,
    CONDITIONS,
    DEFINITIONS,
    RESULT,
    SALIENCE,
    EXAMPLE,
    FUNCTION,
    DERIVATIVE,
    VALUE,
    SPECIAL,
    PARITY,
    MATHEMATICA,
    LATEX
  }

  /**
   * One value, and the stretch of the source that another would replace.
   *
   * @param key the role in lower case, and a number from the second field of a role on
   */
  record Field(
      String key, Role role, String value, int start, int end, UnaryOperator<String> drl) {}

  DrlText(String source) {
    this.source = source;
    this.code = blanked(source);
  }

  /** The text with its comments and the insides of its strings blanked, and its length kept. */
  static String blanked(String drl) {
    return STRING_OR_COMMENT.matcher(drl).replaceAll(DrlText::blanked);
  }

  List<Field> fields() {
    return fields.stream().sorted(Comparator.comparing(Field::role)).toList();
  }

  /** The source with other values for some fields, by their keys. */
  String with(Map<String, String> values) {
    for (String key : values.keySet()) {
      if (fields.stream().noneMatch(field -> field.key().equals(key))) {
        throw new IllegalArgumentException("there is no field named " + key);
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

  void why(int ruleStart) {
    String comment = source.substring(0, ruleStart).replaceAll("(?m)^\\s*//", "");
    add(
        Role.WHY,
        CharMatcher.whitespace().trimAndCollapseFrom(comment, ' '),
        0,
        ruleStart,
        why -> why.isEmpty() ? "" : "// " + why + "\n");
  }

  /** An annotation with one string, which is added at the given place if it is missing. */
  void annotation(Role role, int place) {
    String name = "@" + role.name().toLowerCase(Locale.ROOT);
    Optional<MatchResult> found = first("\\s*" + name + "\\s*\\(" + LITERAL + "\\)");
    if (found.isPresent()) {
      literal(role, found.get(), found.get().start(), found.get().end());
    } else if (first(name + "\\b").isEmpty()) {
      insertion(role, place, "\n" + INDENT + name + "(", ")");
    }
  }

  /** A string that is there. If the stretch is not empty, all of it goes when the value does. */
  void literal(Role role, MatchResult found, int start, int end) {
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

  void insertion(Role role, int at, String lead, String tail) {
    add(role, "", at, at, text -> text.isEmpty() ? "" : lead + DrlStrings.quoted(text) + tail);
  }

  void add(Role role, String value, int start, int end, UnaryOperator<String> drl) {
    long earlier = fields.stream().filter(field -> field.role() == role).count();
    String key = role.name().toLowerCase(Locale.ROOT) + (earlier == 0 ? "" : earlier + 1);
    fields.add(new Field(key, role, value, start, end, drl));
  }

  private boolean hasComment(int start, int end) {
    return !code.regionMatches(start, source, start, end - start);
  }

  List<MatchResult> find(String regex) {
    return Pattern.compile(regex).matcher(code).results().toList();
  }

  Optional<MatchResult> first(String regex) {
    return find(regex).stream().findFirst();
  }

  private static String blanked(MatchResult found) {
    int length = found.group().length();
    return found.group().startsWith("/") ? " ".repeat(length) : '"' + "_".repeat(length - 2) + '"';
  }
}
