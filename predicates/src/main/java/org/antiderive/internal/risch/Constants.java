package org.antiderive.internal.risch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Surds;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Reads the constants of an integrand into a tower.
 *
 * <p>Taking each root and each logarithm for an independent symbol gives the shortest answers, and
 * right ones. Where that finds none, they are related: roots get their equations, circular
 * functions are written in tangents, and logarithms of rationals are split into those of primes.
 */
final class Constants {
  private static final int MAX_POWER = 2000;
  private static final int MAX_ROOT_ORDER = 6;

  private final Tower tower;
  private final Steps steps;
  private final boolean related;
  private final Map<Term, Ratio> variables = new HashMap<>();
  private int numbers;
  private int relatable;

  Constants(Tower tower, Steps steps, boolean related) {
    this.tower = tower;
    this.steps = steps;
    this.related = related;
  }

  /** Whether relating the constants could change anything. */
  boolean areRelatable() {
    return relatable > 1;
  }

  /** The number of symbols read so far. */
  int parameters() {
    return (int)
        variables.keySet().stream()
            .filter(key -> key.base() instanceof Sym symbol && !symbol.isNumber())
            .count();
  }

  /** Notes the powers of E in a term, so that the first one read gets a step that suits all. */
  static void survey(Term term, Steps steps) {
    if (term.base().equals(Sym.E)) {
      Term first = term.exponent().terms().get(0);
      if (first instanceof Num count) {
        steps.admit(Sym.E, count);
      }
      if (term instanceof Power) {
        survey(term.exponent(), steps);
      }
    } else {
      for (Term operand : term.args()) {
        survey(operand, steps);
      }
    }
  }

  Ratio read(Term term) {
    if (term instanceof Num) {
      return tower.field.of(term);
    }
    if (term instanceof Sum) {
      return tower.field.sum(term.args().stream().map(this::read).toList());
    }
    Ratio product = tower.field.one();
    if (term instanceof Product) {
      for (Term factor : term.args()) {
        product = product.multiply(read(factor));
      }
      return product;
    }
    for (Term summand : term.exponent().terms()) {
      product = product.multiply(power(term.base(), summand));
    }
    return product;
  }

  private Ratio power(Term base, Term exponent) {
    Term power = base.pow(exponent);
    if (!power.base().equals(base) || !power.exponent().equals(exponent)) {
      return read(power);
    }
    boolean composite = !(base instanceof Sym || base instanceof Call);
    if (exponent instanceof Num count && composite) {
      return count.isInteger() ? read(base).power(count.intValue()) : root(base, count);
    }
    if (related
        && exponent.isInteger()
        && base.isCall("log")
        && base.arg(0) instanceof Num number) {
      return logarithm(number).power(exponent.coefficient().intValue());
    }
    Trig function = Trig.isHyperbolic(base) ? null : Trig.of(base);
    if (related && function != null && exponent.isInteger()) {
      return circular(function, base.arg(0)).power(exponent.coefficient().intValue());
    }
    Term unit = base.pow(exponent.monomial());
    Num count = exponent.coefficient();
    Num step = steps.of(unit, unit.equals(Sym.E) ? count.abs() : count.gcd(Num.ONE));
    return variable(base.pow(exponent.monomial().times(step)))
        .power(steps.whole(unit, count.divide(step), MAX_POWER));
  }

  /** A circular function, in the tangent of a part of its angle. */
  private Ratio circular(Trig function, Term angle) {
    Term key = Terms.list(Terms.list(angle.monomial()));
    Num count = angle.coefficient().multiply(function.isTangent() ? Num.ONE : Num.HALF);
    Num step = steps.of(key, count.abs());
    Term tangent = Terms.call("tan", angle.monomial().times(step));
    Direction direction =
        Direction.multiple(
            tower.field,
            tangent.isCall("tan") ? variable(tangent) : read(tangent),
            steps.whole(key, count.divide(step), Direction.MAX_MULTIPLE));
    return function.isTangent()
        ? direction.product(function.sines, function.cosines)
        : direction.productAtDouble(function.sines, function.cosines);
  }

  private Ratio logarithm(Num number) {
    List<Ratio> terms = new ArrayList<>();
    for (BigInteger part : List.of(number.numerator().abs(), number.denominator())) {
      int sign = part.equals(number.denominator()) ? -1 : 1;
      Surds.primes(part)
          .forEach(
              (prime, count) ->
                  terms.add(
                      variable(Terms.call("log", Num.of(prime))).multiply(Num.of(sign * count))));
    }
    if (number.signum() < 0) {
      terms.add(read(Terms.I.times(Sym.PI)));
    }
    return tower.field.sum(terms);
  }

  private Ratio root(Term base, Num count) {
    tower.doubt();
    if (related && base.pow(count).equals(Terms.I)) {
      return tower.imaginaryUnit();
    }
    if (related && base instanceof Num number && number.signum() > 0 && number.isInteger()) {
      Ratio product = tower.field.one();
      for (Map.Entry<BigInteger, Integer> prime : Surds.primes(number.numerator()).entrySet()) {
        product =
            product.multiply(
                radical(Num.of(prime.getKey()), count.multiply(Num.of(prime.getValue()))));
      }
      return product;
    }
    return radical(base, count);
  }

  private Ratio radical(Term base, Num count) {
    Term key = Terms.list(base);
    Num step = steps.of(key, count.gcd(Num.ONE));
    int power = steps.whole(key, count.divide(step), MAX_POWER);
    Ratio root = variables.get(key);
    if (root == null) {
      Ratio radicand = read(base);
      int variable = tower.allocate(base.pow(step));
      if (related && step.reciprocal().intValue() <= MAX_ROOT_ORDER) {
        tower.ring.adjoin(variable, step.reciprocal().intValue(), radicand);
      }
      root = tower.ring.variable(variable);
      variables.put(key, root);
      relatable += 2;
    }
    return root.power(power);
  }

  private Ratio variable(Term constant) {
    Ratio known = variables.get(constant);
    if (known == null) {
      known = tower.ring.variable(tower.allocate(constant));
      variables.put(constant, known);
      classify(constant);
    }
    return known;
  }

  /**
   * Generic symbols, with their exponentials and logarithms, are independent. So is one of E, Pi
   * and the logarithm of a rational, by Hermite and Lindemann; of two such numbers it is not known.
   */
  private void classify(Term constant) {
    Term inner =
        constant.base().equals(Sym.E)
            ? constant.exponent()
            : constant.isCall("log") ? constant.arg(0) : constant.base();
    boolean logarithm = constant.isCall("log") && inner instanceof Num;
    relatable += logarithm || Trig.of(constant) != null ? 1 : 0;
    if (constant.equals(Sym.PI) || (inner instanceof Num && constant.base().equals(Sym.E))) {
      numbers++;
    } else if (logarithm && inner.coefficient().signum() > 0) {
      numbers++;
    } else if (!isGeneric(constant, inner)) {
      tower.doubt();
    }
    if (numbers > 1) {
      tower.doubt();
    }
  }

  private static boolean isGeneric(Term constant, Term inner) {
    return inner.monomial() instanceof Sym symbol
        && !symbol.isNumber()
        && (constant.base().equals(Sym.E)
            || (constant.exponent() instanceof Num && inner.equals(symbol)));
  }
}
