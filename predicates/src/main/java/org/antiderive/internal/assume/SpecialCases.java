package org.antiderive.internal.assume;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Term;

/** Finds the values of the parameters at which a generic answer divides by zero. */
public final class SpecialCases {
  private SpecialCases() {}

  /** What the answer needs beyond what the integrand needs and the assumptions give. */
  public static List<Fact> of(Term integrand, Term answer, Assumptions assumptions) {
    Set<Term> divisors = divisors(answer);
    divisors.removeAll(divisors(integrand));
    return divisors.stream()
        .map(Fact::nonzero)
        .filter(fact -> !assumptions.imply(fact))
        .sorted(
            Comparator.comparingInt((Fact fact) -> fact.term().size())
                .thenComparing(Fact::toString))
        .toList();
  }

  private static Set<Term> divisors(Term term) {
    Set<Term> bases = new HashSet<>();
    term.visit(
        part -> {
          if (part.exponent().coefficient().signum() < 0 && part.exponent() instanceof Num) {
            bases.add(part.base());
          } else if (part.isCall("log")
              || part.isCall("cot")
              || part.isCall("csc")
              || part.isCall("coth")
              || part.isCall("csch")) {
            bases.add(part.arg(0).constantFactor());
          } else if (part.isCall("hyp2f1") || part.isCall("appell_f1")) {
            bases.add(part.arg(part.isCall("hyp2f1") ? 2 : 3));
          }
        });
    Set<Term> divisors = new HashSet<>();
    bases.forEach(base -> addFactors(base, divisors));
    return divisors;
  }

  private static void addFactors(Term term, Set<Term> divisors) {
    if (term.hasX() && !(term instanceof Product)) {
      return;
    }
    for (Term factor : Simplify.factor(term.constantFactor()).factors()) {
      Term base = factor.base();
      if (Numeric.isConstant(base) || (factor.exponent() instanceof Num n && n.signum() < 0)) {
        continue;
      }
      if (base.isCall("log")) {
        addFactors(base.arg(0).minus(Num.ONE), divisors);
      } else if (factor instanceof Power) {
        addFactors(base, divisors);
      } else {
        divisors.add(Fact.nonzero(base).term());
      }
    }
  }
}
