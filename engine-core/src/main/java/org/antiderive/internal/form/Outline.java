package org.antiderive.internal.form;

import java.util.List;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;

/** The coarse features of a term as bits, and which of them a shape needs or rules out. */
final class Outline {
  private static final long CALL = 1;
  private static final long X_IN_EXPONENT = 2;
  private static final long SUM_IN_SUM = 4;
  private static final long SUM = 8;

  // A count takes one bit for "at least 1", the next for "at least 2", and so on.
  private static final int MAX_COUNT = 5;
  private static final int FACTORS = 4;
  private static final int SUM_FACTORS = FACTORS + MAX_COUNT;
  private static final int TERMS = SUM_FACTORS + MAX_COUNT;

  /** The exponents from -2 to 8 have a bit each; function names and the others share the rest. */
  private static final int INTEGERS = TERMS + MAX_COUNT;

  private static final int HASHED = INTEGERS + 11;

  private Outline() {}

  /** Only the parts that hold x count. */
  static long of(Term term) {
    int varying = 0;
    int sums = 0;
    for (Term factor : term.factors()) {
      varying += factor.hasX() ? 1 : 0;
      sums += factor.hasX() && factor.base() instanceof Sum ? 1 : 0;
    }
    return inside(term) | atLeast(FACTORS, varying) | atLeast(SUM_FACTORS, sums);
  }

  private static long inside(Term term) {
    if (!term.hasX()) {
      return 0;
    }
    long features = 0;
    int varying = 0;
    for (int at = 0; at < term.args().size(); at++) {
      features |= inside(term.arg(at));
      varying += term.arg(at).hasX() ? 1 : 0;
    }
    if (term instanceof Sum) {
      return features | asSum(features) | atLeast(TERMS, varying);
    }
    if (term instanceof Power) {
      return features | (term.exponent().hasX() ? X_IN_EXPONENT : exponent(term.exponent()));
    }
    return term instanceof Call call ? features | CALL | hashed(call.name().hashCode()) : features;
  }

  /** The features of every term that matches. */
  static long needs(Shape shape) {
    List<Shape> factors =
        shape instanceof Shape.Gathered product && !product.isSum() ? product.parts() : List.of();
    int varying = 0;
    int sums = 0;
    for (Shape factor : factors) {
      varying += factor instanceof Shape.Omissible ? 0 : 1;
      sums += isSum(factor instanceof Shape.Raised power ? power.base() : factor) ? 1 : 0;
    }
    return needsInside(shape) | atLeast(FACTORS, varying) | atLeast(SUM_FACTORS, sums);
  }

  private static long needsInside(Shape shape) {
    if (shape instanceof Shape.Exact exact) {
      return inside(exact.term());
    }
    if (!holdsX(shape)) {
      return 0;
    }
    long needs = 0;
    for (Shape child : children(shape)) {
      needs |= needsInside(child);
    }
    if (shape instanceof Shape.Raised power) {
      return needs
          | (holdsX(power.exponent())
              ? X_IN_EXPONENT
              : power.exponent() instanceof Shape.Exact exact ? exponent(exact.term()) : 0);
    }
    if (shape instanceof Shape.Applied call) {
      return needs | CALL | (call.index() < 0 ? hashed(call.name().hashCode()) : 0);
    }
    return isSum(shape)
        ? needs | asSum(needs) | atLeast(TERMS, required((Shape.Gathered) shape))
        : needs;
  }

  /** The features of no term that matches. */
  static long forbids(Shape shape) {
    int most = MAX_COUNT;
    if (shape instanceof Shape.Gathered product && !product.isSum() && product.rest().isEmpty()) {
      most = product.parts().size();
    } else if (shape instanceof Shape.Applied
        || (shape instanceof Shape.Raised power && !Matcher.mayBeUnwritten(power.exponent()))) {
      most = 1;
    }
    long structure = CALL | X_IN_EXPONENT | SUM | SUM_IN_SUM | atLeast(TERMS, MAX_COUNT);
    return (structure & ~allowsInside(shape))
        | (atLeast(FACTORS, MAX_COUNT) & ~atLeast(FACTORS, most));
  }

  private static long allowsInside(Shape shape) {
    if (shape instanceof Shape.Exact exact) {
      return inside(exact.term());
    }
    if (shape instanceof Shape.Omissible omissible) {
      return allowsInside(omissible.shape());
    }
    if ((shape instanceof Shape.Slot slot && !slot.constant())
        || (shape instanceof Shape.Gathered gathered && !gathered.rest().isEmpty())) {
      return -1;
    }
    long allows = 0;
    for (Shape child : children(shape)) {
      allows |= allowsInside(child);
    }
    if (shape instanceof Shape.Gathered sum && sum.isSum()) {
      return allows | asSum(allows) | atLeast(TERMS, sum.parts().size());
    }
    if (shape instanceof Shape.Raised power
        && (holdsX(power.exponent()) || allowsInside(power.exponent()) != 0)) {
      return allows | X_IN_EXPONENT;
    }
    return shape instanceof Shape.Applied ? allows | CALL : allows;
  }

  /** Whether only a sum with x in it can match, and no single term. */
  private static boolean isSum(Shape shape) {
    return shape instanceof Shape.Gathered sum
        && sum.isSum()
        && required(sum) > 0
        && required(sum)
                + (sum.constant() == null || Matcher.mayBeUnwritten(sum.constant()) ? 0 : 1)
            > 1;
  }

  private static int required(Shape.Gathered gathered) {
    return (int)
        gathered.parts().stream().filter(part -> !(part instanceof Shape.Omissible)).count();
  }

  /** Whether every term that matches the shape has x in it. */
  private static boolean holdsX(Shape shape) {
    return shape instanceof Shape.Exact exact
        ? exact.term().hasX()
        : children(shape).stream().anyMatch(Outline::holdsX);
  }

  private static List<Shape> children(Shape shape) {
    if (shape instanceof Shape.Raised power) {
      return List.of(power.base(), power.exponent());
    }
    return shape instanceof Shape.Applied call
        ? call.args()
        : shape instanceof Shape.Gathered gathered ? gathered.parts() : List.of();
  }

  private static long asSum(long inside) {
    return (inside & SUM) == 0 ? SUM : SUM_IN_SUM;
  }

  private static long atLeast(int first, int count) {
    return ((1L << Math.min(count, MAX_COUNT)) - 1) << first;
  }

  private static long exponent(Term exponent) {
    if (!(exponent instanceof Num number)) {
      return 0;
    }
    if (!number.isInteger()) {
      return hashed(number.hashCode());
    }
    return number.isInt() && number.intValue() >= -2 && number.intValue() <= 8
        ? 1L << (INTEGERS + 2 + number.intValue())
        : 0;
  }

  private static long hashed(int hash) {
    return 1L << (HASHED + Math.floorMod(hash, Long.SIZE - HASHED));
  }
}
