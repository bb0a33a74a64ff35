package org.antiderive.internal.elementary;

import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Pythagoras's identity for the six functions and their hyperbolic twins. */
public final class Pythagoras {
  private Pythagoras() {}

  /** a - a*sin^2 as a*cos^2, and so for the other functions; null for any other term. */
  public static @Nullable Term asSquare(Term sum) {
    Term call = squaredCall(sum);
    Trig function = call == null ? null : Trig.of(call);
    if (call == null || function == null) {
      return null;
    }
    Angle angle = Angle.ofCall(call);
    Term ratio = Simplify.together(sum.over(function.partnerSquared(call, angle.hyperbolic())));
    return ratio.hasX() ? null : ratio.times(angle.of(function.partner()).pow(2));
  }

  /** 2*cos(v)^2 - 1 and 1 - 2*sin(v)^2 as cos(2*v), and their multiples; null for other terms. */
  public static @Nullable Term asDoubleAngle(Term sum) {
    Term call = squaredCall(sum);
    if (call == null) {
      return null;
    }
    Angle angle = Angle.ofCall(call);
    Term doubled = Trig.COS.at(angle.value().times(Num.TWO), angle.hyperbolic());
    Term constant = sum.arg(sum.arg(0).hasX() ? 1 : 0);
    Term share = sum.minus(constant).constantFactor().over(constant).times(Num.HALF);
    if (Trig.of(call) == Trig.SIN && share.equals(angle.signature().negate())) {
      return constant.times(doubled);
    }
    return Trig.of(call) == Trig.COS && share.equals(Num.MINUS_ONE)
        ? constant.negate().times(doubled)
        : null;
  }

  /** The F(v) of a + b*F(v)^2. */
  private static @Nullable Term squaredCall(Term sum) {
    if (!(sum instanceof Sum) || sum.args().size() != 2 || sum.arg(0).hasX() == sum.arg(1).hasX()) {
      return null;
    }
    Term square = sum.arg(sum.arg(0).hasX() ? 0 : 1).varyingFactor();
    return Trig.of(square.base()) != null && square.exponent().equals(Num.TWO)
        ? square.base()
        : null;
  }
}
