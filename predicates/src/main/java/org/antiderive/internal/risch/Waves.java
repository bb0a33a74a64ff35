package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Writes a function of a tangent in sines and cosines, and one of an exponential in hyperbolic
 * ones. Two spare variables of the tower stand for the sine s and the cosine c.
 */
final class Waves {
  private final Tower tower;
  private final Monomial t;
  private final int sine;
  private final Ratio s;
  private final Ratio c;
  private final Ratio one;

  /** An element in other variables. */
  record Form(Ratio value, Spelling spelling) {}

  Waves(Tower tower, Monomial t, int sine) {
    this.tower = tower;
    this.t = t;
    this.sine = sine;
    this.s = tower.ring.variable(sine);
    this.c = tower.ring.variable(sine + 1);
    this.one = tower.field.one();
  }

  List<Form> forms(Ratio given, Spelling spelling) {
    Ratio value = given.factored();
    Term call = tower.spelling(t.variable());
    List<Form> forms = new ArrayList<>();
    if (t.is(Kind.EXPONENTIAL)) {
      Spelling hyperbolic = spelled(spelling, call.exponent(), true);
      if (call.base().equals(Sym.E)) {
        forms.add(new Form(hyperbolic(value, false), hyperbolic));
        forms.add(new Form(hyperbolic(value, true), hyperbolic));
        Ratio even = inHyperbolicTangent(value);
        if (even != null) {
          forms.add(new Form(even, spelling.with(sine, Trig.TAN.at(call.exponent(), true))));
        }
      }
      return forms;
    }
    if (!call.monomial().isCall("tan") || !call.coefficient().abs().isOne()) {
      return forms; // the tangent has a simpler spelling, as tan(atan(u)) has
    }
    Term angle = call.coefficient().times(call.monomial().arg(0));
    forms.add(new Form(homogeneous(value), spelled(spelling, angle, false)));
    Spelling doubled = spelled(spelling, Terms.sum(List.of(angle.times(Num.TWO))), false);
    forms.add(new Form(doubled(value, false), doubled));
    forms.add(new Form(doubled(value, true), doubled));
    Ratio denominator = tower.ring.denominator(List.of(value), t.mask());
    Ratio whole =
        tower.polynomial(value.multiply(denominator), t).at(tower.value(t)).divide(denominator);
    if (tower.ring.factors(whole).size() < tower.ring.factors(value).size()) {
      forms.add(new Form(doubled(whole, false), doubled));
    }
    return forms;
  }

  private Spelling spelled(Spelling spelling, Term angle, boolean hyperbolic) {
    return spelling
        .with(sine, Trig.SIN.at(angle, hyperbolic))
        .with(sine + 1, Trig.COS.at(angle, hyperbolic));
  }

  /** With t = s/c, and so 1 + t^2 = 1/c^2. */
  private Ratio homogeneous(Ratio value) {
    int circles = tower.ring.factors(value).getOrDefault(tower.circle(t), 0);
    Ratio rest = value.multiply(tower.circle(t).power(-circles));
    return tower.ring.substituted(rest, t.variable(), s.divide(c)).multiply(c.power(-2 * circles));
  }

  /**
   * In the double angle, a polynomial of degree 2*n over (1 + t^2)^n is a polynomial in s and c.
   * Factors of odd degree go in pairs, and 1 counts as one where the degrees do not balance.
   */
  private Ratio doubled(Ratio value, boolean inSines) {
    Map<Ratio, Integer> factors = tower.ring.factors(value);
    factors.remove(tower.circle(t));
    factors.put(one, -tower.ring.degree(value, t.variable()));
    Ratio product = one.multiply(value.scalar());
    Map<Ratio, Integer> odd = new LinkedHashMap<>();
    for (Map.Entry<Ratio, Integer> factor : factors.entrySet()) {
      int degree = formalDegree(factor.getKey());
      if (degree % 2 == 0) {
        product = product.multiply(wave(factor.getKey(), degree, inSines).power(factor.getValue()));
      } else if (factor.getValue() != 0) {
        odd.put(factor.getKey(), factor.getValue());
      }
    }
    while (!odd.isEmpty()) {
      Ratio p = Collections.max(odd.keySet(), Comparator.comparingInt(tower.ring::size));
      int count = Objects.requireNonNull(odd.get(p));
      Ratio q = partner(p, odd);
      int pairs = q.equals(p) ? count / 2 : Integer.signum(count);
      Ratio pair = wave(p.multiply(q), formalDegree(p) + formalDegree(q), inSines);
      product = product.multiply(pair.power(pairs));
      odd.merge(p, -pairs, Integer::sum);
      odd.merge(q, -pairs, Integer::sum);
      odd.values().removeIf(left -> left == 0);
    }
    return product;
  }

  private int formalDegree(Ratio factor) {
    return factor.equals(one) ? 1 : tower.ring.degree(factor, t.variable());
  }

  /** The factor with which p makes the simplest pair, best on the same side of the line. */
  private Ratio partner(Ratio p, Map<Ratio, Integer> odd) {
    int count = Objects.requireNonNull(odd.get(p));
    Ratio best = p;
    int least = Integer.MAX_VALUE;
    for (Map.Entry<Ratio, Integer> other : odd.entrySet()) {
      Ratio q = other.getKey();
      if (!q.equals(p) || Math.abs(count) > 1) {
        int size = tower.ring.size(wave(p.multiply(q), formalDegree(p) + formalDegree(q), false));
        int cost = size + (other.getValue() * count < 0 ? 1000 : 0);
        if (cost < least) {
          best = q;
          least = cost;
        }
      }
    }
    return best;
  }

  /** p/(1 + t^2)^(degree/2), from 1, t and t^2 over 1 + t^2 as (1 + c)/2, s/2 and (1 - c)/2. */
  private Ratio wave(Ratio p, int degree, boolean inSines) {
    if (degree == 0) {
      return p;
    }
    Poly polynomial = tower.polynomial(p, t);
    List<Ratio> terms = new ArrayList<>();
    for (int k = 0; k <= polynomial.degree(); k++) {
      terms.add(
          polynomial
              .coefficient(k)
              .multiply(s.power(k % 2))
              .multiply(one.subtract(c).power(k / 2))
              .multiply(one.add(c).power((degree - k) / 2)));
    }
    Ratio inCosines = tower.field.sum(terms).multiply(Num.HALF.power(degree / 2));
    return chosen(inCosines, one.subtract(s.power(2)), inSines);
  }

  /**
   * The polynomial with c^2 or s^2 eliminated, whichever is clearly shorter or else is asked for.
   */
  private Ratio chosen(Ratio inCosines, Ratio square, boolean inSines) {
    Poly polynomial = tower.ring.polynomial(inCosines, sine + 1);
    List<Ratio> terms = new ArrayList<>();
    for (int k = 0; k <= polynomial.degree(); k++) {
      terms.add(polynomial.coefficient(k).multiply(c.power(k % 2)).multiply(square.power(k / 2)));
    }
    Ratio other = tower.field.sum(terms);
    int sines = tower.ring.size(other.factored());
    int cosines = tower.ring.size(inCosines.factored());
    return (inSines ? 2 * sines <= 3 * cosines : 3 * sines < 2 * cosines) ? other : inCosines;
  }

  /** Each factor is centred by a power of t = c + s, and what is left of t stays an exponential. */
  private Ratio hyperbolic(Ratio value, boolean inSines) {
    Ratio product = one.multiply(value.scalar());
    Map<Ratio, Integer> factors = tower.ring.factors(value);
    Ratio mirror = tower.value(t).negate();
    for (Ratio p : List.copyOf(factors.keySet())) {
      Integer count = factors.remove(p);
      if (count == null) {
        continue;
      }
      Ratio whole = p;
      if (tower.ring.degree(p, t.variable()) % 2 != 0 && !p.equals(tower.value(t))) {
        Ratio image = tower.ring.substituted(p, t.variable(), mirror);
        Ratio twin = tower.ring.factors(image).keySet().iterator().next();
        whole = factors.remove(twin, count) ? p.multiply(twin) : p;
      }
      product = product.multiply(centred(whole, inSines).power(count));
    }
    return product;
  }

  /**
   * An even function of t = exp(u) in s = tanh(u), by t^2 = (1 + s)/(1 - s); null for any other.
   */
  private @Nullable Ratio inHyperbolicTangent(Ratio value) {
    Ratio denominator = tower.ring.denominator(List.of(value), t.mask());
    List<Ratio> halves = new ArrayList<>();
    for (Ratio part : List.of(value.multiply(denominator), denominator)) {
      Poly whole = tower.polynomial(part, t);
      for (int k = 1; k <= whole.degree(); k += 2) {
        if (!whole.coefficient(k).isZero()) {
          return null;
        }
      }
      Poly half = Poly.of(tower.field, whole.degree() / 2, k -> whole.coefficient(2 * k));
      halves.add(half.at(one.add(s).divide(one.subtract(s))));
    }
    return halves.get(0).divide(halves.get(1));
  }

  private Ratio centred(Ratio p, boolean inSines) {
    Poly polynomial = tower.polynomial(p, t);
    int middle = polynomial.degree() / 2;
    if (middle == 0) {
      return p;
    }
    List<Ratio> terms = new ArrayList<>();
    for (int k = 0; k <= polynomial.degree(); k++) {
      Ratio power = (k < middle ? c.subtract(s) : c.add(s)).power(Math.abs(k - middle));
      terms.add(polynomial.coefficient(k).multiply(power));
    }
    Poly inBoth = tower.ring.polynomial(tower.field.sum(terms), sine);
    terms.clear();
    for (int k = 0; k <= inBoth.degree(); k++) {
      terms.add(
          inBoth
              .coefficient(k)
              .multiply(s.power(k % 2))
              .multiply(c.power(2).subtract(one).power(k / 2)));
    }
    return chosen(tower.field.sum(terms), one.add(s.power(2)), inSines)
        .multiply(tower.value(t).power(middle));
  }

  /** The term with quotients of sines and cosines as the other four functions. */
  static Term folded(Term given) {
    if (Trig.of(given) != null || !given.hasX()) {
      return given;
    }
    Term term =
        Terms.product(
            given.factors().stream()
                .map(factor -> Trig.of(factor.base()) != null ? factor : factor.map(Waves::folded))
                .toList());
    for (Term factor : term.factors()) {
      Trig function = Trig.of(factor.base());
      if (function != null
          && factor.exponent().isInteger()
          && factor.exponent().coefficient().signum() < 0) {
        term =
            withoutDivisor(term.over(factor), function, factor.base(), factor.exponent().negate());
      }
    }
    return term;
  }

  private static Term withoutDivisor(Term rest, Trig function, Term call, Term power) {
    Function<Trig, Term> raised =
        other -> other.at(call.arg(0), Trig.isHyperbolic(call)).pow(power);
    return switch (function) {
      case SIN ->
          Simplify.smallest(
              rest.times(raised.apply(Trig.CSC)),
              rest.times(raised.apply(Trig.COT)).over(raised.apply(Trig.COS)));
      case COS ->
          Simplify.smallest(
              rest.times(raised.apply(Trig.SEC)),
              rest.times(raised.apply(Trig.TAN)).over(raised.apply(Trig.SIN)));
      case TAN -> rest.times(raised.apply(Trig.COT));
      default -> rest.over(raised.apply(function));
    };
  }
}
