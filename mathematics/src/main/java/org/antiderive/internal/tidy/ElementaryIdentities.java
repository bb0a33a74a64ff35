package org.antiderive.internal.tidy;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.elementary.Inverses;
import org.antiderive.internal.elementary.LogSubstitution;
import org.antiderive.internal.elementary.Pythagoras;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.elementary.TrigMonomial;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Shortens answers by the identities of trigonometric functions, exponentials and inverses. */
final class ElementaryIdentities {
  private static final int MAX_MULTIPLIED_SIZE = 3000;
  private static final ImmutableSet<String> CONCERNED =
      ImmutableSet.of("sign", "asec", "acsc", "acsch");

  private ElementaryIdentities() {}

  /** The spellings of an antiderivative that are worth tidying. They may differ by constants. */
  static List<Term> spellings(Term raw) {
    if (!raw.any(ElementaryIdentities::isConcerned)) {
      return List.of(raw);
    }
    Term plain = exact(raw);
    Term first = upToConstants(plain);
    if (plain.size() > MAX_MULTIPLIED_SIZE) {
      return List.of(first);
    }
    Term second = upToConstants(exact(multipliedOut(Inverses.evaluate(plain))));
    return second.equals(first) ? List.of(first) : List.of(second, first);
  }

  private static boolean isConcerned(Term part) {
    return part.hasX()
        && (Trig.of(part) != null
            || Transcendentals.isExponential(part)
            || (part instanceof Call call && CONCERNED.contains(call.name()))
            || (part instanceof Product
                && part.varyingFactor() instanceof Product
                && part.args().some(Transcendentals::isMixedSum)));
  }

  /** The term with its products spread over their sums of functions; powers stay. */
  private static Term multipliedOut(Term term) {
    List<Term> terms = new ArrayList<>();
    for (Term summand : term.terms()) {
      Term sum =
          summand.factors().stream().filter(Transcendentals::isMixedSum).findAny().orElse(null);
      terms.add(sum == null ? summand : multipliedOut(sum.map(summand.over(sum)::times)));
    }
    return Terms.sum(terms);
  }

  /** An equal term for real x. */
  private static Term exact(Term raw) {
    if (!raw.hasX() || raw.isCall("root_sum")) {
      return raw;
    }
    Term term = raw.map(ElementaryIdentities::exact);
    if (term instanceof Sum) {
      return pythagoras(term);
    }
    Term undone = Inverses.undone(term);
    if (undone != null) {
      return undone;
    }
    if (term.base().equals(Sym.E) && term.exponent().any(part -> part.isCall("log"))) {
      Term split =
          Terms.product(Lists.transform(Expansion.collect(term.exponent()).terms(), Sym.E::pow));
      return Simplify.smallest(split, term);
    }
    if (term.base().equals(Sym.E) && term.exponent().monomial().isCall("lambert_w")) {
      Term call = term.exponent().monomial();
      Num multiple = term.exponent().coefficient();
      return multiple.isInteger() ? call.arg(0).over(call).pow(multiple) : term;
    }
    return term instanceof Call ? term : TrigMonomial.respell(withAbs(withRootsMerged(term)));
  }

  /** Moves whole powers of 1 - 1/x^2, which comes with asec(x), into a power of x^2 - 1. */
  private static Term withRootsMerged(Term product) {
    for (Term donor : product.factors()) {
      Num whole = donor.exponent() instanceof Num power ? power.truncate() : Num.ZERO;
      if (whole.isZero()
          || !(donor.base() instanceof Sum sum)
          || !sum.hasX()
          || Expansion.isPolynomial(sum)
          || !Expansion.isRational(sum)) {
        continue;
      }
      for (Term other : product.factors()) {
        if (other.base() instanceof Sum base && base.hasX() && Expansion.isPolynomial(base)) {
          Term ratio = Simplify.together(sum.over(base));
          if (ratio.varyingFactor().base().equals(Sym.X)) {
            return product.over(sum.pow(whole)).times(base.pow(whole)).times(ratio.pow(whole));
          }
        }
      }
    }
    return product;
  }

  /** sign(v)*v^n as abs(v)*v^(n - 1). */
  private static Term withAbs(Term product) {
    for (Term factor : product.factors()) {
      if (factor.isCall("sign")) {
        Term absolute =
            product.over(factor).over(factor.arg(0)).times(Terms.call("abs", factor.arg(0)));
        if (product.factors().some(other -> isPositivePower(other, factor.arg(0)))) {
          return absolute;
        }
      }
    }
    return product;
  }

  private static boolean isPositivePower(Term term, Term base) {
    return term.base().equals(base) && term.exponent() instanceof Num n && n.doubleValue() >= 1;
  }

  private static Term pythagoras(Term sum) {
    Term square = Pythagoras.asSquare(sum);
    return square != null ? square : Objects.requireNonNullElse(Pythagoras.asDoubleAngle(sum), sum);
  }

  private static Term upToConstants(Term sum) {
    List<Term> terms = new ArrayList<>();
    Expansion.linearParts(sum)
        .forEach(
            (part, coefficient) -> terms.add(coefficient.times(upToConstant(withoutSigns(part)))));
    Term result = Expansion.collect(Terms.sum(terms));
    for (Term term : result.terms()) {
      Term cleared = withoutTangent(term.varyingFactor());
      if (cleared != null) {
        Term other = result.minus(term).plus(cleared.times(term.constantFactor()));
        result = Simplify.smallest(result, Expansion.collect(other));
      }
    }
    return result;
  }

  /** log(a + b*tan) as log(a*cos + b*sin) - log(cos), which may cancel with another log(cos). */
  private static @Nullable Term withoutTangent(Term part) {
    if (!part.isCall("log") || !(part.arg(0) instanceof Sum sum)) {
      return null;
    }
    List<Term> calls = Transcendentals.find(sum, Call.class::isInstance);
    Trig function = calls.size() == 1 ? Trig.of(calls.get(0)) : null;
    if (function == null
        || !function.isTangent()
        || !sum.args().all(term -> !term.hasX() || term.varyingFactor().equals(calls.get(0)))) {
      return null;
    }
    Term below = Angle.ofCall(calls.get(0)).of(function == Trig.TAN ? Trig.COS : Trig.SIN);
    Term cleared = sum.map(term -> TrigMonomial.respell(term.times(below)));
    return Terms.call("log", cleared).minus(Terms.call("log", below));
  }

  /** Puts cos for sqrt(cos^2), and the like, where the other sign would give the same term. */
  private static Term withoutSigns(Term term) {
    Term result = term;
    for (Term square :
        Transcendentals.find(
            term, part -> part.exponent().equals(Num.TWO) && Trig.of(part.base()) != null)) {
      Map<Term, Term> plus = new HashMap<>();
      Map<Term, Term> minus = new HashMap<>();
      for (Term root :
          Transcendentals.find(
              result, part -> part instanceof Power && part.base().equals(square))) {
        Term power = root.exponent().times(Num.TWO);
        if (power.isInteger()) {
          plus.put(root, square.base().pow(power));
          minus.put(root, square.base().negate().pow(power));
        }
      }
      if (!plus.isEmpty() && result.replace(plus).equals(result.replace(minus))) {
        result = exact(result.replace(plus));
      }
    }
    return result;
  }

  /** A shorter term with the same derivative: atan(tan(x)) becomes x. */
  private static Term upToConstant(Term part) {
    if (part.isCall("log")) {
      return logarithm(part.arg(0));
    }
    for (Term factor : part.factors()) {
      boolean undoes =
          factor instanceof Call call
              && Trig.invertedBy(call.name()) != null
              && Trig.of(call.arg(0).varyingFactor()) != null;
      Term linear = undoes ? withConstantSlope(part, factor) : null;
      if (linear != null) {
        return linear;
      }
    }
    return part;
  }

  /** A multiple of the angle, where an inverse and its function cancel up to a sign. */
  private static @Nullable Term withConstantSlope(Term part, Term inverse) {
    Term angle = inverse.arg(0).varyingFactor().arg(0);
    Term slope = exact(Derivative.of(inverse)).times(part.over(inverse));
    Term ratio = TrigMonomial.respell(slope.over(Derivative.of(angle)));
    TrigMonomial rest = TrigMonomial.of(part.over(inverse));
    boolean piecewiseConstant =
        part.equals(inverse) || (rest != null && rest.sines().isZero() && rest.cosines().isZero());
    return piecewiseConstant && !ratio.hasX() ? ratio.times(angle) : null;
  }

  private static Term logarithm(Term argument) {
    Term exponentials = Transcendentals.factors(argument, Exponentials::isPure);
    Term rest = argument.over(exponentials);
    Term linear = LogSubstitution.logarithmicDerivative(exponentials).times(Sym.X);
    Term base = rest.varyingFactor().base();
    Trig function = Trig.of(base);
    if (function == Trig.SEC || function == Trig.CSC) {
      Term reciprocal = Angle.ofCall(base).of(function == Trig.SEC ? Trig.COS : Trig.SIN);
      return linear.minus(rest.varyingFactor().exponent().times(Terms.call("log", reciprocal)));
    }
    return linear.plus(Terms.call("log", rest));
  }
}
