package org.antiderive;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.term.Term;

/** One rule firing of a derivation. */
public final class Step {
  private final Firing firing;
  private final Variable variable;
  private final Result owner;

  Step(Firing firing, Result owner) {
    this.firing = firing;
    this.variable = owner.variable();
    this.owner = owner;
  }

  /** The rule's name. */
  public String rule() {
    return firing.rule().getName();
  }

  /** The rule's {@code @id}, or its name where it has none. */
  public String id() {
    Object id = firing.rule().getMetaData().get("id");
    return id == null ? rule() : id.toString();
  }

  /** The number of steps between the problem and this one. */
  public int depth() {
    return firing.depth();
  }

  /** The integral that the rule rewrote. */
  public String before(Format format) {
    return variable.print(firing.goal(), format);
  }

  /** What the integral became. */
  public String after(Format format) {
    if (firing.goal().isCall("int")) {
      return variable.print(firing.result(), format);
    }
    Term formula = Conditional.of(Results.formula(firing.result())).value();
    Conditional value = Conditional.of(Results.value(firing.result()));
    boolean isLatex = format == Format.LATEX;
    String text =
        Results.isDivergent(value.value())
            ? (isLatex ? "\\text{diverges}" : "diverges")
            : variable.print(formula, format)
                + (formula.equals(value.value())
                    ? ""
                    : " = " + variable.print(value.value(), format));
    return value.conditions().isEmpty()
        ? text
        : text
            + (isLatex ? " \\quad \\text{if } " : ", if ")
            + value.conditions().stream()
                .map(fact -> fact.print(term -> variable.print(term, format)))
                .collect(Collectors.joining(", "));
  }

  /** The values of the names in the rule. */
  public Map<String, String> bindings(Format format) {
    Map<String, String> values = new TreeMap<>();
    firing
        .bindings()
        .asMap()
        .forEach(
            (name, value) ->
                values.put(
                    name,
                    variable.printValue(Conditional.of(Results.value(value)).value(), format)));
    return values;
  }

  Term goal() {
    return firing.goal();
  }

  Term result() {
    return firing.result();
  }

  Result owner() {
    return owner;
  }

  @Override
  public String toString() {
    return rule() + ": " + before(Format.PLAIN) + " = " + after(Format.PLAIN);
  }
}
