package org.antiderive.workbench;

import com.google.common.base.CharMatcher;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.text.DrlStrings;
import org.antiderive.rules.FunctionInfo;
import org.antiderive.rules.RuleInfo;
import org.jspecify.annotations.Nullable;

/**
 * What the editor opens. It uses internals to write a string as the loader reads it.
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

  private static final String NEW_FUNCTION =
      """
      package rules;

      // The Gudermannian function.
      declare Gudermannian
          @function("gd(z)")
          @derivative("sech(z)")
          @value("2*atan(tanh(z/2))")
          @special("gd(0) = 0")
          @parity("odd")
          @traits("logLike")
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
  static Draft ofNewRule(Map<String, Content> files) {
    return unsaved("my-rule", NEW_RULE, files);
  }

  /** A saved DRL file, with the cursor on a line. */
  static Draft ofFile(String name, int line, Map<String, Content> files) {
    Content file = files.get(name);
    if (file == null || !FileKind.writable(name).equals(Optional.of(FileKind.DRL))) {
      throw new Refusal(HttpStatus.NOT_FOUND, "there is no DRL file named " + name);
    }
    return new Draft(name, file.text(), file.text(), line);
  }

  /** A copy that will replace a built-in rule. */
  static Draft ofCopy(RuleInfo rule, Map<String, Content> files) {
    return unsaved(stem(rule), rule.standalone(), files);
  }

  static Draft ofNewFunction(Map<String, Content> files) {
    return unsaved("my-function", NEW_FUNCTION, files);
  }

  /** A copy that will replace a built-in function. */
  static Draft ofCopy(FunctionInfo function, Map<String, Content> files) {
    StringBuilder text =
        new StringBuilder(
            "package rules;\n\n// " + function.why() + "\ndeclare My_" + function.name() + "\n");
    function
        .annotations()
        .forEach(
            (key, value) -> text.append("    @" + key + "(" + DrlStrings.quoted(value) + ")\n"));
    return unsaved(function.name(), text + "end\n", files);
  }

  static Draft switchingOff(RuleInfo rule, Map<String, Content> files) {
    return unsaved(stem(rule) + "-off", SWITCH.formatted(rule.name()), files);
  }

  private static String stem(RuleInfo rule) {
    String words = rule.id().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return CharMatcher.is('-').trimFrom(words.substring(0, Math.min(words.length(), 60)));
  }

  private static Draft unsaved(String stem, String text, Map<String, Content> files) {
    return new Draft(freeName(stem, ".drl", files), null, text, 1);
  }

  static String freeName(String stem, String ending, Map<String, Content> files) {
    String name = stem + ending;
    for (int number = 2; files.containsKey(name); number++) {
      name = stem + "-" + number + ending;
    }
    return name;
  }
}
