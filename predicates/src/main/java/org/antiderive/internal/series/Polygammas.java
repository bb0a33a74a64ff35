package org.antiderive.internal.series;

import com.google.common.math.BigIntegerMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.numeric.Zeta;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Reduces polygamma and Hurwitz zeta functions by recurrence, reflection and known values. */
final class Polygammas {
  private static final int LARGEST_SHIFT = 200;
  private static final int LARGEST_ORDER = 40;

  private Polygammas() {}

  static Term reduce(Term term) {
    Term shifted = shift(term);
    Set<Term> calls = new LinkedHashSet<>();
    shifted.visit(
        part -> {
          if (orderOf(part) != null) {
            calls.add(part);
          }
        });
    Map<Term, Term> values = new HashMap<>();
    for (Term call : calls) {
      int n = call.arg(0).coefficient().intValue();
      Term z = call.arg(1);
      if (z instanceof Num number) {
        values.put(call, atNumber(n, number));
      } else if (!Signs.looksPositive(z.minus(ClosedForms.rationalPart(z)))) {
        Term mirrored = shift(psi(n, Num.ONE.minus(z)));
        if (mirrored.any(calls::contains)) {
          values.put(call, reflected(n, z, mirrored));
        }
      }
    }
    return shifted.replace(values);
  }

  static Term psi(int n, Term z) {
    return Terms.call("polygamma", Num.of(n), ClosedForms.distribute(z));
  }

  static Num factorial(int n) {
    return Num.of(BigIntegerMath.factorial(n));
  }

  private static @Nullable Integer orderOf(Term term) {
    Integer n =
        term.isCall("polygamma") && term.args().size() == 2
            ? ClosedForms.integer(term.arg(0))
            : null;
    return n != null && n >= 0 && n <= LARGEST_ORDER ? n : null;
  }

  /** Brings the rational term of each argument into (0, 1]. */
  private static Term shift(Term term) {
    Term plain = term.map(Polygammas::shift);
    if (plain.isCall("log_gamma") && plain.arg(0) instanceof Num z && z.signum() > 0) {
      return Terms.call("log", Gammas.shorten(Gammas.gamma(z)));
    }
    Integer order = orderOf(plain);
    boolean isZeta = plain.isCall("zeta");
    if (order == null && !isZeta) {
      return plain;
    }
    Term z = plain.args().size() == 1 ? Num.ONE : ClosedForms.distribute(plain.arg(1));
    Term s = isZeta ? plain.arg(0) : plain.arg(0).plus(Num.ONE);
    Num steps = ClosedForms.rationalPart(z).negate().floor().add(Num.ONE).negate();
    if (Math.abs(steps.doubleValue()) > LARGEST_SHIFT) {
      return plain;
    }
    Term base = z.minus(steps);
    Term passed = Num.ZERO;
    for (int k = Math.min(steps.intValue(), 0); k < Math.max(steps.intValue(), 0); k++) {
      passed = passed.plus(base.plus(Num.of(k)).pow(s.negate()).times(Num.of(steps.signum())));
    }
    return order == null
        ? zeta(s, base).minus(passed)
        : psi(order, base).minus(passed.times(scale(order)));
  }

  /** The quotient of polygamma(n, z) by zeta(n + 1, z). */
  private static Num scale(int n) {
    return factorial(n).multiply(Num.MINUS_ONE.power(n + 1));
  }

  private static Term zeta(Term s, Term z) {
    Integer n = ClosedForms.integer(s);
    if (n != null && Math.abs(n) <= LARGEST_ORDER && n != 1) {
      return n > 1 ? psi(n - 1, z).over(scale(n - 1)) : bernoulli(1 - n, z).over(Num.of(n - 1));
    }
    Term riemann = Terms.call("zeta", s);
    return z.isOne()
        ? riemann
        : z.equals(Num.HALF)
            ? Num.TWO.pow(s).minus(Num.ONE).times(riemann)
            : Terms.call("zeta", s, z);
  }

  /** Bernoulli's polynomial, from its forward differences. */
  private static Term bernoulli(int n, Term z) {
    List<Term> terms = new ArrayList<>();
    for (int m = 0; m <= n; m++) {
      for (int k = 0; k <= m; k++) {
        Num weight = Num.of(BigIntegerMath.binomial(m, k)).divide(Num.of(m + 1));
        terms.add(z.plus(Num.of(k)).pow(n).times(k % 2 == 0 ? weight : weight.negate()));
      }
    }
    return ClosedForms.distribute(Terms.sum(terms));
  }

  /** polygamma(n, z), given its value at 1 - z. */
  private static Term reflected(int n, Term z, Term mirrored) {
    // The derivatives of c = cot(pi*z) are polynomials in c, here written in x.
    Term derivative = Sym.X;
    for (int k = 0; k < n; k++) {
      derivative =
          ClosedForms.distribute(
              Derivative.of(derivative).times(Num.MINUS_ONE.minus(Sym.X.pow(2))));
    }
    Term cotangent = ClosedForms.functions(Terms.call("cot", Sym.PI.times(z)));
    return mirrored
        .times(Num.MINUS_ONE.power(n))
        .minus(Sym.PI.pow(n + 1).times(derivative.replace(Sym.X, cotangent)));
  }

  private static Term atNumber(int n, Num z) {
    int q = z.denominator().bitLength() < 8 ? z.denominator().intValue() : 0;
    if (z.compareValue(Num.HALF) > 0 && q != 1) {
      return reflected(n, z, atNumber(n, Num.ONE.subtract(z)));
    }
    if (q == 1 || q == 2) {
      return primitiveSum(n, q);
    }
    if (n % 2 == 0 && (q == 3 || q == 4 || q == 6)) {
      return primitiveSum(n, q).plus(reflected(n, z, Num.ZERO)).over(Num.TWO);
    }
    if (q == 6) {
      return Num.TWO.power(n + 1).times(psi(n, Num.of(1, 3))).minus(atNumber(n, Num.of(2, 3)));
    }
    if (n == 0 && q > 0 && 24 % q == 0) {
      return gauss(z, q);
    }
    return n == 1 && q == 4 ? Template.fill("pi^2 + 8*Catalan", List.of()) : psi(n, z);
  }

  /** The sum of the values at the fractions in (0, 1] whose lowest denominator is q. */
  private static Term primitiveSum(int n, int q) {
    Term all =
        n == 0
            ? Template.fill("-a*(EulerGamma + log(a))", List.of(Num.of(q)))
            : Num.of(q).power(n + 1).multiply(scale(n)).times(riemann(n + 1));
    for (int divisor = 1; divisor < q; divisor++) {
      all = q % divisor == 0 ? all.minus(primitiveSum(n, divisor)) : all;
    }
    return all;
  }

  private static Term riemann(int n) {
    return n % 2 == 1
        ? Terms.call("zeta", Num.of(n))
        : Zeta.bernoulli(n)
            .abs()
            .multiply(Num.TWO.power(n - 1))
            .divide(factorial(n))
            .times(Sym.PI.pow(n));
  }

  /** Gauss's digamma theorem. */
  private static Term gauss(Num z, int q) {
    Term value = Template.fill("-EulerGamma - log(2*b) - pi*cot(pi*a)/2", List.of(z, Num.of(q)));
    for (int k = 1; 2 * k < q; k++) {
      value =
          value.plus(
              Template.fill(
                  "2*cos(2*pi*a)*log(sin(pi*b))", List.of(z.multiply(Num.of(k)), Num.of(k, q))));
    }
    return value;
  }
}
