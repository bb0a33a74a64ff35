package org.antiderive.internal.elementary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Sorts the functions of x in a term by how they behave under differentiation. */
public final class Transcendentals {
  private Transcendentals() {}

  /** Whether x stands inside a function or in an exponent. */
  public static boolean isTranscendental(Term term) {
    if (!term.hasX()) {
      return false;
    }
    if (term instanceof Call || isExponential(term)) {
      return true;
    }
    for (int at = 0; at < term.args().size(); at++) {
      if (isTranscendental(term.arg(at))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the term is a power with x in its exponent. */
  public static boolean isExponential(Term term) {
    return term instanceof Power && term.exponent().hasX();
  }

  /** Whether the named function is an integral of simpler ones, as log, atan and erf are. */
  public static boolean isPrimitive(String name) {
    return Declarations.current().has(name, "logLike");
  }

  /** The derivative of a linear function of x; null for any other term. */
  public static @Nullable Term slope(Term term) {
    if (!term.hasX() || !isLinear(term)) {
      return null;
    }
    return Expansion.linearParts(term).get(Sym.X);
  }

  private static boolean isLinear(Term term) {
    if (term instanceof Sum) {
      return term.args().all(Transcendentals::isLinear);
    }
    if (term instanceof Product && term.hasX()) {
      return !(term.varyingFactor() instanceof Product) && isLinear(term.varyingFactor());
    }
    return !term.hasX() || term instanceof Sym;
  }

  /** The distinct parts that hold x and pass the test, outermost first. */
  public static List<Term> find(Term term, Predicate<Term> test) {
    Set<Term> found = new LinkedHashSet<>();
    term.visit(
        part -> {
          if (part.hasX() && test.test(part)) {
            found.add(part);
          }
        });
    return List.copyOf(found);
  }

  /** The product of the factors that pass the test. */
  public static Term factors(Term term, Predicate<Term> test) {
    return Terms.product(term.factors().stream().filter(test).toList());
  }

  /**
   * The terms of a sum that hold no logarithm, inverse or special function beyond the known; null
   * if a new function is elliptic or hypergeometric, whose derivative would only be harder.
   */
  public static @Nullable Term familiarTerms(Term sum, Term known) {
    Predicate<Term> isNew =
        part ->
            part instanceof Call && part.hasX() && Trig.of(part) == null && !known.contains(part);
    if (sum.any(part -> isNew.test(part) && part.args().size() > 1 && !part.is("tame"))) {
      return null;
    }
    return Terms.sum(spread(sum).terms().stream().filter(term -> !term.any(isNew)).toList());
  }

  /**
   * The term as a sum with one algebraic coefficient for each product of transcendental factors.
   * Sums of the form a + b*f are not multiplied out, nor are powers.
   */
  public static Term spread(Term term) {
    Map<Term, List<Term>> groups = new LinkedHashMap<>();
    spread(term, Num.ONE, groups);
    List<Term> terms = new ArrayList<>();
    groups.forEach(
        (functions, coefficients) ->
            terms.add(Simplify.simplify(Terms.sum(coefficients)).times(functions)));
    return Terms.sum(terms);
  }

  private static void spread(Term term, Term scale, Map<Term, List<Term>> groups) {
    for (Term summand : term.terms()) {
      Term product = summand.times(scale);
      Term mixed =
          product.factors().stream().filter(Transcendentals::isMixedSum).findAny().orElse(null);
      if (mixed != null) {
        spread(mixed, product.over(mixed), groups);
      } else {
        Term functions = factors(product, Transcendentals::isTranscendental);
        groups.computeIfAbsent(functions, key -> new ArrayList<>()).add(product.over(functions));
      }
    }
  }

  /** Whether the factor is a sum with a function of x in it, other than a + b*f. */
  public static boolean isMixedSum(Term factor) {
    if (!(factor instanceof Sum) || !isTranscendental(factor)) {
      return false;
    }
    List<Term> varying = factor.args().stream().filter(Term::hasX).toList();
    Term first = varying.get(0).varyingFactor();
    return varying.size() > 1 || !(first instanceof Call) || Trig.of(first) != null;
  }

  /** The coefficients of a polynomial in powers of a linear form; null for other terms. */
  public static @Nullable List<Term> taylor(Term polynomial, Term linear) {
    Term root = zeroOf(linear);
    Term slope = slope(linear);
    if (root == null || slope == null || !Expansion.isPolynomial(polynomial)) {
      return null;
    }
    List<Term> coefficients = new ArrayList<>();
    Term derivative = polynomial;
    for (int k = 1; !derivative.isZero(); k++) {
      Scope.check();
      coefficients.add(Simplify.simplify(derivative.replace(Sym.X, root)));
      derivative = Derivative.of(derivative).over(slope.times(Num.of(k)));
    }
    return coefficients;
  }

  /** A polynomial in powers of a linear form, each times a factor; null for other terms. */
  public static @Nullable Term inPowersOf(Term polynomial, Term linear, Term factor) {
    List<Term> coefficients = taylor(polynomial, linear);
    return coefficients == null ? null : series(coefficients, linear, factor);
  }

  public static Term series(List<Term> coefficients, Term variable, Term factor) {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < coefficients.size(); k++) {
      terms.add(variable.pow(k).times(factor).times(coefficients.get(k)));
    }
    return Terms.sum(terms);
  }

  /** Where a linear function of x vanishes; null for any other term. */
  public static @Nullable Term zeroOf(Term linear) {
    Term slope = slope(linear);
    return slope == null
        ? null
        : Simplify.simplify(linear.replace(Sym.X, Num.ZERO).over(slope).negate());
  }

  /** The argument of an innermost abs or sign of x; null if there is none. */
  public static @Nullable Term absArgument(Term term) {
    List<Term> calls = find(term, part -> part.isCall("abs") || part.isCall("sign"));
    return calls.isEmpty() ? null : calls.get(calls.size() - 1).arg(0);
  }

  /** A call such as atanh(tanh(x)) or log(2^x), whose derivative is constant, with that slope. */
  public static @Nullable Term disguisedLinear(Term term) {
    for (Term call : find(term, part -> part instanceof Call && part.args().size() == 1)) {
      Term inner = call.arg(0);
      if (call.isCall("log") && Exponentials.isPure(inner)) {
        return Terms.list(call, LogSubstitution.logarithmicDerivative(inner));
      }
      Trig outer = Trig.invertedBy(((Call) call).name());
      Trig function = Angle.isLinearCall(inner) ? Trig.of(inner) : null;
      if (outer != null
          && function != null
          && outer.isTangent()
          && function.isTangent()
          && Trig.isHyperbolic(call) == Trig.isHyperbolic(inner)) {
        Term slope = Derivative.of(inner.arg(0));
        return Terms.list(
            call, outer == function || Trig.isHyperbolic(call) ? slope : slope.negate());
      }
    }
    return null;
  }

  /** The term on the side where abs and sign of the argument take the given sign. */
  public static Term onSide(Term term, Term argument, Term sign) {
    return term.replace(
        Map.of(
            Terms.call("abs", argument), sign.times(argument), Terms.call("sign", argument), sign));
  }
}
