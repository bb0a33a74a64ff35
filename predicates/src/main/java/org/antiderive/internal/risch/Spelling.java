package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Indeterminates;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** The terms that a tower's variables stand for. */
record Spelling(Indeterminates ring, List<Term> variables) {
  static Spelling of(Tower tower) {
    List<Term> variables = new ArrayList<>();
    for (int at = 0; at < tower.variablesInUse(); at++) {
      variables.add(tower.spelling(at));
    }
    return new Spelling(tower.ring, variables);
  }

  /** An element with its numerator and each factor of its denominator multiplied out. */
  static Term expanded(Tower tower, Ratio value) {
    Spelling spelling = of(tower);
    Ratio restored = restored(tower, value);
    Ratio denominator = tower.ring.denominator(List.of(restored), -1L);
    Term term = spelling.polynomial(restored.multiply(denominator));
    for (Map.Entry<Ratio, Integer> factor : tower.ring.factors(denominator).entrySet()) {
      Term below = spelling.polynomial(factor.getKey()).pow(-factor.getValue());
      term = denominator.isNumber() ? term : term.times(below);
    }
    return term;
  }

  /** The element with each piecewise constant as the function that it was taken from. */
  static Ratio restored(Tower tower, Ratio value) {
    Ratio result = value;
    for (Map.Entry<Integer, Ratio> entry : Lists.reverse(List.copyOf(tower.offsets().entrySet()))) {
      int variable = entry.getKey();
      Ratio constant = tower.ring.variable(variable).subtract(entry.getValue());
      result = tower.ring.substituted(result, variable, constant);
    }
    return result;
  }

  /** The same, with one variable standing for another term. */
  Spelling with(int variable, Term term) {
    List<Term> changed = new ArrayList<>(variables);
    changed.set(variable, term);
    return new Spelling(ring, changed);
  }

  /** The variables whose terms hold x. */
  long varying() {
    long mask = 0;
    for (int at = 0; at < variables.size(); at++) {
      mask |= variables.get(at).hasX() ? 1L << at : 0;
    }
    return mask;
  }

  /** A polynomial, multiplied out. */
  Term polynomial(Ratio value) {
    List<Term> terms = new ArrayList<>();
    ring.monomials(value, -1L)
        .forEach(
            (exponents, coefficient) -> {
              List<Term> factors = new ArrayList<>(List.of(coefficient.scalar()));
              for (int at = 0; at < variables.size(); at++) {
                if (exponents.get(at) != 0) {
                  factors.add(variables.get(at).pow(exponents.get(at)));
                }
              }
              terms.add(Terms.product(factors));
            });
    return Terms.sum(terms);
  }
}
