package org.antiderive.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Short spellings of the constants in an answer. */
final class Coefficients {
  /** Factoring anything larger seldom repays its time. */
  static final int MAX_FACTORED_SIZE = 400;

  private Coefficients() {}

  /** The shortest of a constant as it is, over one denominator, and factored. */
  static Term shortest(Term constant) {
    return Simplify.simplify(constant);
  }

  /** A sum as what its terms' constant factors visibly share, times the rest. */
  static Term withContentOutside(Term sum) {
    Map<Term, Term> parts = Expansion.linearParts(sum);
    if (parts.size() < 2) {
      return sum;
    }
    Field field = new Field(parts.values());
    List<Ratio> values =
        parts.values().stream().map(field::of).filter(value -> !value.isZero()).toList();
    if (values.isEmpty()) {
      return Num.ZERO;
    }
    Ratio content = field.shared(values);
    if (parts.values().stream().allMatch(value -> value.coefficient().signum() < 0)) {
      content = content.negate();
    }
    if (content.isNumber() && content.scalar().isOne()) {
      return sum;
    }
    Ratio inverse = content.inverse();
    List<Term> terms = new ArrayList<>();
    parts.forEach(
        (part, coefficient) ->
            terms.add(part.times(field.of(coefficient).multiply(inverse).toTerm())));
    return content.toTerm().times(Terms.sum(terms));
  }
}
