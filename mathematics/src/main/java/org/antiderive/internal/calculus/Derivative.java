package org.antiderive.internal.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Differentiation, valid on principal branches. */
public final class Derivative {
  private final Map<Term, Term> known = new HashMap<>();

  private Derivative() {}

  /** The derivative in x. Throws {@link ArithmeticException} where it has no closed form. */
  public static Term of(Term term) {
    return new Derivative().derive(term);
  }

  /**
   * The partial derivative in another symbol. An integral in x is differentiated under its sign.
   */
  public static Term of(Term term, Sym symbol) {
    if (symbol.hasX()) {
      return of(term);
    }
    Map<Term, Term> exchange = Map.of(symbol, Sym.X, Sym.X, symbol);
    if (term.isCall("int")) {
      return Terms.call("int", of(term.arg(0), symbol));
    }
    if (!holdsIntegral(term)) {
      return of(term.replace(exchange)).replace(exchange);
    }
    if (term instanceof Call || term instanceof Power) {
      throw new ArithmeticException("no derivative of " + term + " in " + symbol);
    }
    if (term instanceof Sum) {
      return term.map(part -> of(part, symbol));
    }
    Term first = term.arg(0);
    Term rest = term.over(first);
    return of(first, symbol).times(rest).plus(first.times(of(rest, symbol)));
  }

  private Term derive(Term term) {
    if (term.isCall("int")) {
      boolean isInX = term.args().size() == 1 || term.arg(1).equals(Sym.X);
      return isInX ? term.arg(0) : Terms.call("int", derive(term.arg(0)), term.arg(1));
    }
    if (!term.hasX() && !holdsIntegral(term)) {
      return Num.ZERO;
    }
    if (term instanceof Sym) {
      return Num.ONE;
    }
    Term slope = known.get(term);
    if (slope == null) {
      if (term instanceof Sum) {
        slope = Terms.sum(term.args().stream().map(this::derive).toList());
      } else if (term instanceof Product) {
        slope = ofProduct(term);
      } else {
        slope = term instanceof Call call ? ofCall(call) : ofPower(term);
      }
      known.put(term, slope);
    }
    return slope;
  }

  /**
   * The algebraic factors are differentiated as one, so that where they are piecewise constant the
   * functions beside them get a single coefficient, which vanishes.
   */
  private Term ofProduct(Term product) {
    List<Term> constant = new ArrayList<>();
    List<Term> algebraic = new ArrayList<>();
    List<Term> varying = new ArrayList<>();
    for (Term factor : product.args()) {
      if (derive(factor).isZero()) {
        constant.add(factor);
      } else {
        (factor.any(part -> part instanceof Call) ? varying : algebraic).add(factor);
      }
    }
    if (varying.isEmpty()) {
      varying = algebraic;
    } else if (!algebraic.isEmpty()) {
      varying.add(Terms.product(algebraic));
    }
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < varying.size(); at++) {
      List<Term> factors = new ArrayList<>(varying);
      factors.set(at, derive(varying.get(at)));
      terms.add(Terms.product(factors));
    }
    constant.add(Terms.sum(terms));
    return Terms.product(constant);
  }

  private Term ofPower(Term power) {
    Term base = power.base();
    Term exponent = power.exponent();
    Term slope = Terms.product(List.of(exponent, base.pow(exponent.minus(Num.ONE)), derive(base)));
    Term growth = derive(exponent);
    return growth.isZero()
        ? slope
        : slope.plus(Terms.product(List.of(power, Terms.call("log", base), growth)));
  }

  private Term ofCall(Call call) {
    if (call.isCall("subst")) {
      return ofSubstitution(call.arg(0), call.arg(1), call.arg(2));
    }
    if (call.is("realLinear")) {
      return call.map(this::derive);
    }
    if (call.isCall("piecewise")) {
      return call.with(
          List.of(
              call.arg(0).map(next -> Terms.list(derive(next.arg(0)), next.arg(1))),
              derive(call.arg(1))));
    }
    if (call.isCall("root_sum") && !call.arg(0).hasX()) {
      return Terms.call("root_sum", call.arg(0), derive(call.arg(1)));
    }
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < call.args().size(); at++) {
      Term inner = derive(call.arg(at));
      if (!inner.isZero()) {
        terms.add(Partials.of(call, at).times(inner));
      }
    }
    return Terms.sum(terms);
  }

  private Term ofSubstitution(Term body, Term symbol, Term value) {
    Term direct = substituted(derive(body), symbol, value);
    Term inner = derive(value);
    if (symbol.hasX()) {
      return direct.times(inner);
    }
    return inner.isZero()
        ? direct
        : direct.plus(substituted(of(body, (Sym) symbol), symbol, value).times(inner));
  }

  /** Substitutes at once, except in integrals, whose own variable is bound. */
  private static Term substituted(Term term, Term symbol, Term value) {
    if (term.isCall("int") || term.isCall("subst")) {
      return Terms.call("subst", term, symbol, value);
    }
    return term.equals(symbol) ? value : term.map(part -> substituted(part, symbol, value));
  }

  private static boolean holdsIntegral(Term term) {
    return term.any(part -> part.isCall("int"));
  }
}
