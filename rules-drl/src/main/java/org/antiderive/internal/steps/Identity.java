package org.antiderive.internal.steps;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Term;

/**
 * A rule's identity as its author wrote it, with the values that a step gave to its names.
 *
 * @param goal the left side, in the rule language
 * @param result the right side
 */
public record Identity(String goal, String result, Map<String, Term> values) {
  private static final Pattern NAME = Pattern.compile("\\b[A-Za-z]\\w*");
  private static final ImmutableList<String> SPARE_NAMES =
      ImmutableList.of("f", "g", "h", "y", "z");

  /** The left side of a rule with this goal and form, such as {@code definite(u, lo, hi)}. */
  public static String goal(String name, String form) {
    return Integration.THEORY.goals().stream()
        .filter(goal -> goal.name().equals(name))
        .flatMap(goal -> goal.parameters().stream())
        .map(parameter -> ", " + parameter)
        .collect(Collectors.joining("", name + "(" + form, ")"));
  }

  /** The identity in the named variable. A name of the rule that is the same gives way to it. */
  public static Identity of(Firing firing, String variable) {
    Map<String, Term> bound = firing.bindings().asMap();
    String goal = goal(((Call) firing.goal()).name(), firing.form());
    String spare =
        SPARE_NAMES.stream()
            .filter(name -> !bound.containsKey(name) && !name.equals(variable))
            .findFirst()
            .orElse(variable + "_0");
    UnaryOperator<String> rename =
        name -> name.equals("x") ? variable : name.equals(variable) ? spare : name;
    Map<String, Term> values = new TreeMap<>();
    NAME.matcher(goal + " " + firing.formula())
        .results()
        .map(MatchResult::group)
        .filter(bound::containsKey)
        .forEach(name -> values.put(rename.apply(name), bound.get(name)));
    UnaryOperator<String> renamed =
        text ->
            NAME.matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(rename.apply(name.group())));
    return new Identity(renamed.apply(goal), renamed.apply(firing.formula()), values);
  }

  /** In the rule language, without the marks of optional parts. */
  public String plain() {
    return (goal + " = " + result).replaceAll("\\(([\\w^?]+)\\)\\?", "$1").replace("?", "");
  }

  /** In LaTeX, with the differential of the given variable. */
  public String latex(String variable) {
    return (FormulaLatex.of(Parser.formula(goal)) + " = " + FormulaLatex.of(Parser.formula(result)))
        .replace("\\, dx", "\\, d" + variable);
  }
}
