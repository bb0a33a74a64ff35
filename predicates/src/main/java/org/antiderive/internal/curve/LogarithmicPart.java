package org.antiderive.internal.curve;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The logarithmic part of an integral on a hyperelliptic curve, after B. Trager (1984) and L.
 * Bertrand (1995). Poles whose residues are rational multiples of each other make a divisor. If a
 * multiple of it is the divisor of a function, the logarithm of that function has just those poles.
 */
public final class LogarithmicPart {
  private final Term radicand;
  private final List<Hyperelliptic.Pole> left;
  private final List<Logarithm> found = new ArrayList<>();

  private LogarithmicPart(Term radicand, List<Hyperelliptic.Pole> poles) {
    this.radicand = radicand;
    left = new ArrayList<>(poles);
  }

  /** {g, h} with u = g' + h, where g is logarithms and h has no finite pole; null if not found. */
  public static @Nullable Term of(Term u) {
    Term sample = withNumbers(u);
    Hyperelliptic curve = sample.equals(u) || of(sample) != null ? Hyperelliptic.of(u) : null;
    List<Hyperelliptic.Pole> poles = curve == null ? null : curve.poles();
    if (curve == null || poles == null) {
      return null;
    }
    LogarithmicPart part = new LogarithmicPart(curve.radicand(), poles);
    if (!part.takeFinitePoles()) {
      return null;
    }
    Term whole = polynomialPart(curve.rational());
    part.takePoleAtInfinity(part.rest(whole));
    List<Term> terms =
        Lists.transform(part.found, log -> log.toTerm(curve.radicand(), curve.root()));
    return terms.isEmpty()
        ? null
        : Terms.list(Terms.sum(terms), part.rest(whole).over(curve.root()));
  }

  /** {w, k} for which r/sqrt(P) has the poles of t'/(k - t^2), with t = w/sqrt(P). */
  public static @Nullable Term substitution(Term r, Term radicand) {
    Term sample = withNumbers(Terms.list(r, radicand));
    boolean isPromising =
        Simplify.numerator(Simplify.together(r)).hasX()
            && (sample.equals(Terms.list(r, radicand))
                || substitution(sample.arg(0), sample.arg(1)) != null);
    Hyperelliptic curve = isPromising ? Hyperelliptic.of(r.over(radicand.sqrt())) : null;
    List<Hyperelliptic.Pole> poles = curve == null ? null : curve.poles();
    if (curve == null
        || poles == null
        || !poles.stream().allMatch(pole -> areEqual(pole, poles.get(0)))) {
      return null;
    }
    Logarithm only =
        !poles.isEmpty()
            ? Logarithm.at(poles, curve.radicand(), Divisor.MAX_ORDER)
            : hasSimplePoleAtInfinity(r, radicand) ? Logarithm.atInfinity(radicand) : null;
    if (only == null) {
      return null;
    }
    Term w = Simplify.factor(only.a().over(only.b()).times(radicand.sqrt()).over(curve.root()));
    return Simplify.smallest(
        scaled(w, only.k()), scaled(Simplify.factor(only.k().times(radicand).over(w)), only.k()));
  }

  /** With numbers for its symbols, a hopeless integrand fails at far less cost. */
  private static Term withNumbers(Term term) {
    Map<Term, Term> values = new HashMap<>();
    term.visit(
        part -> {
          if (part instanceof Sym symbol && !symbol.hasX() && !symbol.isNumber()) {
            values.putIfAbsent(symbol, Num.of(IntMath.pow(values.size() + 2, 3) + 3L));
          }
        });
    return term.replace(values);
  }

  private static Term scaled(Term w, Term k) {
    Term monic = w.varyingFactor();
    Term tidy = Simplify.smallest(monic, Simplify.together(Expansion.expand(monic)));
    return Terms.list(tidy, Simplify.simplify(k.over(w.constantFactor().pow(2))));
  }

  /** Small groups give short logarithms, but only a whole class of residues is sure to have one. */
  private boolean takeFinitePoles() {
    Set<List<Hyperelliptic.Pole>> tried = new HashSet<>();
    if (left.size() > 1) {
      take(Object::equals, 1, new HashSet<>());
      take(LogarithmicPart::areEqual, 1, new HashSet<>());
    }
    take((a, b) -> Logarithm.residueRatio(a, b) != null, Divisor.MAX_ORDER, tried);
    take(LogarithmicPart::areEqual, Divisor.MAX_ORDER, tried);
    return left.isEmpty();
  }

  private static boolean areEqual(Hyperelliptic.Pole first, Hyperelliptic.Pole second) {
    return ZeroTest.areEqual(first.squaredResidue(), second.squaredResidue());
  }

  private void take(
      BiPredicate<Hyperelliptic.Pole, Hyperelliptic.Pole> together,
      int highest,
      Set<List<Hyperelliptic.Pole>> tried) {
    for (Hyperelliptic.Pole pole : List.copyOf(left)) {
      List<Hyperelliptic.Pole> group =
          left.stream().filter(other -> together.test(pole, other)).toList();
      Logarithm logarithm =
          !group.isEmpty() && tried.add(group) ? Logarithm.at(group, radicand, highest) : null;
      if (logarithm != null) {
        found.add(logarithm);
        left.removeAll(group);
      }
    }
  }

  private void takePoleAtInfinity(Term polynomial) {
    Logarithm abel =
        hasSimplePoleAtInfinity(polynomial, radicand) ? Logarithm.atInfinity(radicand) : null;
    if (abel != null) {
      found.add(abel.times(leading(polynomial).over(leading(abel.slope()))));
    }
  }

  private static boolean hasSimplePoleAtInfinity(Term polynomial, Term radicand) {
    return 2 * Differential.degree(polynomial) + 2 == Differential.degree(radicand);
  }

  private static Term leading(Term polynomial) {
    return Objects.requireNonNull(Expansion.coefficients(polynomial)).lastEntry().getValue();
  }

  private static Term polynomialPart(Term rational) {
    Field field = new Field(List.of(rational));
    return Pencil.polynomial(field, Simplify.numerator(rational))
        .quotient(Pencil.polynomial(field, Simplify.denominator(rational)))
        .toSum(Sym.X);
  }

  /** What the logarithms leave of the polynomial part. The rest cancels by their making. */
  private Term rest(Term whole) {
    return Simplify.factor(whole.minus(Terms.sum(Lists.transform(found, Logarithm::slope))));
  }
}
