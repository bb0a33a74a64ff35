package org.antiderive.internal.curve;

import com.google.common.math.IntMath;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;

/**
 * Proposes functions whose zeros and poles may be whole fibres of a map through which a
 * differential is pulled back. A function is a vector of exponents, one for each place.
 *
 * <p>A map multiplies the order of a differential by its ramification. So the places of one fibre
 * have multiplicities in proportion to their orders, and a set of places settles them. Only simple
 * poles, whose order is 0, leave a choice.
 */
final class Fibres {
  /** Each place doubles the number of sets. */
  static final int MAX_PLACES = 11;

  static final int MAX_DEGREE = 36;

  /**
   * The multiplicities that are tried at simple poles, if they are few, in fibres of up to three
   * places.
   */
  private static final int MAX_RAMIFICATION = 4;

  private static final int FEW_POLES = 5;

  private final List<Place> places;
  private final boolean hasFewPoles;
  private final List<Fibre> fibres = new ArrayList<>();

  /** Positive multiplicities without a common factor; the support has a bit for each place. */
  private record Fibre(int support, ImmutableIntArray counts, int degree) {}

  private Fibres(List<Place> places) {
    this.places = places;
    hasFewPoles = places.stream().filter(Place::isSimplePole).count() <= FEW_POLES;
  }

  /** The quotients of powers of two disjoint fibres, by rising degree. */
  static List<int[]> quotients(List<Place> places) {
    if (places.size() > MAX_PLACES) {
      return List.of();
    }
    Fibres all = new Fibres(places);
    for (int support = 1; support < 1 << places.size(); support++) {
      all.addFibres(support);
    }
    return all.pairs();
  }

  private void addFibres(int support) {
    int first = Integer.numberOfTrailingZeros(support);
    int sign = places.get(first).order().signum();
    Num unit = Num.ZERO;
    for (int at = first; at < places.size(); at++) {
      if (holds(support, at)) {
        if (places.get(at).order().signum() != sign) {
          return;
        }
        unit = unit.gcd(places.get(at).order());
      }
    }
    int[] counts = new int[places.size()];
    if (sign == 0) {
      addPoles(support, counts, 0);
      return;
    }
    for (int at = first; at < counts.length; at++) {
      Num count = holds(support, at) ? places.get(at).order().abs().divide(unit) : Num.ZERO;
      if (count.compareValue(Num.of(MAX_DEGREE)) > 0) {
        return;
      }
      counts[at] = count.intValue();
    }
    add(support, counts);
  }

  private void addPoles(int support, int[] counts, int at) {
    if (at == counts.length) {
      add(support, counts);
    } else if (!holds(support, at)) {
      addPoles(support, counts, at + 1);
    } else {
      boolean mayRamify =
          hasFewPoles && Integer.bitCount(support) <= 3 && places.get(at).degree() <= 2;
      for (int count = 1; count <= (mayRamify ? MAX_RAMIFICATION : 1); count++) {
        counts[at] = count;
        addPoles(support, counts, at + 1);
      }
    }
  }

  private void add(int support, int[] counts) {
    int degree = 0;
    int common = 0;
    for (int at = 0; at < counts.length; at++) {
      degree += counts[at] * places.get(at).degree();
      common = IntMath.gcd(common, counts[at]);
    }
    if (common == 1 && degree <= MAX_DEGREE) {
      fibres.add(new Fibre(support, ImmutableIntArray.copyOf(counts), degree));
    }
  }

  private static boolean holds(int support, int place) {
    return (support >> place & 1) != 0;
  }

  private List<int[]> pairs() {
    Map<Integer, List<int[]>> byDegree = new TreeMap<>();
    for (Fibre zeros : fibres) {
      Scope.tick();
      for (Fibre poles : fibres) {
        if (zeros.support >= poles.support || (zeros.support & poles.support) != 0) {
          continue;
        }
        int degree = zeros.degree / IntMath.gcd(zeros.degree, poles.degree) * poles.degree;
        if (degree <= MAX_DEGREE) {
          int[] exponents = new int[places.size()];
          for (int at = 0; at < exponents.length; at++) {
            exponents[at] =
                zeros.counts.get(at) * degree / zeros.degree
                    - poles.counts.get(at) * degree / poles.degree;
          }
          byDegree.computeIfAbsent(degree, key -> new ArrayList<>()).add(exponents);
        }
      }
    }
    return byDegree.values().stream().flatMap(List::stream).toList();
  }
}
