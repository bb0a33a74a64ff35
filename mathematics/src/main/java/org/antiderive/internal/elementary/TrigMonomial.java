package org.antiderive.internal.elementary;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A term that is sin^sines * cos^cosines of one angle, up to a piecewise constant factor. */
public record TrigMonomial(Angle angle, Term sines, Term cosines) {
  /** Reads products and powers of the six functions, however they nest; null for other terms. */
  public static @Nullable TrigMonomial of(Term term) {
    Trig function = Trig.of(term);
    if (function != null) {
      return new TrigMonomial(Angle.ofCall(term), Num.of(function.sines), Num.of(function.cosines));
    }
    if (term instanceof Power) {
      TrigMonomial base = term.exponent().hasX() ? null : of(term.base());
      return base == null
          ? null
          : new TrigMonomial(
              base.angle, base.sines.times(term.exponent()), base.cosines.times(term.exponent()));
    }
    if (!(term instanceof Product)) {
      return null;
    }
    TrigMonomial product = null;
    for (Term factor : term.args()) {
      if (factor.hasX()) {
        TrigMonomial next = of(factor);
        product = next == null || product == null ? next : product.merged(next);
        if (product == null) {
          return null;
        }
      }
    }
    return product;
  }

  /** The product, if the angles agree or one factor is a root of the sine of the double angle. */
  private @Nullable TrigMonomial merged(TrigMonomial other) {
    if (angle.equals(other.angle)) {
      return times(other);
    }
    if (other.isRootOfDouble(angle)) {
      return times(new TrigMonomial(angle, other.sines, other.sines));
    }
    return isRootOfDouble(other.angle) ? other.merged(this) : null;
  }

  private boolean isRootOfDouble(Angle half) {
    return cosines.isZero()
        && !sines.isInteger()
        && angle.hyperbolic() == half.hyperbolic()
        && ZeroTest.isZero(angle.value().minus(half.value().times(Num.TWO)));
  }

  private TrigMonomial times(TrigMonomial other) {
    return new TrigMonomial(angle, sines.plus(other.sines), cosines.plus(other.cosines));
  }

  /** The whole powers of trigonometric functions in a product, gathered by angle. */
  public static Collection<TrigMonomial> wholePowers(Term product) {
    Map<Angle, TrigMonomial> byAngle = new LinkedHashMap<>();
    for (Term factor : product.factors()) {
      if (isWholePower(factor)) {
        TrigMonomial monomial = Objects.requireNonNull(of(factor));
        byAngle.merge(monomial.angle, monomial, TrigMonomial::times);
      }
    }
    return byAngle.values();
  }

  public static boolean isWholePower(Term factor) {
    return factor.hasX()
        && Trig.of(factor.base()) != null
        && factor.exponent() instanceof Num power
        && power.isInt();
  }

  /** An equal product in the shortest spelling: sin/cos^2 is sec*tan. */
  public static Term respell(Term product) {
    Collection<TrigMonomial> monomials = wholePowers(product);
    if (monomials.isEmpty()) {
      return product;
    }
    Term result = Transcendentals.factors(product, factor -> !isWholePower(factor));
    for (TrigMonomial monomial : monomials) {
      result = monomial.multiply(result);
    }
    return result;
  }

  /**
   * Multiplies, moving whole powers into a fractional power of this angle where that is shorter.
   */
  private Term multiply(Term rest) {
    Term best = rest.times(shortest());
    for (Term factor : rest.factors()) {
      Term base = factor.base();
      Trig function = factor.exponent().hasX() ? null : Trig.of(base.varyingFactor());
      if (function == null
          || factor.exponent().isInteger()
          || !Angle.ofCall(base.varyingFactor()).equals(angle)) {
        continue;
      }
      for (Term moved :
          List.of(sines.times(Num.of(function.sines)), cosines.times(Num.of(function.cosines)))) {
        TrigMonomial left =
            times(
                new TrigMonomial(
                    angle,
                    moved.times(Num.of(-function.sines)),
                    moved.times(Num.of(-function.cosines))));
        if (!moved.isZero()) {
          Term merged = base.pow(factor.exponent().plus(moved));
          Term others = rest.over(factor).over(base.constantFactor().pow(moved));
          best = Simplify.smallest(best, others.times(merged).times(left.shortest()));
        }
      }
    }
    return best;
  }

  /** This monomial, whose exponents are integers, with no function below the line. */
  private Term shortest() {
    int m = sines.coefficient().intValue();
    int n = cosines.coefficient().intValue();
    if (Integer.signum(m) * Integer.signum(n) >= 0) {
      return spelled(m, n, 0);
    }
    return Simplify.smallest(spelled(m, n, m), spelled(m, n, -n), spelled(m, n, 0));
  }

  private Term spelled(int m, int n, int tangents) {
    return power(Trig.TAN, Trig.COT, tangents)
        .times(power(Trig.SIN, Trig.CSC, m - tangents))
        .times(power(Trig.COS, Trig.SEC, n + tangents));
  }

  private Term power(Trig function, Trig reciprocal, int exponent) {
    return angle.of(exponent < 0 ? reciprocal : function).pow(Math.abs(exponent));
  }
}
