package org.antiderive.internal.assume;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Simplifies what integers make simple: sin(n*pi) is 0, and cos(n*pi) is (-1)^n. */
public final class WholeTurns {
  private static final ImmutableMap<String, Integer> SIGN_AFTER_HALF_A_TURN =
      ImmutableMap.of("sin", -1, "cos", -1, "sec", -1, "csc", -1, "tan", 1, "cot", 1);

  private final Assumptions assumptions;

  WholeTurns(Assumptions assumptions) {
    this.assumptions = assumptions;
  }

  /** The term, simplified throughout. */
  public static Term of(Term term, Assumptions assumptions) {
    return new WholeTurns(assumptions).simplify(term.map(part -> of(part, assumptions)));
  }

  /** The term, simplified at its top. */
  Term simplify(Term term) {
    if (term.isCall("floor")) {
      Term rest = assumptions.moduloIntegers(term.arg(0));
      rest = rest.minus(Integers.number(rest).floor());
      Term whole = Integers.multipliedOut(term.arg(0)).minus(rest);
      return whole.isZero() || !assumptions.proveInteger(whole)
          ? term
          : whole.plus(Terms.call("floor", rest));
    }
    if (term instanceof Power && term.base().equals(Num.MINUS_ONE)) {
      return term.exponent() instanceof Num ? term : powerOfMinusOne(term.exponent());
    }
    if (term instanceof Power && term.base().equals(Sym.E) && term.contains(Sym.PI)) {
      Term turns = turns(term.exponent(), Terms.I.times(Sym.PI));
      return turns.isZero()
          ? term
          : powerOfMinusOne(turns).times(Sym.E.pow(less(term.exponent(), turns.times(Terms.I))));
    }
    if (term instanceof Power
        && assumptions.proveInteger(term.exponent())
        && !(term.exponent() instanceof Num)
        && term.base().coefficient().signum() < 0
        && !term.hasX()) {
      return powerOfMinusOne(term.exponent()).times(term.base().negate().pow(term.exponent()));
    }
    if (term.is("piecewise")
        && term instanceof Call call
        && call.declaration() != null
        && call.declaration().parity() != 0) {
      for (Term factor : term.arg(0).factors()) {
        if (factor.base().equals(Num.MINUS_ONE) && assumptions.proveInteger(factor.exponent())) {
          return term.with(List.of(term.arg(0).over(factor)))
              .times(call.declaration().parity() < 0 ? factor : Num.ONE);
        }
      }
    }
    Integer sign = term instanceof Call call ? SIGN_AFTER_HALF_A_TURN.get(call.name()) : null;
    if (sign == null || !term.contains(Sym.PI)) {
      return term;
    }
    Term turns = turns(term.arg(0), Sym.PI);
    if (turns.isZero()) {
      return term;
    }
    Term reduced = term.with(List.of(less(term.arg(0), turns)));
    return sign > 0 ? reduced : reduced.times(powerOfMinusOne(turns));
  }

  private static Term less(Term angle, Term turns) {
    return Integers.multipliedOut(Integers.multipliedOut(angle).minus(turns.times(Sym.PI)));
  }

  /** The symbolic integer multiple of the unit that is part of an angle. */
  private Term turns(Term angle, Term unit) {
    Term all = Integers.multipliedOut(angle.over(unit));
    Term rest = assumptions.moduloIntegers(all);
    rest =
        all instanceof Sum && Integers.number(rest).isInteger()
            ? rest.minus(Integers.number(rest))
            : rest;
    Term whole = all.minus(rest);
    return whole.isZero() || !assumptions.proveInteger(whole) ? Num.ZERO : whole;
  }

  /** Drops even summands, and writes the others without their signs. */
  private Term powerOfMinusOne(Term exponent) {
    Term rest =
        Integers.multipliedOut(assumptions.moduloIntegers(exponent.over(Num.TWO)).times(Num.TWO));
    Num number = Integers.number(rest);
    Term symbolic = Num.ZERO;
    for (Term part : rest.minus(number).terms()) {
      boolean isOddMultiple =
          part.isInteger()
              || (part.coefficient().isInteger() && assumptions.proveInteger(part.monomial()));
      symbolic = symbolic.plus(isOddMultiple && !part.isZero() ? part.monomial() : part);
    }
    Num outside = assumptions.proveInteger(symbolic) ? number : number.floor();
    return Num.MINUS_ONE
        .pow(outside)
        .times(Num.MINUS_ONE.pow(symbolic.plus(number.subtract(outside))));
  }
}
