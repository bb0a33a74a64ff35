package org.antiderive.internal.curve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination modulo a prime, on vectors of polynomials that arrive one by one. A
 * combination of them is a polynomial, whose k-th coefficient weighs the k-th vector.
 */
final class Combinations {
  private final PrimeField constants;
  private final Map<Integer, Row> rows = new HashMap<>();
  private int count;

  /**
   * A vector, its coefficients interleaved in one polynomial, and the combination that gives it.
   */
  private record Row(ModPoly entries, ModPoly weights) {}

  Combinations(PrimeField constants) {
    this.constants = constants;
  }

  void add(List<ModPoly> vector) {
    Row row = reduce(new Row(interleaved(vector), constants.of(1).shift(count++)));
    if (!row.entries.isZero()) {
      rows.put(row.entries.degree(), row);
    }
  }

  /** The combination of the vectors so far that gives this one; null if there is none. */
  @Nullable ModPoly express(List<ModPoly> vector) {
    Row row = reduce(new Row(interleaved(vector), constants.of(0)));
    return row.entries.isZero() ? row.weights.times(-1) : null;
  }

  private Row reduce(Row given) {
    Row row = given;
    for (Row pivot = rows.get(row.entries.degree());
        pivot != null;
        pivot = rows.get(row.entries.degree())) {
      Scope.tick();
      long factor = constants.ring.divide(row.entries.leading(), pivot.entries.leading());
      row =
          new Row(
              row.entries.minus(pivot.entries.times(factor)),
              row.weights.minus(pivot.weights.times(factor)));
    }
    return row;
  }

  private ModPoly interleaved(List<ModPoly> vector) {
    int degree = vector.stream().mapToInt(ModPoly::degree).reduce(0, Math::max);
    long[] entries = new long[(degree + 1) * vector.size()];
    Arrays.setAll(entries, at -> vector.get(at % vector.size()).coefficient(at / vector.size()));
    return constants.of(entries);
  }
}
