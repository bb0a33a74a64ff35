package org.antiderive.internal.algebra;

import java.math.BigInteger;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Decides whether a term is zero for all values of its symbols, and whether it is a number. */
public final class ZeroTest {
  private static final long PRIME = Integer.MAX_VALUE;
  private static final long UNKNOWN = -1;

  private ZeroTest() {}

  /** Decides by one value where it can, then by polynomial normal form, then numerically. */
  public static boolean isZero(Term term) {
    if (term instanceof Product) {
      for (int at = 0; at < term.args().size(); at++) {
        if (isZero(term.arg(at))) {
          return true;
        }
      }
      return false;
    }
    if (term instanceof Power) {
      return term.exponent().coefficient().signum() > 0 && isZero(term.base());
    }
    if (term instanceof Num || term instanceof Sym) {
      return term.isZero();
    }
    long residue = residue(term, 0);
    if (residue > 0) {
      return false;
    }
    if (residue == UNKNOWN && Numeric.isClearlyNonzero(term)) {
      return false;
    }
    return Field.ratioOf(term).isZero() || (residue == UNKNOWN && vanishesNumerically(term));
  }

  /** Whether two terms differ by zero. */
  public static boolean areEqual(Term first, Term second) {
    if (first.equals(second) || (first instanceof Num && second instanceof Num)) {
      return first.equals(second);
    }
    long left = residue(first, 0);
    long right = left == UNKNOWN ? UNKNOWN : residue(second, 0);
    return (right == UNKNOWN || left == right) && isZero(first.minus(second));
  }

  /** The rational number that a term simplifies to, if there is one. */
  public static @Nullable Num asNumber(Term term) {
    if (term instanceof Num number) {
      return number;
    }
    if (!term.any(part -> part instanceof Sum)) {
      return null;
    }
    long first = residue(term, 0);
    long second = first == UNKNOWN ? UNKNOWN : residue(term, 1);
    if (second != UNKNOWN && first != second) {
      return null;
    }
    return Field.ratioOf(term).toTerm() instanceof Num number ? number : null;
  }

  /** Whether the term is zero at every sampled point. */
  static boolean vanishesNumerically(Term term) {
    return Numeric.vanishes(term);
  }

  /** The value of a rational function modulo a prime at a fixed point; UNKNOWN for other terms. */
  private static long residue(Term term, int point) {
    if (term instanceof Num number) {
      if (number.isInt()) {
        return Math.floorMod(number.intValue(), PRIME);
      }
      long inverse = power(reduce(number.denominator()), -1);
      return inverse == UNKNOWN ? UNKNOWN : reduce(number.numerator()) * inverse % PRIME;
    }
    if (term instanceof Sym) {
      return Math.floorMod((term.hashCode() + point * 0x9E3779B9L) * term.hashCode(), PRIME);
    }
    if (term instanceof Power) {
      long base =
          term.exponent() instanceof Num exponent && exponent.isInt()
              ? residue(term.base(), point)
              : UNKNOWN;
      return base == UNKNOWN ? UNKNOWN : power(base, term.exponent().coefficient().intValue());
    }
    if (term instanceof Call) {
      return UNKNOWN;
    }
    long total = term instanceof Sum ? 0 : 1;
    for (int at = 0; at < term.args().size(); at++) {
      long value = residue(term.arg(at), point);
      if (value == UNKNOWN) {
        return UNKNOWN;
      }
      total = (term instanceof Sum ? total + value : total * value) % PRIME;
    }
    return total;
  }

  private static long reduce(BigInteger value) {
    return value.bitLength() < 63
        ? Math.floorMod(value.longValue(), PRIME)
        : value.mod(BigInteger.valueOf(PRIME)).longValue();
  }

  private static long power(long base, long exponent) {
    if (base == 0 && exponent < 0) {
      return UNKNOWN;
    }
    long result = 1;
    long square = base;
    for (long bits = Math.floorMod(exponent, PRIME - 1); bits > 0; bits >>= 1) {
      result = (bits & 1) == 0 ? result : result * square % PRIME;
      square = square * square % PRIME;
    }
    return result;
  }
}
