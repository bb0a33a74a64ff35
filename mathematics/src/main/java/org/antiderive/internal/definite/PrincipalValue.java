package org.antiderive.internal.definite;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.limit.Integrability;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Writes Cauchy's principal value as ordinary integrals. Around each pole the integrand is folded
 * onto itself, and so are two infinite tails that diverge.
 */
public final class PrincipalValue {
  private final Integral integral;
  private final Regime regime;

  private PrincipalValue(Integral integral, Regime regime) {
    this.integral = integral;
    this.regime = regime;
  }

  /**
   * The sum of those integrals as goals, with its conditions; null if some pole has no closed form.
   */
  public static @Nullable Term of(Integral integral, Assumptions given) {
    return new RegimeSearch(integral, given)
        .find(
            regime -> {
              List<Integral> parts = parts(integral, regime);
              boolean isStated = Crossings.note(integral.partition(regime.witness()), 0, regime);
              Term sum = Terms.sum(Lists.transform(parts, Integral::toGoal));
              return isStated ? new Conditional(sum, regime.noted()).toTerm() : null;
            });
  }

  /** Throws {@link ArithmeticException} if the poles are not all known in closed form. */
  static List<Integral> parts(Integral integral, Regime regime) {
    List<Integral> parts = new PrincipalValue(integral, regime).ascending();
    return integral.orientation(regime.witness()) > 0
        ? parts
        : parts.stream()
            .map(part -> new Integral(part.integrand(), part.to(), part.from()))
            .toList();
  }

  private List<Integral> ascending() {
    Partition partition = integral.partition(regime.witness());
    if (!partition.isComplete()) {
      throw new ArithmeticException("the poles were not all found");
    }
    List<Term> poles = poles(partition.pieces());
    Bound start = Bound.of(partition.from().shown());
    Bound end = Bound.of(partition.to().shown());
    List<Integral> parts = new ArrayList<>();
    Piece first = partition.pieces().get(0);
    if (start.isInfinite() && end.isInfinite() && diverges(first.from(), first)) {
      Term reach = Num.ZERO;
      for (Term pole : poles) {
        Term beyond = pole.times(Num.of(regime.signOf(pole))).plus(Num.ONE);
        reach = regime.signOf(beyond.minus(reach)) > 0 ? beyond : reach;
      }
      parts.add(new Integral(folded(Num.ZERO), new Bound(reach, false), end));
      start = new Bound(reach.negate(), false);
      end = new Bound(reach, false);
    }
    for (int at = 0; at < poles.size(); at++) {
      Term pole = poles.get(at);
      Term below = start.isInfinite() ? null : pole.minus(start.value());
      Term above =
          at + 1 < poles.size()
              ? poles.get(at + 1).minus(pole).times(Num.HALF)
              : end.isInfinite() ? null : end.value().minus(pole);
      Term radius =
          below == null
              ? Objects.requireNonNullElse(above, Num.ONE)
              : above == null || regime.signOf(above.minus(below)) >= 0 ? below : above;
      parts.add(
          new Integral(
              integral.integrand(), start, new Bound(Expansion.expand(pole.minus(radius)), false)));
      parts.add(
          new Integral(
              folded(pole),
              new Bound(Num.ZERO, false),
              new Bound(Expansion.expand(radius), false)));
      start = new Bound(Expansion.expand(pole.plus(radius)), false);
    }
    parts.add(new Integral(integral.integrand(), start, end));
    return parts.stream()
        .filter(part -> !part.integrand().isZero() && !part.from().equals(part.to()))
        .toList();
  }

  private List<Term> poles(List<Piece> pieces) {
    List<Term> poles = new ArrayList<>();
    for (int at = 1; at < pieces.size(); at++) {
      Piece below = pieces.get(at - 1);
      Piece above = pieces.get(at);
      if (diverges(below.to(), below) || diverges(above.from(), above)) {
        Term pole = above.from().place().exact();
        if (pole == null) {
          throw new ArithmeticException("a pole has no closed form");
        }
        poles.add(pole);
      }
    }
    return poles;
  }

  private boolean diverges(Piece.End end, Piece piece) {
    return Convergence.at(end, piece, integral.integrand(), regime) != Integrability.CONVERGES;
  }

  private Term folded(Term centre) {
    Point point = regime.witness();
    return Shift.of(integral.integrand(), centre, 1, point)
        .plus(Shift.of(integral.integrand(), centre, -1, point));
  }
}
