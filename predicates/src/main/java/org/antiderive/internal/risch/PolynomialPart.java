package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.risch.RischEquation.Solution;
import org.antiderive.internal.term.Num;
import org.jspecify.annotations.Nullable;

/**
 * Integrates the part of an element that has no normal pole in t (Bronstein's sections 5.8 to
 * 5.10). A term that has no elementary integral stays in the rest.
 */
final class PolynomialPart {
  private PolynomialPart() {}

  /** Leaves of the polynomial part only what is free of t, if that can be done. */
  static Reduction reduce(Element element, Reduction given, int level) {
    Tower tower = element.tower();
    return switch (tower.monomial(level).kind()) {
      case EXPONENTIAL -> powers(tower, given, level);
      case RADICAL -> RadicalPart.reduce(element, powers(tower, given, level), level);
      case TANGENT -> waves(tower, tangent(tower, given, level), level);
      default -> primitive(tower, given, level);
    };
  }

  /** The coefficients of the powers of t, negative ones too, in the expansion into fractions. */
  static NavigableMap<Integer, Ratio> laurent(Tower tower, Ratio value, Monomial t) {
    Ratio denominator = tower.ring.denominator(List.of(value), t.mask());
    Poly above = tower.polynomial(value.multiply(denominator), t);
    Poly below = tower.polynomial(denominator, t);
    NavigableMap<Integer, Ratio> terms = new TreeMap<>();
    Poly quotient = above.quotient(below);
    for (int k = 0; k <= quotient.degree(); k++) {
      terms.put(k, quotient.coefficient(k));
    }
    int order = t.is(Kind.EXPONENTIAL) ? tower.poleOrder(value, tower.value(t)) : 0;
    if (order > 0) {
      Poly series = above.multiply(below.shift(-order).power(-1, order), order);
      for (int k = 0; k < order; k++) {
        terms.put(k - order, series.coefficient(k));
      }
    }
    terms.values().removeIf(Ratio::isZero);
    return terms;
  }

  /** The leading coefficient must be Db + c*Dt for a constant c: a limited integration. */
  private static Reduction primitive(Tower tower, Reduction given, int level) {
    Monomial t = tower.monomial(level);
    Map.Entry<Integer, Ratio> top;
    NavigableMap<Integer, Ratio> terms = laurent(tower, given.rest(), t);
    List<Ratio> integral = new ArrayList<>();
    List<Ratio> derivative = new ArrayList<>();
    while ((top = terms.pollLastEntry()) != null && (top.getKey() > 0 || level == 0)) {
      int n = top.getKey();
      Solution found =
          level == 0
              ? new Solution(
                  tower.field.zero(), List.of(tower.field.one(), top.getValue().negate()))
              : RischEquation.solve(
                  tower, level - 1, tower.field.zero(), List.of(top.getValue(), t.rate()));
      if (found == null) {
        break;
      }
      Ratio power = tower.value(t).power(n);
      Ratio c = found.weights().get(1).multiply(Num.of(-1, n + 1));
      integral.add(found.y().multiply(power));
      integral.add(c.multiply(power).multiply(tower.value(t)));
      derivative.add(top.getValue().multiply(power));
      if (!found.y().isZero()) {
        Ratio lower = found.y().multiply(t.rate()).multiply(Num.of(n));
        derivative.add(lower.multiply(tower.value(t).power(n - 1)));
        terms.merge(n - 1, lower.negate(), Ratio::add);
      }
    }
    return given.plus(tower.field.sum(integral), tower.field.sum(derivative));
  }

  /** The integral of g*t^n is y*t^n, where Dy + n*(Dt/t)*y = g: a Risch differential equation. */
  private static Reduction powers(Tower tower, Reduction given, int level) {
    Monomial t = tower.monomial(level);
    List<Ratio> integral = new ArrayList<>();
    List<Ratio> derivative = new ArrayList<>();
    laurent(tower, given.rest(), t)
        .forEach(
            (n, g) -> {
              Ratio f = t.rate().multiply(Num.of(n));
              Solution found = n == 0 ? null : RischEquation.solve(tower, level - 1, f, List.of(g));
              if (found != null) {
                integral.add(found.y().multiply(tower.value(t).power(n)));
                derivative.add(g.multiply(tower.value(t).power(n)));
              }
            });
    return given.plus(tower.field.sum(integral), tower.field.sum(derivative));
  }

  /** D raises the degree in a tangent by 1, and a constant times t*Du comes from log(1 + t^2). */
  private static Reduction tangent(Tower tower, Reduction given, int level) {
    Monomial t = tower.monomial(level);
    Reduction now = given;
    while (true) {
      Map.Entry<Integer, Ratio> top = laurent(tower, now.rest(), t).lastEntry();
      if (top == null || top.getKey() == 0) {
        return now;
      }
      int n = top.getKey() - 1;
      Ratio constant = Relations.constantQuotient(tower, top.getValue(), t.rate());
      if (n == 0) {
        return constant == null
            ? now
            : now.plusLogarithm(tower, constant.multiply(Num.HALF), tower.circle(t));
      }
      Ratio c = constant != null ? constant : top.getValue().divide(t.rate());
      now = now.plus(tower, c.multiply(tower.value(t).power(n)).multiply(Num.of(1, n)));
    }
  }

  /**
   * A pole of order n at 1 + t^2 is g*z^n and its conjugate, for z = exp(2*I*u). Each needs a Risch
   * equation with complex coefficients, which is Bronstein's coupled system.
   */
  private static Reduction waves(Tower tower, Reduction given, int level) {
    Monomial t = tower.monomial(level);
    Reduction now = given;
    for (int n = tower.poleOrder(now.rest(), tower.circle(t)); n > 0; n--) {
      boolean complex = tower.isComplex(now.rest()) || tower.isComplex(t.rate());
      Wave up = wave(tower, now.rest(), level, n);
      Wave down = complex && up != null ? wave(tower, now.rest(), level, -n) : up;
      if (up == null || down == null) {
        break;
      }
      now =
          complex
              ? now.plus(up.integral.add(down.integral), up.term.add(down.term))
              : now.plus(
                  tower.realPart(up.integral).multiply(Num.TWO),
                  tower.realPart(up.term).multiply(Num.TWO));
    }
    return now;
  }

  private record Wave(Ratio term, Ratio integral) {}

  /** The term in z^n, where that is the highest or the lowest power of z, if it has an integral. */
  private static @Nullable Wave wave(Tower tower, Ratio value, int level, int n) {
    Monomial t = tower.monomial(level);
    Ratio point = n > 0 ? tower.imaginaryUnit().negate() : tower.imaginaryUnit();
    Ratio regular = value.multiply(tower.circle(t).power(Math.abs(n)));
    Ratio g =
        tower
            .modulo(regular, tower.polynomial(tower.circle(t), t), t)
            .at(point)
            .multiply(Num.of(4).power(-Math.abs(n)));
    Solution found =
        RischEquation.solve(tower, level - 1, Euler.rate(tower, t).multiply(Num.of(n)), List.of(g));
    Ratio power = Euler.power(tower, t, n);
    return found == null ? null : new Wave(g.multiply(power), found.y().multiply(power));
  }
}
