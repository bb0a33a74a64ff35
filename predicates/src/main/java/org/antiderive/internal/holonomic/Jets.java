package org.antiderive.internal.holonomic;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.Symbols;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.term.UndefinedFunction;
import org.jspecify.annotations.Nullable;

/**
 * Treats a function and its derivatives as independent variables. An exact derivative is then
 * linear in the highest derivative of each function.
 */
public final class Jets {
  private Jets() {}

  /**
   * The list {v, w, r} with term = w*v' + r, where v' is the highest derivative of some function,
   * and w and r do not hold it. Null where the term cannot be an exact derivative.
   */
  public static @Nullable Term linearInDerivative(Term term) {
    Set<Call> undefined = calls(term, part -> part.hasX() && part.isUndefinedCall());
    return undefined.isEmpty() ? inSolution(term) : inUndefined(term, undefined);
  }

  /** The functions are always taken in one order, so that removing their derivatives ends. */
  private static @Nullable Term inUndefined(Term term, Set<Call> calls) {
    Map<Term, Call> highest =
        new TreeMap<>(Comparator.comparing(Term::size).reversed().thenComparing(Term::compareTo));
    for (Call call : calls) {
      highest.merge(stem(call), call, (a, b) -> order(a) >= order(b) ? a : b);
    }
    if (highest.values().stream().anyMatch(call -> order(call) == 0)) {
      return null;
    }
    Call top = highest.values().iterator().next();
    UndefinedFunction function = UndefinedFunction.of(top);
    int at = 0;
    while (!top.arg(at).hasX() || function.orders().get(at) == 0) {
      at++;
    }
    Term v = function.derivative(at, -1).call(top.args());
    return inTermsOf(term, top, v, Derivative.of(v));
  }

  /** The call without its derivatives in the arguments that hold x. */
  private static Term stem(Call call) {
    UndefinedFunction function = UndefinedFunction.of(call);
    for (int at = 0; at < call.args().size(); at++) {
      function =
          call.arg(at).hasX() ? function.derivative(at, -function.orders().get(at)) : function;
    }
    return function.call(call.args());
  }

  private static int order(Call call) {
    List<Integer> orders = UndefinedFunction.of(call).orders();
    return IntStream.range(0, orders.size())
        .filter(at -> call.arg(at).hasX())
        .map(orders::get)
        .sum();
  }

  /** Of two solutions that express each other's derivatives, either can stand for the other's. */
  private static @Nullable Term inSolution(Term term) {
    for (Call v : calls(term, Holonomic::isSolution)) {
      Basis basis = new Basis(v);
      Term slope = basis.reduce(Derivative.of(v));
      Term reduced = basis.reduce(term);
      Set<Call> others = calls(Terms.list(slope, reduced), Holonomic::isSolution);
      others.remove(v);
      if (others.size() == 1 && reduced.contains(others.iterator().next())) {
        Term split = inTermsOf(reduced, others.iterator().next(), v, slope);
        if (split != null && Basis.split(reduced) == null) {
          return split;
        }
      }
    }
    return null;
  }

  /** Both the term and the slope of v must be linear in the top. */
  private static @Nullable Term inTermsOf(Term term, Term top, Term v, Term slope) {
    Term above = coefficient(term, top);
    Term below = coefficient(slope, top);
    if (above == null || below == null || below.isZero()) {
      return null;
    }
    Term w = Simplify.simplify(above.over(below));
    return Terms.list(v, w, term.minus(w.times(slope)).replace(top, Num.ZERO));
  }

  private static @Nullable Term coefficient(Term term, Term of) {
    Sym t = Symbols.fresh(term);
    Term marked = term.replace(of, t);
    if (marked.any(part -> part instanceof Call && part.contains(t))) {
      return null;
    }
    Term coefficient = Simplify.simplify(Derivative.of(marked, t));
    return coefficient.contains(t) ? null : coefficient;
  }

  static Set<Call> calls(Term term, Predicate<Term> test) {
    Set<Call> calls = new LinkedHashSet<>();
    term.visit(
        part -> {
          if (part instanceof Call call && test.test(call)) {
            calls.add(call);
          }
        });
    return calls;
  }
}
