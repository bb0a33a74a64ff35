package org.antiderive.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Unwinds the arctangent of a tangent, after Jeffrey and Rich, "Evaluation of trigonometric
 * integrals avoiding spurious discontinuities" (1994).
 */
final class Arctangents {
  private Arctangents() {}

  /**
   * The sum with each of its terms c*atan(A*tan(u) + B) changed by a step, to one that is smooth.
   */
  static Term unwound(Term answer, Assumptions assumptions) {
    if (answer instanceof Sum) {
      return answer.map(part -> unwound(part, assumptions));
    }
    Term varying = answer.varyingFactor();
    if (!varying.equals(answer) && !(varying instanceof Product) && answer.hasX()) {
      return answer.constantFactor().times(unwound(varying, assumptions));
    }
    if (!(answer.isCall("atan") || answer.isCall("acot")) || answer.contains(Terms.I)) {
      return answer;
    }
    List<Term> waves = Transcendentals.find(answer.arg(0), Angle::isLinearCall);
    Term wave = waves.isEmpty() ? answer : waves.get(0);
    if (!(wave.isCall("tan") || wave.isCall("cot"))) {
      return answer;
    }
    Sym unknown = Sym.of("#tangent");
    Term line = answer.arg(0).replace(wave, unknown);
    Term slope = line.hasX() ? null : Transcendentals.slope(line.replace(unknown, Sym.X));
    if (slope == null) {
      return answer;
    }
    Term sign = signOf(slope, assumptions);
    Term smooth = smooth(slope.times(sign), line.replace(unknown, Num.ZERO).times(sign), wave);
    return sign.times(answer.isCall("atan") ? smooth : smooth.negate());
  }

  private static Term signOf(Term slope, Assumptions assumptions) {
    List<Term> signs = new ArrayList<>();
    for (Term factor : slope.factors()) {
      Sign known = assumptions.signOf(factor);
      boolean isRoot = factor.exponent().coefficient().abs().equals(Num.HALF);
      signs.add(
          known.direction() != 0
              ? Num.of(known.direction())
              : isRoot
                  ? Num.ONE
                  : Terms.call(
                      "sign", factor.exponent().equals(Num.MINUS_ONE) ? factor.base() : factor));
    }
    return Terms.product(signs);
  }

  /** For a > 0, the angle u plus an arctangent whose denominator has no zero. */
  private static Term smooth(Term a, Term b, Term wave) {
    Num turn = wave.isCall("tan") ? Num.ONE : Num.MINUS_ONE;
    Term twice = Expansion.expand(wave.arg(0).times(Num.TWO));
    Term sine = Terms.call("sin", twice);
    Term cosine = Terms.call("cos", twice).times(turn);
    Term angle = wave.arg(0).minus(wave.arg(0).replace(Sym.X, Num.ZERO)).times(turn);
    Term p = Num.ONE.minus(a.pow(2)).plus(b.pow(2));
    Term q = Num.TWO.times(a).times(b);
    if (ZeroTest.isZero(p) && ZeroTest.isZero(q)) {
      return Expansion.expand(angle);
    }
    Term unit = ZeroTest.isZero(p) ? q : p;
    Term size =
        Simplify.simplify(
            b.isZero()
                ? Num.ONE.plus(a).over(Num.ONE.minus(a))
                : Num.ONE.plus(a).pow(2).plus(b.pow(2)).over(unit));
    Term along = Simplify.simplify(p.over(unit));
    Term across = Simplify.simplify(q.over(unit));
    Term top = across.times(cosine).minus(along.times(sine));
    Term bottom = size.plus(along.times(cosine)).plus(across.times(sine));
    boolean hasParameters = !Numeric.isConstant(a);
    Term quotient =
        hasParameters && b.isZero()
            ? a.minus(Num.ONE)
                .times(sine)
                .over(Num.ONE.plus(a).plus(Num.ONE.minus(a).times(cosine)))
            : hasParameters ? Simplify.together(top.over(bottom)) : top.over(bottom);
    return Expansion.expand(angle).plus(Terms.call("atan", quotient));
  }
}
