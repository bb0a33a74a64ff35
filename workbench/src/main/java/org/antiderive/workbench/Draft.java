package org.antiderive.workbench;

import com.google.common.base.CharMatcher;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Map;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.rules.RuleInfo;
import org.jspecify.annotations.Nullable;

/**
 * What the editor opens.
 *
 * @param was the file's saved text; null if it has not been saved yet
 * @param line where to put the cursor
 */
record Draft(String file, @Nullable String was, String text, int line) {
  private static final String NEW_RULE =
      """
      package rules;

      import org.antiderive.Integrand;

      // The derivative of x^x is x^x*(1 + log(x)).
      rule "mine: integrate the derivative of a power of x^x"
          @example("x^(2*x)*(1 + log(x))")
          salience 100000
      when
          $f : Integrand(form == "x^(a?*x) * (1 + log(x))", holds("a != 0"))
      then
          $f.rewrite("x^(a*x)/a");
      end
      """;

  private static final String SWITCH =
      """
      package rules;

      // An empty rule that is not enabled switches off the built-in rule of its name.
      rule "%s"
          enabled false
      when
      then
      end
      """;

  /** A rule to start from. */
  static Draft ofNewRule(Map<String, RuleFile> files) {
    return unsaved("my-rule", NEW_RULE, files);
  }

  static Draft ofFile(String name, Map<String, RuleFile> files) {
    RuleFile file = files.get(name);
    if (file == null || !Edit.isEditable(name)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "there is no DRL file named " + name);
    }
    return new Draft(name, file.drl(), file.drl(), 1);
  }

  /** The user's file that holds the rule, or a copy that will replace a built-in rule. */
  static Draft ofRule(RuleInfo rule, Map<String, RuleFile> files) {
    for (Map.Entry<String, RuleFile> entry : files.entrySet()) {
      RuleFile file = entry.getValue();
      if (!rule.builtIn() && file.name().equals(rule.file())) {
        if (!Edit.isEditable(entry.getKey())) {
          throw new IllegalArgumentException(
              "this rule is in "
                  + entry.getKey()
                  + ", which the workbench cannot edit; changes made to that file elsewhere take effect at once");
        }
        return new Draft(entry.getKey(), file.drl(), file.drl(), rule.line());
      }
    }
    return unsaved(stem(rule), rule.standalone(), files);
  }

  static Draft switchingOff(RuleInfo rule, Map<String, RuleFile> files) {
    return unsaved(stem(rule) + "-off", SWITCH.formatted(rule.name()), files);
  }

  private static String stem(RuleInfo rule) {
    String words = rule.id().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return CharMatcher.is('-').trimFrom(words.substring(0, Math.min(words.length(), 60)));
  }

  private static Draft unsaved(String stem, String text, Map<String, RuleFile> files) {
    String name = stem + ".drl";
    for (int number = 2; files.containsKey(name); number++) {
      name = stem + "-" + number + ".drl";
    }
    return new Draft(name, null, text, 1);
  }
}
