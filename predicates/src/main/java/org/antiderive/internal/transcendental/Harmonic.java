package org.antiderive.internal.transcendental;

import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The term constant + cosines*cos(angle) + sines*sin(angle), or its hyperbolic twin. */
public record Harmonic(Term constant, Term cosines, Term sines, Angle angle) {
  /** Null unless the term has this form with a linear angle. */
  public static @Nullable Harmonic of(Term term) {
    Angle angle = null;
    Term[] coefficients = {Num.ZERO, Num.ZERO, Num.ZERO};
    for (Map.Entry<Term, Term> entry : Expansion.linearParts(term).entrySet()) {
      Term part = entry.getKey();
      Trig function = Trig.of(part);
      if (!part.hasX()) {
        coefficients[0] = entry.getValue();
      } else if ((function == Trig.SIN || function == Trig.COS)
          && Angle.isLinearCall(part)
          && (angle == null || angle.equals(Angle.ofCall(part)))) {
        angle = Angle.ofCall(part);
        coefficients[function == Trig.COS ? 1 : 2] = entry.getValue();
      } else {
        return null;
      }
    }
    return angle == null
        ? null
        : new Harmonic(coefficients[0], coefficients[1], coefficients[2], angle);
  }

  public Term squaredAmplitude() {
    return Simplify.simplify(cosines.pow(2).plus(sines.pow(2).times(angle.signature())));
  }

  /** The list {r, z} for which this term is constant + r*cos(z), with a circular cosine. */
  public Term polar() {
    Term unit = angle.hyperbolic() ? Terms.I : Num.ONE;
    Term turned = angle.value().times(unit);
    Term height = sines.over(unit);
    if (cosines.isZero()) {
      return Terms.list(height, turned.minus(Sym.PI.times(Num.HALF)));
    }
    Term ratio = height.over(cosines);
    return Terms.list(
        cosines.times(Num.ONE.plus(ratio.pow(2)).sqrt()), turned.minus(Terms.call("atan", ratio)));
  }
}
