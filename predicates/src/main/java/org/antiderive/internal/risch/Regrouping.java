package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Finds the terms of a sum that belong together, by reducing the whole sum on every level. */
public final class Regrouping {
  private static final int MAX_PARAMETERS = 3;

  private Regrouping() {}

  /**
   * {g, h} with the sum equal to g' + h, where h has fewer terms without an elementary integral
   * than the sum has; null if there is no such gain.
   */
  public static @Nullable Term of(Term sum) {
    List<Term> terms = sum.terms().stream().filter(Transcendentals::isTranscendental).toList();
    Risch.Run run = terms.size() < 2 ? null : Risch.run(sum);
    if (run == null) {
      return null;
    }
    if (run.isFinished()) {
      return hasMoreOpenTerms(terms, 0) ? Risch.integrate(sum) : null;
    }
    boolean suits =
        !terms.stream().allMatch(Entanglement::isTabular)
            && run.element().parameters() <= MAX_PARAMETERS
            && run.element().tower().monomials().stream().noneMatch(t -> t.is(Kind.RADICAL));
    return suits ? Risch.guarded(() -> withOpenPieces(run, terms)) : null;
  }

  private static boolean hasMoreOpenTerms(List<Term> terms, int count) {
    int open = 0;
    for (int at = 0; open <= count && open + terms.size() - at > count; at++) {
      Risch.Run run = Risch.run(terms.get(at).varyingFactor());
      open += run == null || !run.isFinished() ? 1 : 0;
    }
    return open > count;
  }

  /** Sets aside what cannot leave a level, and goes on with what is free of it. */
  private static @Nullable Term withOpenPieces(Risch.Run first, List<Term> terms) {
    Element element = first.element();
    Tower tower = element.tower();
    List<Ratio> pieces = new ArrayList<>();
    Risch.Run run = first;
    while (!run.isFinished()) {
      Ratio rest = run.reduction().rest();
      Monomial top = tower.monomial(tower.level(rest));
      if (top.is(Kind.TANGENT)) {
        return null; // in a tangent every sum is one fraction, which is no gain
      }
      List<Ratio> own = pieces(tower, rest, top);
      pieces.addAll(own);
      run = Risch.run(element, run.reduction().plus(tower.field.zero(), tower.field.sum(own)));
    }
    if (!hasMoreOpenTerms(terms, pieces.size()) || !Risch.isDefined(element, run.reduction())) {
      return null;
    }
    ShortForm form = new ShortForm(element);
    List<Term> open = new ArrayList<>(List.of(form.integrand(run.reduction().rest())));
    pieces.forEach(piece -> open.add(form.product(piece.divide(element.scale()))));
    return Terms.list(form.integral(run.reduction()), Terms.sum(open));
  }

  /** The powers of t, and the fraction beside them. */
  private static List<Ratio> pieces(Tower tower, Ratio rest, Monomial t) {
    NavigableMap<Integer, Ratio> powers = PolynomialPart.laurent(tower, rest, t);
    Ratio lower = Objects.requireNonNullElse(powers.remove(0), tower.field.zero());
    List<Ratio> pieces = new ArrayList<>();
    powers.forEach((n, coefficient) -> pieces.add(coefficient.multiply(tower.value(t).power(n))));
    Ratio fraction = rest.subtract(lower).subtract(tower.field.sum(pieces));
    if (!fraction.isZero()) {
      pieces.add(fraction);
    }
    return pieces;
  }
}
