package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hidden arguments of exponential integrals, error functions and incomplete gamma
 * functions, after Cherry (Integration in finite terms with special functions, 1985 and 1986).
 *
 * <p>Each is a constant plus an {@link Exponent}: the given one, plus integer multiples of the
 * generators. The argument of Ei vanishes at a pole of the integrand, which fixes the multiples by
 * linear algebra. That of erf or gamma is a perfect power. Multiples left free are tried in a
 * range.
 */
final class ExponentialCandidates {
  static final int MAX_MULTIPLE = 6;

  private final Tower tower;
  private final Exponent given;
  private final List<Monomial> generators;
  private final Set<Ratio> poles = new LinkedHashSet<>();
  private final List<Candidate> found = new ArrayList<>();

  private ExponentialCandidates(Tower tower, Exponent given, List<Monomial> generators) {
    this.tower = tower;
    this.given = given;
    this.generators = generators;
  }

  /** The candidates for an integrand with the given exponential as a factor. */
  static List<Candidate> of(
      Tower tower, Ratio integrand, Exponent given, List<Monomial> generators) {
    ExponentialCandidates search = new ExponentialCandidates(tower, given, generators);
    Set<Ratio> own = tower.ring.poles(List.of(integrand.divide(given.exponential()))).keySet();
    search.poles.addAll(own);
    search.poles.addAll(tower.ring.poles(Lists.transform(generators, Monomial::rate)).keySet());
    for (Ratio p : own) {
      if (!tower.isConstant(p)) {
        search.atPole(p);
      }
    }
    if (!given.value().isZero()) {
      search.powers();
    }
    return search.found;
  }

  private Term term(Ratio constant) {
    return Spelling.expanded(tower, constant);
  }

  private void atPole(Ratio p) {
    if (!isRegular(tower, given.value(), p)) {
      return;
    }
    Monomial t = tower.monomial(tower.level(p));
    List<Monomial> finite =
        generators.stream()
            .filter(each -> isRegular(tower, Exponent.of(tower, each).value(), p))
            .toList();
    List<Poly> drifts = new ArrayList<>();
    finite.forEach(each -> drifts.add(tower.drift(Exponent.of(tower, each).value(), p, t)));
    drifts.add(tower.drift(given.value(), p, t));
    Exponent particular = null;
    Exponent free = null;
    for (List<Ratio> relation : Relations.kernel(tower, drifts, -1L)) {
      List<Num> weights = Lists.transform(relation, Ratio::scalar);
      if (weights.get(finite.size()).isZero()) {
        Num content = weights.stream().reduce(Num.ZERO, Num::gcd);
        free =
            Exponent.zero(tower)
                .plus(tower, finite, Lists.transform(weights, w -> w.divide(content)));
      } else {
        particular = given.plus(tower, finite, weights);
      }
    }
    int range = free == null ? 0 : MAX_MULTIPLE;
    for (int k = -range; k <= range && particular != null; k++) {
      Exponent w = free == null ? particular : particular.plus(free, k);
      Poly equation = tower.isConstant(w.value()) ? null : equation(tower, w.value(), p);
      if (equation != null) {
        addExponentialIntegrals(w, equation);
      }
    }
  }

  private static boolean isRegular(Tower tower, Ratio value, Ratio p) {
    return !tower.ring.poles(List.of(value, tower.derive(value), tower.derive(p))).containsKey(p);
  }

  /**
   * The polynomial over the constants that a value satisfies on the roots of p, if there is one.
   */
  static @Nullable Poly equation(Tower tower, Ratio value, Ratio p) {
    if (!isRegular(tower, value, p)) {
      return null;
    }
    Monomial t = tower.monomial(tower.level(p));
    Poly modulus = tower.polynomial(p, t);
    return tower.drift(value, p, t).isZero()
        ? new Residue(
                tower, tower.modulo(value, modulus, t), Poly.constant(tower.field.one()), modulus)
            .minimalPolynomial()
        : null;
  }

  /** An equation as a polynomial in x. */
  static Term inX(Tower tower, Poly equation) {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k <= equation.degree(); k++) {
      terms.add(Spelling.expanded(tower, equation.coefficient(k)).times(Sym.X.pow(k)));
    }
    return Terms.sum(terms);
  }

  /** Whether dividing would make a pole that neither the integrand nor a logarithm accounts for. */
  private boolean hasOtherZeros(Ratio divisor) {
    Ratio rest = divisor;
    for (Ratio p : poles) {
      rest = rest.multiply(p.power(-MAX_MULTIPLE));
    }
    return tower.ring.factors(rest).entrySet().stream()
        .anyMatch(
            zero ->
                zero.getValue() > 0
                    && tower.ring.size(zero.getKey()) > 1
                    && !tower.isConstant(zero.getKey()));
  }

  private void addExponentialIntegrals(Exponent w, Poly equation) {
    Ratio divisor = equation.at(w.value());
    if (hasOtherZeros(divisor)) {
      return;
    }
    Ratio common = w.exponential().multiply(tower.derive(w.value())).divide(divisor);
    for (int k = 0; k < equation.degree(); k++) {
      Term outer = Sym.X.pow(k).over(inX(tower, equation));
      found.add(
          new Candidate(
              Special.Family.EI, common.multiply(w.value().power(k)), Num.ONE, outer, w.value()));
    }
  }

  /** The argument may also vanish where its variable is infinite, or an exponential is 0. */
  private void atEnds(Exponent w) {
    for (Ratio c : ends(tower, w.value())) {
      addExponentialIntegrals(w, Poly.monomial(tower.field.one(), 1).subtract(Poly.constant(c)));
    }
  }

  /** The constants that a value tends to at those ends of its highest variable. */
  static List<Ratio> ends(Tower tower, Ratio value) {
    Monomial t = tower.monomial(tower.level(value));
    Ratio denominator = tower.ring.denominator(List.of(value), t.mask());
    Poly above = tower.polynomial(value.multiply(denominator), t);
    Poly below = tower.polynomial(denominator, t);
    List<Ratio> values = new ArrayList<>();
    if (above.degree() <= below.degree()) {
      values.add(above.coefficient(below.degree()).divide(below.leading()));
    }
    if (t.is(Kind.EXPONENTIAL) && !below.coefficient(0).isZero()) {
      values.add(above.coefficient(0).divide(below.coefficient(0)));
    }
    values.removeIf(c -> !tower.isConstant(c));
    return values;
  }

  /** The given exponent is a part that may be a perfect power, plus constants times logarithms. */
  private void powers() {
    Ratio part = given.value();
    Ratio exponential = given.exponential();
    Map<Ratio, Ratio> orders = new LinkedHashMap<>();
    for (Monomial t : generators) {
      Ratio weight = tower.ring.derivative(part, t.variable());
      if (t.is(Kind.LOGARITHM) && !weight.isZero() && tower.isConstant(weight)) {
        part = part.subtract(weight.multiply(tower.value(t)));
        if (tower.number(weight) instanceof Num whole && whole.isInt()) {
          exponential = exponential.multiply(t.argument().power(-whole.intValue()));
        } else {
          varyingFactors(t.argument())
              .forEach((p, count) -> orders.merge(p, weight.multiply(Num.of(count)), Ratio::add));
        }
      }
    }
    Exponent plain = new Exponent(part, exponential);
    long inside = tower.ring.variables(part);
    for (Ratio p : orders.keySet()) {
      inside |= tower.ring.variables(p);
    }
    power(plain, orders);
    if (!orders.isEmpty()) {
      power(given, Map.of());
    }
    for (Monomial t : generators) {
      for (int k = 1; k <= MAX_MULTIPLE && (inside & t.mask()) != 0; k++) {
        power(plain.plus(Exponent.of(tower, t), k), orders);
        power(plain.plus(Exponent.of(tower, t), -k), orders);
      }
    }
  }

  private Map<Ratio, Integer> varyingFactors(Ratio value) {
    Map<Ratio, Integer> factors = tower.ring.factors(value.factored());
    factors.keySet().removeIf(tower::isConstant);
    return factors;
  }

  /** Here the exponential is exp(w) times the powers that the orders give. */
  private void power(Exponent w, Map<Ratio, Ratio> orders) {
    if (tower.isConstant(w.value())) {
      return;
    }
    if (orders.isEmpty()) {
      atEnds(w);
    }
    List<Ratio> shifts = new ArrayList<>(ends(tower, w.value()));
    shifts.addAll(
        CriticalValues.of(
            tower.ring, w.value(), tower.monomial(tower.level(w.value())).variable()));
    for (Ratio p : orders.keySet()) {
      Poly equation = equation(tower, w.value(), p);
      if (equation != null && equation.degree() == 1) {
        shifts.add(equation.coefficient(0).negate());
      }
    }
    Set<Term> seen = new HashSet<>();
    for (Ratio c : shifts) {
      if (tower.isConstant(c) && seen.add(term(c))) {
        if (orders.isEmpty()) {
          perfectPower(w, c);
        } else {
          gamma(w, c, orders);
        }
      }
    }
  }

  /** With w = c + k*z^n, the candidates are z^j*exp(w)*Dz. */
  private void perfectPower(Exponent w, Ratio c) {
    Ratio power = w.value().subtract(c);
    Map<Ratio, Integer> factors = varyingFactors(power);
    int n = factors.values().stream().map(Math::abs).reduce(0, IntMath::gcd);
    Ratio z = tower.field.one();
    for (Map.Entry<Ratio, Integer> factor : factors.entrySet()) {
      z = z.multiply(factor.getKey().power(factor.getValue() / n));
    }
    for (int j = 0; j < n - 1; j++) {
      Term exponent = term(power.divide(z.power(n))).times(Sym.X.pow(n)).plus(term(c));
      Ratio value = w.exponential().multiply(tower.derive(z)).multiply(z.power(j));
      found.add(
          new Candidate(
              Special.Family.GAMMA, value, Num.ONE, Sym.X.pow(j).times(Sym.E.pow(exponent)), z));
    }
  }

  /** With v = w - c, the candidates are v^a*exp(v)*Dv, for the a that match the orders. */
  private void gamma(Exponent w, Ratio c, Map<Ratio, Ratio> orders) {
    Ratio v = w.value().subtract(c);
    Map<Ratio, Integer> factors = varyingFactors(v);
    Map.Entry<Ratio, Integer> first = factors.entrySet().iterator().next();
    Set<Ratio> all = Sets.union(factors.keySet(), orders.keySet());
    for (int shift = 0; shift < Math.abs(first.getValue()); shift++) {
      Ratio a =
          orders
              .getOrDefault(first.getKey(), tower.field.zero())
              .add(tower.field.of(shift))
              .multiply(Num.of(1, first.getValue()));
      Ratio weight = w.exponential();
      boolean fits = true;
      for (Ratio p : all) {
        Ratio missing =
            a.multiply(Num.of(factors.getOrDefault(p, 0)))
                .subtract(orders.getOrDefault(p, tower.field.zero()));
        if (tower.number(missing) instanceof Num count && count.isInt()) {
          weight = weight.multiply(p.power(count.intValue()));
        } else {
          fits = false;
        }
      }
      if (fits) {
        Term outer = Sym.X.pow(term(a)).times(Sym.E.pow(Sym.X));
        Term factor = term(weight).over(outer.replace(Sym.X, term(v)));
        found.add(
            new Candidate(
                Special.Family.GAMMA, weight.multiply(tower.derive(v)), factor, outer, v));
      }
    }
  }
}
