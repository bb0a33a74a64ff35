package org.antiderive.internal.definite;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** An equation a*t^2 + b*t + c = 0 in some part t of a term, with a, b and c free of x. */
record Quadratic(Term unknown, Term a, Term b, Term c) {
  private static final Sym UNKNOWN = Sym.of("#unknown");

  /** The equation that the zeros of a sum satisfy; null if it is of no such kind. */
  static @Nullable Quadratic of(Term sum) {
    Set<Term> parts = new LinkedHashSet<>();
    sum.visit(
        part -> {
          if (part.hasX() && !(part instanceof Product) && !part.equals(sum)) {
            parts.add(part);
          }
        });
    for (Term part : parts) {
      Term renamed = asPowersOf(part, sum);
      if (renamed.hasX()
          || renamed.any(
              power ->
                  power.base().equals(UNKNOWN)
                      && power.exponent().coefficient().abs().compareValue(Num.TWO) > 0)) {
        continue;
      }
      NavigableMap<Integer, Term> c =
          Expansion.coefficients(
              Simplify.numerator(Simplify.together(renamed.replace(UNKNOWN, Sym.X))));
      if (c != null && !c.isEmpty() && c.lastKey() > 0 && c.lastKey() <= 2) {
        return new Quadratic(
            part,
            c.getOrDefault(2, Num.ZERO),
            c.getOrDefault(1, Num.ZERO),
            c.getOrDefault(0, Num.ZERO));
      }
    }
    return null;
  }

  private static Term asPowersOf(Term part, Term term) {
    if (term.base().equals(part.base()) && term.exponent().over(part.exponent()).isInteger()) {
      return UNKNOWN.pow(term.exponent().over(part.exponent()));
    }
    return term.map(operand -> asPowersOf(part, operand));
  }

  Term at(Term t) {
    return a.times(t.pow(2)).plus(b.times(t)).plus(c);
  }

  Term discriminant() {
    return b.pow(2).minus(Num.of(4).times(a).times(c));
  }

  List<Term> roots() {
    if (a.isZero()) {
      return List.of(c.negate().over(b));
    }
    Term root = Roots.root(discriminant(), 2);
    return Stream.of(root, root.negate())
        .map(signed -> signed.minus(b).over(Num.TWO.times(a)))
        .toList();
  }
}
