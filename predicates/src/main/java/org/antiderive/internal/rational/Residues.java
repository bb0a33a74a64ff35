package org.antiderive.internal.rational;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The logarithmic part of a rational function whose residues are the roots of one quadratic. */
public final class Residues {
  /** Past this size, inverting modulo a symbolic denominator takes too long for so rare a gain. */
  private static final int MAX_WORK = 36;

  private Residues() {}

  /** {s, k, v, w} as the vocabulary describes; null where the residues are otherwise. */
  public static @Nullable Term conjugatePair(Term above, Term below) {
    if (!Expansion.isPolynomial(above) || !Expansion.isPolynomial(below)) {
      return null;
    }
    Field field = new Field(List.of(above, below));
    Poly p = Objects.requireNonNull(Poly.of(field, above));
    Poly q = Objects.requireNonNull(Poly.of(field, below));
    if (q.degree() < 4
        || q.degree() % 2 != 0
        || p.degree() >= q.degree()
        || q.degree() * (1 + symbols(below)) > MAX_WORK) {
      return null;
    }
    // The residues add up to the leading coefficient of P/Q, and half the roots have each.
    Ratio mean = p.coefficient(q.degree() - 1).divide(q.leading()).multiply(Num.of(1, q.degree()));
    Poly slope = q.derivative();
    Poly centred = p.subtract(slope.multiply(mean));
    Poly square = centred.multiply(centred).remainder(q);
    Poly slopeSquare = slope.multiply(slope).remainder(q);
    if (square.isZero() || square.degree() != slopeSquare.degree()) {
      return null;
    }
    Ratio k = square.leading().divide(slopeSquare.leading());
    if (!square.subtract(slopeSquare.multiply(k)).isZero()) {
      return null;
    }
    // Modulo Q, the centred residue is -v/w, and v^2 - k*w^2 is a multiple of Q of no higher
    // degree.
    Poly.Division fraction =
        centred.multiply(slope.inverseModulo(q)).remainder(q).asFractionModulo(q, q.degree() / 2);
    Ratio scale = fraction.remainder().content().inverse();
    return Terms.list(
        mean.toTerm(),
        k.toTerm(),
        fraction.remainder().multiply(scale).toTerm(Sym.X),
        fraction.quotient().multiply(scale.negate()).toTerm(Sym.X));
  }

  private static int symbols(Term term) {
    Set<Term> found = new HashSet<>();
    term.visit(
        part -> {
          if (part instanceof Sym && !part.hasX()) {
            found.add(part);
          }
        });
    return found.size();
  }

  /**
   * Rioboo's conversion, in which Bezout's identity lowers the degrees until the quotient is exact.
   */
  public static @Nullable Term continuousAtan(Term above, Term below) {
    Field field = new Field(List.of(above, below));
    Poly a = Poly.of(field, above);
    Poly b = Poly.of(field, below);
    if (a == null || b == null) {
      return null;
    }
    List<Term> terms = new ArrayList<>();
    while (!a.remainder(b).isZero()) {
      if (a.degree() < b.degree()) {
        Poly negated = b.multiply(field.of(-1));
        b = a;
        a = negated;
        continue;
      }
      Poly d = b.inverseModulo(a);
      Poly c = b.multiply(d).quotient(a); // b*d - a*c = 1
      terms.add(Terms.call("atan", a.multiply(d).add(b.multiply(c)).toTerm(Sym.X)));
      a = d;
      b = c;
    }
    terms.add(Terms.call("atan", a.quotient(b).toTerm(Sym.X)));
    return Terms.sum(terms).times(Num.TWO);
  }
}
