package org.antiderive.workbench;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.text.DrlStrings;

/** The fields of one rule. It uses internals for the reason that {@link DrlText} does. */
final class RuleText extends DrlText {
  /** The source runs from the comment above the rule to its {@code end}. */
  RuleText(String source) {
    super(source);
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
    annotation(Role.EXAMPLE, afterName);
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
}
