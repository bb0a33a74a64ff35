package org.antiderive.internal.rational;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds repeated factors by greatest common divisors, which know the equations of roots. */
public final class SquareFree {
  private SquareFree() {}

  /** A polynomial as a product of powers of square-free ones; null where it is square-free. */
  public static @Nullable Term decompose(Term polynomial) {
    // Without roots among the coefficients, factoring has found every repeated factor already.
    boolean hasRoot = polynomial.any(part -> part instanceof Power && !part.exponent().isInteger());
    Poly whole = hasRoot ? Poly.of(new Field(List.of(polynomial)), polynomial) : null;
    if (whole == null || whole.degree() < 2 || isSquareFreeAtAPoint(polynomial, whole.degree())) {
      return null;
    }
    Poly repeated = whole.gcd(whole.derivative());
    if (repeated.degree() == 0) {
      return null;
    }
    Term product = whole.leading().toTerm();
    Poly distinct = whole.monic().quotient(repeated);
    for (int count = 1; distinct.degree() > 0; count++) {
      Poly more = distinct.gcd(repeated);
      product = product.times(distinct.quotient(more).toTerm(Sym.X).pow(count));
      repeated = repeated.quotient(more);
      distinct = more;
    }
    return product;
  }

  /** A repeated factor would remain with numbers for the symbols, where the test costs far less. */
  private static boolean isSquareFreeAtAPoint(Term polynomial, int degree) {
    Map<Term, Term> values = new HashMap<>();
    polynomial.visit(
        part -> {
          if (part instanceof Sym symbol && !symbol.hasX() && !symbol.isNumber()) {
            values.putIfAbsent(symbol, Num.of(2L * values.size() + 3).power(2));
          }
        });
    if (values.isEmpty() || polynomial.any(part -> part instanceof Call)) {
      return false;
    }
    try {
      Term sample = polynomial.replace(values);
      Poly image = Poly.of(new Field(List.of(sample)), sample);
      return image != null
          && image.degree() == degree
          && image.gcd(image.derivative()).degree() == 0;
    } catch (ArithmeticException pole) {
      return false;
    }
  }
}
