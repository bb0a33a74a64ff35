package org.antiderive.internal.piecewise;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Refinement;
import org.antiderive.internal.assume.SpecialCases;
import org.antiderive.internal.assume.WholeTurns;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.DefiniteIntegral;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.definite.Witnesses;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.piecewise.CaseTree.Bare;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Derives an integral in every region of its parameters. A value comes with conditions and with
 * divisors; the integral is derived again beyond each condition, and where each divisor is zero.
 */
public final class Cases {
  /** The most times that one integral is derived. */
  private static final int MAX_DERIVATIONS = 40;

  /** The most symbols that may move the break points, whose orders are as many as a factorial. */
  private static final int MAX_SYMBOLS = 8;

  /** The most conditions that may describe one region. */
  private static final int MAX_CONDITIONS = 7;

  /** After this many regions in which the rules found nothing, no more are tried. */
  private static final int MAX_FAILURES = 2;

  /** A rule's result is evaluated anew after each derivation, so each search is kept meanwhile. */
  private static final Scope.Key<Map<List<Object>, Cases>> SEARCHES = new Scope.Key<>(HashMap::new);

  /** The only symbol whose regions are wanted, and not its single values; null for all symbols. */
  private final @Nullable Sym variable;

  private final Map<List<Object>, CaseTree> trees = new HashMap<>();
  private final Map<List<Object>, Term> results = new LinkedHashMap<>();
  private final Map<List<Object>, List<Fact>> needs = new HashMap<>();
  private final int givenFacts;
  private final Duration timeAtStart = timeLeft();
  private int failures;
  private int values;

  private Cases(@Nullable Sym variable, Assumptions given) {
    this.givenFacts = given.facts().size();
    this.variable = variable;
  }

  /** Whether the goal has parameters, and is the problem itself rather than a step of it. */
  public static boolean areOpen(Term goal) {
    List<Term> outermost = Suppose.OUTERMOST.get();
    if (outermost.isEmpty()) {
      outermost.add(goal);
    }
    return outermost.get(0).equals(goal) && hasParameter(goal, Set.of(Sym.X, Bound.INFINITY));
  }

  private static boolean hasParameter(Term term, Set<Term> bound) {
    if (term instanceof Sym symbol) {
      return !symbol.isNumber() && !bound.contains(symbol);
    }
    Set<Term> inner = term.isCall("integral_over") ? Sets.union(bound, Set.of(term.arg(1))) : bound;
    return term.args().some(part -> hasParameter(part, inner));
  }

  /** The value in all regions that have one, on the condition of being in one of them. */
  public static @Nullable Term of(Term goal) {
    if (Switches.symbols(goal.arg(0)).size() > MAX_SYMBOLS) {
      throw new LimitException(
          "the cases of the integrand depend on more than " + MAX_SYMBOLS + " symbols");
    }
    Assumptions given = Assumptions.CURRENT.get();
    Cases search = search(goal, given, null);
    CaseTree tree = search.explore(goal, given);
    List<Fact> domain = tree.domain();
    if (domain == null || (search.values == 1 && !given.speakOfIntegers())) {
      return search.results.get(List.<Object>of(goal, given.facts()));
    }
    List<Fact> plain =
        domain.stream().flatMap(fact -> Intervals.facts(fact, given).stream()).toList();
    return new Conditional(tree.value(given.with(plain)), plain).toTerm();
  }

  /** The value for almost all values of one symbol, on conditions that are free of that symbol. */
  static Conditional over(Sym variable, Term goal, Assumptions given) {
    CaseTree tree = search(goal, given, variable).explore(goal, given);
    Set<Fact> conditions = new LinkedHashSet<>();
    collectConditions(tree, conditions);
    return new Conditional(tree.value(given), List.copyOf(conditions));
  }

  private static void collectConditions(CaseTree tree, Set<Fact> conditions) {
    if (tree instanceof CaseTree.Only only) {
      conditions.add(only.fact());
      collectConditions(only.inside(), conditions);
    } else if (tree instanceof CaseTree.Split split) {
      split.signs().keySet().forEach(child -> collectConditions(child, conditions));
    } else if (!(tree instanceof CaseTree.Leaf)) {
      throw new ArithmeticException("the inner integral has no value in some region");
    }
  }

  private static Cases search(Term goal, Assumptions given, @Nullable Sym variable) {
    return SEARCHES
        .get()
        .computeIfAbsent(List.of(goal, given.facts()), key -> new Cases(variable, given));
  }

  private CaseTree explore(Term goal, Assumptions region) {
    List<Object> key = List.of(goal, region.facts());
    CaseTree tree = trees.get(key);
    if (tree == null) {
      tree = exploreAnew(key, goal, region);
      trees.put(key, tree);
    }
    return tree;
  }

  private CaseTree exploreAnew(List<Object> key, Term goal, Assumptions region) {
    Term result = results.get(key);
    if (result == null) {
      boolean isFirst = results.isEmpty();
      if (!isFirst && isEmpty(region)) {
        return Bare.EMPTY;
      }
      if (isSpent(region) || Witnesses.first(region) == null) {
        return Bare.GAP;
      }
      result = Suppose.derived(goal, region, !isFirst && variable == null);
      results.put(key, result);
      failures += Suppose.isOpen(result) ? 1 : 0;
    }
    Conditional found = Conditional.of(result);
    if (Suppose.isOpen(result) || Results.isDivergent(found.value())) {
      return Bare.GAP;
    }
    if (!needs.containsKey(key)) {
      values++;
      List<Fact> all = new ArrayList<>(found.conditions());
      all.addAll(SpecialCases.of(Terms.list(goal.args()), found.value(), region.with(all)));
      all.removeIf(fact -> fact.term().contains(Sym.ROOT));
      needs.put(key, all);
    }
    return within(Objects.requireNonNull(needs.get(key)), found.value(), goal, region);
  }

  /** The values in hand are not put at risk for more cases: half of the time is kept back. */
  private boolean isSpent(Assumptions region) {
    return results.size() >= MAX_DERIVATIONS
        || failures >= MAX_FAILURES
        || region.facts().size() - givenFacts > MAX_CONDITIONS
        || (variable == null && timeLeft().multipliedBy(2).compareTo(timeAtStart) < 0);
  }

  private static Duration timeLeft() {
    return new Scope(Scope.UNLIMITED).timeLeft();
  }

  private static boolean isEmpty(Assumptions region) {
    if (region.areContradictory()) {
      return true;
    }
    List<Fact> facts = region.facts();
    Fact last = facts.isEmpty() ? null : facts.get(facts.size() - 1);
    try {
      return last != null
          && last.isInequality()
          && Region.fixed(Assumptions.NONE.with(facts.subList(0, facts.size() - 1)))
                  .signOf(last.term())
              < 0;
    } catch (ArithmeticException undecided) {
      return false;
    }
  }

  /** The tree of a region, given the value that it has where some facts hold too. */
  private CaseTree within(List<Fact> facts, Term value, Term goal, Assumptions region) {
    if (facts.isEmpty()) {
      return trees.computeIfAbsent(
          List.of(value, goal, region.facts()), key -> leaf(value, region));
    }
    Fact fact = facts.get(0);
    Term term = fact.term();
    List<Fact> rest = facts.subList(1, facts.size());
    boolean isOther = variable != null && !term.contains(variable);
    boolean isUnequal = fact.relation() == Fact.Relation.UNEQUAL;
    if (region.imply(fact) || (isUnequal && variable != null && !isOther)) {
      return within(rest, value, goal, region);
    }
    CaseTree inside = within(rest, value, goal, region.with(List.of(fact)));
    if (isOther || !(isUnequal || fact.isInequality())) {
      return variable == null || isOther ? new CaseTree.Only(fact, inside) : Bare.GAP;
    }
    CaseTree below = isUnequal ? inside : explore(goal, region.with(List.of(fact.opposite())));
    below = agreeing(inside, below);
    if (variable != null || fact.relation() == Fact.Relation.AT_LEAST) {
      return CaseTree.split(term, below, inside, inside);
    }
    return withBoundary(term, below, inside, goal, region);
  }

  private static CaseTree leaf(Term value, Assumptions region) {
    try {
      Term refined = Refinement.of(WholeTurns.of(value, region), region);
      return new CaseTree.Leaf(
          DefiniteIntegral.tidied(new Conditional(refined, List.of()), region));
    } catch (ArithmeticException dividesByZero) {
      return Bare.GAP;
    }
  }

  /** The second tree, or the first if they have the same value. */
  private static CaseTree agreeing(CaseTree first, CaseTree second) {
    return first instanceof CaseTree.Leaf a
            && second instanceof CaseTree.Leaf b
            && ZeroTest.areEqual(a.value(), b.value())
        ? first
        : second;
  }

  /** Adds what holds where the term is zero, as part of a neighbour if that has the same value. */
  private CaseTree withBoundary(
      Term term, CaseTree below, CaseTree above, Term goal, Assumptions region) {
    Map<Sym, Term> solution = solution(term);
    Assumptions boundary = Assumptions.NONE;
    CaseTree at = Bare.GAP;
    if (region
            .with(List.of(Fact.nonnegative(term), Fact.nonnegative(term.negate())))
            .areContradictory()
        || region.imply(Fact.nonzero(term))) {
      at = Bare.EMPTY;
    } else if (!solution.isEmpty()) {
      try {
        boundary =
            boundary.with(
                region.facts().stream().map(fact -> fact.map(t -> t.replace(solution))).toList());
        at =
            boundary.areContradictory()
                ? Bare.EMPTY
                : explore(
                    Refinement.of(goal.map(part -> part.replace(solution)), boundary), boundary);
      } catch (ArithmeticException undefined) {
        at = Bare.GAP;
      }
    }
    CaseTree even = term instanceof Sym && !below.equals(above) ? evenIn(term, below, above) : null;
    CaseTree left = even != null ? even : below;
    CaseTree right = even != null ? even : above;
    for (CaseTree neighbour : List.of(right, left)) {
      if (reaches(neighbour, at, solution, boundary)) {
        return CaseTree.split(term, left, neighbour, right);
      }
    }
    return CaseTree.split(term, left, at, right);
  }

  /** One formula with an absolute value, for a value that is even in the symbol. */
  private static @Nullable CaseTree evenIn(Term symbol, CaseTree below, CaseTree above) {
    return below instanceof CaseTree.Leaf left
            && above instanceof CaseTree.Leaf right
            && ZeroTest.areEqual(left.value(), right.value().replace(symbol, symbol.negate()))
        ? new CaseTree.Leaf(withSize(right.value(), symbol))
        : null;
  }

  private static Term withSize(Term term, Term symbol) {
    if (term.replace(symbol, symbol.negate()).equals(term)) {
      return term;
    }
    return term.equals(symbol)
        ? Terms.call("abs", symbol)
        : term.map(part -> withSize(part, symbol));
  }

  /** Whether a neighbour's formulas are right on the boundary too. */
  private static boolean reaches(
      CaseTree neighbour, CaseTree at, Map<Sym, Term> solution, Assumptions boundary) {
    try {
      if (neighbour instanceof CaseTree.Split split && !solution.isEmpty()) {
        Term there = split.term().replace(solution);
        if (at instanceof CaseTree.Split own && own.term().equals(there)) {
          return IntStream.of(-1, 0, 1)
              .allMatch(
                  sign ->
                      own.child(sign).equals(Bare.EMPTY)
                          || (own.child(sign).equals(Bare.GAP)
                              && split.child(sign).equals(Bare.GAP))
                          || reaches(split.child(sign), own.child(sign), solution, boundary));
        }
        return reaches(split.child(Region.fixed(boundary).signOf(there)), at, solution, boundary);
      }
      return neighbour instanceof CaseTree.Leaf leaf
          && at instanceof CaseTree.Leaf exact
          && ZeroTest.areEqual(
              Refinement.of(leaf.value().replace(solution), boundary), exact.value());
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  /** The value of one symbol at which the term is zero, if it is linear in one. */
  private static Map<Sym, Term> solution(Term term) {
    for (Sym symbol : Numeric.symbols(term)) {
      Term slope = Transcendentals.slope(term.replace(symbol, Sym.X));
      if (slope != null && Numeric.isConstant(slope)) {
        return Map.of(
            symbol, Simplify.simplify(term.replace(symbol, Num.ZERO).negate().over(slope)));
      }
    }
    return Map.of();
  }
}
