package org.antiderive.internal.definite;

import java.util.List;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.tidy.Assembly;

/**
 * The terms that only rules for definite integrals give, and how their results are put together.
 */
public final class Results {
  private static final String DIVERGENT = "#diverges";
  private static final String WORKED = "#worked";

  private Results() {}

  /**
   * The result of an integral that has no finite value because of what happens at a place. It holds
   * the integrand, so that the results of two integrals do not cancel as like terms.
   */
  public static Term divergent(Term integrand, Term place) {
    return Terms.call(DIVERGENT, integrand, place);
  }

  public static boolean isDivergent(Term result) {
    return result.isCall(DIVERGENT);
  }

  /** A value together with the formula that a step shows for it. */
  public static Term worked(Term formula, Term value) {
    return Terms.call(WORKED, formula, value);
  }

  /** The result with the formulas in place of the values that they stand for. */
  public static Term formula(Term result) {
    return result.isCall(WORKED) ? result.arg(0) : result.map(Results::formula);
  }

  /** The result without the formulas that its step shows. */
  public static Term value(Term result) {
    return result.isCall(WORKED) ? result.arg(1) : result.map(Results::value);
  }

  /**
   * Finishes the result of any rule once the values of its goals stand in it. Throws {@link
   * ArithmeticException}, so that the step is taken back, if its conditions contradict each other
   * or if divergent parts may cancel.
   */
  public static Term assemble(Term result) {
    if (!result.any(part -> Conditional.isCall(part) || isDivergent(part) || part.isCall(WORKED))) {
      return flattened(result);
    }
    Conditional whole = Conditional.of(value(result)).given(Assumptions.CURRENT.get());
    if (whole == null) {
      throw new ArithmeticException("the conditions contradict each other");
    }
    Term value = whole.value();
    return new Conditional(
            value.any(Results::isDivergent) ? divergentPart(value) : flattened(value),
            whole.conditions())
        .toTerm();
  }

  /** A result diverges if it is linear in just one divergent integral, and the rest is finite. */
  private static Term divergentPart(Term value) {
    if (isDivergent(value)) {
      return value;
    }
    List<Term> parts =
        value.args().stream().filter(part -> part.any(Results::isDivergent)).toList();
    if (parts.size() != 1
        || !(value instanceof Sum || value instanceof Product)
        || value.any(part -> part.isCall(Integral.GOAL))) {
      throw new ArithmeticException("divergent parts may cancel");
    }
    return divergentPart(parts.get(0));
  }

  /** A value that is too large for a normal form, as exp(k) + exp(k/10^12) is, stays as it is. */
  private static Term flattened(Term result) {
    try {
      return Assembly.assemble(result);
    } catch (LimitException tooLarge) {
      if (result.hasX()) {
        throw tooLarge;
      }
      return result;
    }
  }
}
