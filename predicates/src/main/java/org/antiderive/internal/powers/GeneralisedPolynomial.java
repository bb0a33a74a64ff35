package org.antiderive.internal.powers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A sum of constants times powers of x, read as x^lowest times a polynomial in x^step. */
final class GeneralisedPolynomial {
  final Term written;

  /** The exponent of one term, from which the others are measured. */
  private final Term anchor;

  /** The coefficients by their exponent's distance from the anchor, in the shared unit. */
  private final NavigableMap<Num, Term> terms = new TreeMap<>(Num::compareValue);

  /** Some sums, all of them polynomials in x^step but for a power of x. */
  record Family(List<GeneralisedPolynomial> members, Term unit, Num spacing) {
    Term step() {
      return unit.times(spacing);
    }
  }

  private GeneralisedPolynomial(Term written, Term anchor) {
    this.written = written;
    this.anchor = anchor;
  }

  /** Reads sums with the longest step that suits them all; null if there is none. */
  static @Nullable Family read(List<Term> sums) {
    List<GeneralisedPolynomial> members = new ArrayList<>();
    Term unit = null;
    Num spacing = Num.ZERO;
    for (Term sum : sums) {
      GeneralisedPolynomial spread = null;
      for (Map.Entry<Term, Term> part : Expansion.parts(sum).entrySet()) {
        Term exponent = part.getKey().hasX() ? part.getKey().exponent() : Num.ZERO;
        if (exponent.hasX() || !(part.getKey().isOne() || part.getKey().base().equals(Sym.X))) {
          return null;
        }
        if (ZeroTest.isZero(part.getValue())) {
          continue;
        }
        spread = spread == null ? new GeneralisedPolynomial(sum, exponent) : spread;
        Term gap = exponent.minus(spread.anchor);
        if (unit == null && !gap.isZero()) {
          unit = gap instanceof Num ? Num.ONE : Signs.looksPositive(gap) ? gap : gap.negate();
        }
        Num distance = unit == null ? Num.ZERO : ZeroTest.asNumber(gap.over(unit));
        if (distance == null || spread.terms.put(distance, part.getValue()) != null) {
          return null;
        }
        spacing = spacing.gcd(distance);
      }
      if (spread == null) {
        return null;
      }
      members.add(spread);
    }
    return unit == null
        ? new Family(members, Num.ONE, Num.ONE)
        : new Family(members, unit, spacing);
  }

  Collection<Term> coefficients() {
    return terms.values();
  }

  Term lowest(Family family) {
    return anchor.plus(family.unit.times(terms.firstKey()));
  }

  Num degree(Family family) {
    return terms.lastKey().subtract(terms.firstKey()).divide(family.spacing);
  }

  Poly polynomial(Field field, Family family) {
    return Poly.of(
        field,
        degree(family).intValue(),
        k ->
            field.of(
                terms.getOrDefault(
                    terms.firstKey().add(family.spacing.multiply(Num.of(k))), Num.ZERO)));
  }
}
