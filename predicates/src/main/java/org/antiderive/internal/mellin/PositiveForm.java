package org.antiderive.internal.mellin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Respells a function on a range of positive x: powers and logarithms are split over positive
 * factors, and each binomial begins with 1. Signs that this needs become conditions.
 */
public final class PositiveForm {
  private final Range range;
  private final Conditions conditions;

  public PositiveForm(Range range, Conditions conditions) {
    this.range = range;
    this.conditions = conditions;
  }

  public Term of(Term term) {
    if (!term.hasX() || term instanceof Sym) {
      return term;
    }
    if (term instanceof Sum) {
      return term.map(this::of);
    }
    if (term instanceof Call call) {
      return ofCall(call);
    }
    return Terms.product(term.factors().stream().map(this::ofFactor).toList());
  }

  private Term ofFactor(Term factor) {
    if (!factor.hasX()) {
      return factor;
    }
    if (factor.exponent().hasX()) {
      return factor.base().hasX()
          ? factor
          : exponential(factor.exponent().times(Terms.call("log", factor.base())));
    }
    Term exponent = factor.exponent();
    Term outside = Num.ONE;
    Term inside = Num.ONE;
    for (Term part : factored(of(factor.base()), false).factors()) {
      if (exponent.isInteger() || isPositive(part)) {
        outside = outside.times(part.base().pow(part.exponent().times(exponent)));
      } else if (!part.hasX() && isPositive(part.negate())) {
        outside = outside.times(part.negate().pow(exponent));
        inside = inside.negate();
      } else {
        inside = inside.times(part);
      }
    }
    return outside.times(inside.pow(exponent));
  }

  private Term exponential(Term exponent) {
    Term logarithm = Terms.call("log", Sym.X);
    Map<Term, Term> parts = new LinkedHashMap<>(Expansion.parts(of(exponent)));
    Term power = Objects.requireNonNullElse(parts.remove(logarithm), Num.ZERO);
    return Sym.X.pow(power).times(Sym.E.pow(Expansion.join(parts)));
  }

  private Term ofCall(Call call) {
    Term plain = call.map(this::of);
    if (!plain.is("naturalLogarithm")) {
      if (Trig.of(plain) != null && plain.arg(0).varyingFactor().is("naturalLogarithm")) {
        return of(Exponentials.euler(plain));
      }
      return plain.isCall("abs") && plain.arg(0).factors().stream().allMatch(this::isPositive)
          ? plain.arg(0)
          : plain;
    }
    Term inverse = inverseHyperbolic(plain.arg(0));
    if (inverse != null) {
      return inverse;
    }
    Term sum = Num.ZERO;
    Term inside = Num.ONE;
    for (Term part : factored(plain.arg(0), true).factors()) {
      if (isPositive(part)) {
        sum = sum.plus(part.exponent().times(Terms.call("log", part.base())));
      } else {
        inside = inside.times(part);
      }
    }
    return sum.plus(Terms.call("log", inside));
  }

  /** The logarithm of an argument with a root in a sum, as asinh, acosh or atanh. */
  private @Nullable Term inverseHyperbolic(Term argument) {
    if (!argument.any(
        part -> part.base() instanceof Sum && part.hasX() && !part.exponent().isInteger())) {
      return null;
    }
    Term spread = ClosedForms.distribute(argument);
    if (spread instanceof Sum
        && spread.args().size() == 2
        && spread.args().stream().allMatch(this::isPositiveProduct)) {
      Term gap =
          Simplify.together(
              ClosedForms.distribute(spread.arg(0).pow(2).minus(spread.arg(1).pow(2))));
      if (gap.isOne() || gap.equals(Num.MINUS_ONE)) {
        Term cosine = spread.arg(gap.isOne() ? 0 : 1);
        return Monomial.of(cosine) != null
            ? Terms.call("acosh", cosine)
            : Terms.call("asinh", spread.minus(cosine));
      }
    }
    List<Term> sums = argument.factors();
    if (sums.size() == 2 && sums.get(0).exponent().plus(sums.get(1).exponent()).isZero()) {
      Term tangent = sums.get(0).base().minus(Num.ONE);
      if (tangent.plus(sums.get(1).base()).isOne() && sums.get(0).exponent().pow(2).isOne()) {
        return Num.TWO.times(sums.get(0).exponent()).times(Terms.call("atanh", tangent));
      }
    }
    return null;
  }

  private boolean isPositiveProduct(Term term) {
    return term.factors().stream().allMatch(this::isPositive);
  }

  /** A sum as a product, as far as that gives binomials. */
  private Term factored(Term term, boolean keepsOne) {
    if (!(term instanceof Sum) || !term.hasX()) {
      return term;
    }
    Map<Term, Term> parts = Expansion.parts(term);
    if (parts.size() <= 2
        && parts.keySet().stream().allMatch(part -> part.isOne() || Monomial.of(part) != null)) {
      return parts.size() < 2 ? Expansion.join(parts) : binomial(parts, keepsOne);
    }
    if (!term.any(part -> part.hasX() && (part instanceof Call || part.exponent().hasX()))) {
      for (Term product : List.of(Simplify.together(term), Simplify.factor(term))) {
        if (!(product.varyingFactor() instanceof Sum)
            && product.factors().stream().allMatch(factor -> factor.base().size() < term.size())
            && product.factors().stream()
                .allMatch(factor -> !factor.hasX() || factor.base().terms().size() <= 2)) {
          return of(product);
        }
      }
    }
    Term constant = parts.get(Num.ONE);
    return constant == null || !conditions.isPositive(constant)
        ? term
        : constant.times(
            Terms.sum(term.terms().stream().map(part -> part.over(constant)).toList()));
  }

  /** The term that outweighs the other on the range comes out. */
  private Term binomial(Map<Term, Term> parts, boolean keepsOne) {
    List<Term> powers = List.copyOf(parts.keySet());
    List<Term> terms =
        parts.entrySet().stream().map(part -> part.getKey().times(part.getValue())).toList();
    Term ratio = terms.get(1).over(terms.get(0));
    boolean isDifference = conditions.likelySign(ratio.constantFactor()) < 0;
    boolean rises = conditions.likelySign(ratio.varyingFactor().exponent()) > 0;
    int lead = rises != (isDifference && range.side() > 0) ? 0 : 1;
    if (keepsOne && !isDifference && powers.contains(Num.ONE)) {
      lead = powers.indexOf(Num.ONE);
    }
    return terms.get(lead).times(Num.ONE.plus(terms.get(1 - lead).over(terms.get(lead))));
  }

  /** Whether a factor is a real power of something positive, or can be assumed to be. */
  boolean isPositive(Term factor) {
    Term base = factor.base();
    if (factor.exponent().contains(Terms.I) || factor.exponent().hasX()) {
      return base.equals(Sym.E) && conditions.signOf(factor.exponent()) != Sign.UNKNOWN;
    }
    if (!base.hasX()) {
      return assumePositive(base);
    }
    Monomial second = Monomial.besideOne(base);
    if (second != null) {
      return assumePositive(second.factor()) || isBelowOne(second.negate());
    }
    Trig function = Trig.of(base);
    if (function != null && base.arg(0).equals(Sym.X)) {
      return Trig.isHyperbolic(base)
          || (range.side() < 0
              && conditions.signOf(Sym.PI.over(Num.TWO).minus(range.end())).direction() > 0);
    }
    return base.equals(Sym.X);
  }

  private boolean isBelowOne(Monomial z) {
    Term largest =
        ClosedForms.splitPowers(z.factor().times(range.end().pow(z.exponent())), conditions);
    return range.side() == -conditions.likelySign(z.exponent())
        && conditions.signOf(Simplify.together(Num.ONE.minus(largest))).direction() > 0
        && assumePositive(z.exponent().times(Num.of(-range.side())));
  }

  private boolean assumePositive(Term constant) {
    if (constant.contains(Terms.I) || conditions.likelySign(constant) < 0) {
      return false;
    }
    conditions.positive(constant);
    return true;
  }
}
