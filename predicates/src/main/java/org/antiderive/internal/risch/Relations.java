package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;
import org.jspecify.annotations.Nullable;

/** Linear relations with constant coefficients among elements of a tower. */
final class Relations {
  private Relations() {}

  /** A vector with its pivot taken as 1, and the combination of the given ones that it is. */
  private record Row(Map<Key, Ratio> entries, List<Ratio> weights) {}

  private record Key(int component, List<Integer> exponents) {
    // The generated methods go through method handles, which the quick compiler leaves slow.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && component == key.component
          && exponents.equals(key.exponents);
    }

    @Override
    public int hashCode() {
      return 31 * exponents.hashCode() + component;
    }
  }

  /** A basis of the constant weights that combine the polynomials to 0. */
  static List<List<Ratio>> among(Tower tower, List<Poly> vectors) {
    return kernel(tower, vectors, tower.varying());
  }

  /** Constant weights that combine the elements to the target, if there are any. */
  static @Nullable List<Ratio> combination(Tower tower, List<Poly> elements, Poly target) {
    return combination(tower, elements, target, tower.varying());
  }

  /** The quotient, if it is constant; this factors neither value. */
  static @Nullable Ratio constantQuotient(Tower tower, Ratio above, Ratio below) {
    if (((tower.ring.variables(above) ^ tower.ring.variables(below)) & tower.varying()) != 0) {
      return null;
    }
    List<Ratio> weights = combination(tower, List.of(Poly.constant(below)), Poly.constant(above));
    return weights == null ? null : weights.get(0);
  }

  /** Rational weights that combine the elements to the target, if there are any. */
  static @Nullable List<Num> rationalCombination(Tower tower, List<Ratio> elements, Ratio target) {
    List<Ratio> weights =
        combination(tower, Lists.transform(elements, Poly::constant), Poly.constant(target), -1L);
    return weights == null ? null : Lists.transform(weights, Ratio::scalar);
  }

  /** Weights free of the given variables that combine the elements to the target, if any. */
  static @Nullable List<Ratio> combination(
      Tower tower, List<Poly> elements, Poly target, long variables) {
    List<Poly> all = new ArrayList<>(elements);
    all.add(target);
    for (List<Ratio> weights : kernel(tower, all, variables)) {
      if (!weights.get(elements.size()).isZero()) {
        return weights.subList(0, elements.size()).stream().map(Ratio::negate).toList();
      }
    }
    return null;
  }

  /** A basis of the relations with weights free of the variables. Each one's last weight is 1. */
  static List<List<Ratio>> kernel(Tower tower, List<Poly> vectors, long variables) {
    List<List<Ratio>> relations = new ArrayList<>();
    Map<Key, Row> pivots = new LinkedHashMap<>();
    List<Map<Key, Ratio>> all = coordinates(tower, vectors, variables);
    for (int at = 0; at < all.size(); at++) {
      Row row =
          new Row(
              all.get(at), new ArrayList<>(Collections.nCopies(all.size(), tower.field.zero())));
      row.weights.set(at, tower.field.one());
      pivots.forEach((key, pivot) -> eliminate(row, key, pivot));
      if (row.entries.isEmpty()) {
        relations.add(row.weights);
      } else {
        pivots.put(simplest(tower, row.entries), row);
      }
    }
    return relations;
  }

  private static Key simplest(Tower tower, Map<Key, Ratio> entries) {
    Key best = entries.keySet().iterator().next();
    int least = Integer.MAX_VALUE;
    for (Map.Entry<Key, Ratio> entry : entries.entrySet()) {
      int size = tower.ring.size(entry.getValue());
      if (size < least) {
        best = entry.getKey();
        least = size;
      }
    }
    return best;
  }

  private static void eliminate(Row row, Key key, Row pivot) {
    Ratio entry = row.entries.get(key);
    if (entry == null) {
      return;
    }
    Ratio scale = entry.divide(Objects.requireNonNull(pivot.entries.get(key))).negate();
    pivot.entries.forEach(
        (other, value) -> {
          if (row.entries.merge(other, value.multiply(scale), Ratio::add).isZero()) {
            row.entries.remove(other);
          }
        });
    for (int at = 0; at < row.weights.size(); at++) {
      row.weights.set(at, row.weights.get(at).add(pivot.weights.get(at).multiply(scale)));
    }
  }

  /** Each vector's coefficients over common denominators; a lone nonzero vector needs just one. */
  private static List<Map<Key, Ratio>> coordinates(
      Tower tower, List<Poly> vectors, long variables) {
    List<Map<Key, Ratio>> all = new ArrayList<>();
    int degree = -1;
    int nonzero = 0;
    for (Poly vector : vectors) {
      all.add(new LinkedHashMap<>());
      degree = Math.max(degree, vector.degree());
      nonzero += vector.isZero() ? 0 : 1;
    }
    for (int k = 0; k <= degree; k++) {
      int component = k;
      List<Ratio> column = Lists.transform(vectors, vector -> vector.coefficient(component));
      Ratio denominator = tower.ring.denominator(column, variables);
      for (int at = 0; at < vectors.size(); at++) {
        Map<Key, Ratio> entries = all.get(at);
        if (nonzero > 1) {
          tower
              .ring
              .monomials(column.get(at).multiply(denominator), variables)
              .forEach((exponents, value) -> entries.put(new Key(component, exponents), value));
        } else if (!column.get(at).isZero()) {
          entries.put(new Key(component, List.of()), tower.field.one());
        }
      }
    }
    return all;
  }
}
