package org.antiderive.internal.substitution;

import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds a term inside another, also where only a power or a multiple of it is written. */
final class Occurrences {
  private final Term part;
  private final Term value;

  private Occurrences(Term part, Term value) {
    this.part = part;
    this.value = value;
  }

  /** The term with a value put for each occurrence of the part. */
  static Term replace(Term term, Term part, Term value) {
    return new Occurrences(part, value).in(term);
  }

  private Term in(Term term) {
    if (!term.hasX() || term.equals(part)) {
      return term.hasX() ? value : term;
    }
    Term replaced = part instanceof Sum ? asMultiple(term) : asPower(term);
    return replaced != null ? replaced : term.map(this::in);
  }

  /** Reads a sum as k*part + rest, where the rest shares no term with the part. */
  private @Nullable Term asMultiple(Term term) {
    if (!(term instanceof Sum)) {
      return null;
    }
    Map<Term, Term> rest = Expansion.linearParts(term);
    Map<Term, Term> wanted = Expansion.linearParts(part);
    Term constant = Objects.requireNonNullElse(wanted.remove(Num.ONE), Num.ZERO);
    Term scale = null;
    for (Map.Entry<Term, Term> entry : wanted.entrySet()) {
      Term found = rest.remove(entry.getKey());
      Term ratio = found == null ? null : found.over(entry.getValue());
      if (ratio == null || (scale != null && !ZeroTest.isZero(ratio.minus(scale)))) {
        return null;
      }
      scale = scale == null ? Simplify.simplify(ratio) : scale;
    }
    if (scale == null) {
      return null;
    }
    Term shift = rest.getOrDefault(Num.ONE, Num.ZERO).minus(scale.times(constant));
    rest.put(Num.ONE, Simplify.simplify(shift));
    return scale.times(value).plus(in(Expansion.join(rest)));
  }

  /** Reads a product as part^r * rest, where the rest shares no base with the part. */
  private @Nullable Term asPower(Term term) {
    Term first = part.varyingFactor().factors().get(0);
    for (Term factor : term.factors()) {
      if (factor.hasX() && factor.base().equals(first.base())) {
        Term count = count(factor.exponent(), first.exponent());
        Term rest = count == null ? null : term.over(part.pow(count));
        if (count != null && rest != null && !sharesBase(rest) && !bringsBack(rest, term)) {
          return value.pow(count).times(in(rest));
        }
      }
    }
    return null;
  }

  /** A whole power of the root of a product falls into factors, which may hold the term again. */
  private static boolean bringsBack(Term rest, Term term) {
    return rest.size() > term.size() && rest.contains(term);
  }

  private boolean sharesBase(Term rest) {
    return rest.varyingFactor()
        .factors()
        .some(factor -> part.factors().some(own -> own.base().equals(factor.base())));
  }

  /** The r for which base^exponent is, but for a constant factor, the r-th power of base^unit. */
  private @Nullable Term count(Term exponent, Term unit) {
    if (unit.hasX()) {
      Num ratio = ZeroTest.asNumber(varying(exponent).over(varying(unit)));
      return ratio != null && ratio.isInteger() ? ratio : null;
    }
    if (exponent.hasX()) {
      return null;
    }
    if (!(part instanceof Product)
        && unit instanceof Num root
        && (root.isOne() || root.abs().compareValue(Num.ONE) < 0)) {
      return exponent.over(unit);
    }
    Num ratio = ZeroTest.asNumber(exponent.over(unit));
    return ratio != null && ratio.isInteger() ? ratio : null;
  }

  private static Term varying(Term exponent) {
    Map<Term, Term> parts = Expansion.linearParts(exponent);
    parts.remove(Num.ONE);
    return Expansion.join(parts);
  }
}
