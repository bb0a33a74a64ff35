package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Two polynomials without a common factor, which stand for the map U = A/B. */
record Pencil(Term a, Term b) {
  static final Pencil IDENTITY = new Pencil(Sym.X, Num.ONE);

  /** The basis in echelon form, in which B has the lower degree. It tends to be the shortest. */
  static Pencil spannedBy(Term first, Term second) {
    Field field = new Field(List.of(first, second));
    Poly a = polynomial(field, first);
    Poly b = polynomial(field, second);
    if (a.degree() < b.degree()) {
      return spannedBy(second, first);
    }
    b = eliminate(b, a, a.degree());
    a = eliminate(a, b, b.degree());
    return new Pencil(a.toTerm(Sym.X).varyingFactor(), b.toTerm(Sym.X).varyingFactor());
  }

  private static Poly eliminate(Poly row, Poly pivot, int degree) {
    return row.subtract(pivot.multiply(row.coefficient(degree).divide(pivot.coefficient(degree))));
  }

  /** A term that is known to be a polynomial over the field. */
  static Poly polynomial(Field field, Term term) {
    return Objects.requireNonNull(Poly.of(field, term));
  }

  int degree() {
    return Math.max(Differential.degree(a), Differential.degree(b));
  }

  Term map() {
    return a.over(b);
  }

  Term wronskian() {
    return Simplify.factor(Derivative.of(a).times(b).minus(a.times(Derivative.of(b))));
  }

  /** The r for which a rational function is r(U); null if there is none. */
  @Nullable Term express(Term rational) {
    Term ratio = Simplify.together(rational);
    Term above = Simplify.numerator(ratio.varyingFactor());
    Term below = Simplify.denominator(ratio.varyingFactor());
    int top = Math.max(Differential.degree(above), Differential.degree(below));
    Term numerator = top % degree() == 0 ? form(above, top / degree()) : null;
    Term denominator = numerator == null ? null : form(below, top / degree());
    return numerator == null || denominator == null
        ? null
        : Simplify.factor(ratio.constantFactor().times(numerator).over(denominator));
  }

  /** The polynomial q for which B^m*q(A/B) is the given one; null if there is none. */
  @Nullable Term form(Term polynomial, int m) {
    Field field = new Field(List.of(polynomial, a, b));
    Poly rest = polynomial(field, polynomial);
    Poly high = polynomial(field, a);
    Poly low = polynomial(field, b);
    // The products A^k*B^(m - k) differ in degree, so each leading term gives one coefficient.
    boolean swapped = high.degree() < low.degree();
    if (high.degree() == low.degree()) {
      Ratio shift = high.leading().divide(low.leading());
      Term lower = high.subtract(low.multiply(shift)).toSum(Sym.X);
      Term shifted = new Pencil(lower, b).form(polynomial, m);
      return shifted == null ? null : shifted.replace(Sym.X, Sym.X.minus(shift.toTerm()));
    }
    List<Term> terms = new ArrayList<>();
    for (int step = 0; step <= m; step++) {
      int k = swapped ? step : m - step;
      Ratio leading = rest.coefficient(k * high.degree() + (m - k) * low.degree());
      if (!leading.isZero()) {
        Poly product = high.power(k).multiply(low.power(m - k));
        Ratio coefficient = leading.divide(product.leading());
        rest = rest.subtract(product.multiply(coefficient));
        terms.add(coefficient.factored().toTerm().times(Sym.X.pow(k)));
      }
    }
    return rest.isZero() ? Terms.sum(terms) : null;
  }
}
