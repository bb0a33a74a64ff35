package org.antiderive.internal.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds terms in canonical form. Every rewriting here holds on principal branches for all complex
 * values: (a*b)^p and (a^m)^n split only where that is always true. A division by zero throws
 * {@link ArithmeticException}.
 */
public final class Terms {
  /** The imaginary unit. */
  public static final Term I = new Power(Num.MINUS_ONE, Num.HALF);

  private Terms() {}

  public static Term sum(Term a, Term b) {
    if (a instanceof Num first && b instanceof Num second) {
      return first.add(second);
    }
    return a.isZero() && !isScaledSum(b) ? b : sumOf(a, b);
  }

  public static Term sum(List<? extends Term> operands) {
    return sumOf(Operands.of(operands).items);
  }

  private static Term sumOf(Term... operands) {
    Scope.tick();
    Num constant = Num.ZERO;
    TermBuffer terms = new TermBuffer(operands.length + 4);
    for (Term operand : operands) {
      if (operand instanceof Num number) {
        constant = constant.add(number);
      } else if (operand.monomial() instanceof Sum inner) {
        for (Term term : inner.items) {
          if (term instanceof Num number) {
            constant = constant.add(number.multiply(operand.coefficient()));
          } else {
            terms.add(scale(operand.coefficient(), term));
          }
        }
      } else {
        terms.add(operand);
      }
    }
    terms.sortByMonomial();
    TermBuffer merged = new TermBuffer(terms.size() + (constant.isZero() ? 0 : 1));
    if (!constant.isZero()) {
      merged.add(constant);
    }
    int from = 0;
    while (from < terms.size()) {
      Term first = terms.get(from);
      Num coefficient = first.coefficient();
      int to = from + 1;
      while (to < terms.size() && terms.get(to).monomial().equals(first.monomial())) {
        coefficient = coefficient.add(terms.get(to++).coefficient());
      }
      if (!coefficient.isZero()) {
        merged.add(to == from + 1 ? first : Product.scaled(coefficient, first.monomial()));
      }
      from = to;
    }
    return Sum.ofOrdered(merged.finish());
  }

  private static boolean isScaledSum(Term term) {
    return term instanceof Product && term.monomial() instanceof Sum;
  }

  private static Term scale(Num factor, Term term) {
    return factor.isOne()
        ? term
        : Product.scaled(factor.multiply(term.coefficient()), term.monomial());
  }

  public static Term product(Term a, Term b) {
    if (a instanceof Num number) {
      return b instanceof Num other ? number.multiply(other) : scale(number, b);
    }
    return b instanceof Num number ? scale(number, a) : productOf(a, b);
  }

  public static Term product(List<? extends Term> operands) {
    return productOf(Operands.of(operands).items);
  }

  private static Term productOf(Term... operands) {
    Scope.tick();
    Num coefficient = Num.ONE;
    TermBuffer factors = new TermBuffer(operands.length + 4);
    List<Term> surds = null;
    for (Term operand : operands) {
      int count = operand instanceof Product ? operand.items.length : 1;
      for (int at = 0; at < count; at++) {
        Term factor = operand instanceof Product ? operand.items[at] : operand;
        if (factor instanceof Num number) {
          coefficient = coefficient.multiply(number);
        } else if (factor instanceof Power power && power.isSurd()) {
          surds = surds == null ? new ArrayList<>() : surds;
          surds.add(factor);
        } else {
          factors.add(factor);
        }
      }
    }
    if (coefficient.isZero()) {
      return coefficient;
    }
    factors.sortByBase();
    TermBuffer merged = new TermBuffer(factors.size());
    if (!mergePowers(factors, merged)) {
      if (surds != null) {
        surds.forEach(merged::add);
      }
      merged.add(coefficient);
      return productOf(merged.finish());
    }
    if (surds != null) {
      coefficient = coefficient.multiply(Surds.multiply(surds, merged));
      merged.sortByBase();
    }
    return Product.scaled(coefficient, Product.ofOrdered(merged.finish()));
  }

  /** Adds the exponents of each base; false if a power came out as something to multiply again. */
  private static boolean mergePowers(TermBuffer factors, TermBuffer merged) {
    boolean settled = true;
    int from = 0;
    while (from < factors.size()) {
      Term factor = factors.get(from);
      Term base = factor.base();
      Term exponent = factor.exponent();
      int to = from + 1;
      while (to < factors.size() && factors.get(to).base().equals(base)) {
        exponent = sum(exponent, factors.get(to++).exponent());
      }
      if (to > from + 1) {
        factor = power(base, exponent);
        settled &=
            factor.isOne()
                || (factor.base().equals(base)
                    && !(base instanceof Num)
                    && !(factor instanceof Product))
                || (factor instanceof Power power && power.base().equals(base) && !power.isSurd());
      }
      if (!factor.isOne()) {
        merged.add(factor);
      }
      from = to;
    }
    return settled;
  }

  public static Term power(Term base, Term rawExponent) {
    Term exponent =
        rawExponent instanceof Num || rawExponent.hasX() ? rawExponent : distributed(rawExponent);
    if (exponent.isOne() || base.isOne()) {
      return base;
    }
    if (exponent instanceof Num number) {
      return rationalPower(base, number);
    }
    if (base instanceof Power inner && mergesUnderAnyPower(inner)) {
      return power(inner.base(), inner.exponent().times(exponent));
    }
    if (base.equals(Sym.E)) {
      Term value = exponential(exponent);
      if (value != null) {
        return value;
      }
    }
    return new Power(isScaledSum(base) ? sum(List.of(base)) : base, exponent);
  }

  /** E^(c*log(u)) is u^c by the definition of a power. */
  private static @Nullable Term exponential(Term exponent) {
    Term logarithm = null;
    for (Term factor : exponent.factors()) {
      boolean isLogarithm = factor.is("naturalLogarithm");
      if (isLogarithm && logarithm == null) {
        logarithm = factor;
      } else if (isLogarithm || factor.hasX()) {
        return null;
      }
    }
    return logarithm == null ? null : logarithm.arg(0).pow(exponent.over(logarithm));
  }

  private static Term rationalPower(Term base, Num exponent) {
    if (exponent.isZero()) {
      return Num.ONE;
    }
    if (base instanceof Num number) {
      return Surds.power(number, exponent);
    }
    if (base instanceof Power inner && (exponent.isInteger() || mergesUnderAnyPower(inner))) {
      return power(inner.base(), inner.exponent().times(exponent));
    }
    if (base instanceof Product) {
      if (exponent.isInteger()) {
        Term[] powers = new Term[base.items.length];
        for (int at = 0; at < powers.length; at++) {
          powers[at] = power(base.items[at], exponent);
        }
        return productOf(powers);
      }
      Num size = base.coefficient().abs();
      if (!size.isOne()) {
        return product(power(size, exponent), power(scale(size.reciprocal(), base), exponent));
      }
      if (isScaledSum(base)) {
        return new Power(base.monomial().negate(), exponent);
      }
    }
    return new Power(base, exponent);
  }

  /** (z^r)^p is z^(r*p) where raising to r keeps the argument of z inside (-pi, pi]. */
  private static boolean mergesUnderAnyPower(Power inner) {
    return inner.exponent() instanceof Num r
        && (r.abs().compareValue(Num.ONE) < 0
            || (inner.base() instanceof Sym symbol && symbol.isNumber()));
  }

  /** Multiplies a constant exponent out, so that equal exponents are spelled alike. */
  private static Term distributed(Term term) {
    if (term instanceof Sum) {
      return term.map(Terms::distributed);
    }
    if (term instanceof Product && term.size() < 60) {
      for (Term factor : term.args()) {
        if (factor instanceof Sum) {
          List<Term> others = new ArrayList<>(term.args());
          others.remove(factor);
          Term rest = Product.ofOrdered(others);
          return factor.map(part -> distributed(part.times(rest)));
        }
      }
    }
    return term;
  }

  public static Term call(String name, Term... args) {
    return call(name, Arrays.asList(args));
  }

  public static Term call(String name, List<? extends Term> args) {
    Declaration function = Declarations.current().find(name, args.size());
    return function != null ? function.call(args) : new Call(name, null, Operands.of(args).items);
  }

  public static Term list(Term... items) {
    return list(Arrays.asList(items));
  }

  public static Term list(List<? extends Term> items) {
    return new Call(Call.LIST, null, Operands.of(items).items);
  }
}
