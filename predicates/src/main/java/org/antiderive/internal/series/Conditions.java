package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** The conditions that one computation has needed so far, on top of the user's assumptions. */
public final class Conditions {
  private final List<Fact> facts = new ArrayList<>();
  private Assumptions known = Assumptions.CURRENT.get();

  /** A copy, for a branch of the computation that may be dropped. */
  public Conditions copy() {
    Conditions copy = new Conditions();
    copy.facts.addAll(facts);
    copy.known = known;
    return copy;
  }

  public List<Fact> facts() {
    return List.copyOf(facts);
  }

  public Sign signOf(Term term) {
    return known.signOf(term);
  }

  public boolean isPositive(Term term) {
    return signOf(term) == Sign.POSITIVE;
  }

  /** The sign of a real term: proved if it can be, and else the one that its spelling suggests. */
  public int likelySign(Term term) {
    int proved = signOf(term).direction();
    return proved != 0 ? proved : Signs.looksPositive(term) ? 1 : -1;
  }

  /** The likely sign, which becomes a condition. */
  public int settleSign(Term term) {
    int sign = likelySign(term);
    positive(term.times(Num.of(sign)));
    return sign;
  }

  /** Requires a real and positive term. Throws {@link ArithmeticException} if it cannot be one. */
  public void positive(Term term) {
    if (isPositive(term)) {
      return;
    }
    Term open = Num.ONE;
    for (Term factor : Simplify.factor(term).factors()) {
      Sign sign = signOf(factor);
      boolean isOdd =
          factor.exponent().isInteger() && factor.exponent().coefficient().numerator().testBit(0);
      open =
          open.times(sign.isStrict() ? Num.of(sign.direction()) : isOdd ? factor.base() : factor);
    }
    if (!open.isOne()) {
      if (Numeric.isConstant(open) || signOf(open).direction() < 0 || open.contains(Terms.I)) {
        throw new NoValueException("a condition cannot hold");
      }
      add(Fact.positive(Terms.sum(List.of(open))));
    }
  }

  /** Requires a positive real part, the symbols being real. */
  public void positiveRealPart(Term term) {
    positive(ClosedForms.realPart(term));
  }

  public void add(Fact fact) {
    if (!facts.contains(fact)) {
      facts.add(fact);
      known = known.with(List.of(fact));
    }
  }

  /** The value with these conditions, as rules pass it on. */
  public Term on(Term value) {
    return new Conditional(value, facts()).toTerm();
  }

  /** Takes over the conditions of a term that rules passed on, and gives its value. */
  public Term open(Term conditional) {
    Conditional read = Conditional.of(conditional);
    read.conditions().forEach(this::add);
    return read.value();
  }
}
