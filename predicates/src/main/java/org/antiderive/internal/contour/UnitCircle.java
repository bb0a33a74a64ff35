package org.antiderive.internal.contour;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.Gammas;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * The mean over a period of an exponential of a sinusoid times waves. With z = exp(I*x) it is the
 * constant term of a Laurent series, which the generating function of Bessel's functions gives.
 */
public final class UnitCircle {
  private UnitCircle() {}

  /** The mean over 2*pi. Throws {@link ArithmeticException} for an integrand of another form. */
  public static Term mean(Term integrand, Predicate<Term> isInteger) {
    Conditions conditions = new Conditions();
    Term sum = Num.ZERO;
    Term waves = integrand;
    for (Term next = Exponentials.euler(waves);
        !next.equals(waves);
        next = Exponentials.euler(waves)) {
      waves = next;
    }
    for (Map.Entry<Term, Term> part : Expansion.parts(waves).entrySet()) {
      Term term = part.getKey();
      Term mean = term.isOne() ? term : meanOfExponential(exponentOf(term), isInteger, conditions);
      sum = sum.plus(part.getValue().times(mean));
    }
    return conditions.on(ClosedForms.tidy(sum, conditions));
  }

  private static Term exponentOf(Term term) {
    if (!term.base().equals(Sym.E)) {
      throw new NoValueException("not an exponential");
    }
    return term.exponent();
  }

  /** The exponent is c + I*n*x + a*z^m + b/z^m. */
  private static Term meanOfExponential(
      Term exponent, Predicate<Term> isInteger, Conditions conditions) {
    Map<Term, Term> parts = new LinkedHashMap<>(Expansion.parts(exponent));
    Term factor = RealLine.exponential(Objects.requireNonNullElse(parts.remove(Num.ONE), Num.ZERO));
    Term n =
        ClosedForms.distribute(
            Objects.requireNonNullElse(parts.remove(Sym.X), Num.ZERO).over(Terms.I));
    Map<Num, Term> waves = new HashMap<>();
    for (Map.Entry<Term, Term> part : parts.entrySet()) {
      Term angle = exponentOf(part.getKey());
      Term phase = angle.replace(Sym.X, Num.ZERO);
      if (!(ClosedForms.distribute(angle.minus(phase).over(Terms.I.times(Sym.X))) instanceof Num m)
          || !m.isInt()) {
        throw new NoValueException("not a wave of this period");
      }
      waves.merge(m, part.getValue().times(RealLine.exponential(phase)), Term::plus);
    }
    Num m = waves.keySet().stream().findFirst().orElse(Num.ONE).abs();
    Term a = Objects.requireNonNullElse(waves.remove(m), Num.ZERO);
    Term b = Objects.requireNonNullElse(waves.remove(m.negate()), Num.ZERO);
    Term order = n.over(m);
    if (n.isInteger() && waves.isEmpty() && !order.isInteger()) {
      return Num.ZERO;
    }
    if (!waves.isEmpty()
        || !isInteger.test(order)
        || (a.isZero() && b.isZero() && !n.isInteger())) {
      throw new NoValueException("not the generating function");
    }
    if (a.isZero() || b.isZero()) {
      Term k = a.isZero() ? order : order.negate();
      if (!k.isZero() && conditions.settleSign(k.plus(Num.ONE.over(Num.TWO))) < 0) {
        return Num.ZERO;
      }
      return k.isZero()
          ? factor
          : factor.times(a.plus(b).pow(k)).over(Gammas.gamma(k.plus(Num.ONE)));
    }
    boolean isReversed = conditions.likelySign(order) < 0;
    Term product = Simplify.simplify(ClosedForms.distribute(a.times(b)));
    int sign = conditions.likelySign(product);
    Term root = ClosedForms.splitPowers(product.times(Num.of(sign)).sqrt(), conditions);
    // The value is even in the root, so either root of a square serves.
    Term half =
        Terms.product(
            product.times(Num.of(sign)).factors().stream()
                .map(part -> part.base().pow(part.exponent().over(Num.TWO)))
                .toList());
    return factor.times(
        Template.fill(
            sign > 0 ? "(a/b)^c*bessel_i(c, 2*b)" : "(a/b)^c*bessel_j(c, 2*b)",
            List.of(
                isReversed ? a : b,
                Simplify.smallest(half, root),
                isReversed ? order.negate() : order)));
  }
}
