package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes the elements of a tower, and what is known of an integral, as short terms. */
final class ShortForm {
  /** A first arrangement that is no larger than this is kept. */
  private static final int SHORT_ENOUGH = 28;

  private static final int SMALL_FUNCTION = 16;
  private static final int SMALL_QUOTIENT = 9;

  /** The most terms that the sums of a thorough search may have in all. */
  private static final int MAX_SEARCH = 4000;

  private final Element element;
  private final Tower tower;
  private final Set<Integer> respelled = new HashSet<>();
  private Spelling shortened;

  ShortForm(Element element) {
    this.element = element;
    this.tower = element.tower();
    this.shortened = Spelling.of(tower);
  }

  Term of(Ratio value) {
    return overDivisors(value, shortest(value, Arrangement::of));
  }

  /** The value with roots back in its denominator, if that is shorter than the given term. */
  private Term overDivisors(Ratio value, Term otherwise) {
    Ratio above = value;
    List<Term> below = new ArrayList<>();
    Set<Ratio> divisors = new LinkedHashSet<>(element.divisors());
    divisors.removeIf(
        p -> tower.ring.size(p) == 1 || (tower.ring.variables(p) & tower.ring.roots()) == 0);
    for (Monomial t : tower.monomials()) {
      if (t.is(Kind.RADICAL) && (tower.ring.variables(value) & t.mask()) != 0) {
        divisors.add(tower.value(t));
      }
    }
    for (Ratio divisor : divisors) {
      while (poleCount(above.multiply(divisor)) < poleCount(above)) {
        above = tower.ring.normal(above.multiply(divisor));
        below.add(shortest(divisor, Arrangement::of));
      }
    }
    return below.isEmpty()
        ? otherwise
        : Simplify.smallest(otherwise, shortest(above, Arrangement::of).over(Terms.product(below)));
  }

  private int poleCount(Ratio value) {
    return tower.ring.poles(List.of(value)).values().stream().mapToInt(Integer::intValue).sum();
  }

  /** An element as a product, which no rule takes for a sum. */
  Term product(Ratio value) {
    return shortest(value, Arrangement::product);
  }

  /** The rest of a reduction as an integrand in x. */
  Term integrand(Ratio rest) {
    return of(rest.divide(element.scale()));
  }

  /** What a reduction knows of the integral, up to a constant. */
  Term integral(Reduction reduction) {
    Term best = written(reduction);
    for (Monomial t : element.angles().keySet()) {
      if (t.is(Kind.EXPONENTIAL) && !reduction.logarithms().isEmpty()) {
        best = Simplify.smallest(best, written(centred(reduction, t)));
      }
    }
    return best;
  }

  /** Trades the exponent of t for its logarithm, so that log(1 + t^2) can become log(cosh(u)). */
  private Reduction centred(Reduction reduction, Monomial t) {
    List<Ratio> shares = new ArrayList<>();
    reduction
        .logarithms()
        .forEach((p, c) -> shares.add(c.multiply(Num.of(tower.ring.degree(p, t.variable()), 2))));
    Ratio shift = tower.field.sum(shares);
    return reduction
        .plusLogarithm(tower, shift.negate(), tower.value(t))
        .plus(tower, t.argument().multiply(shift));
  }

  private Term written(Reduction reduction) {
    List<Term> terms = new ArrayList<>(reduction.others());
    Map<Ratio, Ratio> waiting = new LinkedHashMap<>(reduction.logarithms());
    Ratio rational = reduction.rational();
    for (Monomial t : tower.monomials()) {
      if (t.is(Kind.LOGARITHM) && (tower.ring.variables(rational) & t.mask()) != 0) {
        rational = rational.add(tower.value(t).multiply(takeOut(waiting, t.argument())));
      }
    }
    terms.add(overDivisors(rational, shortest(rational, Arrangement::upToConstant)));
    while (!waiting.isEmpty()) {
      terms.add(alike(waiting));
    }
    return Terms.sum(terms);
  }

  /** Takes out a multiple of the argument's logarithm, if it is among them, and returns that. */
  private Ratio takeOut(Map<Ratio, Ratio> logarithms, Ratio argument) {
    Map<Ratio, Integer> factors = tower.ring.factors(argument.factored());
    factors.keySet().removeIf(tower::isConstant);
    Ratio multiple = null;
    for (Map.Entry<Ratio, Integer> factor : factors.entrySet()) {
      Ratio own =
          logarithms
              .getOrDefault(factor.getKey(), tower.field.zero())
              .multiply(Num.of(1, factor.getValue()));
      if (multiple != null && !multiple.subtract(own).isZero()) {
        return tower.field.zero();
      }
      multiple = own;
    }
    logarithms.keySet().removeAll(factors.keySet());
    return Objects.requireNonNullElse(multiple, tower.field.zero());
  }

  /**
   * Takes out the first logarithm, with those whose coefficients are small multiples of its own.
   */
  private Term alike(Map<Ratio, Ratio> waiting) {
    Ratio unit = waiting.values().iterator().next();
    Map<Ratio, Num> multiples = new LinkedHashMap<>();
    waiting.forEach(
        (argument, coefficient) -> {
          if (tower.number(coefficient.divide(unit)) instanceof Num multiple
              && multiple.numerator().abs().add(multiple.denominator()).bitLength() < 4) {
            multiples.put(argument, multiple);
          }
        });
    waiting.keySet().removeAll(multiples.keySet());
    Num step = multiples.values().stream().reduce(Num.ZERO, Num::gcd);
    Ratio product = tower.field.one();
    for (Map.Entry<Ratio, Num> entry : multiples.entrySet()) {
      product = product.multiply(entry.getKey().power(entry.getValue().divide(step).intValue()));
    }
    Term coefficient = of(unit.multiply(step));
    Term best =
        shortest(product, (arrangement, value) -> logarithm(arrangement, value, coefficient));
    // Sizes in a tangent or an exponential say little about those in sines and cosines.
    boolean waves = !element.angles().isEmpty() && multiples.size() <= 3 && isSquareFree(product);
    if (multiples.size() > 1
        && tower.ring.size(product) <= (waves ? 2 : 1) * SMALL_QUOTIENT
        && !tower.ring.denominator(List.of(product), -1L).isNumber()) {
      // log(z) is 2*atanh((z - 1)/(z + 1)), and so is log(-z), up to piecewise constants.
      for (Ratio z : List.of(product, product.negate())) {
        Ratio argument = z.subtract(tower.field.one()).divide(z.add(tower.field.one()));
        if (tower.ring.size(argument) < tower.ring.size(z) + (waves ? 3 : 0)) {
          best =
              Simplify.smallest(
                  best, Terms.call("atanh", of(argument)).times(coefficient).times(Num.TWO));
        }
      }
    }
    return best;
  }

  private boolean isSquareFree(Ratio value) {
    return tower.ring.factors(value).values().stream().allMatch(count -> Math.abs(count) == 1);
  }

  private Term logarithm(Arrangement arrangement, Ratio argument, Term coefficient) {
    List<Term> terms = new ArrayList<>();
    tower
        .ring
        .factors(argument)
        .forEach(
            (base, count) ->
                terms.add(logarithm(arrangement.of(base)).times(coefficient).times(Num.of(count))));
    Term separate = Terms.sum(terms);
    return terms.size() == 1
        ? separate
        : Simplify.smallest(separate, logarithm(arrangement.product(argument)).times(coefficient));
  }

  private static Term logarithm(Term argument) {
    return argument.hasX() ? Terms.call("log", argument.varyingFactor()) : Num.ZERO;
  }

  private Term shortest(Ratio given, BiFunction<Arrangement, Ratio, Term> write) {
    Ratio value = Spelling.restored(tower, given);
    Spelling spelling = spelling(value);
    tower.ring.allow(Tower.MAX_WORK);
    Term best = written(value, spelling, false, write);
    for (Map.Entry<Monomial, Integer> angle : element.angles().entrySet()) {
      if ((tower.ring.variables(value) & angle.getKey().mask()) != 0) {
        for (Waves.Form form :
            new Waves(tower, angle.getKey(), angle.getValue()).forms(value, spelling)) {
          Term term = written(form.value(), form.spelling(), false, write);
          if (term.size() <= best.size()) {
            best = term;
            value = form.value();
            spelling = form.spelling();
          }
        }
      }
    }
    if (best.size() <= SHORT_ENOUGH) {
      return best;
    }
    try {
      tower.ring.allow(MAX_SEARCH);
      return Simplify.smallest(best, written(value, spelling, true, write));
    } catch (LimitException searchIsOver) {
      return best;
    } finally {
      tower.ring.allow(Tower.MAX_WORK);
    }
  }

  /** The spelling in which the long arguments of the value's functions are rearranged too. */
  private Spelling spelling(Ratio value) {
    long variables = tower.ring.variables(value);
    for (Monomial t : tower.monomials()) {
      Term written = tower.spelling(t.variable());
      if ((variables & t.mask()) != 0
          && written.size() > SMALL_FUNCTION
          && respelled.add(t.variable())) {
        Term other = written;
        if (t.is(Kind.EXPONENTIAL) && written.base().equals(Sym.E)) {
          other = Sym.E.pow(of(t.argument()));
        } else if (t.is(Kind.LOGARITHM)) {
          other = Terms.call("log", of(t.argument()));
        }
        shortened = shortened.with(t.variable(), Simplify.smallest(written, other));
      }
    }
    return shortened;
  }

  private Term written(
      Ratio value,
      Spelling spelling,
      boolean thorough,
      BiFunction<Arrangement, Ratio, Term> write) {
    Set<Integer> order = new LinkedHashSet<>();
    for (Monomial t : Lists.reverse(tower.monomials())) {
      if (t.is(Kind.BASE)) {
        order.addAll(tower.offsets().keySet());
      }
      order.add(t.variable());
    }
    for (int variable = tower.variablesInUse() - 1; variable >= 0; variable--) {
      order.add(variable);
    }
    Term term = write.apply(new Arrangement(spelling, List.copyOf(order), thorough), value);
    return element.angles().isEmpty() ? term : Waves.folded(term);
  }
}
