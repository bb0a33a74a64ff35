package org.antiderive.internal.definite;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Decimals;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Compares a result with quadrature, at values of the parameters that satisfy its conditions. */
public final class SecondOpinion {
  private static final int SHOWN_DIGITS = 10;

  private SecondOpinion() {}

  /**
   * The opinion at one point with positive parameters, where they may be, and at one with mixed
   * signs.
   */
  public static Opinion on(Term goal, Term result, Assumptions given) {
    return on(goal, result, given, Set.of(0, 3));
  }

  /** The same, but silent after a quarter of the time that is left, so that no value is lost. */
  public static Opinion brief(Term goal, Term result, Assumptions given) {
    Scope share = new Scope(new Scope(Scope.UNLIMITED).timeLeft().dividedBy(4));
    share.put(Assumptions.CURRENT, Assumptions.CURRENT.get());
    share.put(Memory.CURRENT, Memory.CURRENT.get());
    try {
      return share.run(() -> on(goal, result, given));
    } catch (OutOfTimeException unfinished) {
      Scope.check();
      return new Opinion.Silent();
    }
  }

  /**
   * The opinion at more points. Integrals that remain in the result are summed by quadrature too.
   */
  public static Opinion thorough(Term goal, Term result, Assumptions given) {
    return on(goal, result, given, Set.of(0, 1, 2, 3));
  }

  private static Opinion on(Term goal, Term result, Assumptions given, Set<Integer> chosen) {
    Conditional claim = Conditional.of(Results.value(result));
    Integral integral = Integral.of(goal.args());
    Set<Sym> parameters = integral.parameters();
    Opinion opinion = new Opinion.Silent();
    if (integral.isAbstract()) {
      return opinion;
    }
    List<Point> points =
        Witnesses.of(given.with(claim.conditions())).limit(parameters.isEmpty() ? 1 : 4).toList();
    for (int index = 0; index < points.size(); index++) {
      try {
        Point point = points.get(index);
        Opinion here =
            chosen.contains(index)
                ? at(point, integral, Truth.chosen(claim.value(), point))
                : opinion;
        if (here instanceof Opinion.Refutes) {
          return here;
        }
        opinion = here instanceof Opinion.Agrees ? here : opinion;
      } catch (ArithmeticException | LimitException undecided) {
        // Quadrature has nothing to say at this point.
      }
    }
    return opinion;
  }

  private static Opinion at(Point point, Integral integral, Term claim) {
    boolean diverges = DefiniteIntegral.divergenceAt(integral, point) != null;
    Total total = diverges ? null : Quadrature.of(integral, point);
    if (Results.isDivergent(claim)) {
      return total == null
          ? new Opinion.Agrees()
          : refutation(point, integral, shown(total.value()), "divergent");
    }
    if (diverges) {
      return claim.any(SecondOpinion::isGoal)
          ? new Opinion.Silent()
          : refutation(point, integral, "divergent", "finite");
    }
    if (total == null) {
      return new Opinion.Silent();
    }
    Box value = valueOf(claim, point, total.mass().shifted(-40));
    if (!value.isFinite()) {
      return claim.any(SecondOpinion::isGoal)
          ? new Opinion.Silent()
          : unbounded(point, integral, claim, total);
    }
    return total.generous().meets(value)
        ? new Opinion.Agrees()
        : refutation(point, integral, shown(total.value()), shown(value));
  }

  /** A value that cannot be computed is refuted only if it plainly divides by zero. */
  private static Opinion unbounded(Point point, Integral integral, Term claim, Total total) {
    Values values = Values.at(point);
    boolean dividesByZero =
        integral.parameters().isEmpty()
            && claim.any(
                part ->
                    part.exponent() instanceof Num n
                        && n.signum() < 0
                        && values.isZero(part.base()));
    return dividesByZero
        ? refutation(point, integral, shown(total.value()), "infinite")
        : new Opinion.Silent();
  }

  private static boolean isGoal(Term term) {
    return term.isCall(Integral.GOAL);
  }

  private static Box valueOf(Term claim, Point point, Dyadic tolerance) {
    if (!claim.any(SecondOpinion::isGoal)) {
      Values values = Values.at(point);
      Box rough = values.rough(claim);
      return rough.re().width().max(rough.im().width()).compareTo(tolerance.shifted(8)) <= 0
          ? rough
          : values.best(claim, 40);
    }
    if (isGoal(claim)) {
      Total total =
          claim.args().some(part -> part.any(SecondOpinion::isGoal))
              ? null
              : Quadrature.of(Integral.of(claim.args()), point);
      return total == null ? Box.WHOLE : total.generous();
    }
    if (claim instanceof Sum || claim instanceof Product) {
      return claim.args().stream()
          .map(part -> valueOf(part, point, Dyadic.ZERO))
          .reduce(claim instanceof Sum ? Box::plus : Box::times)
          .orElseThrow();
    }
    // A function of integrals is evaluated at the middles of their boxes, with a wider margin.
    Box value =
        Values.at(point)
            .best(
                claim.map(
                    part ->
                        part.any(SecondOpinion::isGoal)
                            ? valueOf(part, point, tolerance).toTerm()
                            : part),
                40);
    return value.widened(value.size().shifted(-20));
  }

  private static String shown(Box value) {
    return Objects.requireNonNullElse(Decimals.of(value, 1, SHOWN_DIGITS), "0");
  }

  private static Opinion refutation(Point point, Integral integral, String found, String claimed) {
    Map<String, Double> values = new TreeMap<>();
    integral.parameters().forEach(symbol -> values.put(symbol.name(), point.valueOf(symbol)));
    return new Opinion.Refutes(values, found, claimed);
  }
}
