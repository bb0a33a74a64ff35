package org.antiderive.internal.definite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.limit.Recognition;
import org.antiderive.internal.limit.Rectangular;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes the exact value of a definite integral in a small form, without I where it is real. */
public final class ClosedForm {
  private static final int FAR_ERF = 4;
  private static final int MAX_TERMS = 400;
  private static final int LARGEST_TRIAL_DIVISOR = 100;

  private final Regime regime;

  private ClosedForm(Regime regime) {
    this.regime = regime;
  }

  public static Term of(Term raw, Regime regime) {
    ClosedForm form = new ClosedForm(regime);
    try {
      Term best = form.tidy(withComplements(raw));
      return polished(form.hasComplexPart(best) ? form.inRealParts(best) : best);
    } catch (LimitException tooLargeToSimplify) {
      return raw;
    }
  }

  /**
   * The real and imaginary parts, if they are small. The signs that they need are noted only then.
   */
  private Term inRealParts(Term value) {
    Regime trial = new Regime(regime.assumptions(), regime.witness());
    ClosedForm form = new ClosedForm(trial);
    try {
      Rectangular parts = Rectangular.of(value, trial);
      Term im = trial.isZero(parts.im()) ? Num.ZERO : form.tidy(parts.im());
      Term split = form.tidy(parts.re()).plus(Terms.I.times(im));
      if (split.size() > (im.isZero() ? 4 : 1) * value.size()) {
        return value;
      }
      regime.adopt(trial);
      return split;
    } catch (ArithmeticException noRealPart) {
      return value;
    }
  }

  /** Far out, erf is so near to 1 that the digits are all in its complement. */
  private static Term withComplements(Term term) {
    return term.isCall("erf")
            && Numeric.isConstant(term)
            && Numeric.realValue(term.arg(0), Point.NONE) > FAR_ERF
        ? Num.ONE.minus(Terms.call("erfc", term.arg(0)))
        : term.map(ClosedForm::withComplements);
  }

  private static Term polished(Term value) {
    Term best = GammaProducts.shorten(Recognition.simplest(value));
    for (Term factor : best.factors()) {
      boolean isOdd =
          factor.exponent().isInteger() && factor.exponent().coefficient().numerator().testBit(0);
      if (best.coefficient().signum() < 0
          && isOdd
          && factor.base() instanceof Sum sum
          && sum.args().some(term -> term.coefficient().signum() < 0)) {
        return best.over(factor).negate().times(sum.negate().pow(factor.exponent()));
      }
    }
    return best;
  }

  private boolean hasComplexPart(Term term) {
    return term.any(
        part -> {
          Estimate estimate =
              part instanceof Power || part instanceof Call
                  ? Numeric.estimate(part, regime.witness())
                  : null;
          return estimate != null && !estimate.value().isReal();
        });
  }

  private Term tidy(Term term) {
    Term plain =
        Refinement.of(
            SpecialValues.of(Refinement.of(term, regime.assumptions()), regime),
            regime.assumptions());
    Term spread = distribute(plain);
    Term split = distribute(splitLogarithms(plain));
    return Simplify.smallest(
        split, spread, Simplify.simplify(split), Simplify.simplify(spread), plain);
  }

  /** Multiplies out, so that like terms meet. */
  private static Term distribute(Term term) {
    if (term instanceof Sum) {
      return term.map(ClosedForm::distribute);
    }
    List<Term> factors = term.factors();
    if (term instanceof Power) {
      if (!(term.base() instanceof Sum
          && term.exponent() instanceof Num n
          && n.isInt()
          && n.intValue() > 1
          && n.intValue() <= 8)) {
        return term;
      }
      factors = Collections.nCopies(n.intValue(), term.base());
    } else if (!(term instanceof Product)) {
      return term;
    }
    Term product = Num.ONE;
    for (Term factor : factors) {
      List<Term> terms = new ArrayList<>();
      for (Term right : distribute(factor).terms()) {
        product.terms().forEach(left -> terms.add(left.times(right)));
      }
      if (terms.size() > MAX_TERMS) {
        return term;
      }
      product = Terms.sum(terms);
    }
    return product;
  }

  private Term splitLogarithms(Term term) {
    if (term.isCall("root_sum")) {
      return term;
    }
    return term.isCall("log") ? logarithm(term.arg(0)) : term.map(this::splitLogarithms);
  }

  /** The logarithm as a sum over the positive factors of its argument. */
  private Term logarithm(Term argument) {
    Term sum = Num.ZERO;
    Term rest = Num.ONE;
    Assumptions assumptions = regime.assumptions();
    for (Term factor : argument.factors()) {
      if (factor.base() instanceof Num number && number.signum() > 0) {
        sum =
            sum.plus(
                factor
                    .exponent()
                    .times(overPrimes(number.numerator()).minus(overPrimes(number.denominator()))));
      } else if (assumptions.signOf(factor.base()) == Sign.POSITIVE
          && assumptions.signOf(factor.exponent()) != Sign.UNKNOWN) {
        sum = sum.plus(factor.exponent().times(Terms.call("log", factor.base())));
      } else {
        rest = rest.times(factor);
      }
    }
    return sum.plus(Terms.call("log", rest));
  }

  private static Term overPrimes(BigInteger number) {
    Term sum = Num.ZERO;
    BigInteger rest = number;
    for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR; trial++) {
      BigInteger divisor = BigInteger.valueOf(trial);
      while (rest.mod(divisor).signum() == 0) {
        Scope.tick();
        rest = rest.divide(divisor);
        sum = sum.plus(Terms.call("log", Num.of(trial)));
      }
    }
    return sum.plus(Terms.call("log", Num.of(rest)));
  }
}
