package org.antiderive.internal.transcendental;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Substitution;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.elementary.TrigMonomial;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Turns a function of the sine and cosine of one angle into a function of one of the six. */
public final class TrigSubstitution {
  private static final int COST_OF_A_ROOT = 40;

  /** Several rules ask about the same term, for some of the functions each. */
  private static final Scope.Key<Map<List<Object>, Optional<Substitution>>> TRIED =
      new Scope.Key<>(HashMap::new);

  private final Angle angle;
  private final Trig function;
  private final Term partnerSquared;

  /** The value rest * partner^partners, where rest is a function of the new variable. */
  private record Piece(Term partners, Term rest) {
    Piece times(Piece other) {
      return new Piece(partners.plus(other.partners), rest.times(other.rest));
    }

    Piece pow(Term exponent) {
      return new Piece(partners.times(exponent), rest.pow(exponent));
    }
  }

  private TrigSubstitution(Angle angle, Trig function) {
    this.angle = angle;
    this.function = function;
    this.partnerSquared = function.partnerSquared(Sym.X, angle.hyperbolic());
  }

  /**
   * The substitution with the simplest integrand, if any applies.
   *
   * @param rootsAllowed whether it may bring in a root, as cos = ±sqrt(1 - sin^2) does
   */
  public static @Nullable Substitution best(Term term, boolean rootsAllowed) {
    return best(term, List.of(Trig.values()), rootsAllowed);
  }

  /** The same among the given functions of the term's angle. */
  public static @Nullable Substitution best(Term term, List<Trig> functions, boolean rootsAllowed) {
    Angle angle = Angle.common(term);
    if (angle == null || !isPeriodic(term)) {
      return null;
    }
    Supplier<List<Term>> plain =
        Suppliers.memoize(() -> term.factors().stream().map(angle::inSineAndCosine).toList());
    Substitution best = null;
    for (Trig function : functions) {
      Substitution change =
          TRIED
              .get()
              .computeIfAbsent(
                  List.of(term, function, rootsAllowed),
                  key ->
                      Optional.ofNullable(
                          new TrigSubstitution(angle, function)
                              .apply(term, plain.get(), rootsAllowed)))
              .orElse(null);
      if (change != null && (best == null || cost(change) < cost(best))) {
        best = change;
      }
    }
    return best;
  }

  /** Whether x stands only in linear arguments of trigonometric functions. */
  public static boolean isPeriodic(Term term) {
    return !term.hasX()
        || Angle.isLinearCall(term)
        || (!(term instanceof Sym) && term.args().all(TrigSubstitution::isPeriodic));
  }

  /** Whether the term is a rational function of trigonometric functions. */
  public static boolean isRational(Term term) {
    if (!term.hasX() || term instanceof Call) {
      return !term.hasX() || Trig.of(term) != null;
    }
    return term instanceof Power
        ? term.exponent().isInteger() && isRational(term.base())
        : !(term instanceof Sym) && term.args().all(TrigSubstitution::isRational);
  }

  /**
   * A guess at the size of the integral: poles away from 0, roots and high powers add to it. The
   * tangent is preferred to the cotangent, since it has no jump at 0.
   */
  private static double cost(Substitution change) {
    Trig function = Trig.of(change.variable());
    double cost = change.factor().varyingFactor().size() + (function == Trig.COT ? 3 : 0);
    for (Term factor : change.integrand().varyingFactor().factors()) {
      double power = factor.exponent() instanceof Num number ? number.doubleValue() : 1;
      boolean whole = factor.exponent().isInteger();
      if (factor.base() instanceof Sym) {
        cost += (whole ? 0 : 10) + (power < 0 ? 1 : 0);
      } else {
        int size = factor.base().size();
        cost += size + Math.abs(power) * (power < 0 ? 20 : 5) + (whole ? 0 : COST_OF_A_ROOT + size);
      }
    }
    return cost;
  }

  private @Nullable Substitution apply(Term term, List<Term> plain, boolean rootsAllowed) {
    Term variable = angle.of(function);
    Term slope = Derivative.of(variable);
    Piece product = express(angle.inSineAndCosine(slope.varyingFactor().pow(-1)));
    Term factor = slope.constantFactor().pow(-1);
    for (int at = 0; at < plain.size(); at++) {
      Term written = term.factors().get(at);
      Term part = plain.get(at);
      Piece piece = written.exponent().isInteger() ? express(part) : root(part);
      if (piece == null || product == null) {
        return null;
      }
      if (!written.exponent().isInteger() && !piece.equals(express(part))) {
        factor = factor.times(written).over(restored(piece));
      }
      product = product.times(piece);
    }
    if (product == null) {
      return null;
    }
    Term half = product.partners.times(Num.HALF);
    if (!half.isInteger()) {
      if (!rootsAllowed) {
        return null;
      }
      factor =
          factor.times(restored(new Piece(product.partners, partnerSquared.pow(half.negate()))));
    }
    Term integrand = product.rest.times(partnerSquared.pow(half));
    return new Substitution(
        variable, TrigMonomial.respell(factor), Substitution.normalised(integrand));
  }

  private Term restored(Piece piece) {
    return piece
        .rest
        .replace(Sym.X, angle.of(function))
        .times(angle.of(function.partner()).pow(piece.partners));
  }

  /** A fractional power, up to a piecewise constant: each factor of its base gets the exponent. */
  private @Nullable Piece root(Term power) {
    if (power instanceof Product && !(power.varyingFactor() instanceof Product)) {
      Piece piece = root(power.varyingFactor());
      return piece == null ? null : piece.times(new Piece(Num.ZERO, power.constantFactor()));
    }
    Piece base = power.exponent().hasX() ? null : express(power.base());
    if (base == null || power.exponent().isOne()) {
      return express(power);
    }
    Term inner = Simplify.together(base.rest);
    Term partners = base.partners;
    if (partners.times(Num.HALF).isInteger()) {
      Term whole = Simplify.together(inner.times(partnerSquared.pow(partners.times(Num.HALF))));
      if (whole.varyingFactor().exponent().isOne() && !(whole.varyingFactor() instanceof Product)) {
        return express(power);
      }
    }
    Piece piece = new Piece(partners.times(power.exponent()), Num.ONE);
    for (Term factor : squareFree(inner)) {
      Term exponent = factor.exponent().times(power.exponent());
      Term rest = Simplify.together(factor.base().over(partnerSquared));
      piece =
          piece.times(
              Expansion.isPolynomial(rest)
                  ? new Piece(exponent.times(Num.TWO), inner(rest.varyingFactor()).pow(exponent))
                  : new Piece(Num.ZERO, factor.base().pow(exponent)));
    }
    return piece;
  }

  /** The varying factors of a product, with polynomials of equal exponent multiplied together. */
  private static List<Term> squareFree(Term product) {
    Map<Term, Term> byExponent = new LinkedHashMap<>();
    List<Term> factors = new ArrayList<>();
    for (Term factor : product.varyingFactor().factors()) {
      if (factor.base() instanceof Sum && Expansion.isPolynomial(factor.base())) {
        byExponent.merge(factor.exponent(), factor.base(), Term::times);
      } else {
        factors.add(factor);
      }
    }
    byExponent.forEach((exponent, base) -> factors.add(inner(base).pow(exponent)));
    return factors;
  }

  /** The exact value of a term in the sine and cosine; null if it mixes both parities. */
  private @Nullable Piece express(Term term) {
    if (!term.hasX()) {
      return new Piece(Num.ZERO, term);
    }
    if (term.equals(angle.of(Trig.SIN)) || term.equals(angle.of(Trig.COS))) {
      return basic(Trig.of(term) == Trig.SIN);
    }
    List<Piece> pieces = new ArrayList<>();
    for (Term arg : term.args()) {
      Piece piece = express(arg);
      if (piece == null) {
        return null;
      }
      pieces.add(piece);
    }
    if (term instanceof Product) {
      return pieces.stream().reduce(Piece::times).orElseThrow();
    }
    if (term instanceof Power && term.exponent().isInteger()) {
      return pieces.get(0).pow(term.exponent());
    }
    boolean odd = term instanceof Sum && !pieces.get(0).partners.times(Num.HALF).isInteger();
    Term shared = odd ? pieces.get(0).partners : Num.ZERO;
    List<Term> args = new ArrayList<>();
    for (Piece piece : pieces) {
      Term half = piece.partners.minus(shared).times(Num.HALF);
      if (!half.isInteger()) {
        return null;
      }
      Term arg = piece.rest.times(partnerSquared.pow(half));
      args.add(term instanceof Sum ? arg : inner(arg));
    }
    return new Piece(shared, term.with(args));
  }

  private static Term inner(Term argument) {
    return Expansion.isPolynomial(argument)
        ? Simplify.smallest(argument, Expansion.expand(argument))
        : Simplify.simplify(argument);
  }

  private Piece basic(boolean sine) {
    int own = sine ? function.sines : function.cosines;
    int other = sine ? function.cosines : function.sines;
    if (function.isTangent()) {
      return new Piece(Num.MINUS_ONE, own > 0 ? Sym.X : Num.ONE);
    }
    return own != 0
        ? new Piece(Num.ZERO, Sym.X.pow(own))
        : new Piece(Num.ONE, other > 0 ? Num.ONE : Sym.X.pow(-1));
  }

  /** A rational function of the sine alone, or the cosine alone, in partial fractions; or null. */
  public static @Nullable Term fractions(Term term) {
    Angle angle = Angle.common(term);
    if (angle == null || !isPeriodic(term) || !isRational(term)) {
      return null;
    }
    for (Trig function : List.of(Trig.COS, Trig.SIN)) {
      TrigSubstitution chart = new TrigSubstitution(angle, function);
      Piece piece = chart.express(angle.inSineAndCosine(term));
      if (piece != null && piece.partners.times(Num.HALF).isInteger()) {
        return chart.fractions(piece);
      }
    }
    return null;
  }

  /** Poles that make up a power of the partner stay together, as sec^2 rather than 1/(1 ± sin). */
  private @Nullable Term fractions(Piece piece) {
    Term whole = piece.rest.times(partnerSquared.pow(piece.partners.times(Num.HALF)));
    Term sum = LinearFractions.of(Substitution.normalised(whole));
    if (sum == null) {
      return null;
    }
    Term apart = Terms.sum(sum.terms().stream().filter(term -> !hasPoleOfPartner(term)).toList());
    Term above =
        apart.equals(sum) || piece.partners.coefficient().signum() >= 0
            ? null
            : Simplify.together(
                whole.minus(apart).over(partnerSquared.pow(piece.partners.times(Num.HALF))));
    if (above == null || !Expansion.isPolynomial(above)) {
      return restored(new Piece(Num.ZERO, sum));
    }
    List<Term> terms = new ArrayList<>(List.of(restored(new Piece(Num.ZERO, apart))));
    for (Term monomial : Expansion.expand(above).terms()) {
      terms.add(TrigMonomial.respell(restored(new Piece(piece.partners, monomial))));
    }
    return Terms.sum(terms);
  }

  private boolean hasPoleOfPartner(Term fraction) {
    Term power = fraction.varyingFactor();
    Term pole =
        power.exponent().coefficient().signum() < 0 ? Transcendentals.zeroOf(power.base()) : null;
    return pole != null && ZeroTest.isZero(partnerSquared.replace(Sym.X, pole));
  }

  /** Weierstrass's substitution, under which the sine and cosine are both rational. */
  public static @Nullable Substitution halfAngle(Term term) {
    Angle angle = Angle.common(term);
    if (angle == null || !isPeriodic(term)) {
      return null;
    }
    Term square = Sym.X.pow(2).times(angle.signature());
    Term below = Num.ONE.plus(square);
    Map<Term, Term> values =
        Map.of(
            angle.of(Trig.SIN),
            Sym.X.times(Num.TWO).over(below),
            angle.of(Trig.COS),
            Num.ONE.minus(square).over(below));
    return new Substitution(
        Trig.TAN.at(angle.value().times(Num.HALF), angle.hyperbolic()),
        Num.TWO.over(angle.rate()),
        Substitution.normalised(angle.inSineAndCosine(term).replace(values).over(below)));
  }
}
