package org.antiderive.internal.assume;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Refutes inequalities by Fourier-Motzkin elimination. Each product of symbols counts as an unknown
 * of its own, so a refutation is a proof, and for linear facts none is missed.
 */
final class FourierMotzkin {
  /** An elimination that yields more inequalities than this is given up. */
  private static final int MAX_INEQUALITIES = 200;

  private FourierMotzkin() {}

  /** Whether the inequalities among the facts contradict each other. */
  static boolean refutes(List<Fact> facts) {
    SignProof structure = new SignProof(facts);
    Set<Fact> rows = new LinkedHashSet<>();
    facts.stream()
        .filter(Fact::isInequality)
        .forEach(fact -> rows.add(fact.map(Integers::multipliedOut)));
    for (Term part : rows.stream().flatMap(row -> row.term().terms().stream()).toList()) {
      Term floor = part.monomial();
      if (floor.isCall("floor")) {
        rows.add(Fact.nonnegative(Integers.multipliedOut(floor.arg(0).minus(floor))));
        rows.add(Fact.positive(Integers.multipliedOut(floor.plus(Num.ONE).minus(floor.arg(0)))));
      }
    }
    Set<Term> unknowns = new LinkedHashSet<>();
    rows.forEach(row -> row.term().terms().forEach(part -> unknowns.add(part.monomial())));
    unknowns.removeIf(Numeric::isConstant);
    for (Term unknown : List.copyOf(unknowns)) {
      Sign sign = unknown instanceof Sym ? Sign.REAL : structure.signOf(unknown);
      if (sign == Sign.UNKNOWN) {
        rows.removeIf(row -> !coefficient(row, unknown).isZero());
      } else if (sign != Sign.REAL) {
        Term size = unknown.times(Num.of(sign.direction()));
        rows.add(sign.isStrict() ? Fact.positive(size) : Fact.nonnegative(size));
      }
    }
    Set<Fact> left = rows;
    for (Term unknown : unknowns) {
      left = without(unknown, left);
      if (left.size() > MAX_INEQUALITIES) {
        return false;
      }
    }
    return left.stream().anyMatch(row -> isFalse(row, structure));
  }

  private static boolean isFalse(Fact constant, SignProof proof) {
    return proof.signOf(constant.term()) == Sign.NEGATIVE
        || (constant.term().isZero() && constant.relation() == Fact.Relation.ABOVE);
  }

  private static Set<Fact> without(Term unknown, Set<Fact> rows) {
    Set<Fact> result = new LinkedHashSet<>();
    for (Fact row : rows) {
      Num above = coefficient(row, unknown);
      if (above.isZero()) {
        result.add(row);
      }
      for (Fact other : above.signum() > 0 ? rows : Set.<Fact>of()) {
        Num below = coefficient(other, unknown);
        if (below.signum() < 0) {
          Term sum = Terms.sum(List.of(row.term().over(above), other.term().over(below.abs())));
          result.add(
              new Fact(
                  sum, row.relation() == Fact.Relation.ABOVE ? row.relation() : other.relation()));
        }
      }
    }
    return result;
  }

  private static Num coefficient(Fact row, Term unknown) {
    for (Term part : row.term().terms()) {
      if (part.monomial().equals(unknown)) {
        return part.coefficient();
      }
    }
    return Num.ZERO;
  }
}
