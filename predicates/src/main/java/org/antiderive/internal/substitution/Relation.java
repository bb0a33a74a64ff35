package org.antiderive.internal.substitution;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The algebraic relation between x and a new variable v that is rational in x, or in x and one
 * root. It expresses in v whatever is a rational function of v.
 */
final class Relation {
  private static final Term NEW = ChangeOfVariable.NEW;
  private static final Sym ROOT = Sym.of("#r");

  private final Term variable;

  /** The root that v eliminates, or v itself if that is rational, and its value in x and v. */
  private final Term root;

  private final Term rootValue;

  /** An irreducible polynomial in x and v that vanishes. */
  private final Term equation;

  private final @Nullable Term solution;

  private Relation(Term variable, Term root, Term rootValue, Term equation) {
    this.variable = variable;
    this.root = root;
    this.rootValue = rootValue;
    this.equation = equation;
    this.solution = solve(equation);
  }

  static @Nullable Relation of(Term v) {
    if (Expansion.isRational(v)) {
      return of(v, v, NEW, v.minus(NEW));
    }
    List<Term> roots = Radicals.of(v);
    if (roots.isEmpty()) {
      return null;
    }
    Term root = roots.get(0);
    Term value = solveFor(root, v);
    if (value == null) {
      return null;
    }
    return of(v, root, value, value.pow(root.exponent().pow(-1)).minus(root.base()));
  }

  private static @Nullable Relation of(Term v, Term root, Term rootValue, Term zero) {
    if (!Expansion.isRational(zero)) {
      return null;
    }
    List<Term> factors =
        Simplify.numerator(Simplify.factor(zero)).factors().stream()
            .filter(factor -> factor.hasX() && factor.contains(NEW))
            .toList();
    return factors.size() == 1 ? new Relation(v, root, rootValue, factors.get(0).base()) : null;
  }

  /** The root in terms of v, where v is of first degree in the root or in its reciprocal. */
  private static @Nullable Term solveFor(Term root, Term v) {
    Term marked = Occurrences.replace(v, root, ROOT);
    for (int sign : new int[] {1, -1}) {
      Term linear = marked.replace(ROOT, ROOT.pow(sign));
      Term slope = Derivative.of(linear, ROOT);
      if (!slope.contains(ROOT) && !slope.isZero()) {
        return NEW.minus(linear.replace(ROOT, Num.ZERO)).over(slope).pow(sign);
      }
    }
    return null;
  }

  private static @Nullable Term solve(Term equation) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(equation);
    if (coefficients == null || coefficients.isEmpty() || coefficients.lastKey() != 1) {
      return null;
    }
    return coefficients
        .getOrDefault(0, Num.ZERO)
        .negate()
        .over(coefficients.lastEntry().getValue());
  }

  /** u*dx/dv in terms of v alone. */
  @Nullable Term integrand(Term u) {
    Term step =
        solution != null
            ? Simplify.together(Derivative.of(solution, ChangeOfVariable.NEW))
            : Derivative.of(equation, ChangeOfVariable.NEW).over(Derivative.of(equation)).negate();
    Term marked = variable instanceof Sum ? Occurrences.replace(u, variable, NEW) : u;
    Term rootless = Occurrences.replace(marked, root, rootValue).times(step);
    // Where v is a ratio of roots, the other root cancels once it is taken out of every sum.
    boolean ratio = variable instanceof Product && Radicals.of(rootValue).size() == 1;
    Term result = expressed(ratio ? Simplify.together(rootless) : rootless);
    return result.hasX() ? null : result;
  }

  /** The term with x eliminated from each of its rational parts that allows it. */
  private Term expressed(Term term) {
    if (!term.hasX()) {
      return term;
    }
    if (isRational(term)) {
      return eliminated(term);
    }
    if (term instanceof Power && !term.exponent().isInteger()) {
      return term.map(this::argument);
    }
    if (!(term instanceof Sum || term instanceof Product)) {
      return term.map(term instanceof Call ? this::argument : this::expressed);
    }
    List<Term> rational = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    for (Term operand : term.args()) {
      if (isRational(operand)) {
        rational.add(operand);
      } else {
        others.add(expressed(operand));
      }
    }
    others.add(eliminated(term.with(rational)));
    return term.with(others);
  }

  /** A radicand or a function's argument, multiplied out if it is a polynomial. */
  private Term argument(Term term) {
    if (!term.hasX()) {
      return term;
    }
    Term value = expressed(term);
    if (value.hasX()) {
      return value;
    }
    Term inX = value.replace(NEW, Sym.X);
    return Expansion.isPolynomial(inX) && Radicands.isSquareFreeAsWritten(inX)
        ? Expansion.expand(inX).replace(Sym.X, NEW)
        : value;
  }

  private static boolean isRational(Term term) {
    return Expansion.isRational(term)
        && !term.any(
            part -> part.contains(NEW) && (part instanceof Call || !part.exponent().isInteger()));
  }

  private Term eliminated(Term rational) {
    if (solution != null) {
      return Simplify.together(rational.replace(Sym.X, solution));
    }
    // A function of v is a fraction whose two remainders by the equation are proportional.
    Term ratio = Simplify.together(rational);
    Field field = new Field(List.of(ratio, equation));
    Poly modulus = Poly.of(field, equation);
    Poly above = Poly.of(field, Simplify.numerator(ratio));
    Poly below = Poly.of(field, Simplify.denominator(ratio));
    if (modulus == null || above == null || below == null) {
      return rational;
    }
    Poly.Division division = above.remainder(modulus).divide(below.remainder(modulus));
    return division.remainder().isZero() && division.quotient().degree() <= 0
        ? division.quotient().coefficient(0).toTerm()
        : rational;
  }
}
