package org.antiderive.internal.tidy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes a finished antiderivative in a small form. The result may differ by a constant. */
public final class Tidy {
  private Tidy() {}

  public static Term antiderivative(Term raw) {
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
    return Grouping.sum(Logarithms.paired(parts));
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
    return term.map(Tidy::inside);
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
