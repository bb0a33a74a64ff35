package org.antiderive.internal.powers;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * An integrand read as a product of constant powers of coprime polynomials in u = x^step.
 *
 * <p>The factors with fractional or symbolic exponents are never taken apart, which would not hold
 * on every branch. Algorithms only multiply the integrand by integer powers of the pieces, and
 * {@link #spell} moves those back under the written bases. Piece 0 is u itself.
 */
final class PowerProduct {
  private static final int MAX_DEGREE = 400;
  private static final Scope.Key<Map<Detail, Map<Term, Optional<PowerProduct>>>> READ =
      new Scope.Key<>(() -> new EnumMap<>(Detail.class));

  final Field field;
  final Term step;
  final List<Piece> pieces = new ArrayList<>();
  private final List<Radical> radicals = new ArrayList<>();
  private Term constant;
  private Term powerOfX = Num.ZERO;

  /** How far the bases are taken apart. */
  enum Detail {
    /** As little as makes them coprime. */
    COPRIME,
    /** Denominators into factors that are irreducible in x^step. */
    POLES,
    /** Denominators into factors that are irreducible in x. */
    POLES_IN_X
  }

  /** A factor whose exponent is no integer; its base is unit*x^lowest times powers of pieces. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Radical(Term factor, Term unit, Term lowest, int[] counts) {}

  /** The term as such a product; null if it is none. */
  static @Nullable PowerProduct of(Term term, Detail detail) {
    Map<Term, Optional<PowerProduct>> known =
        READ.get().computeIfAbsent(detail, key -> new HashMap<>());
    Optional<PowerProduct> product = known.get(term);
    if (product == null) {
      product = Optional.ofNullable(find(term, detail));
      known.put(term, product);
    }
    return product.orElse(null);
  }

  private static @Nullable PowerProduct find(Term term, Detail detail) {
    for (Term factor : term.factors()) {
      if (factor.exponent().hasX() || !Expansion.isSumOfPowers(factor.base())) {
        return null;
      }
    }
    if (detail == Detail.POLES) {
      PowerProduct coarse = of(term, Detail.COPRIME);
      if (coarse == null
          || coarse.pieces.stream()
              .allMatch(piece -> piece.degree() == 1 || (piece.shift() >= 0 && !piece.isPole()))) {
        return coarse;
      }
    }
    return read(term, detail);
  }

  private static @Nullable PowerProduct read(Term term, Detail detail) {
    List<Term> factors = ReadingOrder.factors(term.varyingFactor());
    GeneralisedPolynomial.Family family =
        GeneralisedPolynomial.read(Lists.transform(factors, Term::base));
    if (family == null || !term.hasX()) {
      return null;
    }
    if (detail == Detail.POLES_IN_X) {
      if (!family.step().isInteger()) {
        return null;
      }
      family = new GeneralisedPolynomial.Family(family.members(), Num.ONE, Num.ONE);
    }
    for (GeneralisedPolynomial spread : family.members()) {
      if (spread.degree(family).compareValue(Num.of(MAX_DEGREE)) > 0) {
        return null;
      }
    }
    return new PowerProduct(term.constantFactor(), factors, family, detail);
  }

  private PowerProduct(
      Term scale, List<Term> factors, GeneralisedPolynomial.Family family, Detail detail) {
    constant = scale;
    step = family.step();
    List<Term> lowest = new ArrayList<>();
    List<Term> degreesInX = new ArrayList<>(List.of(Num.ONE));
    List<Term> constants = new ArrayList<>(List.of(Sym.X));
    for (int at = 0; at < factors.size(); at++) {
      lowest.add(family.members().get(at).lowest(family));
      degreesInX.add(lowest.get(at).times(factors.get(at).exponent()));
      constants.addAll(family.members().get(at).coefficients());
      constants.add(factors.get(at).exponent());
    }
    Term exponentOfU = plain(Terms.sum(degreesInX).over(step).minus(Num.ONE));
    constants.add(exponentOfU);
    field = new Field(constants);
    pieces.add(new Piece(Poly.monomial(field.one(), 1), Sym.X.pow(step), exponentOfU, 0, true));

    List<Poly> bases = new ArrayList<>();
    for (GeneralisedPolynomial spread : family.members()) {
      bases.add(spread.polynomial(field, family));
    }
    List<CoprimeBasis.Member> basis =
        CoprimeBasis.of(
            bases,
            at ->
                detail != Detail.COPRIME
                    && factors.get(at).exponent().isInteger()
                    && factors.get(at).exponent().coefficient().signum() < 0);
    for (CoprimeBasis.Member member : basis) {
      pieces.add(piece(member, factors, bases, lowest));
    }
    for (int at = 0; at < factors.size(); at++) {
      int[] counts = new int[pieces.size()];
      Ratio unit = bases.get(at).leading();
      for (int index = 1; index < counts.length; index++) {
        counts[index] = basis.get(index - 1).counts()[at];
        unit = unit.multiply(pieces.get(index).polynomial().leading().power(-counts[index]));
      }
      Term exponent = factors.get(at).exponent();
      if (exponent.isInteger()) {
        constant = constant.times(unit.toTerm().pow(exponent));
        powerOfX = powerOfX.plus(lowest.get(at).times(exponent));
      } else {
        radicals.add(new Radical(factors.get(at), unit.toTerm(), lowest.get(at), counts));
      }
    }
    radicals.sort(Comparator.comparing(radical -> -Arrays.stream(radical.counts).sum()));
  }

  private Piece piece(
      CoprimeBasis.Member member, List<Term> factors, List<Poly> bases, List<Term> lowest) {
    List<Term> exponents = new ArrayList<>();
    int shift = 0;
    int own = -1;
    for (int at = 0; at < factors.size(); at++) {
      Term exponent = factors.get(at).exponent().times(Num.of(member.counts()[at]));
      exponents.add(exponent);
      boolean whole = factors.get(at).exponent().isInteger();
      shift = whole ? Math.addExact(shift, exponent.coefficient().intValue()) : shift;
      if (member.counts()[at] > 0
          && bases.get(at).degree() == member.polynomial().degree()
          && lowest.get(at).isZero()
          && (own < 0 || !whole)) {
        own = at;
      }
    }
    Term exponent = plain(Terms.sum(exponents));
    if (own >= 0) {
      return new Piece(bases.get(own), factors.get(own).base(), exponent, shift, true);
    }
    Poly primitive = member.polynomial().multiply(member.polynomial().content().inverse());
    if (!Signs.looksPositive(primitive.coefficient(0).toTerm())) {
      primitive = primitive.multiply(field.of(-1));
    }
    return new Piece(primitive, primitive.toSum(variable()), exponent, shift, false);
  }

  private static Term plain(Term exponent) {
    Num number = ZeroTest.asNumber(exponent);
    return number != null ? number : exponent;
  }

  /** u, as a term in x. */
  Term variable() {
    return pieces.get(0).spelling();
  }

  /** The factor that turns an integrand in x into one in u. */
  Term inverseSlope() {
    return Sym.X.pow(Num.ONE.minus(step)).over(step);
  }

  /** The integrand with the exponent of each piece raised by an integer. */
  Term spell(int[] raised) {
    int[] shifts = raised.clone();
    for (int at = 0; at < shifts.length; at++) {
      shifts[at] += pieces.get(at).shift();
    }
    return spell(shifts, powerOfX.plus(step.times(Num.of(shifts[0]))), 1).times(constant);
  }

  /** The same, times a polynomial in u. */
  Term spell(int[] raised, Poly numerator) {
    int[] more = raised.clone();
    Poly rest = numerator;
    while (rest.degree() > 0 && rest.coefficient(0).isZero()) {
      rest = rest.shift(-1);
      more[0]++;
    }
    return spell(more).times(rest.toTerm(variable()));
  }

  /** The exponent of x that the radicals behave like at 0. */
  Term radicalDegreeInX() {
    return Terms.sum(
        Lists.transform(radicals, radical -> radical.lowest.times(radical.factor.exponent())));
  }

  /** The radicals to a power, times a power of x and powers of the pieces; uses up the shifts. */
  Term spell(int[] shifts, Term degreeInX, int power) {
    List<Term> factors = new ArrayList<>();
    Term degree = degreeInX;
    for (Radical radical : radicals) {
      int taken = absorbed(radical, shifts, degree);
      for (int at = 1; at < shifts.length; at++) {
        shifts[at] -= taken * radical.counts[at];
      }
      degree = degree.minus(radical.lowest.times(Num.of(taken)));
      factors.add(
          radical
              .factor
              .base()
              .pow(radical.factor.exponent().times(Num.of(power)).plus(Num.of(taken))));
      factors.add(radical.unit.pow(-taken));
    }
    factors.add(Sym.X.pow(degree));
    for (int at = 1; at < shifts.length; at++) {
      factors.add(pieces.get(at).spelling().pow(shifts[at]));
    }
    return Terms.product(factors);
  }

  /** The power of a radical's base that leaves the fewest other factors to be written. */
  private int absorbed(Radical radical, int[] shifts, Term degreeInX) {
    if (Ints.max(radical.counts) == 0) {
      return !radical.lowest.isZero()
              && degreeInX.over(radical.lowest) instanceof Num count
              && count.isInt()
          ? count.intValue()
          : 0;
    }
    int best = 0;
    int leastCost = Integer.MAX_VALUE;
    for (int candidate = 1; candidate < shifts.length; candidate++) {
      if (radical.counts[candidate] > 0) {
        int taken = Math.floorDiv(shifts[candidate], radical.counts[candidate]);
        int cost = 0;
        for (int at = 1; at < shifts.length; at++) {
          cost += shifts[at] == taken * radical.counts[at] ? 0 : pieces.get(at).written() ? 1 : 3;
        }
        if (cost < leastCost) {
          leastCost = cost;
          best = taken;
        }
      }
    }
    return best;
  }

  /** The number of points at which the pieces that pass a test vanish. */
  int points(Predicate<Piece> test) {
    int points = 0;
    for (Piece piece : pieces) {
      points += test.test(piece) ? piece.degree() : 0;
    }
    return points;
  }

  /** The exponent of u that the product grows by at infinity. */
  Term degree() {
    return plain(
        Terms.sum(
            Lists.transform(pieces, piece -> piece.exponent().times(Num.of(piece.degree())))));
  }

  /** The number of sheets of the product over the u-plane; null for a symbolic exponent. */
  @Nullable Num sheets() {
    Num unit = Num.ONE;
    for (Piece piece : pieces) {
      if (!(piece.exponent() instanceof Num exponent)) {
        return null;
      }
      unit = unit.gcd(exponent);
    }
    return unit.reciprocal();
  }

  /** The genus of the product's Riemann surface, by the Riemann-Hurwitz formula. */
  @Nullable Num genus() {
    Num sheets = sheets();
    if (sheets == null) {
      return null;
    }
    Num branching = Num.ONE.subtract(degree().coefficient().gcd(Num.ONE));
    for (Piece piece : pieces) {
      branching =
          branching.add(
              Num.ONE
                  .subtract(piece.exponent().coefficient().gcd(Num.ONE))
                  .multiply(Num.of(piece.degree())));
    }
    return branching.multiply(Num.HALF).subtract(Num.ONE).multiply(sheets).add(Num.ONE);
  }
}
