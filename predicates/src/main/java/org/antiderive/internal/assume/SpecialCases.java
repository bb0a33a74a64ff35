package org.antiderive.internal.assume;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;

/** Finds the values of the parameters at which a generic answer divides by zero. */
public final class SpecialCases {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

  private final UnaryOperator<Term> factoring;

  private SpecialCases(UnaryOperator<Term> factoring) {
    this.factoring = factoring;
  }

  /** What the answer needs beyond what the integrand needs and the assumptions give. */
  public static List<Fact> of(Term integrand, Term answer, Assumptions assumptions) {
    try {
      return new Scope(TIME_LIMIT).run(() -> of(integrand, answer, assumptions, Simplify::factor));
    } catch (OutOfTimeException | LimitException tooLargeToFactor) {
      return of(integrand, answer, Assumptions.NONE, UnaryOperator.identity());
    }
  }

  private static List<Fact> of(
      Term integrand, Term answer, Assumptions assumptions, UnaryOperator<Term> factoring) {
    SpecialCases cases = new SpecialCases(factoring);
    Set<Term> divisors = cases.divisors(answer);
    divisors.removeAll(cases.divisors(integrand));
    return divisors.stream()
        .map(Fact::nonzero)
        .filter(fact -> !assumptions.imply(fact))
        .sorted(
            Comparator.comparingInt((Fact fact) -> fact.term().size())
                .thenComparing(Fact::toString))
        .toList();
  }

  private Set<Term> divisors(Term term) {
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

  private void addFactors(Term term, Set<Term> divisors) {
    if (term.hasX() && !(term instanceof Product)) {
      return;
    }
    for (Term factor : factoring.apply(term.constantFactor()).factors()) {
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
