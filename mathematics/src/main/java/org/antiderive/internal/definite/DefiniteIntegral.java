package org.antiderive.internal.definite;

import java.util.List;
import java.util.Objects;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Decimals;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Concludes a problem with bounds: checks what the rules have found, or falls back on quadrature.
 */
public final class DefiniteIntegral {
  private static final int EXACT_DIGITS = 20;
  private static final int NUMERIC_DIGITS = 12;

  /** A sum with fewer digits than this is not worth giving. */
  private static final int FEWEST_DIGITS = 6;

  /** The bits of a second try at a sum that has cancelled. */
  private static final int CANCELLING_BITS = 160;

  private DefiniteIntegral() {}

  /**
   * What becomes of a goal.
   *
   * @param result what the rules made of it; null if they found no value
   * @param digits the count that was asked for, or 0
   */
  public static Conclusion conclude(
      Term goal, @Nullable Term result, Assumptions given, int digits) {
    Integral integral = Integral.of(goal.args());
    Conditional found = result == null ? null : Conditional.of(result);
    if (found != null && Results.isDivergent(found.value()) && !integral.hasUnknownFunction()) {
      return divergent(integral, found);
    }
    if (found == null
        || found.value().hasX()
        || found.value().contains(Bound.INFINITY)
        || Results.isDivergent(found.value())) {
      return withoutValue(integral, given, digits, "the rules find no closed form");
    }
    Term value = tidied(found, given);
    String decimal =
        value.any(Term::isUndefinedCall)
            ? null
            : Decimals.of(value, digits == 0 ? EXACT_DIGITS : digits);
    Opinion opinion;
    try {
      opinion = SecondOpinion.on(goal, new Conditional(value, found.conditions()).toTerm(), given);
    } catch (OutOfTimeException unfinished) {
      opinion = new Opinion.Silent();
    }
    return opinion instanceof Opinion.Refutes
        ? withoutValue(integral, given, digits, "the value that the rules found failed its check")
        : new Conclusion.Exact(
            value, decimal, opinion instanceof Opinion.Agrees, found.conditions());
  }

  /** The place is that of a step's own variable, so it is named only if that is the problem's. */
  private static Conclusion divergent(Integral integral, Conditional found) {
    boolean isOwn =
        integral
            .integrand()
            .any(part -> part.varyingFactor().equals(found.value().arg(0).varyingFactor()));
    return new Conclusion.Divergent(isOwn ? found.value().arg(1) : null, found.conditions());
  }

  /** The value in its smallest form that needs no further condition. */
  public static Term tidied(Conditional found, Assumptions given) {
    Assumptions all = given.with(found.conditions());
    if (found.value().any(part -> part.is("cases"))) {
      return Refinement.of(found.value(), all); // one witness cannot speak for all the cases
    }
    if (all.speakOfIntegers()) {
      Term refined = Refinement.of(found.value(), all);
      Term tidy =
          tidied(new Conditional(refined, List.of()), all.overReals()); // no integer is generic
      return Refinement.of(tidy, all);
    }
    Point witness = Witnesses.first(all);
    if (witness == null) {
      return found.value();
    }
    Regime regime = new Regime(all, witness);
    try {
      Term tidy = ClosedForm.of(found.value(), regime);
      return Convergence.isGeneric(new Conditional(tidy, regime.noted()).toTerm())
          ? tidy
          : found.value();
    } catch (ArithmeticException noValueAtTheWitness) {
      return found.value();
    }
  }

  private static Conclusion withoutValue(
      Integral integral, Assumptions given, int digits, String reason) {
    if (integral.isAbstract()) {
      return new Conclusion.Open(reason + ", and an undefined function has no numeric value");
    }
    boolean hasParameters = !integral.parameters().isEmpty();
    try {
      Term divergence =
          hasParameters
              ? new RegimeSearch(integral, given)
                  .find(
                      regime ->
                          isPrincipal(integral)
                              ? null
                              : Convergence.divergence(integral, given, regime.witness()))
              : divergenceAt(integral, Point.NONE);
      if (divergence != null) {
        return divergent(integral, Conditional.of(divergence));
      }
      String decimal =
          hasParameters ? null : summed(integral, digits == 0 ? NUMERIC_DIGITS : digits);
      return decimal != null
          ? new Conclusion.Approximate(decimal, reason)
          : new Conclusion.Open(
              reason
                  + (hasParameters
                      ? "; assumptions on the symbols may help"
                      : ", and quadrature finds no digit that can be trusted"));
    } catch (ArithmeticException undecided) {
      return new Conclusion.Open(reason + ", and " + undecided.getMessage());
    }
  }

  private static @Nullable String summed(Integral integral, int digits) {
    Total total = Quadrature.of(integral, Point.NONE);
    if (total == null) {
      return null;
    }
    String decimal = Decimals.of(total.value(), FEWEST_DIGITS, digits);
    if (decimal != null && digits <= NUMERIC_DIGITS) {
      return decimal;
    }
    try {
      Box precise =
          Quadrature.precise(
              integral, Decimals.bits(digits) + (decimal == null ? CANCELLING_BITS : 16));
      boolean isBetter =
          precise.meets(total.generous())
              && precise.re().width().compareTo(total.value().re().width()) < 0;
      String more = isBetter ? Decimals.of(precise, FEWEST_DIGITS, digits) : null;
      return more != null ? more : decimal;
    } catch (OutOfTimeException | ArithmeticException unfinished) {
      return decimal;
    }
  }

  static boolean isPrincipal(Integral integral) {
    return integral.integrand().isCall("principal");
  }

  /** The ordinary integrals whose sum an integral is, with its parameters at a point. */
  static List<Integral> parts(Integral integral, Point point) {
    return isPrincipal(integral)
        ? PrincipalValue.parts(
            new Integral(integral.integrand().arg(0), integral.from(), integral.to()),
            new Regime(Assumptions.NONE, point))
        : List.of(integral);
  }

  static @Nullable Term divergenceAt(Integral integral, Point point) {
    return parts(integral, point).stream()
        .map(part -> Convergence.divergence(part, Assumptions.NONE, point))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
