package org.antiderive.internal.transcendental;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes a sparse vector as a combination of others, by Gaussian elimination. */
final class LinearCombination {
  /** The key of an equation's right side, beside the numbers of the unknowns. */
  private static final int RIGHT = Integer.MAX_VALUE;

  private LinearCombination() {}

  /** Weights that combine the columns to the target, 0 where free; null if there are none. */
  static @Nullable List<Term> weights(List<Map<Term, Term>> columns, Map<Term, Term> target) {
    Set<Term> constants = new LinkedHashSet<>(target.values());
    columns.forEach(column -> constants.addAll(column.values()));
    Field field = new Field(constants);
    Map<Term, NavigableMap<Integer, Ratio>> equations = new LinkedHashMap<>();
    for (int at = 0; at <= columns.size(); at++) {
      int key = at < columns.size() ? at : RIGHT;
      (key == RIGHT ? target : columns.get(at))
          .forEach(
              (row, value) ->
                  add(equations.computeIfAbsent(row, k -> new TreeMap<>()), key, field.of(value)));
    }
    NavigableMap<Integer, NavigableMap<Integer, Ratio>> pivots = new TreeMap<>();
    for (NavigableMap<Integer, Ratio> equation :
        equations.values().stream().sorted(Comparator.comparingInt(Map::size)).toList()) {
      reduce(equation, pivots);
    }
    if (pivots.containsKey(RIGHT)) {
      return null;
    }
    List<Ratio> weights = new ArrayList<>(Collections.nCopies(columns.size(), field.zero()));
    pivots
        .descendingMap()
        .forEach(
            (unknown, equation) -> {
              List<Ratio> terms = new ArrayList<>();
              equation
                  .tailMap(unknown, false)
                  .forEach(
                      (key, value) ->
                          terms.add(
                              key == RIGHT ? value : value.multiply(weights.get(key)).negate()));
              Ratio right = terms.stream().reduce(field.zero(), Ratio::add);
              weights.set(unknown, right.divide(equation.firstEntry().getValue()));
            });
    return Lists.transform(weights, Ratio::toTerm);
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
          .forEach((key, value) -> add(equation, key, value.multiply(scale).negate()));
    }
  }

  private static void add(Map<Integer, Ratio> equation, int key, Ratio value) {
    if (equation.merge(key, value, Ratio::add).isZero()) {
      equation.remove(key);
    }
  }
}
