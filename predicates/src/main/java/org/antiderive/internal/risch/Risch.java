package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The transcendental Risch algorithm, after Bronstein's Symbolic Integration I.
 *
 * <p>The integrand is read into a {@link Tower}. On its top level, {@link Hermite} reduction, the
 * {@link ResidueCriterion} and the {@link PolynomialPart} leave a rest one level down, or show that
 * there is no elementary integral. Each method that integrates gives {g, h}: the integrand is g' +
 * h.
 */
public final class Risch {
  private static final Scope.Key<Map<Term, Optional<Run>>> RUNS = new Scope.Key<>(HashMap::new);

  private static final Scope.Key<Map<Term, String>> LIMITS = new Scope.Key<>(HashMap::new);

  /** A single step that adds more terms than this is not worth showing. */
  private static final int MAX_GROWTH = 30;

  private Risch() {}

  /**
   * How far the algorithm got with an integrand.
   *
   * @param isFinished whether the rest is rational, or is algebraic where the integrand is not
   */
  record Run(Element element, Reduction reduction, boolean isFinished) {
    Run(Element element, Reduction reduction) {
      this(element, reduction, isFinished(element.tower(), reduction));
    }

    private static boolean isFinished(Tower tower, Reduction reduction) {
      if (tower.monomials().stream().allMatch(t -> isAlgebraic(tower, t))) {
        return tower.level(reduction.rest()) <= 0;
      }
      long variables = tower.ring.variables(reduction.rest());
      return tower.monomials().stream()
          .allMatch(t -> (variables & t.mask()) == 0 || isAlgebraic(tower, t));
    }
  }

  private static boolean isAlgebraic(Tower tower, Monomial t) {
    return !Transcendentals.isTranscendental(tower.spelling(t.variable()));
  }

  /** All the steps on all levels; null unless h is algebraic. */
  public static @Nullable Term integrate(Term integrand) {
    Run run = run(integrand);
    if (run == null || !run.isFinished()) {
      return null;
    }
    if (!run.reduction.isEmpty() || !(integrand instanceof Sum)) {
      return guarded(() -> parts(run.element, run.reduction));
    }
    // Nothing is integrated, but the terms may have a simpler sum.
    Term rest =
        guarded(
            () ->
                new ShortForm(run.element)
                    .product(run.reduction.rest().divide(run.element.scale())));
    return rest == null || rest.size() >= integrand.size() ? null : Terms.list(Num.ZERO, rest);
  }

  /** An antiderivative with no rest, for which an {@link Ansatz} is tried too where roots stand. */
  public static @Nullable Term guess(Term integrand) {
    Run run = run(integrand);
    if (run == null) {
      return null;
    }
    Term parts =
        guarded(
            () -> {
              Reduction found =
                  run.reduction.rest().isZero() ? run.reduction : Ansatz.integral(run.element);
              return found == null ? null : parts(run.element, found);
            });
    return parts == null ? null : parts.arg(0);
  }

  /** Whether it is proved, for generic values of the symbols, that no integral is elementary. */
  public static boolean provesNonElementary(Term integrand) {
    Run run = run(integrand);
    return run != null && !run.isFinished() && run.element.tower().isExact();
  }

  /** The limit at which the algorithm gave up on an integrand; empty if it met none. */
  public static String limitReached(Term integrand) {
    return RUNS.get().getOrDefault(integrand, Optional.empty()).isPresent()
        ? ""
        : LIMITS.get().getOrDefault(integrand, "");
  }

  /** Hermite reduction on the top level; null if there is nothing to reduce. */
  public static @Nullable Term hermiteReduction(Term integrand) {
    return step(
        integrand,
        (element, start, level) ->
            Hermite.reduce(element.tower(), start, element.tower().monomial(level)));
  }

  /** The logarithms for the constant residues on the top level; null if there are none. */
  public static @Nullable Term residueReduction(Term integrand) {
    return step(
        integrand,
        (element, start, level) ->
            ResidueCriterion.reduce(element, start, element.tower().monomial(level)));
  }

  /** The elementary integral of the polynomial part on the top level; null if it is 0. */
  public static @Nullable Term polynomialReduction(Term integrand) {
    return step(integrand, PolynomialPart::reduce);
  }

  private interface Step {
    Reduction apply(Element element, Reduction start, int level);
  }

  /** With symbols, a partial answer is slow to find and far longer than the integrand. */
  private static @Nullable Term step(Term integrand, Step step) {
    Run run = run(integrand);
    if (run == null || run.reduction.isEmpty() || run.element.parameters() > 0) {
      return null;
    }
    Element element = run.element;
    Tower tower = element.tower();
    return guarded(
        () -> {
          int level = tower.level(element.value());
          Reduction start = Reduction.of(tower, element.value());
          Reduction next = level < 1 ? start : step.apply(element, start, level);
          int terms = tower.ring.size(next.rational()) + tower.ring.size(next.rest());
          return terms > tower.ring.size(element.value()) + MAX_GROWTH
              ? null
              : parts(element, next);
        });
  }

  static @Nullable Run run(Term integrand) {
    Map<Term, Optional<Run>> runs = RUNS.get();
    Optional<Run> known = runs.get(integrand);
    if (known == null) {
      known = Optional.ofNullable(run(integrand, TowerReader.Depth.AS_WRITTEN));
      runs.put(integrand, known);
    }
    return known.orElse(null);
  }

  /** Reads the integrand with more and more relations, until one reading is integrated. */
  private static @Nullable Run run(Term integrand, TowerReader.Depth depth) {
    Element element = noting(integrand, () -> TowerReader.read(integrand, depth));
    if (element == null) {
      return depth == TowerReader.Depth.AS_WRITTEN
          ? run(integrand, TowerReader.Depth.FUNCTIONS)
          : null;
    }
    Run run = noting(integrand, () -> run(element, Reduction.of(element.tower(), element.value())));
    TowerReader.Depth deeper = element.deeper();
    if (deeper == null
        || deeper.compareTo(depth) <= 0
        || (run != null
            && run.isFinished()
            && guarded(() -> isDefined(element, run.reduction) ? run : null) != null)) {
      return run;
    }
    Run other = run(integrand, deeper);
    return other != null ? other : run;
  }

  /** Goes down the tower until a level cannot be left. */
  static Run run(Element element, Reduction start) {
    Tower tower = element.tower();
    Reduction now = start;
    for (int level = tower.height(); level >= 0 && tower.level(now.rest()) <= level; level--) {
      if (level == 0 || tower.level(now.rest()) == level) {
        Monomial t = tower.monomial(level);
        now = Hermite.reduce(tower, now, t);
        now = ResidueCriterion.reduce(element, now, t);
        now = PolynomialPart.reduce(element, now, level);
      }
    }
    return new Run(element, now);
  }

  /** Whether the answer divides by no constant that is 0 in disguise, or on some interval. */
  static boolean isDefined(Element element, Reduction reduction) {
    Tower tower = element.tower();
    if (tower.isExact()) {
      return true;
    }
    List<Ratio> values = new ArrayList<>(reduction.logarithms().values());
    values.add(reduction.rational());
    values.add(reduction.rest());
    Set<Ratio> given = tower.ring.poles(List.of(element.value())).keySet();
    return tower.ring.poles(values).keySet().stream()
        .filter(p -> !given.contains(p) && (tower.ring.variables(p) & ~1L) != 0)
        .filter(
            p ->
                tower.ring.size(p) > 1
                    || (tower.ring.variables(p) & tower.piecewiseConstants()) != 0)
        .noneMatch(p -> Numeric.vanishesSomewhere(Spelling.expanded(tower, p)));
  }

  static @Nullable Term parts(Element element, Reduction reduction) {
    if (reduction.isEmpty() || !isDefined(element, reduction)) {
      return null;
    }
    ShortForm form = new ShortForm(element);
    return Terms.list(form.integral(reduction), form.integrand(reduction.rest()));
  }

  /** As {@link #guarded}, and records the limit for {@link #limitReached}. */
  private static <T> @Nullable T noting(Term integrand, Supplier<T> work) {
    return guarded(
        () -> {
          try {
            return work.get();
          } catch (LimitException e) {
            LIMITS.get().put(integrand, String.valueOf(e.getMessage()));
            throw e;
          }
        });
  }

  /** Null where the tower cannot hold the integrand, or the work passes the tower's limits. */
  static <T> @Nullable T guarded(Supplier<@Nullable T> work) {
    try {
      return work.get();
    } catch (ArithmeticException | LimitException e) {
      return null;
    }
  }
}
