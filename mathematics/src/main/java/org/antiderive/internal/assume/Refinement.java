package org.antiderive.internal.assume;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Simplifies a term by what assumptions prove about the signs of its parts. */
public final class Refinement {
  private final Assumptions assumptions;

  private Refinement(Assumptions assumptions) {
    this.assumptions = assumptions;
  }

  /** An equal term, where the assumptions hold, that is no larger. */
  public static Term of(Term term, Assumptions assumptions) {
    return new Refinement(assumptions).refine(term);
  }

  private Term refine(Term term) {
    if (term.is("binding")) {
      return term;
    }
    Term plain = term.map(this::refine);
    if (assumptions.speakOfIntegers() || plain.isCall("floor")) {
      plain = new WholeTurns(assumptions).simplify(plain);
    }
    if (plain instanceof Call comparison && plain.is("relation")) {
      return decided(comparison);
    }
    if (plain instanceof Product || plain instanceof Power) {
      // Splitting one root may enlarge it and yet cancel against the factors beside it.
      Term split = Terms.product(plain.factors().stream().map(this::split).toList());
      return Simplify.smallest(plain, split);
    }
    if (plain.isCall("abs") || plain.isCall("sign")) {
      Sign sign = assumptions.signOf(plain.arg(0));
      if (plain.isCall("abs") ? sign.direction() != 0 : sign.isStrict()) {
        Term size = plain.isCall("abs") ? plain.arg(0) : Num.ONE;
        return sign.direction() > 0 ? size : size.negate();
      }
    }
    if (plain.isCall("log") && plain.arg(0) instanceof Power power && isRealPower(power, 1)) {
      return power.exponent().times(Terms.call("log", power.base()));
    }
    return plain;
  }

  private Term decided(Call comparison) {
    Sign sign = assumptions.signOf(comparison.arg(0).minus(comparison.arg(1)));
    boolean holds = Truth.compares(comparison.name(), sign.direction());
    boolean isDecided =
        sign.isStrict() || (sign.direction() != 0 && holds == Truth.compares(comparison.name(), 0));
    return !isDecided ? comparison : holds ? Truth.TRUE : Truth.FALSE;
  }

  /** Takes the factors of known sign out of a power. */
  private Term split(Term power) {
    if (power.exponent().isInteger() || power.base() instanceof Num) {
      return power;
    }
    List<Term> outside = new ArrayList<>();
    Term inside = Num.ONE;
    for (Term factor : Simplify.smallest(power.base(), Simplify.factor(power.base())).factors()) {
      Term exponent = factor.exponent().times(power.exponent());
      if (isRealPower(factor, 1)) {
        outside.add(factor.base().pow(exponent));
      } else if (factor.exponent().isInteger() && isRealPower(factor, -1)) {
        outside.add(factor.base().negate().pow(exponent));
        inside = inside.times(Num.MINUS_ONE.pow(factor.exponent()));
      } else {
        inside = inside.times(factor);
      }
    }
    return outside.isEmpty() ? power : Terms.product(outside).times(inside.pow(power.exponent()));
  }

  private boolean isRealPower(Term power, int direction) {
    return assumptions.signOf(power.base()).direction() == direction
        && assumptions.signOf(power.exponent()) != Sign.UNKNOWN;
  }
}
