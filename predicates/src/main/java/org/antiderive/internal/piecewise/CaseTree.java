package org.antiderive.internal.piecewise;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The values of an integral over the regions of its parameters, as a tree of signs. */
sealed interface CaseTree {
  /** A region without a value. */
  enum Bare implements CaseTree {
    /** The integral diverges there, or was not found. */
    GAP,
    /** The region holds no point. */
    EMPTY
  }

  /** One value for the whole region. */
  record Leaf(Term value) implements CaseTree {}

  /** What holds where a term is negative, zero and positive. */
  record Split(Term term, CaseTree below, CaseTree at, CaseTree above) implements CaseTree {
    CaseTree child(int sign) {
      return sign < 0 ? below : sign == 0 ? at : above;
    }

    /** The signs that lead to each child, without the empty ones. */
    Map<CaseTree, Set<Integer>> signs() {
      Map<CaseTree, Set<Integer>> signs = new LinkedHashMap<>();
      for (int sign = -1; sign <= 1; sign++) {
        if (!child(sign).equals(Bare.EMPTY)) {
          signs.computeIfAbsent(child(sign), key -> new HashSet<>()).add(sign);
        }
      }
      return signs;
    }

    /** That the term has one of these signs, which are not all three. */
    Fact fact(Set<Integer> signs) {
      if (signs.contains(1) == signs.contains(-1)) {
        return signs.contains(0)
            ? new Fact(Fact.equation(term), Fact.Relation.HOLDS)
            : Fact.nonzero(term);
      }
      Term size = signs.contains(1) ? term : term.negate();
      return signs.contains(0) ? Fact.nonnegative(size) : Fact.positive(size);
    }
  }

  /** A region that has values only where a fact holds. */
  record Only(Fact fact, CaseTree inside) implements CaseTree {}

  /** A split, or its child where all that are not empty are the same. */
  static CaseTree split(Term term, CaseTree below, CaseTree at, CaseTree above) {
    Split split = new Split(term, below, at, above);
    Set<CaseTree> children = split.signs().keySet();
    return children.size() > 1 ? split : children.stream().findFirst().orElse(Bare.EMPTY);
  }

  /** The conditions under which there is a value; null if there is none anywhere. */
  default @Nullable List<Fact> domain() {
    if (this instanceof Only only) {
      List<Fact> inside = only.inside.domain();
      return inside == null ? null : Stream.concat(Stream.of(only.fact), inside.stream()).toList();
    }
    if (!(this instanceof Split split)) {
      return this instanceof Leaf ? List.of() : null;
    }
    Map<List<Fact>, Set<Integer>> domains = new LinkedHashMap<>();
    split
        .signs()
        .forEach(
            (child, signs) -> {
              List<Fact> domain = child.domain();
              if (domain != null) {
                domains.computeIfAbsent(domain, key -> new HashSet<>()).addAll(signs);
              }
            });
    if (domains.isEmpty()) {
      return null;
    }
    List<Fact> shared = new ArrayList<>(domains.keySet().iterator().next());
    domains.keySet().forEach(shared::retainAll);
    List<Term> ways = new ArrayList<>();
    domains.forEach(
        (domain, signs) -> {
          Stream<Fact> own = domain.stream().filter(fact -> !shared.contains(fact));
          ways.add(
              signs.size() == 3
                  ? Truth.TRUE
                  : conjunction(Stream.concat(Stream.of(split.fact(signs)), own).toList()));
        });
    Set<Integer> signs = domains.values().iterator().next();
    if (domains.size() > 1) {
      shared.add(new Fact(Terms.call("any_of", ways), Fact.Relation.HOLDS));
    } else if (signs.size() < split.signs().values().stream().mapToInt(Set::size).sum()) {
      shared.add(split.fact(signs));
    }
    return shared;
  }

  /** The value wherever there is one, as a piecewise term if there are several. */
  default Term value(Assumptions given) {
    Map<Term, List<Term>> conditions = new LinkedHashMap<>();
    gather(List.of(), given, conditions);
    Term otherwise =
        Collections.max(
            Lists.reverse(List.copyOf(conditions.keySet())),
            Comparator.comparingInt(
                value -> breadth(Objects.requireNonNull(conditions.get(value)))));
    List<Term> cases = new ArrayList<>();
    conditions.forEach(
        (value, ways) -> {
          if (!value.equals(otherwise)) {
            cases.add(Terms.list(value, Intervals.simplest(Terms.call("any_of", ways), given)));
          }
        });
    return Terms.call("piecewise", Terms.list(cases), otherwise);
  }

  /** The case that needs no condition is a generic one, and of those the longest to state. */
  private static int breadth(List<Term> ways) {
    boolean isGeneric = ways.stream().anyMatch(way -> !way.any(part -> part.isCall("eq")));
    return Terms.list(ways).size() + (isGeneric ? 1_000_000 : 0);
  }

  private void gather(List<Fact> path, Assumptions given, Map<Term, List<Term>> conditions) {
    if (this instanceof Leaf leaf) {
      List<Fact> needed = new ArrayList<>(path);
      for (Fact fact : path) {
        if (given.with(needed.stream().filter(other -> !other.equals(fact)).toList()).imply(fact)) {
          needed.remove(fact);
        }
      }
      conditions.computeIfAbsent(leaf.value, key -> new ArrayList<>()).add(conjunction(needed));
    } else if (this instanceof Only only) {
      only.inside.gather(path, given, conditions);
    } else if (this instanceof Split split) {
      boolean isAlone =
          split.signs().keySet().stream().filter(child -> child.domain() != null).count() == 1;
      split
          .signs()
          .forEach(
              (child, signs) ->
                  child.gather(
                      isAlone
                          ? path
                          : Stream.concat(path.stream(), Stream.of(split.fact(signs))).toList(),
                      given,
                      conditions));
    }
  }

  private static Term conjunction(List<Fact> facts) {
    return facts.isEmpty()
        ? Truth.TRUE
        : Terms.call("all_of", facts.stream().map(Fact::toCondition).toList());
  }
}
