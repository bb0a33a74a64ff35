package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Indeterminates;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A differential field C(x, t1, ..., tn), in the notation of Bronstein's Symbolic Integration I.
 *
 * <p>Each t is a {@link Monomial} over those before it. Its place in the list is its level: x has
 * level 0, and the constants C have level -1. D, or a prime, is the derivation. An irreducible
 * polynomial p in t is special if it divides Dp, as t does for an exponential and 1 + t^2 for a
 * tangent, and is otherwise normal.
 *
 * <p>Every identity in the field holds for the functions that it stands for. Only a proof that
 * something is absent from the field needs the t to be independent, which {@link #isExact} says.
 */
final class Tower {
  /** The most terms that the sums in one tower may have in all. */
  static final int MAX_WORK = 400_000;

  final Indeterminates ring;
  final Field field;

  private final List<Monomial> levels = new ArrayList<>();
  private final List<Term> spellings = new ArrayList<>();
  private final Map<Integer, Ratio> slopes = new HashMap<>();
  private final Map<Ratio, Ratio> derivatives = new HashMap<>();

  /** For a piecewise constant such as log(x^2) - 2*log(x), what its spelling exceeds it by. */
  private final Map<Integer, Ratio> offsets = new LinkedHashMap<>();

  private final Map<Ratio, Ratio> circles = new HashMap<>();
  private @Nullable Ratio imaginaryUnit;
  private long varying;
  private long piecewise;
  private boolean exact = true;

  /** Thrown when the field has no variable left. */
  static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;

    Full() {
      super(null, null, false, false);
    }
  }

  Tower(int variables) {
    ring = new Indeterminates(variables);
    ring.allow(MAX_WORK);
    field = ring.field();
  }

  /** A new variable that stands for the term. It is a constant unless it is made a monomial. */
  int allocate(Term spelling) {
    if (spellings.size() == ring.count()) {
      throw new Full();
    }
    spellings.add(spelling);
    return spellings.size() - 1;
  }

  /** Puts a monomial on top. */
  Ratio extend(Kind kind, Term spelling, @Nullable Ratio argument, Ratio rate, int order) {
    int variable = allocate(spelling);
    Ratio t = ring.variable(variable);
    levels.add(new Monomial(kind, variable, argument == null ? t : argument, rate, order));
    varying |= 1L << variable;
    if (kind == Kind.TANGENT) {
      circles.put(
          t, ring.factors(field.one().add(t.power(2)).factored()).keySet().iterator().next());
    } else if (kind == Kind.RADICAL) {
      ring.adjoin(variable, order, Objects.requireNonNull(argument));
    }
    slopes.put(
        variable,
        switch (kind) {
          case EXPONENTIAL, RADICAL -> rate.multiply(t);
          case TANGENT -> rate.multiply(circle(levels.get(height())));
          default -> rate;
        });
    return t;
  }

  /** A function of x that differs from the offset by a piecewise constant. */
  Ratio piecewise(Term spelling, Ratio offset) {
    int variable = allocate(spelling);
    if (!offset.isZero()) {
      offsets.put(variable, offset);
    }
    piecewise |= 1L << variable;
    doubt();
    return ring.variable(variable).add(offset);
  }

  /** Orders the levels by their kinds, as far as each still stands above what it is built from. */
  void sort() {
    List<Monomial> waiting = new ArrayList<>(levels);
    waiting.sort(Comparator.comparing(Monomial::kind));
    levels.clear();
    long unplaced = varying;
    while (!waiting.isEmpty()) {
      int at = 0;
      while ((needs(waiting.get(at)) & unplaced) != 0) {
        at++;
      }
      levels.add(waiting.get(at));
      unplaced &= ~waiting.remove(at).mask();
    }
  }

  private long needs(Monomial t) {
    return (ring.variables(t.rate()) | ring.variables(t.argument())) & ~t.mask();
  }

  Ratio imaginaryUnit() {
    if (imaginaryUnit == null) {
      int variable = allocate(Terms.I);
      ring.adjoin(variable, 2, field.of(-1));
      imaginaryUnit = ring.variable(variable);
    }
    return imaginaryUnit;
  }

  boolean isComplex(Ratio value) {
    return imaginaryUnit != null && (ring.variables(value) & ring.variables(imaginaryUnit)) != 0;
  }

  /** The terms that are free of the imaginary unit. */
  Ratio realPart(Ratio value) {
    if (!isComplex(value)) {
      return value;
    }
    int variable = Long.numberOfTrailingZeros(ring.variables(imaginaryUnit()));
    return ring.polynomial(value, variable).coefficient(0);
  }

  /** Records that a failure to find something in this field will prove nothing. */
  void doubt() {
    exact = false;
  }

  boolean isExact() {
    return exact && ring.isFullyFactored();
  }

  List<Monomial> monomials() {
    return Collections.unmodifiableList(levels);
  }

  Monomial monomial(int level) {
    return levels.get(level);
  }

  int height() {
    return levels.size() - 1;
  }

  /** The variables that are not constant. */
  long varying() {
    return varying;
  }

  /** The constants that change from one interval to the next. */
  long piecewiseConstants() {
    return piecewise;
  }

  int variablesInUse() {
    return spellings.size();
  }

  Term spelling(int variable) {
    return spellings.get(variable);
  }

  Map<Integer, Ratio> offsets() {
    return Collections.unmodifiableMap(offsets);
  }

  Ratio value(Monomial t) {
    return ring.variable(t.variable());
  }

  /** The special polynomial 1 + t^2 of a tangent. */
  Ratio circle(Monomial t) {
    return Objects.requireNonNull(circles.get(value(t)));
  }

  /** The highest level on which the value depends. */
  int level(Ratio value) {
    long variables = ring.variables(value);
    int level = height();
    while (level >= 0 && (variables & levels.get(level).mask()) == 0) {
      level--;
    }
    return level;
  }

  boolean isConstant(Ratio value) {
    return (ring.variables(value) & varying) == 0;
  }

  /** The value, if it is a rational number. */
  @Nullable Term number(Ratio value) {
    Ratio normal = ring.normal(value);
    return normal.isNumber() ? normal.scalar() : null;
  }

  /** The derivative. */
  Ratio derive(Ratio value) {
    return ring.derivative(value, this::deriveFactor);
  }

  private Ratio deriveFactor(Ratio base) {
    Ratio known = derivatives.get(base);
    if (known == null) {
      List<Ratio> terms = new ArrayList<>();
      for (Monomial t : levels) {
        Ratio slope = Objects.requireNonNull(slopes.get(t.variable()));
        terms.add(ring.partial(base, t.variable()).multiply(slope));
      }
      known = field.sum(terms);
      derivatives.put(base, known);
    }
    return known;
  }

  /** The logarithmic derivative. */
  Ratio logDerivative(Ratio value) {
    List<Ratio> terms = new ArrayList<>();
    ring.factors(value)
        .forEach(
            (base, count) -> {
              if (!isConstant(base)) {
                terms.add(deriveFactor(base).multiply(Num.of(count)).divide(base));
              }
            });
    return field.sum(terms);
  }

  /** A value whose denominator is free of t, as a polynomial in t. */
  Poly polynomial(Ratio value, Monomial t) {
    return ring.polynomial(value, t.variable());
  }

  /** The normal irreducible factors with t in them of the values' denominators, with orders. */
  Map<Ratio, Integer> normalPoles(List<Ratio> values, Monomial t) {
    Map<Ratio, Integer> poles = ring.poles(values);
    poles.keySet().removeIf(p -> (ring.variables(p) & t.mask()) == 0);
    if (t.is(Kind.EXPONENTIAL) || t.is(Kind.TANGENT)) {
      poles.remove(t.is(Kind.TANGENT) ? circle(t) : value(t));
    }
    return poles;
  }

  /** The order of the value's pole at an irreducible factor; 0 where it has none. */
  int poleOrder(Ratio value, Ratio p) {
    return ring.poles(List.of(value)).getOrDefault(p, 0);
  }

  /**
   * Zero just if the value is constant on the roots of p: its derivative along a root, times the
   * partial derivative of p.
   */
  Poly drift(Ratio value, Ratio p, Monomial t) {
    Ratio along = derive(value).multiply(ring.partial(p, t.variable()));
    Ratio across = ring.derivative(value, t.variable()).multiply(deriveFactor(p));
    return modulo(along.subtract(across), polynomial(p, t), t);
  }

  /** The remainder by p of a value that has no pole there. */
  Poly modulo(Ratio value, Poly p, Monomial t) {
    return ring.modulo(value, p, t.variable());
  }
}
