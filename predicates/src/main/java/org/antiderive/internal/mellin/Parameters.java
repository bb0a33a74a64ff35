package org.antiderive.internal.mellin;

import com.google.common.math.BigIntegerMath;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.Laurent;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Works on a value with conditions as a function of one of its parameters. */
public final class Parameters {
  private Parameters() {}

  /** The k-th derivative at t = c, where the conditions must hold. */
  public static Term derivativeAt(Term conditional, Sym t, Term c, int k) {
    Conditional read = Conditional.of(conditional);
    Conditions conditions = new Conditions();
    for (Fact fact : read.conditions()) {
      Term term = fact.term().replace(t, c);
      if (fact.relation() == Fact.Relation.ABOVE) {
        conditions.positive(term);
      } else if (fact.relation() == Fact.Relation.UNEQUAL || !fact.term().contains(t)) {
        conditions.add(new Fact(term, fact.relation()));
      } else {
        throw new NoValueException("the condition holds on no open set");
      }
    }
    if (read.value().any(Results::isDivergent)) {
      throw new NoValueException("no value to differentiate");
    }
    Term coefficient = Laurent.coefficient(read.value().replace(t, t.plus(c)), t, k, false);
    return conditions.on(
        ClosedForms.tidy(coefficient.times(Num.of(BigIntegerMath.factorial(k))), conditions));
  }

  /** The value without its conditions on t. */
  public static Term continued(Term conditional, Sym t) {
    Conditional read = Conditional.of(conditional);
    return new Conditional(
            read.value(),
            read.conditions().stream().filter(fact -> !fact.term().contains(t)).toList())
        .toTerm();
  }
}
