package org.antiderive.internal.numeric;

import com.google.common.collect.ImmutableSortedMap;
import java.time.Duration;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Checks an antiderivative by comparing its derivative with the integrand at seeded points, with
 * both signs of the variable and of the parameters.
 *
 * <p>Doubles can only confirm a point. A difference counts once two precisions agree on it.
 */
public final class Verifier {
  private static final int POINTS = 20;
  private static final int ATTEMPTS = 4;
  private static final int ENOUGH_POINTS = 4;
  private static final double[] REMOTE_X = {0.01337, -0.01337, 37.31, -37.31, 1130.7, -1130.7};
  private static final double TOLERANCE = 1e-10;

  /** A difference within the error bound is agreement only if the bound is this small a share. */
  private static final double USEFUL_BOUND = 1e-7;

  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private enum Finding {
    AGREE,
    DIFFER,
    IMPRECISE,
    NO_VALUE
  }

  private record Comparison(Finding finding, Complex expected, Complex actual) {
    static final Comparison NO_VALUE =
        new Comparison(Finding.NO_VALUE, FastComplex.ZERO, FastComplex.ZERO);

    Complex difference() {
      Complex difference = actual.minus(expected);
      return new FastComplex(difference.re(), difference.im());
    }
  }

  private final Term integrand;
  private final Term slope;
  private final Set<Sym> symbols;

  /** The arguments of abs, sign and floor, which are differentiated as real functions. */
  private final Set<Term> takenAsReal = new HashSet<>();

  private int agreements;
  private int doubts;

  private Verifier(Term integrand, Term answer) {
    this.integrand = integrand;
    this.slope = Derivative.of(answer);
    this.symbols = Numeric.symbols(Terms.list(integrand, answer));
    noteRealArguments(answer);
  }

  /** Checks an answer, or the result of one step, which may still hold int and subst. */
  public static Verdict check(Term integrand, Term answer) {
    return check(integrand, answer, UnaryOperator.identity(), TIME_LIMIT);
  }

  /** Checks with a time limit of its own, and is undecided past it. */
  public static Verdict check(
      Term integrand, Term answer, Function<Point, @Nullable Point> domain, Duration limit) {
    try {
      return new Scope(limit).run(() -> check(integrand, answer, domain));
    } catch (OutOfTimeException e) {
      return new Verdict.Undecided(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Checks within the caller's time limit, on a domain that moves each sample into itself or drops
   * it by returning null.
   */
  public static Verdict check(
      Term integrand, Term answer, Function<Point, @Nullable Point> domain) {
    try {
      return new Verifier(integrand, answer).verdict(domain);
    } catch (ArithmeticException | LimitException e) {
      return new Verdict.Undecided(String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      return new Verdict.Undecided("the answer is nested too deeply");
    }
  }

  private void noteRealArguments(Term term) {
    if (!term.hasX() || term.is("binding")) {
      return;
    }
    if (term.is("piecewise")) {
      takenAsReal.add(term.arg(0));
    }
    if (term.is("realLinear") && !integrand.contains(term)) {
      takenAsReal.add(integrand);
    }
    term.args().forEach(this::noteRealArguments);
  }

  private Verdict verdict(Function<Point, @Nullable Point> domain) {
    if (slope.equals(integrand)) {
      return new Verdict.Verified();
    }
    for (int index = 0; index < POINTS; index++) {
      Point open = openPoint(index, domain);
      Verdict refutation = open == null ? null : settle(open);
      if (refutation != null) {
        return refutation;
      }
    }
    if (agreements < ENOUGH_POINTS || doubts > 0) {
      return new Verdict.Undecided(
          doubts > 0 ? "the precision ran out" : "too few points have a value");
    }
    return Objects.requireNonNullElseGet(remoteRefutation(domain), Verdict.Verified::new);
  }

  /** Looks for a branch that goes wrong only far from 1, where doubles often cannot tell. */
  private @Nullable Verdict remoteRefutation(Function<Point, @Nullable Point> domain) {
    for (double x : REMOTE_X) {
      Point point = domain.apply(new SamplePoint(0, 0).at(x));
      Verdict refutation =
          point != null && compare(point, Evaluation.DOUBLES).finding == Finding.DIFFER
              ? settle(point)
              : null;
      if (refutation != null) {
        return refutation;
      }
    }
    return null;
  }

  /** Tries points of one pattern of signs in doubles, and returns one if they do not settle it. */
  private @Nullable Point openPoint(int index, Function<Point, @Nullable Point> domain) {
    Point open = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Point point = domain.apply(new SamplePoint(index, attempt));
      if (point == null) {
        continue;
      }
      Finding finding = compare(point, Evaluation.DOUBLES).finding;
      if (finding == Finding.AGREE) {
        agreements++;
        return null;
      }
      if (finding == Finding.DIFFER) {
        return point;
      }
      open = open == null && finding == Finding.IMPRECISE ? point : open;
    }
    return open;
  }

  /** Raises the precision until the point agrees or refutes the answer. */
  private @Nullable Verdict settle(Point point) {
    Comparison last = compare(point, Evaluation.DOUBLES);
    for (int digits : Numeric.PRECISIONS.subList(1, Numeric.PRECISIONS.size())) {
      Comparison next = compare(point, digits);
      if (next.finding == Finding.AGREE) {
        agreements++;
        return null;
      }
      if (next.finding == Finding.NO_VALUE) {
        break;
      }
      if (next.finding == Finding.DIFFER
          && last.finding == Finding.DIFFER
          && next.difference().minus(last.difference()).abs() < 1e-3 * next.difference().abs()) {
        ImmutableSortedMap.Builder<String, Double> values = ImmutableSortedMap.naturalOrder();
        symbols.forEach(symbol -> values.put(symbol.name(), point.valueOf(symbol)));
        return new Verdict.Refuted(values.buildOrThrow(), next.expected, next.actual);
      }
      last = next;
    }
    doubts++;
    return null;
  }

  private Comparison compare(Point point, int digits) {
    Scope.check();
    Evaluation evaluation = new Evaluation(point, digits);
    Estimate expected;
    Estimate actual;
    try {
      for (Term argument : takenAsReal) {
        if (!evaluation.of(argument).value().isReal()) {
          return Comparison.NO_VALUE;
        }
      }
      expected = evaluation.of(integrand);
      actual = evaluation.of(slope);
    } catch (ArithmeticException e) {
      return Comparison.NO_VALUE;
    }
    double size = expected.value().abs();
    double difference = expected.value().minus(actual.value()).abs();
    double bound = expected.error() + actual.error();
    Finding finding;
    if (size == 0 && difference == 0) {
      finding = bound < 1e-30 ? Finding.AGREE : Finding.IMPRECISE;
    } else if (difference <= TOLERANCE * size
        || (difference <= bound && bound <= USEFUL_BOUND * size)) {
      finding = Finding.AGREE;
    } else {
      finding = difference > 8 * bound ? Finding.DIFFER : Finding.IMPRECISE;
    }
    return new Comparison(finding, expected.value(), actual.value());
  }
}
