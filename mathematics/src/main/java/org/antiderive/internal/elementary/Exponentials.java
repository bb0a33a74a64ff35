package org.antiderive.internal.elementary;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Writes terms as functions of one exponential. */
public final class Exponentials {
  private static final int MAX_MULTIPLE = 200;
  private static final Comparator<Term> SIMPLEST_FIRST =
      Comparator.comparingInt(Term::size)
          .thenComparingDouble(power -> power.base().coefficient().doubleValue());

  private Exponentials() {}

  /** The term with its trigonometric and hyperbolic functions of x written by Euler's formulas. */
  public static Term euler(Term term) {
    Trig function = term.hasX() ? Trig.of(term) : null;
    if (function == null) {
      return term.hasX() ? term.map(Exponentials::euler) : term;
    }
    Term unit = Trig.isHyperbolic(term) ? Num.ONE : Terms.I;
    Term rising = Sym.E.pow(unit.times(term.arg(0)));
    Term falling = Sym.E.pow(unit.times(term.arg(0)).times(Num.MINUS_ONE));
    return function.from(
        rising.minus(falling).over(unit.times(Num.TWO)), rising.plus(falling).times(Num.HALF));
  }

  private static boolean isSimple(Term term) {
    return Transcendentals.isExponential(term)
        && !term.base().hasX()
        && Transcendentals.slope(term.exponent()) != null;
  }

  /** Whether the term is a product of powers of exponentials with linear exponents. */
  public static boolean isPure(Term term) {
    if (term instanceof Product) {
      return term.args().all(factor -> !factor.hasX() || isPure(factor));
    }
    return isSimple(term)
        || (term instanceof Power && !term.exponent().hasX() && isPure(term.base()));
  }

  /** The list {a, v, p} for a part (a^v)^p of the term, with v linear; null if there is none. */
  public static @Nullable Term powered(Term term) {
    List<Term> powers =
        Transcendentals.find(
            term,
            part -> part instanceof Power && isSimple(part.base()) && !part.exponent().hasX());
    if (powers.isEmpty()) {
      return null;
    }
    Term inner = powers.get(0).base();
    return Terms.list(inner.base(), inner.exponent(), powers.get(0).exponent());
  }

  /** The logarithmic derivative of a simple exponential. */
  private static Term rate(Term exponential) {
    return Derivative.of(exponential.exponent()).times(Terms.call("log", exponential.base()));
  }

  /** The rational r for which the first exponential is a constant times the second to the r. */
  private static @Nullable Num multiple(Term exponential, Term unit) {
    Term slopes = Derivative.of(exponential.exponent()).over(Derivative.of(unit.exponent()));
    if (exponential.base().equals(unit.base())) {
      return ZeroTest.asNumber(slopes);
    }
    if (exponential.base() instanceof Num a
        && unit.base() instanceof Num b
        && a.signum() > 0
        && b.signum() > 0) {
      long sixths = Math.round(6 * Math.log(a.doubleValue()) / Math.log(b.doubleValue()));
      if (Math.abs(sixths) < MAX_MULTIPLE && a.pow(6).equals(b.pow(sixths))) {
        return ZeroTest.asNumber(slopes.times(Num.of(sixths, 6)));
      }
    }
    return null;
  }

  /** The list {v, f} for which the term is f(v), v being an exponential; null if there is none. */
  public static @Nullable Term inOneExponential(Term term) {
    List<Term> all = Transcendentals.find(term, Exponentials::isSimple);
    if (all.isEmpty()) {
      return null;
    }
    Term first = Collections.min(all, SIMPLEST_FIRST);
    Map<Term, Num> multiples = new LinkedHashMap<>();
    Num unit = Num.ONE;
    for (Term exponential : all) {
      Num multiple = multiple(exponential, first);
      if (multiple == null) {
        return null;
      }
      multiples.put(exponential, multiple);
      unit = unit.gcd(multiple);
    }
    boolean mixed = multiples.values().stream().anyMatch(multiple -> multiple.signum() < 0);
    if (mixed && !Signs.looksPositive(rate(first))) {
      unit = unit.negate();
    }
    Term function = withPowers(term, first, multiples, unit);
    if (function == null) {
      return null;
    }
    Term even = mixed ? inSquare(asFractions(function)) : null;
    return even != null
        ? Terms.list(raised(first, unit.multiply(Num.TWO)), even)
        : Terms.list(raised(first, unit), Substitution.normalised(function));
  }

  /** The term with each rational part as a quotient of expanded polynomials, to show its parity. */
  private static Term asFractions(Term term) {
    if (!term.hasX() || !Expansion.isRational(term)) {
      return term.hasX() ? term.map(Exponentials::asFractions) : term;
    }
    Term fraction = Simplify.together(term);
    Term below = Simplify.denominator(fraction);
    return Expansion.expand(fraction.times(below)).over(Expansion.expand(below));
  }

  private static Term raised(Term exponential, Num multiple) {
    return exponential.base().pow(exponential.exponent().times(multiple));
  }

  private static @Nullable Term withPowers(
      Term term, Term first, Map<Term, Num> multiples, Num unit) {
    Map<Term, Term> values = new HashMap<>();
    for (Map.Entry<Term, Num> entry : multiples.entrySet()) {
      Num count = entry.getValue().divide(unit);
      if (count.abs().compareValue(Num.of(MAX_MULTIPLE)) > 0) {
        return null;
      }
      Term constant = entry.getKey().over(raised(first, entry.getValue())).replace(Sym.X, Num.ZERO);
      values.put(entry.getKey(), constant.times(Sym.X.pow(count)));
    }
    return hasXOutside(term, values.keySet()) ? null : term.replace(values);
  }

  /** Whether x stands anywhere but inside the given parts. */
  static boolean hasXOutside(Term term, Set<Term> parts) {
    return term.hasX()
        && !parts.contains(term)
        && (term instanceof Sym || term.args().some(arg -> hasXOutside(arg, parts)));
  }

  /** The g for which f(x) is g(x^2), if f is written in even powers of x. */
  private static @Nullable Term inSquare(Term function) {
    Predicate<Term> isEvenPower =
        part -> part.base().equals(Sym.X) && part.exponent().times(Num.HALF).isInteger();
    Map<Term, Term> halved = new HashMap<>();
    for (Term power : Transcendentals.find(function, isEvenPower)) {
      halved.put(power, Sym.X.pow(power.exponent().times(Num.HALF)));
    }
    return hasXOutside(function, halved.keySet()) ? null : function.replace(halved);
  }

  /**
   * The substitution of an exponential. A factor that grows at an unrelated rate becomes a symbolic
   * power of the new variable.
   */
  public static @Nullable Substitution substitution(Term term) {
    Term pair = inOneExponential(term);
    Term outside = pair != null ? Num.ONE : Transcendentals.factors(term, Exponentials::isSimple);
    if (!outside.isOne()) {
      pair = inOneExponential(term.over(outside));
    }
    if (pair == null) {
      return null;
    }
    Term variable = pair.arg(0);
    Term power = Simplify.simplify(Derivative.of(outside).over(outside).over(rate(variable)));
    if (power.hasX()) {
      return null;
    }
    return new Substitution(
        variable,
        outside.over(variable.pow(power)).over(rate(variable)),
        pair.arg(1).times(Sym.X.pow(power.minus(Num.ONE))));
  }
}
