package org.antiderive.internal.transcendental;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The parallel method of Risch and Norman: guess that the integral is a polynomial in the
 * integrand's functions over a known denominator, plus logarithms, and solve for the coefficients.
 * It can miss an integral that exists, but what it finds is right.
 */
public final class RischNorman {
  private static final int MAX_SIZE = 120;
  private static final int MAX_UNKNOWNS = 400;
  private static final int MAX_SYMBOLIC_UNKNOWNS = 60;

  /** A failing search offers many integrands, so each problem has only a few tries. */
  private static final int MAX_TRIES = 8;

  private static final Scope.Key<int[]> TRIES = new Scope.Key<>(() -> new int[1]);

  private final Term integrand;
  private final Term denominator;
  private final List<Term> logarithms = new ArrayList<>();
  private final Monomials monomials;

  private RischNorman(Term factored) {
    integrand = factored;
    List<Term> below = new ArrayList<>();
    for (Term factor : factored.factors()) {
      int order = poleOrder(factor);
      if (order > 0 && factor.exponent().isInteger()) {
        // A factor such as 1 + cos(x) shares its zeros with its derivative, so keeps its power.
        boolean periodic = TrigSubstitution.isRational(factor);
        below.add(factor.base().pow(periodic ? order : order - 1));
        logarithms.add(Terms.call("log", factor.base()));
        addArctangent(factor.base());
      } else if (order > 0) {
        below.add(factor.base().pow(order - 1));
      }
    }
    denominator = Terms.product(below);
    monomials = new Monomials(factored);
    for (Term part : Transcendentals.find(factored, part -> true)) {
      if (part.isCall("log") && factored.any(other -> other.equals(part.pow(-1)))) {
        logarithms.add(Terms.call("li", part.arg(0)));
      } else if (Transcendentals.isExponential(part) && part.base().equals(Sym.E)) {
        logarithms.add(specialIntegral(part.exponent()));
      }
    }
  }

  /** A sum of two squares has complex factors, whose logarithms make an arctangent. */
  private void addArctangent(Term polynomial) {
    if (polynomial instanceof Sum && polynomial.args().size() == 2) {
      Term ratio = polynomial.arg(1).over(polynomial.arg(0));
      if (Signs.looksPositive(ratio)
          && ratio
              .varyingFactor()
              .factors()
              .all(factor -> factor.exponent().times(Num.HALF).isInteger())) {
        logarithms.add(Terms.call("atan", Roots.root(ratio, 2)));
      }
    }
  }

  /** The error function or exponential integral that goes with an exponent. */
  private static Term specialIntegral(Term exponent) {
    if (!exponent.varyingFactor().equals(Sym.X.pow(2))) {
      return Terms.call("ei", exponent);
    }
    return Signs.looksPositive(exponent)
        ? Terms.call("erfi", Roots.root(exponent, 2))
        : Terms.call("erf", Roots.root(exponent.negate(), 2));
  }

  /** An antiderivative, or null if the guess fails. */
  public static @Nullable Term integrate(Term term) {
    if (term.size() > MAX_SIZE || !Monomials.suits(term) || TRIES.get()[0]++ >= MAX_TRIES) {
      return null;
    }
    return new RischNorman(Simplify.factor(Angle.inCommonAngle(term))).solve();
  }

  private static int poleOrder(Term factor) {
    return factor.hasX() && factor.exponent() instanceof Num power && power.signum() < 0
        ? -power.floor().intValue()
        : 0;
  }

  private @Nullable Term solve() {
    List<Term> kernels = monomials.kernels();
    boolean symbolic =
        integrand.any(part -> part instanceof Sym name && !name.hasX() && !name.isNumber());
    List<int[]> guesses =
        monomials.upTo(
            List.of(Simplify.numerator(integrand), denominator),
            symbolic ? MAX_SYMBOLIC_UNKNOWNS : MAX_UNKNOWNS);
    if (guesses == null) {
      return null;
    }
    List<Term> fractions = new ArrayList<>(List.of(integrand, slope(denominator.pow(-1))));
    kernels.forEach(kernel -> fractions.add(slope(kernel).over(kernel).over(denominator)));
    logarithms.forEach(logarithm -> fractions.add(slope(logarithm)));
    List<Term> cleared = withoutDenominators(fractions);
    List<Term> candidates = new ArrayList<>();
    List<Map<Term, Term>> columns = new ArrayList<>();
    for (int[] powers : guesses) {
      List<Term> logSlope = new ArrayList<>(List.of(cleared.get(1)));
      Term monomial = Num.ONE;
      for (int at = 0; at < powers.length; at++) {
        logSlope.add(cleared.get(2 + at).times(Num.of(powers[at])));
        monomial = monomial.times(kernels.get(at).pow(powers[at]));
      }
      candidates.add(monomial);
      columns.add(Monomials.parts(monomial.times(Terms.sum(logSlope))));
    }
    for (Term column : cleared.subList(2 + kernels.size(), cleared.size())) {
      columns.add(Monomials.parts(column));
    }
    List<Term> weights = LinearCombination.weights(columns, Monomials.parts(cleared.get(0)));
    if (weights == null) {
      return null;
    }
    Term fraction = dot(weights.subList(0, candidates.size()), candidates).over(denominator);
    return Simplify.simplify(fraction)
        .plus(dot(weights.subList(candidates.size(), weights.size()), logarithms));
  }

  private static Term dot(List<Term> weights, List<Term> terms) {
    return Terms.sum(Streams.zip(weights.stream(), terms.stream(), Term::times).toList());
  }

  private static Term slope(Term term) {
    return Angle.inCommonAngle(Derivative.of(term));
  }

  /** The fractions, each times their common denominator and multiplied out. */
  private static List<Term> withoutDenominators(List<Term> fractions) {
    Field field = new Field(fractions);
    List<Term> products = fractions.stream().map(term -> field.of(term).toTerm()).toList();
    Map<Term, Integer> orders = new LinkedHashMap<>();
    for (Term product : products) {
      product
          .factors()
          .forEach(factor -> orders.merge(factor.base(), poleOrder(factor), Math::max));
    }
    List<Term> common = new ArrayList<>();
    orders.forEach((base, order) -> common.add(base.pow(order)));
    return products.stream().map(Terms.product(common)::times).map(Expansion::expand).toList();
  }
}
