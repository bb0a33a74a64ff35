package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.algebra.Indeterminates;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.VisibleFactors;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Searches for a short way to write a rational function: as a product of factors, as a sum of
 * partial fractions or powers in one variable, or as a completed power, and so on for each piece.
 */
final class Arrangement {
  /** Nothing is gained by rearranging a term as small as this. */
  private static final int SMALL = 7;

  /** After so many pieces, the others are written in the first way that comes. */
  private static final int MAX_PIECES = 150;

  private static final int MAX_MERGED = 20;

  /** Partial fractions that take more terms than this to find are not short. */
  private static final int SPLITTING = 1500;

  private static final int SPLITTING_PER_TERM = 40;

  private boolean splitsPoles = true;
  private final Indeterminates ring;
  private final Spelling spelling;
  private final List<Integer> order;
  private final boolean thorough;
  private final Map<Map<Ratio, Integer>, Term> known = new HashMap<>();
  private final Map<Ratio, Term> sums = new HashMap<>();

  /**
   * Tries the variables in the given order.
   *
   * @param thorough whether to try all for each piece, or only the first that it holds
   */
  Arrangement(Spelling spelling, List<Integer> order, boolean thorough) {
    this.ring = spelling.ring();
    this.spelling = spelling;
    this.order = order;
    this.thorough = thorough;
  }

  /** A short term that differs from the value by a constant. */
  Term upToConstant(Ratio value) {
    long varying = spelling.varying();
    Term best = withoutConstants(of(value));
    if (best.size() > SMALL && ring.denominator(List.of(value), varying).isNumber()) {
      Ratio constant = ring.monomials(value, varying).get(Collections.nCopies(ring.count(), 0));
      best = constant == null ? best : Simplify.smallest(best, of(value.subtract(constant)));
    }
    if (thorough && best.size() > SMALL) {
      for (int variable : variablesOf(value, varying)) {
        for (Ratio part : criticalValues(value, variable)) {
          best = Simplify.smallest(best, withoutConstants(of(part).plus(of(value.subtract(part)))));
        }
      }
    }
    return best;
  }

  private static Term withoutConstants(Term term) {
    return Terms.sum(term.terms().stream().filter(Term::hasX).toList());
  }

  Term of(Ratio given) {
    Ratio value = ring.normal(given);
    if (value.isNumber()) {
      return value.scalar();
    }
    Map<Ratio, Integer> key = ring.factors(value);
    Term term = known.get(key);
    if (term == null) {
      term = search(value.multiply(value.scalar().reciprocal()), key);
      known.put(key, term);
    }
    return scaled(term, value.scalar());
  }

  private static Term scaled(Term term, Num scalar) {
    Term product = term.times(scalar);
    return product.monomial() instanceof Sum && product instanceof Product
        ? Simplify.smallest(Terms.sum(List.of(product)), product)
        : product;
  }

  private boolean isSearching() {
    return thorough && known.size() < MAX_PIECES;
  }

  private Term search(Ratio value, Map<Ratio, Integer> key) {
    Ratio factored = VisibleFactors.of(value);
    Term best = product(factored);
    if (best.size() <= SMALL || (ring.factors(factored).size() == 1 && isPolynomial(value))) {
      return best;
    }
    if (ring.factors(value).size() < ring.factors(factored).size()) {
      best = Simplify.smallest(best, product(value));
    }
    known.put(key, best); // the search may come back to this piece
    return spread(value, best);
  }

  private boolean isPolynomial(Ratio value) {
    return ring.poles(List.of(value)).isEmpty();
  }

  /** The value as a product, in which like factors are multiplied out where that is shorter. */
  Term product(Ratio value) {
    Map<List<Long>, List<Ratio>> groups = new LinkedHashMap<>();
    ring.factors(value)
        .forEach(
            (base, count) ->
                groups
                    .computeIfAbsent(
                        List.of((long) count, ring.variables(base)), key -> new ArrayList<>())
                    .add(base));
    List<Term> factors = new ArrayList<>(List.of(value.scalar()));
    groups.forEach(
        (key, bases) -> {
          int count = key.get(0).intValue();
          Term best = Terms.product(bases.stream().map(base -> power(sum(base), count)).toList());
          if (bases.size() > 1 && bases.stream().mapToInt(ring::size).sum() <= MAX_MERGED) {
            Ratio merged = bases.stream().reduce(ring.field().one(), Ratio::multiply);
            best = Simplify.smallest(best, power(spelling.polynomial(merged), count));
          }
          factors.add(best);
        });
    return Terms.product(factors);
  }

  /** A power of a sum, with the sign that leaves the fewest minus signs inside. */
  private static Term power(Term sum, int count) {
    Term negated = sum instanceof Sum ? sum.negate() : sum;
    return negated.size() < sum.size()
        ? negated.pow(count).times(Num.MINUS_ONE.pow(count))
        : sum.pow(count);
  }

  /** A variable, or a polynomial as a sum. */
  private Term sum(Ratio base) {
    Term best = sums.get(base);
    if (best == null) {
      best = spelling.polynomial(base);
      if (best instanceof Sum && best.args().size() > 2) {
        sums.put(base, best);
        best = Simplify.smallest(best, spread(base, best));
      }
      sums.put(base, best);
    }
    return best;
  }

  /** The shortest sum of pieces, or the given term where there is none. */
  private Term spread(Ratio value, Term otherwise) {
    Term best = otherwise;
    for (int variable : variablesOf(value, -1L)) {
      List<Ratio> pieces = pieces(value, variable);
      if (pieces.size() > 1 && known.size() < 4 * MAX_PIECES) {
        best = Simplify.smallest(best, Terms.sum(pieces.stream().map(this::of).toList()));
        if (!isSearching()) {
          break;
        }
      }
    }
    if (isSearching() && best.size() > 3 * SMALL) {
      for (int variable : variablesOf(value, -1L)) {
        for (Ratio part : criticalValues(value, variable)) {
          Ratio power = VisibleFactors.of(value.subtract(part));
          best = Simplify.smallest(best, of(part).plus(product(power)));
        }
      }
    }
    return best;
  }

  private List<Integer> variablesOf(Ratio value, long among) {
    long variables = ring.variables(value) & among;
    return order.stream().filter(variable -> (variables & 1L << variable) != 0).toList();
  }

  /** The terms of the polynomial part in a variable, and one fraction for each pole. */
  private List<Ratio> pieces(Ratio value, int variable) {
    Ratio t = ring.variable(variable);
    List<Ratio> pieces = new ArrayList<>();
    Map<Ratio, Integer> poles = ring.poles(List.of(value));
    poles.keySet().removeIf(p -> (ring.variables(p) & 1L << variable) == 0);
    Ratio denominator = ring.denominator(List.of(value), 1L << variable);
    Poly above = ring.polynomial(value.multiply(denominator), variable);
    Poly.Division division = above.divide(ring.polynomial(denominator, variable));
    addPowers(division.quotient(), t, 0, pieces);
    Ratio fraction = division.remainder().at(t).divide(denominator);
    long allowance = SPLITTING + (long) SPLITTING_PER_TERM * ring.size(value);
    List<Ratio> fractions = null;
    if (poles.size() < 2) {
      fractions = fractions(fraction, poles, variable);
    } else if (splitsPoles && mayBeSum(value.multiply(denominator), poles.keySet())) {
      fractions = ring.within(allowance, () -> fractions(fraction, poles, variable));
      splitsPoles = fractions != null;
    }
    pieces.addAll(Objects.requireNonNullElse(fractions, List.of(fraction)));
    return pieces;
  }

  /** The numerator of a sum of short fractions holds a multiple of each of their denominators. */
  private boolean mayBeSum(Ratio numerator, Set<Ratio> poles) {
    int terms = ring.size(numerator);
    return poles.stream().mapToInt(ring::size).allMatch(size -> size <= Math.max(terms, SMALL - 2));
  }

  private List<Ratio> fractions(Ratio proper, Map<Ratio, Integer> poles, int variable) {
    Ratio t = ring.variable(variable);
    Ratio fraction = proper;
    List<Ratio> pieces = new ArrayList<>();
    int left = poles.size();
    for (Map.Entry<Ratio, Integer> pole : poles.entrySet()) {
      Ratio power = pole.getKey().power(pole.getValue());
      Ratio piece = fraction;
      if (--left > 0) {
        Poly modulus = ring.polynomial(power, variable);
        piece = ring.modulo(fraction.multiply(power), modulus, variable).at(t).divide(power);
        fraction = fraction.subtract(piece);
      }
      if (pole.getKey().equals(t)) {
        addPowers(ring.polynomial(piece.multiply(power), variable), t, -pole.getValue(), pieces);
      } else {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  private static void addPowers(Poly polynomial, Ratio t, int shift, List<Ratio> pieces) {
    for (int k = 0; k <= polynomial.degree(); k++) {
      if (!polynomial.coefficient(k).isZero()) {
        pieces.add(polynomial.coefficient(k).multiply(t.power(k + shift)));
      }
    }
  }

  private List<Ratio> criticalValues(Ratio value, int variable) {
    int size = ring.size(value);
    return CriticalValues.of(ring, value, variable).stream()
        .filter(part -> !part.isZero() && ring.size(part) < size)
        .toList();
  }
}
