package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * A truncated Laurent series about 0, with exact coefficients.
 *
 * @param low the exponent of the first coefficient
 */
public record Laurent(int low, List<Term> coefficients) {
  /** The most coefficients that an expansion may have. */
  private static final int MAX_LENGTH = 40;

  /**
   * The coefficient of t^order in a term. Throws {@link ArithmeticException} if it is not found, or
   * if the term has a pole and should not.
   */
  public static Term coefficient(Term term, Sym t, int order, boolean mayHavePole) {
    int length = Math.max(order + 1, 1);
    while (length <= MAX_LENGTH) {
      Laurent series;
      try {
        series = new LaurentExpansion(t, length).of(term);
      } catch (TooShortException e) {
        length += 2;
        continue;
      }
      if (series.end() > order) {
        for (int k = series.low; k < 0 && !mayHavePole; k++) {
          if (!isZero(series.at(k))) {
            throw new NoValueException("a pole");
          }
        }
        return LaurentExpansion.known(series.at(order));
      }
      length += order + 1 - series.end();
    }
    throw new NoValueException("the expansion is too long");
  }

  /** The exponent of the first term. Throws {@link ArithmeticException} if it is not found. */
  public static int order(Term term, Sym t) {
    for (int length = 1; length <= MAX_LENGTH / 2; length *= 2) {
      try {
        return new LaurentExpansion(t, length).of(term).stripped().low;
      } catch (TooShortException e) {
        Scope.check();
      }
    }
    throw new NoValueException("the expansion is too long");
  }

  /** All coefficients that were kept have cancelled. */
  static final class TooShortException extends ArithmeticException {
    private static final long serialVersionUID = 1;
  }

  private static boolean isZero(Term term) {
    return term.isZero()
        || (!(term instanceof Num) && ZeroTest.isZero(ClosedForms.tidy(term, new Conditions())));
  }

  /** The first exponent whose coefficient is not known. */
  int end() {
    return low + coefficients.size();
  }

  Term at(int exponent) {
    return exponent < low ? Num.ZERO : coefficients.get(exponent - low);
  }

  static Laurent of(int low, int end, IntFunction<Term> coefficient) {
    return new Laurent(low, IntStream.range(low, end).mapToObj(coefficient).toList());
  }

  Laurent plus(Laurent other) {
    return of(Math.min(low, other.low), Math.min(end(), other.end()), k -> at(k).plus(other.at(k)));
  }

  Laurent times(Laurent other) {
    return of(
        low + other.low,
        Math.min(end() + other.low, other.end() + low),
        k -> sum(low, k - other.low, j -> at(j).times(other.at(k - j))));
  }

  private static Term sum(int first, int last, IntFunction<Term> term) {
    return ClosedForms.distribute(
        Terms.sum(IntStream.rangeClosed(first, last).mapToObj(term).toList()));
  }

  /** The same series from its first coefficient that is not zero. */
  Laurent stripped() {
    for (int k = low; k < end(); k++) {
      if (!isZero(at(k))) {
        return of(k, end(), this::at);
      }
    }
    throw new TooShortException();
  }

  /** A constant power, by J. C. P. Miller's recurrence. */
  Laurent power(Term p) {
    Laurent base = stripped();
    if (base.low != 0 && !(p instanceof Num n && n.isInt())) {
      throw new NoValueException("a branch point");
    }
    List<Term> a = base.coefficients;
    Term lead = Simplify.simplify(a.get(0));
    List<Term> b = new ArrayList<>(List.of(lead.pow(p)));
    for (int next = 1; next < a.size(); next++) {
      int k = next;
      IntFunction<Term> weight = j -> p.times(Num.of(j, k)).plus(Num.of(j - k, k)).over(lead);
      b.add(sum(1, k, j -> weight.apply(j).times(a.get(j)).times(b.get(k - j))));
    }
    return new Laurent(base.low == 0 ? 0 : base.low * p.coefficient().intValue(), b);
  }

  /** The constant term. Throws {@link ArithmeticException} if there is a pole. */
  Term centre() {
    if (end() <= 0) {
      throw new TooShortException();
    }
    for (int k = low; k < 0; k++) {
      if (!isZero(at(k))) {
        throw new NoValueException("an essential singularity");
      }
    }
    return at(0);
  }

  /** The function with these Taylor coefficients about the constant term, applied to this. */
  Laurent compose(IntFunction<Term> taylor) {
    Laurent step = of(1, end(), this::at);
    Laurent power = of(0, end(), k -> k == 0 ? Num.ONE : Num.ZERO);
    Laurent total = of(0, end(), k -> Num.ZERO);
    for (int k = 0; k < end(); k++) {
      Term factor = taylor.apply(k);
      Laurent current = power;
      total = total.plus(of(current.low, current.end(), j -> current.at(j).times(factor)));
      power = power.times(step);
    }
    return total;
  }
}
