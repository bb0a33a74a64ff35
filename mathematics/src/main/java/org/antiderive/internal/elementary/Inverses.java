package org.antiderive.internal.elementary;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Inverse trigonometric and hyperbolic functions as new variables, and the way back. */
public final class Inverses {
  /** False where a substitution could make x stand for a complex v in log(E^v) or its kin. */
  public static final Scope.Key<Boolean> UNDOES = new Scope.Key<>(() -> true);

  private static final int MAX_MULTIPLE = 40;
  private static final ImmutableSet<String> ODD_HYPERBOLIC =
      ImmutableSet.of("sinh", "tanh", "coth", "csch");

  private final Term call;
  private final Trig function;
  private final boolean hyperbolic;
  private final Term argument;

  private Inverses(Term call, Trig function) {
    this.call = call;
    this.function = function;
    this.hyperbolic = Trig.isHyperbolic(call);
    this.argument = call.arg(0);
  }

  private static @Nullable Inverses of(Term term) {
    Trig function =
        term instanceof Call call && call.args().size() == 1 ? Trig.invertedBy(call.name()) : null;
    return function == null ? null : new Inverses(term, function);
  }

  /** The partner function at this call, such as cos(asin(z)), on principal branches. */
  private Term partner() {
    Term inverse = argument.pow(-1);
    if (hyperbolic && (function == Trig.COS || function == Trig.SEC)) {
      Term z = function == Trig.COS ? argument : inverse;
      Term roots = z.minus(Num.ONE).sqrt().times(z.plus(Num.ONE).sqrt());
      return function == Trig.COS ? roots : roots.times(argument);
    }
    Term square = function.partnerSquared(argument, hyperbolic);
    return function == Trig.SIN || function == Trig.COS || function == Trig.TAN
        ? square.sqrt()
        : argument.times(square.map(term -> term.times(inverse.pow(2))).sqrt());
  }

  private Term sineOrCosine(boolean sine) {
    int own = sine ? function.sines : function.cosines;
    int other = sine ? function.cosines : function.sines;
    if (function.isTangent()) {
      return (own > 0 ? argument : Num.ONE).over(partner());
    }
    return own != 0 ? argument.pow(own) : partner().over(other > 0 ? Num.ONE : argument);
  }

  /** The v of log(E^v), atanh(tanh(v)) and the like, which equal v where it is real. */
  public static @Nullable Term undone(Term term) {
    if (!(term instanceof Call call)) {
      return null;
    }
    Term inner = call.arg(0);
    Term value = null;
    if (call.isCall("log") && inner.base().equals(Sym.E)) {
      value = inner.exponent();
    } else if (inner instanceof Call function
        && ODD_HYPERBOLIC.contains(function.name())
        && call.isCall("a" + function.name())) {
      value = inner.arg(0);
    }
    return value == null
            || !UNDOES.get()
            || value.any(part -> part instanceof Call || !part.exponent().isInteger())
        ? null
        : value;
  }

  /** Whether each v of log(E^v), atanh(tanh(v)) and the like in the term is real for real x. */
  public static boolean undoesOnlyReals(Term term) {
    return !term.any(
        call -> call.hasX() && call.is("logLike") && call.any(Inverses::repeatsOffTheAxis));
  }

  private static boolean repeatsOffTheAxis(Term term) {
    Term v =
        term.base().equals(Sym.E)
            ? term.exponent()
            : Trig.of(term) != null && Trig.isHyperbolic(term) ? term.arg(0) : Num.ZERO;
    return v.any(
        part ->
            part.hasX()
                && (part.is("logLike") || (part.base().hasX() && !part.exponent().isInteger())));
  }

  /** The term with functions of multiples of their inverses, such as cos(2*asin(x)), worked out. */
  public static Term evaluate(Term term) {
    if (!term.hasX()) {
      return term;
    }
    Term inner = term.map(Inverses::evaluate);
    Term undone = undone(inner);
    if (undone != null) {
      return undone;
    }
    Trig outer = Trig.of(inner);
    Inverses inverse = outer == null ? null : of(inner.arg(0).monomial());
    if (outer == null || inverse == null || inverse.hyperbolic != Trig.isHyperbolic(inner)) {
      return inner;
    }
    Num multiple = inner.arg(0).coefficient();
    Term sine = inverse.sineOrCosine(true);
    Term cosine = inverse.sineOrCosine(false);
    if (multiple.equals(Num.HALF) && outer.isTangent()) {
      return Simplify.simplify(outer.from(sine, Num.ONE.plus(cosine)));
    }
    if (!multiple.isInteger() || multiple.compareValue(Num.of(MAX_MULTIPLE)) > 0) {
      return inner;
    }
    Angle angle = new Angle(inverse.call, inverse.hyperbolic);
    int n = multiple.intValue();
    return outer.from(
        Simplify.simplify(angle.multiplied(Trig.SIN, n, sine, cosine)),
        Simplify.simplify(angle.multiplied(Trig.COS, n, sine, cosine)));
  }

  /**
   * The substitution of the one inverse function in the term, whose argument must be linear; null
   * if a root would remain that Pythagoras's identity does not remove.
   */
  public static @Nullable Substitution substitution(Term term) {
    List<Term> calls = Transcendentals.find(term, part -> of(part) != null);
    Inverses inverse = calls.size() == 1 ? of(calls.get(0)) : null;
    return inverse == null || Transcendentals.slope(inverse.argument) == null
        ? null
        : inverse.substitute(term);
  }

  private @Nullable Substitution substitute(Term term) {
    Term value = function.at(Sym.X, hyperbolic);
    Term factor = Derivative.of(argument).pow(-1);
    Term integrand = Derivative.of(value);
    Term conjugates = Transcendentals.factors(term, this::isRootOfOnePlusOrMinus);
    Term paired = paired(conjugates);
    if (paired == null) {
      return null;
    }
    factor = factor.times(conjugates).over(restored(paired));
    integrand = integrand.times(paired);
    for (Term part : term.over(conjugates).factors()) {
      Term rewritten = pythagorean(part);
      if (rewritten != null) {
        factor = factor.times(constantBetween(part, rewritten));
      } else {
        rewritten = rewrite(part);
      }
      if (rewritten == null) {
        return null;
      }
      integrand = integrand.times(rewritten);
    }
    return new Substitution(call, factor, TrigMonomial.respell(integrand));
  }

  private Term restored(Term rewritten) {
    return evaluate(rewritten.replace(Sym.X, call));
  }

  private Term constantBetween(Term part, Term rewritten) {
    Term ratio = part.over(restored(rewritten));
    return part.exponent().isInteger() ? Simplify.together(ratio) : ratio;
  }

  private boolean isRootOfOnePlusOrMinus(Term factor) {
    return !factor.exponent().isInteger() && !side(factor.base()).isZero();
  }

  /** The j for which the base is a multiple of 1 + j*z and divides the partner's square; or 0. */
  private Term side(Term base) {
    if (Transcendentals.slope(base) != null) {
      Term unit = function.partnerSquared(Num.ONE, hyperbolic).isZero() ? Num.ONE : Terms.I;
      for (Term side : List.of(unit, unit.negate())) {
        if (isMultiple(base, Num.ONE.plus(side.times(argument)))) {
          return side;
        }
      }
    }
    return Num.ZERO;
  }

  private static boolean isMultiple(Term term, Term other) {
    Term slopes = Derivative.of(term).times(other).minus(Derivative.of(other).times(term));
    return ZeroTest.isZero(slopes);
  }

  /** (1 + z)^p * (1 - z)^q in the new variable, up to a piecewise constant; p - q must be whole. */
  private @Nullable Term paired(Term roots) {
    if (roots.isOne()) {
      return roots;
    }
    if (roots.factors().size() != 2
        || side(roots.arg(0).base()).equals(side(roots.arg(1).base()))) {
      return null;
    }
    Term excess = roots.arg(0).exponent().minus(roots.arg(1).exponent());
    int larger = excess.coefficient().signum() > 0 ? 0 : 1;
    Term value = function.at(Sym.X, hyperbolic).times(side(roots.arg(larger).base()));
    return excess.isInteger()
        ? partnerPower(roots.arg(1 - larger).exponent())
            .times(Num.ONE.plus(value).pow(excess.coefficient().abs()))
        : null;
  }

  private Term partnerPower(Term exponent) {
    return function.partner().at(Sym.X, hyperbolic).pow(exponent.times(Num.TWO));
  }

  /** A power of 1 - z^2 or the like in the new variable, up to a piecewise constant. */
  private @Nullable Term pythagorean(Term power) {
    Term base = power.base();
    if (!(base instanceof Sum) || !base.hasX() || !Expansion.isRational(base)) {
      return null;
    }
    Term square = function.partnerSquared(argument, hyperbolic);
    if (isMultiple(base, square)) {
      return partnerPower(power.exponent());
    }
    if (!isMultiple(base, square.over(argument.pow(2)))) {
      return null;
    }
    Term ratio = function.partner().at(Sym.X, hyperbolic).over(function.at(Sym.X, hyperbolic));
    return TrigMonomial.respell(ratio).pow(power.exponent().times(Num.TWO));
  }

  /** The exact value of a term in the new variable. */
  private @Nullable Term rewrite(Term term) {
    if (!Exponentials.hasXOutside(term, Set.of(call))) {
      return term.replace(call, Sym.X);
    }
    if (Transcendentals.slope(term) != null) {
      Term shift = argument.replace(Sym.X, Num.ZERO);
      Term x = function.at(Sym.X, hyperbolic).minus(shift).over(Derivative.of(argument));
      return Simplify.simplify(Expansion.collect(term.replace(Sym.X, x)));
    }
    Term root = pythagorean(term);
    if (root != null && !constantBetween(term, root).hasX()) {
      return root.times(constantBetween(term, root));
    }
    if (term instanceof Power && !term.exponent().isInteger()) {
      return null;
    }
    List<Term> args = new ArrayList<>();
    for (Term arg : term.args()) {
      Term rewritten = rewrite(arg);
      if (rewritten == null) {
        return null;
      }
      args.add(rewritten);
    }
    return term.with(args);
  }
}
