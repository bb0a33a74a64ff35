package org.antiderive.internal.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Spells the values that transforms and sums give, so that like parts meet and cancel. */
public final class ClosedForms {
  private static final int MAX_TERMS = 600;
  private static final int LARGEST_POWER = 8;
  private static final int LARGEST_TRIAL_DIVISOR = 50;

  private ClosedForms() {}

  /** A short form of a value, where the conditions hold. */
  public static Term tidy(Term value, Conditions conditions) {
    Term plain = splitPowers(functions(splitPowers(value, conditions)), conditions);
    Term spread = distribute(Polygammas.reduce(plain));
    Term sum = Terms.sum(spread.terms().stream().map(Gammas::shorten).toList());
    sum = distribute(splitPowers(functions(sum), conditions));
    return Simplify.smallest(tangents(Simplify.simplify(sum)), tangents(sum));
  }

  /** Writes quotients of a sine and its cosine as tangents. */
  private static Term tangents(Term term) {
    Term best =
        term instanceof Sum || term instanceof Product ? term.map(ClosedForms::tangents) : term;
    for (Term factor : best.factors()) {
      if (Trig.of(factor.base()) == Trig.SIN
          && factor.exponent() instanceof Num n
          && n.isInteger()) {
        boolean isHyperbolic = Trig.isHyperbolic(factor.base());
        Term angle = factor.base().arg(0);
        Term cosine = Trig.COS.at(angle, isHyperbolic).pow(n.negate());
        if (best.factors().contains(cosine)) {
          best =
              best.over(factor)
                  .over(cosine)
                  .times(
                      (n.signum() > 0 ? Trig.TAN : Trig.COT).at(angle, isHyperbolic).pow(n.abs()));
        }
      }
    }
    return best;
  }

  /** The terms without a factor I, which are the real part if all else is real. */
  public static Term realPart(Term term) {
    return !term.contains(Terms.I)
        ? term
        : Terms.sum(
            distribute(term).terms().stream()
                .filter(part -> !part.factors().contains(Terms.I))
                .toList());
  }

  /** The term multiplied out over all sums outside functions, unless that is very long. */
  public static Term distribute(Term term) {
    if (term instanceof Sum) {
      return term.map(ClosedForms::distribute);
    }
    List<Term> factors = term.factors();
    if (term.base() instanceof Sum
        && term.exponent() instanceof Num n
        && n.isInt()
        && n.intValue() > 1
        && n.intValue() <= LARGEST_POWER) {
      factors = Collections.nCopies(n.intValue(), term.base());
    } else if (!(term instanceof Product)) {
      return term;
    }
    Term product = Num.ONE;
    for (Term factor : factors) {
      List<Term> terms = new ArrayList<>();
      for (Term right : distribute(factor).terms()) {
        product.terms().forEach(left -> terms.add(left.times(right)));
      }
      if (terms.size() > MAX_TERMS) {
        return term;
      }
      product = Terms.sum(terms);
    }
    return product;
  }

  /** The rational term of a sum. */
  public static Num rationalPart(Term term) {
    return term.terms().stream()
        .filter(Num.class::isInstance)
        .map(Num.class::cast)
        .findFirst()
        .orElse(Num.ZERO);
  }

  /** The value of a term that multiplies out to an integer; null for any other. */
  public static @Nullable Integer integer(Term term) {
    return distribute(term) instanceof Num n && n.isInt() ? n.intValue() : null;
  }

  /** Takes positive factors out of powers and logarithms. */
  public static Term splitPowers(Term term, Conditions conditions) {
    Term plain = term.map(part -> splitPowers(part, conditions));
    boolean isLogarithm = plain.is("naturalLogarithm");
    if (!isLogarithm && (plain.exponent().isInteger() || plain.base().equals(Sym.E))) {
      return plain;
    }
    Term outside = isLogarithm ? Num.ZERO : Num.ONE;
    Term inside = Num.ONE;
    for (Term factor : factorsOf(isLogarithm ? plain.arg(0) : plain.base())) {
      Term base = factor.base();
      if (factor.exponent().isInteger() && conditions.signOf(base) == Sign.NEGATIVE) {
        base = base.negate();
        inside = inside.times(Num.MINUS_ONE.pow(factor.exponent()));
      }
      if (!conditions.isPositive(base) || conditions.signOf(factor.exponent()) == Sign.UNKNOWN) {
        inside = inside.times(factor);
        continue;
      }
      for (Map.Entry<Term, Integer> prime : primes(base).entrySet()) {
        Term exponent = factor.exponent().times(Num.of(prime.getValue()));
        outside =
            isLogarithm
                ? outside.plus(exponent.times(Terms.call("log", prime.getKey())))
                : outside.times(prime.getKey().pow(exponent.times(plain.exponent())));
      }
    }
    return isLogarithm
        ? outside.plus(Terms.call("log", inside))
        : outside.times(inside.pow(plain.exponent()));
  }

  /** Factors a sum only as far as that shows denominators and repeated factors. */
  private static List<Term> factorsOf(Term term) {
    if (Numeric.isConstant(term)) {
      return term.factors();
    }
    Term factored = Simplify.factor(term);
    Term simple = Num.ONE;
    List<Term> factors = new ArrayList<>();
    for (Term factor : factored.factors()) {
      if (factor instanceof Sum && term instanceof Sum) {
        simple = simple.times(factor);
      } else {
        factors.add(factor);
      }
    }
    factors.add(distribute(simple));
    return factors;
  }

  /** The small prime factors of a number with their exponents; any other term is its own. */
  private static Map<Term, Integer> primes(Term term) {
    Map<Term, Integer> primes = new LinkedHashMap<>();
    Term rest = term;
    for (int trial = 2; rest instanceof Num && trial <= LARGEST_TRIAL_DIVISOR; trial++) {
      BigInteger divisor = BigInteger.valueOf(trial);
      for (int side : new int[] {1, -1}) {
        while (rest.pow(side).coefficient().numerator().mod(divisor).signum() == 0) {
          Scope.tick();
          rest = rest.over(Num.of(trial).power(side));
          primes.merge(Num.of(trial), side, Integer::sum);
        }
      }
    }
    primes.put(rest, 1);
    return primes;
  }

  /** Takes quarter turns and factors I out of the arguments of functions. */
  public static Term functions(Term term) {
    Term plain = term.map(ClosedForms::functions);
    if (!(plain instanceof Call call) || call.isCall(Call.LIST) || call.args().isEmpty()) {
      return plain;
    }
    Trig function = Trig.of(call);
    if (function == null) {
      return call.args().size() == 2 ? BesselValues.of(call) : call;
    }
    boolean isHyperbolic = Trig.isHyperbolic(call);
    Term angle = distribute(call.arg(0));
    Num turns = Num.ZERO;
    for (Term part : angle.terms()) {
      if (!isHyperbolic && part.monomial().equals(Sym.PI) && !part.equals(angle)) {
        turns = part.coefficient().multiply(Num.TWO).truncate();
      }
    }
    angle = angle.minus(turns.times(Sym.PI).over(Num.TWO));
    Term unit = Num.ONE;
    if (angle.contains(Terms.I) && realPart(angle).isZero()) {
      angle = distribute(angle.over(Terms.I));
      unit = Terms.I;
      isHyperbolic = !isHyperbolic;
    }
    if (!Signs.looksPositive(angle) && !angle.isZero()) {
      angle = angle.negate();
      unit = unit.negate();
    }
    if (turns.isZero() && unit.isOne()) {
      return function.at(angle, isHyperbolic);
    }
    Term sine = unit.times(Trig.SIN.at(angle, isHyperbolic));
    Term cosine = Trig.COS.at(angle, isHyperbolic);
    for (int turn = turns.numerator().mod(BigInteger.valueOf(4)).intValue(); turn > 0; turn--) {
      Term former = sine;
      sine = cosine;
      cosine = former.negate();
    }
    return function.from(sine, cosine);
  }
}
