package org.antiderive.internal.limit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Evaluation;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * A region of the parameters, known by one generic point in it. Signs are read at that point, and
 * each one that the user's assumptions do not prove is noted as a further assumption.
 */
public final class Regime {
  private static final int CONFIRMING_DIGITS = 60;

  private final Assumptions given;
  private final Point witness;
  private final Set<Fact> noted = new LinkedHashSet<>();

  public Regime(Assumptions given, Point witness) {
    this.given = given;
    this.witness = witness;
  }

  public Point witness() {
    return witness;
  }

  /** The given assumptions and the noted ones. */
  public Assumptions assumptions() {
    return given.with(noted);
  }

  /** The noted assumptions, without any that the others imply. */
  public List<Fact> noted() {
    List<Fact> needed = new ArrayList<>(noted);
    for (Fact fact : Lists.reverse(List.copyOf(noted))) {
      if (given.with(needed.stream().filter(other -> !other.equals(fact)).toList()).imply(fact)) {
        needed.remove(fact);
      }
    }
    return needed;
  }

  /** The value at the witness. Throws {@link ArithmeticException} if there is none. */
  public Complex valueOf(Term constant) {
    Complex value = Numeric.value(constant, witness, 1e-9);
    if (value == null) {
      throw new ArithmeticException(constant + " has no value");
    }
    return value;
  }

  public boolean isZero(Term term) {
    if (term instanceof Num || term instanceof Sym) {
      return term.isZero();
    }
    if (term instanceof Product) {
      return term.args().some(this::isZero);
    }
    if (term instanceof Power) {
      return term.exponent().coefficient().signum() > 0 && isZero(term.base());
    }
    return isLostInError(term, Evaluation.DOUBLES) && isLostInError(term, CONFIRMING_DIGITS);
  }

  private boolean isLostInError(Term term, int digits) {
    Estimate estimate = Numeric.estimate(term, witness, digits);
    return estimate != null
        && (estimate.isLost() || (estimate.error() == 0 && estimate.value().isZero()));
  }

  public boolean isReal(Term constant) {
    return constant instanceof Num || valueOf(constant).isReal();
  }

  /** The sign of a constant's real part. */
  public int signOf(Term constant) {
    if (constant instanceof Num number) {
      return number.signum();
    }
    if (isZero(constant)) {
      return 0;
    }
    Complex value = valueOf(constant);
    int sign = (int) Math.signum(value.re());
    if (!Numeric.isConstant(constant)) {
      note(constant);
    }
    return sign;
  }

  /** Notes signs factor by factor, which gives the plainest conditions. */
  private void note(Term constant) {
    for (Term factor : Simplify.factor(constant).factors()) {
      Term base = factor.base();
      if (Numeric.isConstant(base) || (isEven(factor.exponent()) && isReal(base))) {
        continue;
      }
      if (factor instanceof Power || base.isCall("abs")) {
        note(factor instanceof Power ? base : base.arg(0));
      } else if (base.isCall("log")) {
        note(base.arg(0));
        note(base.arg(0).minus(Num.ONE));
      } else if (isReal(base) && !isZero(base)) {
        base.visit(this::noteRadicand);
        Fact fact = Fact.positive(valueOf(base).re() > 0 ? base : base.negate());
        if (!assumptions().imply(fact)) {
          noted.add(fact);
        }
      }
    }
  }

  private void noteRadicand(Term part) {
    if (!part.exponent().isInteger()) {
      note(part.base());
    }
  }

  private static boolean isEven(Term exponent) {
    return exponent.isInteger() && !exponent.coefficient().numerator().testBit(0);
  }
}
