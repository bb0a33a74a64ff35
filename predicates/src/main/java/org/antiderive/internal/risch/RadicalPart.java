package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.risch.RischEquation.Solution;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the logarithms and inverse functions of an integral on the level of a radical y. They
 * come from the tower's own primitives, the written denominators, and the ways to write the
 * radicand or a denominator as a constant plus a square. Their weights solve a limited integration
 * problem.
 */
final class RadicalPart {
  private static final int MAX_CHOICES = 4;

  private final Element element;
  private final Tower tower;
  private final int level;
  private final Monomial y;
  private final List<Guess> guesses = new ArrayList<>();

  /** A function by its derivative, with the way to add a multiple of it to a reduction. */
  private record Guess(Ratio derivative, BiFunction<Reduction, Ratio, Reduction> add) {}

  private RadicalPart(Element element, int level) {
    this.element = element;
    this.tower = element.tower();
    this.level = level;
    this.y = tower.monomial(level);
  }

  /** Leaves a rest that is free of y, if the guesses suffice, and otherwise changes nothing. */
  static Reduction reduce(Element element, Reduction given, int level) {
    return element.tower().level(given.rest()) < level
        ? given
        : new RadicalPart(element, level).reduce(given);
  }

  private Reduction reduce(Reduction given) {
    gather(given.rest());
    guesses.removeIf(guess -> tower.level(guess.derivative) != level);
    if (guesses.isEmpty()) {
      return given;
    }
    List<Ratio> all = new ArrayList<>(List.of(given.rest()));
    guesses.forEach(guess -> all.add(guess.derivative.negate()));
    all.replaceAll(value -> value.subtract(tower.polynomial(value, y).coefficient(0)));
    Solution found = RischEquation.solve(tower, level, tower.field.zero(), all);
    if (found == null) {
      return given;
    }
    Reduction now = given.plus(tower, found.y());
    for (int at = 0; at < guesses.size(); at++) {
      Ratio weight = found.weights().get(at + 1);
      now = weight.isZero() ? now : guesses.get(at).add.apply(now, weight);
    }
    return now;
  }

  private void gather(Ratio rest) {
    for (Monomial t : tower.monomials().subList(level + 1, tower.height() + 1)) {
      if (t.isPrimitive()) {
        guesses.add(
            new Guess(t.rate(), (now, weight) -> now.plus(tower, tower.value(t).multiply(weight))));
      }
    }
    for (Ratio divisor : new LinkedHashSet<>(element.divisors())) {
      if (tower.level(divisor) == level) {
        addLogarithm(divisor);
        Square square = y.order() == 2 ? completed(divisor) : null;
        if (square != null) {
          addArctangent(square);
        }
      }
    }
    for (Square square : element.squares()) {
      if (tower.level(square.root()) == level) {
        addArctangent(square);
      } else if (y.order() == 2 && square.value().subtract(y.argument()).isZero()) {
        addArcsine(square);
      }
    }
    if (y.order() == 2 && Transcendentals.isTranscendental(tower.spelling(y.variable()))) {
      gatherForSquareRoot(rest);
    }
  }

  /**
   * A + B*y as c + k*(u*y + w)^2, if it is one multiplied out. Then B is 2*k*u*w, so u is a product
   * of its factors, and A is c + k*u^2*y^2 + k*w^2.
   */
  private @Nullable Square completed(Ratio divisor) {
    Poly parts = tower.polynomial(divisor, y);
    Ratio b = parts.coefficient(1).factored();
    List<Ratio> choices = List.of(tower.field.one());
    for (Map.Entry<Ratio, Integer> factor : tower.ring.factors(b).entrySet()) {
      if (!tower.isConstant(factor.getKey()) && choices.size() <= MAX_CHOICES) {
        Ratio power = factor.getKey().power(factor.getValue());
        choices = choices.stream().flatMap(u -> Stream.of(u, u.multiply(power))).toList();
      }
    }
    for (Ratio u : choices) {
      Ratio w = b.divide(u);
      List<Ratio> weights =
          Relations.combination(
              tower,
              Stream.of(u.power(2).multiply(y.argument()), w.power(2), tower.field.one())
                  .map(Poly::constant)
                  .toList(),
              Poly.constant(parts.coefficient(0)));
      if (weights != null && !weights.get(0).isZero()) {
        Ratio k = weights.get(0);
        Ratio z = u.multiply(tower.value(y)).add(w.divide(k).multiply(Num.HALF));
        Ratio c = tower.ring.normal(divisor.subtract(k.multiply(z.power(2))));
        if (tower.isConstant(c) && !c.isZero()) {
          return new Square(c, k, z);
        }
      }
    }
    return null;
  }

  /** The rules for algebraic integrands know more about the square roots of rational functions. */
  private void gatherForSquareRoot(Ratio rest) {
    Ratio radicand = y.argument();
    List<Ratio> constants = new ArrayList<>(List.of(tower.field.one(), tower.field.of(-1)));
    int top = tower.monomial(tower.level(radicand)).variable();
    constants.addAll(CriticalValues.of(tower.ring, radicand, top));
    for (Ratio c : constants) {
      Square square = c.isZero() || !tower.isConstant(c) ? null : Square.of(tower, radicand, c);
      if (square != null) {
        addArcsine(square);
      }
    }
    for (Ratio p : tower.ring.poles(List.of(rest)).keySet()) {
      Poly equation =
          tower.isConstant(p) ? null : ExponentialCandidates.equation(tower, radicand, p);
      if (equation != null && equation.degree() == 1 && !equation.coefficient(0).isZero()) {
        addArctangent(new Square(equation.coefficient(0), tower.field.one(), tower.value(y)));
      }
    }
    for (Monomial other : tower.monomials().subList(0, level)) {
      if (other.order() == 2 && tower.isConstant(radicand.subtract(other.argument()))) {
        addPair(other);
      }
    }
  }

  private void addLogarithm(Ratio argument) {
    guesses.add(
        new Guess(
            tower.logDerivative(argument),
            (now, weight) -> now.plusLogarithm(tower, weight, argument)));
  }

  private void add(Ratio derivative, Function<ShortForm, Term> function) {
    guesses.add(
        new Guess(
            derivative,
            (now, weight) -> {
              ShortForm form = new ShortForm(element);
              return now.plus(
                  function.apply(form).times(form.of(weight)), derivative.multiply(weight));
            }));
  }

  private void addArctangent(Square square) {
    add(tower.derive(square.root()).divide(square.value()), square::arctangent);
  }

  /** The integral of Dz/y, where y^2 = c + k*z^2. */
  private void addArcsine(Square square) {
    Ratio z = square.root();
    Ratio k = square.scale().negate();
    add(
        tower.derive(z).divide(tower.value(y)),
        form ->
            tower.number(square.constant()) instanceof Num c && c.signum() > 0
                ? Square.inverse("asin", "asinh", form.of(k).over(c), form.of(z)).over(c.sqrt())
                : Square.inverse("atan", "atanh", form.of(k), form.of(z.divide(tower.value(y)))));
  }

  /** The roots of u - 1 and u + 1 come from acosh(u), and any other such pair from a logarithm. */
  private void addPair(Monomial other) {
    if (tower.number(y.argument().subtract(other.argument())) instanceof Num gap
        && gap.abs().equals(Num.TWO)) {
      Ratio u = y.argument().add(other.argument()).multiply(Num.HALF);
      add(
          tower.derive(u).divide(tower.value(y).multiply(tower.value(other))),
          form -> Terms.call("acosh", form.of(u)));
    } else {
      addLogarithm(tower.value(y).add(tower.value(other)));
    }
  }
}
