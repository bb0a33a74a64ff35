package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/** Writes a sparse vector as a combination of others, by Gaussian elimination. */
public final class LinearCombination {
  private LinearCombination() {}

  /**
   * Weights that combine the columns to the target; null if there are none. A column that depends
   * on earlier ones gets the weight 0.
   */
  public static <R> @Nullable List<Ratio> weights(
      Field field, List<Map<R, Ratio>> columns, Map<R, Ratio> target) {
    int right = columns.size();
    Map<R, NavigableMap<Integer, Ratio>> equations = new LinkedHashMap<>();
    for (int at = 0; at <= right; at++) {
      for (Map.Entry<R, Ratio> entry : (at == right ? target : columns.get(at)).entrySet()) {
        add(
            equations.computeIfAbsent(entry.getKey(), row -> new TreeMap<>()),
            at,
            entry.getValue());
      }
    }
    NavigableMap<Integer, NavigableMap<Integer, Ratio>> pivots = new TreeMap<>();
    for (NavigableMap<Integer, Ratio> equation :
        equations.values().stream().sorted(Comparator.comparingInt(Map::size)).toList()) {
      reduce(equation, pivots);
      if (pivots.containsKey(right)) {
        return null;
      }
    }
    List<Ratio> weights = new ArrayList<>(Collections.nCopies(right, field.zero()));
    pivots
        .descendingMap()
        .forEach(
            (unknown, equation) -> {
              List<Ratio> terms = new ArrayList<>();
              equation
                  .tailMap(unknown, false)
                  .forEach(
                      (at, value) ->
                          terms.add(
                              at == right ? value : value.multiply(weights.get(at)).negate()));
              weights.set(unknown, field.sum(terms).divide(equation.firstEntry().getValue()));
            });
    return weights;
  }

  private static void reduce(
      NavigableMap<Integer, Ratio> equation, Map<Integer, NavigableMap<Integer, Ratio>> pivots) {
    while (!equation.isEmpty()) {
      Scope.check();
      NavigableMap<Integer, Ratio> pivot = pivots.putIfAbsent(equation.firstKey(), equation);
      if (pivot == null) {
        return;
      }
      Ratio scale = equation.pollFirstEntry().getValue().divide(pivot.firstEntry().getValue());
      pivot
          .tailMap(pivot.firstKey(), false)
          .forEach((at, value) -> add(equation, at, value.multiply(scale).negate()));
    }
  }

  private static void add(Map<Integer, Ratio> equation, int at, Ratio value) {
    if (equation.merge(at, value, Ratio::add).isZero()) {
      equation.remove(at);
    }
  }
}
