package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * Expands a term that is free of x about t = 0. A coefficient that has no closed form, such as a
 * derivative of zeta, stands as a symbol, since it often cancels or is not reached.
 */
final class LaurentExpansion {
  private static final String UNKNOWN = "#coefficient ";

  private final Sym t;
  private final int length;
  private final Map<Term, Laurent> done = new HashMap<>();

  LaurentExpansion(Sym t, int length) {
    this.t = t;
    this.length = length;
  }

  /** The coefficient itself. Throws {@link ArithmeticException} if it has no closed form. */
  static Term known(Term coefficient) {
    Predicate<Term> isUnknown = part -> part instanceof Sym s && s.name().startsWith(UNKNOWN);
    Term value =
        coefficient.any(isUnknown) ? ClosedForms.tidy(coefficient, new Conditions()) : coefficient;
    if (value.any(isUnknown)) {
      throw new NoValueException("a coefficient has no closed form");
    }
    return value;
  }

  Laurent of(Term term) {
    Laurent series = done.get(term);
    if (series == null) {
      Scope.tick();
      series = expand(term);
      done.put(term, series);
    }
    return series;
  }

  private Laurent expand(Term term) {
    if (term.equals(t)) {
      return Laurent.of(1, length + 1, k -> k == 1 ? Num.ONE : Num.ZERO);
    }
    if (!term.contains(t)) {
      return Laurent.of(0, length, k -> k == 0 ? term : Num.ZERO);
    }
    if (term instanceof Sum || term instanceof Product) {
      return term.args().stream()
          .map(this::of)
          .reduce(term instanceof Sum ? Laurent::plus : Laurent::times)
          .orElseThrow();
    }
    if (term instanceof Call call) {
      return ofCall(call);
    }
    if (!term.exponent().contains(t)) {
      return of(term.base()).power(term.exponent());
    }
    Term centre = of(term.base()).centre().pow(of(term.exponent()).centre());
    return exponential(centre, of(term.exponent().times(Terms.call("log", term.base()))));
  }

  /** The exponential of a series, given its value at 0. */
  private static Laurent exponential(Term centre, Laurent logarithm) {
    return logarithm.compose(k -> centre.over(Polygammas.factorial(k)));
  }

  private Laurent ofCall(Call call) {
    Term last = call.arg(call.args().size() - 1);
    Trig trig = Trig.of(call);
    if (trig != null && trig != Trig.SIN && trig != Trig.COS) {
      boolean isHyperbolic = Trig.isHyperbolic(call);
      return of(trig.from(Trig.SIN.at(last, isHyperbolic), Trig.COS.at(last, isHyperbolic)));
    }
    if (call.isCall("zeta") && (call.args().size() == 1 || !last.contains(t))) {
      return zeta(call.arg(0), call.args().size() == 1 ? Num.ONE : last);
    }
    if (call.args().stream().limit(call.args().size() - 1).anyMatch(arg -> arg.contains(t))) {
      Term centre = call.replace(t, Num.ZERO);
      if (Numeric.estimate(centre, new SamplePoint(0, 0)) == null) {
        throw new NoValueException("a pole in a parameter");
      }
      return Laurent.of(0, length, k -> k == 0 ? centre : unknown(call, k));
    }
    Laurent inner = of(last);
    Term centre = inner.centre();
    Integer whole = ClosedForms.integer(centre);
    boolean isPole = whole != null && whole <= 0;
    if (Gammas.isPower(call)) {
      return isPole
          ? of(Gammas.gamma(last.plus(Num.ONE)).over(last))
          : exponential(
              Gammas.gamma(centre),
              inner.compose(
                  k ->
                      k == 0
                          ? Num.ZERO
                          : Polygammas.reduce(Polygammas.psi(k - 1, centre))
                              .over(Polygammas.factorial(k))));
    }
    if (isPole && call.isCall("polygamma") && call.arg(0) instanceof Num n && n.isInt()) {
      int order = n.intValue();
      Num scale = Polygammas.factorial(order).multiply(Num.MINUS_ONE.power(order));
      return of(Polygammas.psi(order, last.plus(Num.ONE)).minus(scale.over(last.pow(order + 1))));
    }
    List<Term> arguments = new ArrayList<>(call.args());
    arguments.set(arguments.size() - 1, Sym.X);
    List<Term> derivatives = new ArrayList<>(List.of(call.with(arguments)));
    return inner.compose(
        k -> {
          if (k > 0) {
            derivatives.add(Derivative.of(derivatives.get(k - 1)));
          }
          return derivatives.get(k).replace(Sym.X, centre).over(Polygammas.factorial(k));
        });
  }

  /** Hurwitz's function as a function of s, with its pole at 1 and Lerch's derivative at 0. */
  private Laurent zeta(Term s, Term a) {
    Laurent inner = of(s);
    Term centre = inner.centre();
    Term name = Terms.list(centre, a);
    if (centre.isOne()) {
      return of(s.minus(Num.ONE).pow(-1))
          .plus(inner.compose(k -> k == 0 ? Polygammas.psi(0, a).negate() : unknown(name, k)));
    }
    return inner.compose(
        k ->
            k == 0
                ? Polygammas.reduce(Terms.call("zeta", centre, a))
                : k == 1 && centre.isZero()
                    ? Terms.call("log_gamma", a).minus(Template.fill("log(2*pi)/2", List.of()))
                    : unknown(name, k));
  }

  private static Term unknown(Term function, int k) {
    return Sym.of(UNKNOWN + k + " of " + function);
  }
}
