package org.antiderive.internal.curve;

import com.google.common.math.IntMath;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * Spots, from the spelling alone, a pole that a symbol of its own moves freely along the curve. On
 * a curve of positive genus such a point has infinite order, so no search for a logarithm need
 * start.
 */
public final class MovablePoles {
  private MovablePoles() {}

  /**
   * Whether some denominator is a + b*x^n with such a symbol, where all bases are functions of x^n.
   */
  public static boolean exist(Term product) {
    int step = 0;
    Map<Term, NavigableMap<Integer, Term>> binomials = new LinkedHashMap<>();
    for (Term factor : product.factors()) {
      NavigableMap<Integer, Term> terms = Expansion.coefficients(factor.base());
      if (terms == null || terms.isEmpty()) {
        return false;
      }
      for (int degree : terms.keySet()) {
        step = IntMath.gcd(step, degree - terms.firstKey());
      }
      if (terms.size() == 2
          && factor.exponent().isInteger()
          && factor.exponent().coefficient().signum() < 0) {
        binomials.put(factor, terms);
      }
    }
    for (Map.Entry<Term, NavigableMap<Integer, Term>> pole : binomials.entrySet()) {
      NavigableMap<Integer, Term> terms = pole.getValue();
      Term position = terms.firstEntry().getValue().over(terms.lastEntry().getValue());
      Term others = product.over(pole.getKey());
      if (terms.lastKey() - terms.firstKey() == step
          && position.any(
              part -> part instanceof Sym symbol && !symbol.isNumber() && !others.contains(part))) {
        return true;
      }
    }
    return false;
  }
}
