package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.substitution.Radicals;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * The rational functions of x and one square root s. Each is a + b*s with a and b rational in x,
 * which is often far shorter than what a substitution leaves.
 */
final class QuadraticField {
  private final Term root;

  private record Element(Term a, Term b) {}

  private QuadraticField(Term root) {
    this.root = root;
  }

  /** The same function, with each coefficient of an outer root or a call in its shortest form. */
  static Term shortest(Term term) {
    List<Term> roots = Radicals.of(term);
    return roots.isEmpty()
            || !roots.get(0).exponent().equals(Num.HALF)
            || !Expansion.isRational(roots.get(0).base())
        ? term
        : new QuadraticField(roots.get(0)).tidy(term);
  }

  private Term tidy(Term term) {
    if (!term.hasX()) {
      return term;
    }
    Map<Term, List<Term>> groups = new LinkedHashMap<>();
    Expansion.linearParts(term).forEach((part, scale) -> group(scale.times(part), groups));
    List<Term> terms = new ArrayList<>();
    groups.forEach((outer, members) -> terms.add(times(Terms.sum(members), outer)));
    return Simplify.smallest(term, Terms.sum(terms));
  }

  /** Files a product under its factors outside the field, with exponents between 0 and 1. */
  private void group(Term product, Map<Term, List<Term>> groups) {
    List<Term> inside = new ArrayList<>();
    List<Term> outside = new ArrayList<>();
    for (Term factor : product.factors()) {
      if (holds(factor)) {
        inside.add(factor);
      } else if (Radicals.isRadical(factor) && holds(factor.base())) {
        Term whole = factor.base().pow(factor.exponent().coefficient().floor());
        inside.add(whole);
        outside.add(factor.over(whole));
      } else {
        outside.add(factor instanceof Call ? factor.map(this::tidy) : factor);
      }
    }
    groups
        .computeIfAbsent(Terms.product(outside), key -> new ArrayList<>())
        .add(Terms.product(inside));
  }

  private boolean holds(Term term) {
    if (!term.hasX() || term instanceof Sym) {
      return true;
    }
    if (term instanceof Power) {
      return term.exponent().isInteger() ? holds(term.base()) : isOddPower(term);
    }
    return !(term instanceof Call) && !term.args().some(operand -> !holds(operand));
  }

  private boolean isOddPower(Term power) {
    return power.base().equals(root.base()) && power.exponent().plus(Num.HALF).isInteger();
  }

  /** The product, where an outer root may take a few whole powers of its radicand along. */
  private Term times(Term coefficient, Term outer) {
    Term best = coefficient.times(outer);
    if (!coefficient.hasX()) {
      return best;
    }
    boolean isRoot = Radicals.isRadical(outer) && holds(outer.base());
    for (int shift = isRoot ? -2 : 0; shift <= (isRoot ? 1 : 0); shift++) {
      Term moved = outer.base().pow(shift);
      best =
          Simplify.smallest(
              best, spell(valueOf(coefficient.over(moved))).times(outer.times(moved)));
    }
    return best;
  }

  private Term spell(Element value) {
    if (value.a.isZero() || value.b.isZero()) {
      Term above = Simplify.simplify(value.a).plus(Simplify.simplify(value.b).times(root));
      return value.b.isZero()
          ? above
          : Simplify.smallest(above, Simplify.simplify(value.b.times(root.base())).over(root));
    }
    return Simplify.smallest(
        binomial(value.a, value.b), binomial(value.b.times(root.base()), value.a).over(root));
  }

  private Term binomial(Term a, Term b) {
    Field field = new Field(List.of(a, b));
    Ratio first = field.of(a).factored();
    Ratio second = field.of(b).factored();
    Ratio shared = field.shared(List.of(first, second));
    return shared
        .toTerm()
        .times(
            polynomial(first.divide(shared)).plus(polynomial(second.divide(shared)).times(root)));
  }

  private static Term polynomial(Ratio value) {
    return Simplify.smallest(value.toTerm(), Expansion.expand(value.toTerm()));
  }

  private Element valueOf(Term term) {
    if (Expansion.isRational(term)) {
      return new Element(term, Num.ZERO);
    }
    if (term instanceof Power) {
      Num exponent = term.exponent().coefficient();
      return exponent.isInteger()
          ? power(valueOf(term.base()), exponent.intValue())
          : new Element(Num.ZERO, term.over(root));
    }
    Element total = valueOf(term.arg(0));
    for (int at = 1; at < term.args().size(); at++) {
      Element next = valueOf(term.arg(at));
      total =
          term instanceof Sum
              ? element(total.a.plus(next.a), total.b.plus(next.b))
              : multiply(total, next);
    }
    return total;
  }

  private static Element element(Term a, Term b) {
    return new Element(Simplify.together(a), Simplify.together(b));
  }

  private Element multiply(Element u, Element v) {
    return element(
        u.a.times(v.a).plus(u.b.times(v.b).times(root.base())),
        u.a.times(v.b).plus(u.b.times(v.a)));
  }

  private Element power(Element base, int exponent) {
    if (exponent < 0) {
      Term norm = Simplify.together(base.a.pow(2).minus(base.b.pow(2).times(root.base())));
      return power(element(base.a.over(norm), base.b.negate().over(norm)), -exponent);
    }
    if (exponent == 1) {
      return base;
    }
    Element half = power(multiply(base, base), exponent / 2);
    return exponent % 2 == 0 ? half : multiply(half, base);
  }
}
