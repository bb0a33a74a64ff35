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
  private record Panel(
      double from, double to, QuadratureSum left, QuadratureSum right, double error) {}

  private final DoubleFunction<QuadratureSum> function;

  private GaussPanels(DoubleFunction<QuadratureSum> function) {
    this.function = function;
  }

  /** Integrates to a small share of the mass, or of the given scale if that is larger. */
  static QuadratureSum integrate(
      DoubleFunction<QuadratureSum> function, double from, double to, double scale, int maxPanels) {
    GaussPanels gauss = new GaussPanels(function);
    PriorityQueue<Panel> panels =
        new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error));
    panels.add(gauss.panel(from, to, gauss.sum(from, to)));
    QuadratureSum total = total(panels);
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

  private static QuadratureSum total(Collection<Panel> panels) {
    return panels.stream()
        .map(panel -> panel.left.plus(panel.right).withError(panel.error))
        .reduce(QuadratureSum.ZERO, QuadratureSum::plus);
  }

  private Panel panel(double from, double to, QuadratureSum whole) {
    QuadratureSum left = sum(from, (from + to) / 2);
    QuadratureSum right = sum((from + to) / 2, to);
    QuadratureSum halves = left.plus(right);
    // A change within the errors of the samples is noise, which halving would not reduce.
    return new Panel(
        from,
        to,
        left,
        right,
        Math.max(0, halves.distance(whole) - halves.error() - whole.error()));
  }

  private QuadratureSum sum(double from, double to) {
    double half = (to - from) / 2;
    QuadratureSum sum = QuadratureSum.ZERO;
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
