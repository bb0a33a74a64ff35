package org.antiderive.internal.substitution;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Proposes new variables that remove a root from an integrand. */
public final class RootVariables {
  private RootVariables() {}

  private static List<Term> innermost(Term term) {
    return Radicals.of(term).stream().filter(root -> Expansion.isRational(root.base())).toList();
  }

  /** The only innermost root of the term, if its radicand is linear or a ratio of linears. */
  public static @Nullable Term linearRoot(Term term) {
    List<Term> roots = innermost(term);
    return roots.size() == 1 && Radicals.isFractionalLinear(roots.get(0).base())
        ? roots.get(0)
        : null;
  }

  /**
   * The ratio of the only two innermost roots, if that of their radicands is a ratio of linears.
   */
  public static @Nullable Term rootRatio(Term term) {
    List<Term> roots = innermost(term);
    if (roots.size() != 2) {
      return null;
    }
    Num step = roots.get(0).exponent().coefficient().gcd(roots.get(1).exponent().coefficient());
    List<Term> bases =
        roots.stream()
            .map(Term::base)
            .sorted(Comparator.comparing(Radicals::degree).reversed().thenComparing(Term::toString))
            .toList();
    return Radicals.isFractionalLinear(Simplify.together(bases.get(0).over(bases.get(1))))
        ? bases.get(0).pow(step).over(bases.get(1).pow(step))
        : null;
  }

  /** The smallest innermost root of a linear form. */
  public static @Nullable Term leastRoot(Term term) {
    return innermost(term).stream()
        .filter(root -> Radicals.degree(root.base()) == 1)
        .min(Comparator.comparing(Term::size))
        .orElse(null);
  }

  /** Of r*x + sqrt(Q) and sqrt(Q) - r*x, for the only innermost root, the one that leaves less. */
  public static @Nullable Term eulerSum(Term term) {
    List<Term> roots = innermost(term);
    if (roots.size() != 1 || !roots.get(0).exponent().equals(Num.HALF)) {
      return null;
    }
    Term radicand = roots.get(0).base();
    // Beside the root of a square, each sum would be constant on half the line.
    if (Radicals.degree(radicand) != 2 || Radicands.separated(radicand, Num.HALF) != null) {
      return null;
    }
    Term leading = Objects.requireNonNull(Expansion.coefficients(radicand)).lastEntry().getValue();
    if (!Signs.looksPositive(leading)) {
      return null;
    }
    Term linear = Roots.root(leading, 2).times(Sym.X);
    return ChangeOfVariable.best(
        term, List.of(roots.get(0).plus(linear), roots.get(0).minus(linear)), ChangeOfVariable::of);
  }

  /**
   * The ratio of x, or of a linear factor of the radicand, to the only root, if that removes it.
   */
  public static @Nullable Term factorOverRoot(Term term) {
    List<Term> roots = Radicals.of(term);
    if (roots.size() != 1) {
      return null;
    }
    Term root = roots.get(0);
    List<Term> candidates =
        Stream.concat(Stream.of(Sym.X), Simplify.factor(root.base()).factors().stream())
            .distinct()
            .filter(factor -> Radicals.degree(factor) == 1)
            .map(factor -> factor.over(root))
            .toList();
    return ChangeOfVariable.best(term, candidates, ChangeOfVariable::of);
  }
}
