package org.antiderive.internal.definite;

import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleFunction;
import org.antiderive.internal.term.Scope;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Adaptive Gauss-Legendre quadrature: the panel with the largest error is halved. */
final class GaussPanels {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
  private static final double TOLERANCE = 1e-13;

  /** A panel, summed in two halves; the error is how far that is from summing it whole. */
  private record Panel(double from, double to, Area left, Area right, double error) {}

  private final DoubleFunction<Area> function;

  private GaussPanels(DoubleFunction<Area> function) {
    this.function = function;
  }

  /** Integrates to a small share of the mass, or of the given scale if that is larger. */
  static Area integrate(
      DoubleFunction<Area> function, double from, double to, double scale, int maxPanels) {
    GaussPanels gauss = new GaussPanels(function);
    PriorityQueue<Panel> panels =
        new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error));
    panels.add(gauss.panel(from, to, gauss.sum(from, to)));
    Area total = total(panels);
    while (panels.size() < maxPanels
        && Double.isFinite(total.error())
        && panels.element().error > TOLERANCE * Math.max(scale, total.mass())) {
      Scope.check();
      Panel worst = panels.remove();
      double middle = (worst.from + worst.to) / 2;
      panels.add(gauss.panel(worst.from, middle, worst.left));
      panels.add(gauss.panel(middle, worst.to, worst.right));
      total = total(panels);
    }
    return total;
  }

  private static Area total(Collection<Panel> panels) {
    return panels.stream()
        .map(panel -> panel.left.plus(panel.right).withError(panel.error))
        .reduce(Area.ZERO, Area::plus);
  }

  private Panel panel(double from, double to, Area whole) {
    Area left = sum(from, (from + to) / 2);
    Area right = sum((from + to) / 2, to);
    Area halves = left.plus(right);
    // A change within the errors of the samples is noise, which halving would not reduce.
    return new Panel(
        from,
        to,
        left,
        right,
        Math.max(0, halves.distance(whole) - halves.error() - whole.error()));
  }

  private Area sum(double from, double to) {
    double half = (to - from) / 2;
    Area sum = Area.ZERO;
    for (int at = 0; at < RULE.getNumberOfPoints(); at++) {
      sum =
          sum.plus(
              function
                  .apply(from + half * (1 + RULE.getPoint(at)))
                  .times(half * RULE.getWeight(at)));
    }
    return sum;
  }
}
