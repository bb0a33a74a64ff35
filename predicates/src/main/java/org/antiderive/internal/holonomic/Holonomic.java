package org.antiderive.internal.holonomic;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Signature;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Integrates polynomials in functions that satisfy linear differential equations.
 *
 * <p>The monomials of such an integrand, with those that differentiation brings, form a finite
 * vector y with y' = A*y over the rational functions. The integrand is f.y, and r.y is an integral
 * of it just where r' + r*A = f. That is the adjoint equation of Lagrange's identity, which Abramov
 * and van Hoeij call accurate integration. {@link AdjointSystem} looks for a rational r.
 */
public final class Holonomic {
  private static final int MAX_SIZE = 600;
  private static final int MAX_MONOMIALS = 40;

  /** The highest order of a single function's equation. */
  private static final int MAX_ORDER = 8;

  private static final Declaration.Key<Boolean> HAS_EQUATION =
      new Declaration.Key<>(function -> function.owner().use(() -> hasEquation(function)));

  private Holonomic() {}

  /** Whether the term is a call of x that solves an equation, and is not a mere integral. */
  public static boolean isSolution(Term term) {
    return term instanceof Call call
        && isHigher(call)
        && call.args().subList(0, call.args().size() - 1).stream().noneMatch(Term::hasX)
        && Objects.requireNonNull(call.declaration()).get(HAS_EQUATION);
  }

  private static boolean isHigher(Term term) {
    return term instanceof Call call
        && call.hasX()
        && call.declaration() != null
        && !call.is("elementary");
  }

  /** Whether the declared derivatives are linear, end, and lead back to the function. */
  private static boolean hasEquation(Declaration function) {
    Signature signature = function.signature();
    if (function.annotation("derivative") == null
        || signature.isVariadic()
        || !signature.lists().isEmpty()) {
      return false;
    }
    int last = signature.parameters().size() - 1;
    Term call =
        function.call(
            IntStream.rangeClosed(0, last)
                .mapToObj(at -> at == last ? Sym.X : Sym.of("p" + at))
                .toList());
    Map<Term, Map<Term, Term>> system =
        closure(List.of(call), new Basis(call), Holonomic::isHigher, MAX_ORDER);
    return system != null
        && system.keySet().stream().allMatch(Call.class::isInstance)
        && system.values().stream().anyMatch(row -> row.containsKey(call));
  }

  /**
   * The list {g, h} with term = g' + h, where h is a combination of the allowed terms with constant
   * weights, plus terms that hold no solution of an equation. Null if none is found.
   */
  public static @Nullable Term reduce(Term term, List<Term> allowed) {
    if (term.size() > MAX_SIZE) {
      return null;
    }
    Basis basis = new Basis(Terms.list(term, Terms.list(allowed)));
    Set<Call> solutions = Jets.calls(term, Holonomic::isSolution);
    if (solutions.size() > 1) {
      basis.relate(solutions);
    }
    List<Map<Term, Term>> sides = new ArrayList<>();
    Set<Term> monomials = new LinkedHashSet<>();
    for (Term side : Iterables.concat(List.of(term), allowed)) {
      Map<Term, Term> parts = basis.parts(side);
      if (parts == null) {
        return null;
      }
      sides.add(parts);
      monomials.addAll(Maps.filterKeys(parts, key -> key.any(Holonomic::isSolution)).keySet());
    }
    Map<Term, Map<Term, Term>> system =
        closure(monomials, basis, Holonomic::isSolution, MAX_MONOMIALS);
    AdjointSystem.Solution solution = system == null ? null : AdjointSystem.solve(system, sides);
    if (system == null || solution == null) {
      return null;
    }
    // What the system leaves out are the monomials without a solution in them.
    List<Term> integrated = new ArrayList<>();
    List<Term> left = new ArrayList<>(List.of(outside(sides.get(0), system.keySet())));
    solution
        .coefficients()
        .forEach(
            (monomial, factor) -> {
              integrated.add(factor.times(monomial));
              Map<Term, Term> slope = Objects.requireNonNull(system.get(monomial));
              left.add(factor.times(outside(slope, system.keySet())).negate());
            });
    List<Term> kept = new ArrayList<>();
    for (int at = 0; at < allowed.size(); at++) {
      Term weight = solution.weights().get(at);
      kept.add(weight.times(allowed.get(at)));
      left.add(weight.times(outside(sides.get(at + 1), system.keySet())).negate());
    }
    return Terms.list(
        basis.shortest(Terms.sum(integrated)),
        Terms.sum(kept).plus(Basis.collect(Terms.sum(left))));
  }

  private static Term outside(Map<Term, Term> parts, Set<Term> monomials) {
    return Terms.sum(
        parts.entrySet().stream()
            .filter(part -> !monomials.contains(part.getKey()))
            .map(part -> part.getKey().times(part.getValue()))
            .toList());
  }

  /** The derivative of each monomial that is reached and holds a wanted call; null if too many. */
  private static @Nullable Map<Term, Map<Term, Term>> closure(
      Collection<Term> start, Basis basis, Predicate<Term> wanted, int limit) {
    Map<Term, Map<Term, Term>> system = new LinkedHashMap<>();
    Deque<Term> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      Term monomial = open.poll();
      if (!system.containsKey(monomial) && monomial.any(wanted)) {
        Map<Term, Term> slope = slope(monomial, basis);
        if (slope == null || system.size() == limit) {
          return null;
        }
        system.put(monomial, slope);
        open.addAll(slope.keySet());
      }
    }
    return system;
  }

  private static @Nullable Map<Term, Term> slope(Term monomial, Basis basis) {
    try {
      return basis.parts(Derivative.of(monomial));
    } catch (ArithmeticException noDerivative) {
      return null;
    }
  }
}
