package org.antiderive.internal.limit;

import java.util.Collections;
import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** The real and imaginary parts of a constant, each written without I where that is possible. */
public record Rectangular(Term re, Term im) {
  private static final int LARGEST_POWER = 64;

  /** Throws {@link ArithmeticException} if the parts have no closed form here. */
  public static Rectangular of(Term constant, Regime regime) {
    if (constant instanceof Sum || constant instanceof Product) {
      return constant.args().stream()
          .map(operand -> of(operand, regime))
          .reduce(constant instanceof Sum ? Rectangular::plus : Rectangular::times)
          .orElseThrow();
    }
    if (constant.equals(Terms.I)) {
      return new Rectangular(Num.ZERO, Num.ONE);
    }
    if (constant instanceof Power) {
      return ofPower(constant, regime);
    }
    if (constant.isCall("log")) {
      return of(constant.arg(0), regime).log(regime);
    }
    if (constant.isCall("sin") || constant.isCall("cos")) {
      Rectangular z = of(constant.arg(0), regime);
      List<Term> parts = List.of(z.re, z.im);
      return constant.isCall("sin")
          ? new Rectangular(
              Template.fill("sin(a)*(exp(b) + exp(-b))/2", parts),
              Template.fill("cos(a)*(exp(b) - exp(-b))/2", parts))
          : new Rectangular(
              Template.fill("cos(a)*(exp(b) + exp(-b))/2", parts),
              Template.fill("sin(a)*(exp(-b) - exp(b))/2", parts));
    }
    if (regime.isReal(constant)) {
      return new Rectangular(constant, Num.ZERO);
    }
    if (constant instanceof Call call && Analysis.annotation(call, "imaginary") != null) {
      Rectangular z = of(constant.arg(0), regime);
      if (regime.isZero(z.re)) {
        Num sign = Num.of(regime.signOf(z.im));
        Rectangular above = of(Analysis.onImaginaryAxis(call, z.im.times(sign)), regime);
        return new Rectangular(above.re, above.im.times(sign));
      }
    }
    if (constant.isCall("atanh") || constant.isCall("atan")) {
      Term unit = constant.isCall("atan") ? Terms.I : Num.ONE;
      Term u = constant.arg(0).times(unit);
      Term logs = Terms.call("log", Num.ONE.plus(u)).minus(Terms.call("log", Num.ONE.minus(u)));
      return of(logs.over(unit.times(Num.TWO)), regime);
    }
    throw new ArithmeticException("no real part of " + constant + " is known");
  }

  private static Rectangular ofPower(Term power, Regime regime) {
    Rectangular base = of(power.base(), regime);
    Rectangular exponent = of(power.exponent(), regime);
    if (base.im.isZero()
        && exponent.im.isZero()
        && (exponent.re.isInteger() || regime.signOf(base.re) >= 0)) {
      return new Rectangular(base.re.pow(exponent.re), Num.ZERO);
    }
    if (exponent.re instanceof Num n
        && exponent.im.isZero()
        && n.isInt()
        && Math.abs(n.intValue()) <= LARGEST_POWER) {
      Rectangular factor =
          n.signum() > 0
              ? base
              : new Rectangular(base.re.over(base.norm()), base.im.negate().over(base.norm()));
      return Collections.nCopies(Math.abs(n.intValue()), factor).stream()
          .reduce(Rectangular::times)
          .orElseThrow();
    }
    Rectangular logarithm = base.log(regime).times(exponent);
    Term size = Sym.E.pow(logarithm.re);
    return new Rectangular(
        size.times(Terms.call("cos", logarithm.im)), size.times(Terms.call("sin", logarithm.im)));
  }

  private Rectangular log(Regime regime) {
    int across = regime.signOf(re);
    int up = regime.signOf(im);
    if (up == 0) {
      return new Rectangular(
          Terms.call("log", across < 0 ? re.negate() : re), across < 0 ? Sym.PI : Num.ZERO);
    }
    if (across == 0) {
      return new Rectangular(
          Terms.call("log", up < 0 ? im.negate() : im), Sym.PI.times(Num.of(up, 2)));
    }
    Term angle = SpecialValues.of(Terms.call("atan", Simplify.simplify(im.over(re))), regime);
    return new Rectangular(
        Terms.call("log", norm()).times(Num.HALF),
        angle.plus(Sym.PI.times(Num.of(across < 0 ? up : 0))));
  }

  private Term norm() {
    return Simplify.simplify(re.pow(2).plus(im.pow(2)));
  }

  private Rectangular plus(Rectangular other) {
    return new Rectangular(re.plus(other.re), im.plus(other.im));
  }

  private Rectangular times(Rectangular other) {
    return new Rectangular(
        Simplify.together(re.times(other.re).minus(im.times(other.im))),
        Simplify.together(re.times(other.im).plus(im.times(other.re))));
  }
}
