package org.antiderive.rules;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A rule as its author wrote it.
 *
 * @param form the form that the rule matches; empty for a rule that matches no integrand
 * @param conditions the conditions, one an item, in the order in which they are tested
 * @param definitions the names that the result may use, such as {@code k = gcd(m, n)}
 * @param result the formula that replaces the integral; empty where Java code computes it
 * @param tentative whether the step is an {@code attempt}, undone if no closed form comes of it
 * @param why the comment above the rule
 * @param annotations such as {@code id}, {@code example}, {@code section} and {@code erratum}
 * @param file a user's file as it was given, or a resource such as {@code rules/basic/powers.drl}
 * @param line the line of the rule's name, or its row in a table
 * @param source the rule's DRL, with its comment
 */
public record RuleInfo(
    String name,
    int salience,
    boolean enabled,
    String form,
    List<String> conditions,
    List<String> definitions,
    String result,
    boolean tentative,
    String why,
    Map<String, String> annotations,
    boolean builtIn,
    String file,
    int line,
    String source) {
  private static final Pattern DEFINITE =
      Pattern.compile("(?m)^[^/\"]*\\bDefiniteIntegrand\\s*\\(");

  /** Copies the collections. */
  public RuleInfo {
    conditions = List.copyOf(conditions);
    definitions = List.copyOf(definitions);
    annotations = ImmutableMap.copyOf(annotations);
  }

  /** The rule's {@code @id}, or its name where it has none. */
  public String id() {
    return annotation("id").orElse(name);
  }

  /** What the rule rewrites: {@code int}, or {@code definite} for an integral with bounds. */
  public String goal() {
    return DEFINITE.matcher(source).find() ? "definite" : "int";
  }

  /** An integrand that the rule is meant for. */
  public Optional<String> example() {
    return annotation("example");
  }

  /** The text of an annotation, unless it is missing or blank. */
  public Optional<String> annotation(String key) {
    return Optional.ofNullable(annotations.get(key)).filter(text -> !text.isBlank());
  }

  /** A complete DRL file that holds only this rule; loaded as a user's file, it replaces it. */
  public String standalone() {
    return "package rules;\n\nimport org.antiderive."
        + (goal().equals("int") ? "" : "Definite")
        + "Integrand;\n\n"
        + source
        + "\n";
  }

  RuleInfo switchedOff() {
    return with(false, form, conditions);
  }

  RuleInfo with(boolean enabled, String form, List<String> conditions) {
    return new RuleInfo(
        name,
        salience,
        enabled,
        form,
        conditions,
        definitions,
        result,
        tentative,
        why,
        annotations,
        builtIn,
        file,
        line,
        source);
  }
}
