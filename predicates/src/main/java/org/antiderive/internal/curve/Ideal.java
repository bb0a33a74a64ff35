package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;

/**
 * An ideal of the polynomials in x and the roots, as a lattice over the polynomials in x. Its basis
 * is reduced by the method of T. Mulders and A. Storjohann (2003), so a generator is mostly the
 * first vector.
 */
final class Ideal {
  /** Added to the weight of a column that is to be cleared first. */
  private static final int HEAVY = 1 << 28;

  private final FunctionField field;

  /** Each row, under the column of its largest term. */
  private final Map<Integer, List<ModPoly>> rows = new TreeMap<>();

  private Ideal(FunctionField field) {
    this.field = field;
  }

  static Ideal generatedBy(FunctionField field, List<List<ModPoly>> generators) {
    Ideal ideal = new Ideal(field);
    for (List<ModPoly> generator : generators) {
      for (int at = 0; at < field.size(); at++) {
        ideal.insert(field.product(generator, field.unit(at).above()));
      }
    }
    return ideal;
  }

  /** The h for which h*g has no denominator: the rows (h, h*g's numerator) that end in zeros. */
  static Ideal denominators(FunctionField field, FunctionField.Element g) {
    Ideal pairs = new Ideal(field);
    List<ModPoly> zeros = field.of(Num.ZERO).above();
    for (int at = 0; at < field.size(); at++) {
      List<ModPoly> unit = field.unit(at).above();
      pairs.insert(joined(zeros, FunctionField.map(unit, g.below()::times)));
      pairs.insert(joined(unit, field.product(unit, g.above())));
    }
    Ideal ideal = new Ideal(field);
    for (int at = 0; at < field.size(); at++) {
      ideal.insert(Objects.requireNonNull(pairs.rows.get(at)).subList(0, field.size()));
    }
    return ideal;
  }

  private static List<ModPoly> joined(List<ModPoly> first, List<ModPoly> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  Ideal times(Ideal other) {
    Ideal product = new Ideal(field);
    for (List<ModPoly> row : rows.values()) {
      other.rows.values().forEach(factor -> product.insert(field.product(row, factor)));
    }
    return product;
  }

  /** The basis by rising degree, each vector with the leading coefficient 1. */
  List<List<ModPoly>> basis() {
    return rows.values().stream()
        .sorted(Comparator.comparingInt(field::weight))
        .map(
            row -> {
              long scale = field.constants.power(row.get(pivot(row)).leading(), -1);
              return FunctionField.map(row, entry -> entry.times(scale));
            })
        .toList();
  }

  /** The number of its zeros on the curve, with their multiplicities. */
  int degree() {
    return rows.entrySet().stream()
        .mapToInt(row -> row.getValue().get(row.getKey()).degree())
        .sum();
  }

  private void insert(List<ModPoly> vector) {
    for (List<ModPoly> next = vector; next != null; ) {
      List<ModPoly> reduced = reduce(next);
      next = FunctionField.isZero(reduced) ? null : rows.put(pivot(reduced), reduced);
    }
  }

  /** The vector less multiples of the rows, until none of them cancels its largest term. */
  List<ModPoly> reduce(List<ModPoly> given) {
    List<ModPoly> vector = new ArrayList<>(given);
    for (int pivot = pivot(vector); pivot >= 0; pivot = pivot(vector)) {
      Scope.tick();
      List<ModPoly> row = rows.get(pivot);
      int shift = row == null ? -1 : vector.get(pivot).degree() - row.get(pivot).degree();
      if (row == null || shift < 0) {
        break;
      }
      long factor =
          field.constants.ring.divide(vector.get(pivot).leading(), row.get(pivot).leading());
      for (int at = 0; at < vector.size(); at++) {
        vector.set(at, vector.get(at).minus(row.get(at).times(factor).shift(shift)));
      }
    }
    return vector;
  }

  private int pivot(List<ModPoly> vector) {
    int pivot = -1;
    int most = -1;
    for (int at = 0; at < vector.size(); at++) {
      int weight =
          vector.get(at).degree() * FunctionField.WEIGHT_OF_X
              + field.weight(at % field.size())
              + at / field.size() * HEAVY;
      if (!vector.get(at).isZero() && weight >= most) {
        pivot = at;
        most = weight;
      }
    }
    return pivot;
  }
}
