package org.antiderive.rules;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.formula.Formula;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Draws integrands of a rule's form whose values satisfy its conditions.
 *
 * <p>It walks at random from values that the rule has accepted, changing a few at a time. Chance
 * would seldom satisfy an equation among the conditions, so that is solved for one of its slots.
 * The walk is seeded by the rule's form, and is the same on every run.
 */
final class Sampler {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

  /** Larger integrands cost more and show nothing new. */
  private static final int LARGEST = 120;

  private static final ImmutableList<Term> NUMBERS =
      terms(
          "1, 2, 3, 4, 5, 6, -1, -2, -3, -4, 1/2, 3/2, 5/2, -1/2, -3/2, -5/2, 1/3, 2/3, -1/3, -2/3, 1/4, 3/4, -1/4, -3/4, -5/4, 7/5");
  private static final ImmutableList<Term> EXPRESSIONS =
      terms(
          "x, x^2, 1/x, 2 + 3*x, 1 - x^2, 1 + x + x^3, sqrt(x), sqrt(1 + x^2), 1/(2 - x), sin(x), cos(2*x), exp(x), log(x)");
  private static final ImmutableList<Term> FUNCTIONS =
      Declarations.provided().all().stream()
          .filter(function -> function.has("trigonometric"))
          .map(Declaration::name)
          .<Term>map(Sym::of)
          .collect(ImmutableList.toImmutableList());

  private final Formulas formulas;
  private final String goal;
  private final List<String> bounds;
  private final List<String> slots;
  private final List<String> conditions;
  private final String shape;
  private final Random random;
  private final List<List<Term>> accepted = new ArrayList<>();
  private final Set<Term> seen = new HashSet<>();

  Sampler(RuleInfo rule, Formulas formulas) {
    this.formulas = formulas;
    this.goal = rule.goal();
    this.slots = new ArrayList<>(formulas.form(rule.form()).names());
    this.bounds = goal.equals("int") ? List.of() : List.of("lo", "hi");
    slots.addAll(bounds);
    this.conditions = rule.conditions();
    this.shape = rule.form().replace("?", "");
    this.random = new Random(rule.form().hashCode());
  }

  private static ImmutableList<Term> terms(String list) {
    return Splitter.on(',')
        .splitToStream(list)
        .map(Parser::parse)
        .collect(ImmutableList.toImmutableList());
  }

  /** Notes a step that the rule made, as a point to walk on from. */
  void accept(Firing step) {
    Map<String, Term> values = step.bindings().asMap();
    seen.add(step.goal());
    if (values.keySet().containsAll(slots)) {
      accepted.add(slots.stream().map(step.bindings()::get).toList());
    }
  }

  /** The goal for a new integrand, or null if this draw has failed. */
  @Nullable Term draw() {
    try {
      return new Scope(TIME_LIMIT).run(this::integrand);
    } catch (ArithmeticException
        | IllegalArgumentException
        | LimitException
        | OutOfTimeException e) {
      return null; // the values are outside the rule's domain
    }
  }

  private @Nullable Term integrand() {
    List<Term> values = new ArrayList<>();
    if (accepted.isEmpty()) {
      slots.forEach(slot -> values.add(fresh(slot)));
    } else {
      values.addAll(any(accepted));
      for (int changes = slots.isEmpty() ? 0 : 1 + random.nextInt(3); changes > 0; changes--) {
        change(values);
      }
    }
    for (String condition : conditions) {
      if (!holds(condition, values) && !solve(condition, values)) {
        return null;
      }
    }
    Term integrand = formulas.formula(shape).value(new Bindings(slots, values));
    List<Term> arguments = new ArrayList<>(List.of(integrand));
    arguments.addAll(values.subList(values.size() - bounds.size(), values.size()));
    Term call = Terms.call(goal, arguments);
    return integrand.size() <= LARGEST && seen.add(call) ? call : null;
  }

  private boolean holds(String condition, List<Term> values) {
    return formulas.formula(condition).holds(new Bindings(slots, values));
  }

  private void change(List<Term> values) {
    int at = random.nextInt(slots.size());
    String slot = slots.get(at);
    Term value = values.get(at);
    if (Form.isFunctionSlot(slot)) {
      values.set(at, fresh(slot));
      return;
    }
    List<Term> atoms = new ArrayList<>();
    value.visit(
        part -> {
          if (part instanceof Num
              || (part instanceof Sym symbol && !symbol.hasX() && !symbol.isNumber())) {
            atoms.add(part);
          }
        });
    value.visit(
        part -> {
          if (part.is("binding") && part.args().size() > 1 && part.arg(1) instanceof Sym bound) {
            atoms.removeIf(bound::equals);
          }
        });
    if (atoms.isEmpty() || random.nextInt(Form.isConstantSlot(slot) ? 2 : 8) == 0) {
      values.set(at, fresh(slot));
      return;
    }
    Term atom = any(atoms);
    if (atom instanceof Sym) {
      Term special = random.nextInt(4) == 0 ? atom.negate() : any(NUMBERS);
      values.replaceAll(
          other -> other.replace(atom, special)); // everywhere, so that equations stay true
    } else {
      values.set(
          at,
          value.replace(
              atom,
              any(
                  List.of(
                      atom.negate(),
                      atom.plus(any(NUMBERS.subList(0, 2))),
                      atom.minus(any(NUMBERS.subList(0, 2))),
                      any(NUMBERS)))));
    }
  }

  private Term fresh(String slot) {
    if (Form.isFunctionSlot(slot)) {
      return any(FUNCTIONS);
    }
    if (!Form.isConstantSlot(slot)) {
      return any(EXPRESSIONS);
    }
    return random.nextInt(5) == 0 ? Sym.of(slot) : any(NUMBERS);
  }

  /**
   * Makes an equation true by one secant step in one slot, which is exact if it is linear there.
   */
  private boolean solve(String condition, List<Term> values) {
    List<String> sides = Splitter.on("==").splitToList(condition);
    if (sides.size() != 2 || condition.matches(".*\\b(and|or|not|if)\\b.*")) {
      return false;
    }
    Formula difference = formulas.formula(sides.get(0) + " - (" + sides.get(1) + ")");
    List<String> unknowns = difference.names().stream().filter(Form::isConstantSlot).toList();
    if (unknowns.isEmpty()) {
      return false;
    }
    int at = slots.indexOf(any(unknowns));
    values.set(at, Num.ONE);
    Term first = difference.value(new Bindings(slots, values));
    values.set(at, Num.TWO);
    Term second = difference.value(new Bindings(slots, values));
    values.set(at, Simplify.simplify(Num.ONE.minus(first.over(second.minus(first)))));
    return holds(condition, values);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
