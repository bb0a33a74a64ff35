package org.antiderive.internal.definite;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.term.Term;

/**
 * An interval cut at every zero of the guards of some terms.
 *
 * @param places the ends and the cuts, in ascending order
 * @param peaks further points near which the integrand may change quickly
 * @param isComplete false where there were too many cuts to list
 */
record Partition(List<Place> places, List<Double> peaks, boolean isComplete) {
  private static final int MAX_CUTS = 250;

  static Partition of(List<Term> terms, Place from, Place to, Regime regime) {
    Set<Term> guards = new LinkedHashSet<>();
    terms.forEach(term -> guards.addAll(Guards.of(term)));
    NavigableMap<Double, Place> cuts = new TreeMap<>();
    List<Double> peaks = new ArrayList<>();
    boolean complete = true;
    for (Term guard : guards) {
      ZeroScan scan = new ZeroScan(guard, regime.witness(), from.position(), to.position());
      peaks.addAll(scan.dips());
      complete &= scan.zeros().size() <= MAX_CUTS;
      for (double zero : Iterables.limit(scan.zeros(), MAX_CUTS)) {
        Place place = ExactZero.of(guard, zero, regime);
        if (isInside(place, from, to, regime)) {
          add(place, cuts);
        }
      }
    }
    for (Term exponent : exponents(terms.get(0))) {
      peaks.addAll(
          new ZeroScan(Derivative.of(exponent), regime.witness(), from.position(), to.position())
              .zeros());
    }
    List<Place> places = new ArrayList<>(List.of(from));
    places.addAll(cuts.values());
    places.add(to);
    return new Partition(places, peaks.stream().distinct().limit(MAX_CUTS).toList(), complete);
  }

  private static boolean isInside(Place place, Place from, Place to, Regime regime) {
    return precedes(from, place, regime) && precedes(place, to, regime);
  }

  private static boolean precedes(Place first, Place second, Regime regime) {
    if (!first.isNear(second.position()) || second.isInfinite()) {
      return first.position() < second.position();
    }
    return first.exact() != null
        && second.exact() != null
        && regime.signOf(second.toTerm().minus(first.toTerm())) > 0;
  }

  private static void add(Place place, NavigableMap<Double, Place> cuts) {
    for (Place other : cuts.values()) {
      boolean inexact = place.exact() == null || other.exact() == null;
      if (other.isNear(place.position())
          || (inexact && Math.abs(other.position() - place.position()) < 1e-7)) {
        if (other.exact() != null) {
          return;
        }
        cuts.remove(other.position());
        break;
      }
    }
    cuts.put(place.position(), place);
  }

  /** The polynomial exponents in a term; an exponential peaks where one is stationary. */
  private static Set<Term> exponents(Term term) {
    Set<Term> exponents = new LinkedHashSet<>();
    term.visit(
        part -> {
          if (part.exponent().hasX() && Expansion.isPolynomial(part.exponent())) {
            exponents.add(part.exponent());
          }
        });
    return exponents;
  }
}
