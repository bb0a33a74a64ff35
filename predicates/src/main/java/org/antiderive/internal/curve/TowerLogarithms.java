package org.antiderive.internal.curve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.curve.FunctionField.Element;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The logarithms for the simple poles of an algebraic function, after M. Kauers (2008). The points
 * with one residue are the zeros of an ideal, and a generator of a power of it is the argument.
 */
final class TowerLogarithms {
  static final int MAX_RESIDUES = 12;
  static final int MAX_ORDER = 6;
  static final int MAX_ZEROS = 60;

  private final FunctionField field;
  private final ModPoly poles;
  private final List<ModPoly> residue;
  private final List<Term> terms = new ArrayList<>();
  private Element rest;

  /** Logarithms, and what their derivative leaves of an integrand. */
  record Split(Term logarithms, Element rest) {}

  /** A function that vanishes to the given order at the poles with one residue. */
  private record Generator(Element function, int order) {}

  private TowerLogarithms(FunctionField field, Element u, ModPoly poles) {
    this.field = field;
    this.poles = poles;
    ModPoly scale = u.below().derivative().inverseModulo(poles);
    residue = FunctionField.map(u.above(), a -> a.times(scale).remainder(poles));
    rest = u;
  }

  /** Takes every pole but those at the special points; null if that fails. */
  static @Nullable Split of(FunctionField field, Element u) {
    ModPoly poles = u.below().without(field.special());
    return poles.degree() == 0
        ? new Split(Num.ZERO, u)
        : new TowerLogarithms(field, u, poles).split();
  }

  private @Nullable Split split() {
    ModPoly equation = residueEquation();
    if (equation == null) {
      return null;
    }
    Set<Term> rationals = new LinkedHashSet<>();
    for (Term factor : Simplify.factor(field.spell(equation)).varyingFactor().factors()) {
      List<Term> c = Objects.requireNonNull(Expansion.denseCoefficients(factor.base()));
      if (c.size() == 2) {
        rationals.add(c.get(0).over(c.get(1)).negate());
        continue;
      }
      Term s = c.get(1).over(c.get(2)).times(Num.of(-1, 2));
      if (c.size() > 3 || !takePair(s, s.pow(2).minus(c.get(0).over(c.get(2))))) {
        return null;
      }
    }
    for (Term c : rationals) {
      if (!takeRational(c, rationals.contains(c.negate()))) {
        return null;
      }
    }
    boolean isDone = rest.below().without(field.special()).degree() == 0;
    return isDone ? new Split(Terms.sum(terms), rest) : null;
  }

  /** The minimal polynomial of the residues. */
  private @Nullable ModPoly residueEquation() {
    Combinations powers = new Combinations(field.constants);
    List<ModPoly> power = field.unit(0).above();
    for (int degree = 1; degree <= MAX_RESIDUES; degree++) {
      powers.add(power);
      power = FunctionField.map(field.product(power, residue), a -> a.remainder(poles));
      ModPoly lower = powers.express(power);
      if (lower != null) {
        return field.constants.of(1).shift(degree).minus(lower);
      }
    }
    return null;
  }

  /** Opposite residues are taken together, since a hyperbolic arctangent may be shorter. */
  private boolean takeRational(Term c, boolean hasOpposite) {
    if (c.isZero() || (hasOpposite && c.coefficient().signum() < 0)) {
      return true;
    }
    Generator plus = take(field.constants.value(c));
    Generator minus = hasOpposite ? take(field.constants.value(c.negate())) : plus;
    if (plus == null || minus == null) {
      return false;
    }
    Term sum = c.times(logarithm(plus));
    if (hasOpposite) {
      sum = sum.minus(c.times(logarithm(minus)));
      if (plus.order == minus.order) {
        sum = Simplify.smallest(sum, angle(plus, minus, c.pow(2), field.constants.value(c)));
      }
    }
    terms.add(sum);
    return true;
  }

  /** The residues s ± sqrt(k) have conjugate functions. */
  private boolean takePair(Term s, Term k) {
    PrimeField constants = field.constants;
    long root = constants.root(constants.value(k), 2);
    Generator plus = take(constants.ring.add(constants.value(s), root));
    Generator minus = plus == null ? null : take(constants.ring.subtract(constants.value(s), root));
    if (plus == null || minus == null) {
      return false;
    }
    terms.add(angle(plus, minus, k, root));
    if (!s.isZero()) {
      Element norm = field.multiply(plus.function, minus.function);
      terms.add(s.times(logarithm(new Generator(norm, plus.order))));
    }
    return true;
  }

  private Term logarithm(Generator generator) {
    return Terms.call("log", primitive(List.of(generator.function)).get(0))
        .over(Num.of(generator.order));
  }

  /** sqrt(k) times the difference of the logarithms of a + sqrt(k)*b and a - sqrt(k)*b. */
  private Term angle(Generator plus, Generator minus, Term k, long root) {
    Element b =
        field.scale(field.subtract(plus.function, minus.function), field.constants.power(root, -1));
    List<Term> parts = primitive(List.of(field.add(plus.function, minus.function), b));
    boolean isReal = k.coefficient().signum() > 0;
    Term q = (isReal ? k : k.negate()).sqrt();
    Term tangent = q.times(parts.get(1)).over(parts.get(0));
    Term angle =
        isReal
            ? Terms.call("atanh", Simplify.smallest(tangent, tangent.pow(-1)))
            : Terms.call("atan", Simplify.smallest(tangent.negate(), tangent.pow(-1)));
    return q.times(angle).times(Num.of(2, plus.order));
  }

  /**
   * The functions as terms, times the one number that makes their coefficients coprime integers.
   */
  private List<Term> primitive(List<Element> functions) {
    Num content =
        functions.stream().map(field::spell).map(AlgebraicPart::content).reduce(Num.ZERO, Num::gcd);
    long scale = field.constants.value(content.reciprocal());
    return functions.stream().map(f -> field.spell(field.scale(f, scale))).toList();
  }

  /** Whether a member of an ideal has no further zeros, but at the special points. */
  private boolean isGenerator(List<ModPoly> vector, Ideal ideal) {
    ModPoly norm = field.norm(vector);
    return !norm.isZero() && norm.without(field.special()).degree() == ideal.degree();
  }

  private @Nullable Generator take(long c) {
    Element shifted = field.subtract(field.of(residue), field.of(field.constants.of(c)));
    Ideal ideal = Ideal.generatedBy(field, List.of(field.of(poles).above(), shifted.above()));
    Ideal power = ideal;
    for (int order = 1; order <= MAX_ORDER && order * ideal.degree() <= MAX_ZEROS; order++) {
      power = order == 1 ? ideal : power.times(ideal);
      for (List<ModPoly> vector : power.basis()) {
        Element f = field.of(vector);
        if (isGenerator(vector, power)) {
          long weight = field.constants.ring.divide(c, order);
          Element growth = field.multiply(field.derivative(f), field.inverse(f));
          rest = field.subtract(rest, field.scale(growth, weight));
          return new Generator(f, order);
        }
      }
    }
    return null;
  }
}
