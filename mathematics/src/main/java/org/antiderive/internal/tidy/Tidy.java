package org.antiderive.internal.tidy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes a finished antiderivative in a small form. The result may differ by a constant. */
public final class Tidy {
  private Tidy() {}

  /** The spelling for a reader, in which the terms of a long answer share their factors. */
  public static Term antiderivative(Term raw) {
    return SharedFactors.takenOut(termByTerm(raw));
  }

  /** The spelling for further computation, which stays a sum of its terms. */
  public static Term termByTerm(Term raw) {
    return Simplify.smallest(
        ElementaryIdentities.spellings(raw).stream().map(Tidy::sum).toArray(Term[]::new));
  }

  private static Term sum(Term raw) {
    List<Term> terms = new ArrayList<>();
    Expansion.linearParts(raw)
        .forEach(
            (part, coefficient) ->
                terms.add(coefficient.times(Logarithms.upToConstant(inside(part)))));
    Map<Term, Term> parts = new LinkedHashMap<>(Expansion.linearParts(Terms.sum(terms)));
    parts.remove(Num.ONE);
    return Grouping.sum(Logarithms.paired(Logarithms.duplicated(parts)));
  }

  /** A product with its sums, radicands and arguments tidied. The value stays the same. */
  private static Term inside(Term term) {
    if (!term.hasX() || term instanceof Sym || term.isCall("root_sum")) {
      return term;
    }
    if (term instanceof Call) {
      return term.map(Tidy::argument);
    }
    if (term instanceof Sum) {
      Term sum = term.map(Tidy::inside);
      return Expansion.isFlat(sum)
          ? sum
          : Simplify.smallest(sum, Grouping.sum(Expansion.linearParts(sum)));
    }
    return withSignsPaired(withEqualBasesCancelled(term.map(Tidy::inside)));
  }

  /** The square of sign(v) is 1 except at 0, where a power of abs(v) beside it vanishes anyway. */
  private static Term withSignsPaired(Term product) {
    Term paired = product;
    for (Term factor : product.factors()) {
      if (factor.base().isCall("sign") && factor.exponent() instanceof Num k && k.isInteger()) {
        Term abs = Terms.call("abs", factor.base().arg(0));
        if (k.signum() > 0
            && product
                .factors()
                .some(
                    other ->
                        other.base().equals(abs)
                            && other.exponent() instanceof Num p
                            && p.signum() > 0)) {
          paired = paired.over(factor.base().pow(k.multiply(Num.HALF).floor().multiply(Num.TWO)));
        }
      }
    }
    return paired;
  }

  /** A substitution can leave two spellings of one polynomial beside a function. */
  private static Term withEqualBasesCancelled(Term product) {
    if (!(product instanceof Product) || !Transcendentals.isTranscendental(product)) {
      return product;
    }
    List<Term> powers =
        product.args().stream()
            .filter(factor -> factor.hasX() && factor.base() instanceof Sum)
            .filter(factor -> Expansion.isPolynomial(factor.base()))
            .toList();
    for (Term above : powers) {
      for (Term below : powers) {
        Term v = above.base();
        Term w = below.base();
        if (above.exponent().coefficient().signum() > 0
            && below.exponent().coefficient().signum() < 0
            && ZeroTest.areEqual(Derivative.of(v).times(w), Derivative.of(w).times(v))) {
          Term ratio = Simplify.together(v.over(w));
          if (above.exponent().isInteger() || Signs.isPositive(ratio)) {
            Term merged = ratio.pow(above.exponent()).times(w.pow(above.exponent()));
            return Simplify.smallest(product, product.over(above).times(merged));
          }
        }
      }
    }
    return product;
  }

  private static Term argument(Term argument) {
    Term tidied = inside(argument);
    if (tidied.size() > Coefficients.MAX_FACTORED_SIZE || tidied instanceof Sum) {
      return tidied;
    }
    List<Term> factors = new ArrayList<>(List.of(tidied.constantFactor()));
    for (Term factor : tidied.varyingFactor().factors()) {
      factors.add(
          factor.base() instanceof Sum && factor.exponent().isInteger()
              ? Coefficients.withContentOutside(factor.base()).pow(factor.exponent())
              : factor);
    }
    Term product = Terms.product(factors);
    return Simplify.smallest(
        Coefficients.shortest(product.constantFactor()).times(product.varyingFactor()), tidied);
  }
}
