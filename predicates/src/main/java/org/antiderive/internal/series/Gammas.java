package org.antiderive.internal.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Shortens a product of gamma functions by recurrence, reflection and duplication. */
public final class Gammas {
  private static final int LARGEST_SHIFT = 200;

  /** The exponent of each gamma function, by its argument, whose rational term is in (0, 1]. */
  private final Map<Term, Integer> powers = new LinkedHashMap<>();

  private Term rest = Num.ONE;

  private Gammas() {}

  public static Term gamma(Term z) {
    return Terms.call("gamma", ClosedForms.distribute(z));
  }

  /** Whether a factor is a whole power of a gamma function. */
  public static boolean isPower(Term factor) {
    return factor.base().isCall("gamma")
        && factor.base().args().size() == 1
        && factor.exponent() instanceof Num n
        && n.isInt();
  }

  /** The rising factorial z*(z + 1)*...*(z + n - 1), or gamma(z + n)/gamma(z) for a negative n. */
  static Term rising(Term z, int n) {
    Term product = Num.ONE;
    for (int k = Math.min(n, 0); k < Math.max(n, 0); k++) {
      product = product.times(z.plus(Num.of(k)));
    }
    return n < 0 ? product.pow(-1) : product;
  }

  /** Throws {@link ArithmeticException} if the product has a pole. */
  static Term shorten(Term product) {
    if (!product.factors().some(Gammas::isPower)) {
      return product;
    }
    Gammas gammas = new Gammas();
    for (Term factor : product.factors()) {
      if (isPower(factor)) {
        gammas.multiply(factor.base().arg(0), factor.exponent().coefficient().intValue());
      } else {
        gammas.rest = gammas.rest.times(factor);
      }
    }
    while (gammas.reflect() || gammas.duplicate() || gammas.reflectBelow()) {
      Scope.tick();
    }
    return gammas.toTerm();
  }

  private static Term reduced(Term z) {
    return z.plus(ClosedForms.rationalPart(z).negate().floor()).plus(Num.ONE);
  }

  private void multiply(Term argument, int power) {
    Term z = ClosedForms.distribute(argument);
    Term base = reduced(z);
    Num shift = z.minus(base).coefficient();
    if (Math.abs(shift.doubleValue()) > LARGEST_SHIFT) {
      rest = rest.times(gamma(z).pow(power));
    } else if (base.isOne() && shift.signum() < 0) {
      rest = rest.times(Num.ZERO.pow(-power));
    } else {
      rest = rest.times(rising(base, shift.intValue()).pow(power));
      if (base.equals(Num.HALF)) {
        rest = rest.times(Sym.PI.pow(Num.of(power, 2)));
      } else if (!base.isOne() && powers.merge(base, power, Integer::sum) == 0) {
        powers.remove(base);
      }
    }
  }

  private int power(Term z) {
    return powers.getOrDefault(reduced(ClosedForms.distribute(z)), 0);
  }

  /** Applies gamma(z)*gamma(1 - z) = pi/sin(pi*z) to one pair. */
  private boolean reflect() {
    for (Term z : List.copyOf(powers.keySet())) {
      int sign = Integer.signum(power(z));
      Term other = Num.ONE.minus(z);
      if (sign * power(other) > 0) {
        multiply(z, -sign);
        multiply(other, -sign);
        rest = rest.times(Sym.PI.over(Terms.call("sin", Sym.PI.times(z))).pow(sign));
        return true;
      }
    }
    return false;
  }

  /** Reflects a gamma function below the line where it then joins one above by duplication. */
  private boolean reflectBelow() {
    for (Term z : List.copyOf(powers.keySet())) {
      if (!(z instanceof Num) && power(z) < 0 && power(Num.HALF.minus(z)) > 0) {
        multiply(z, 1);
        multiply(Num.ONE.minus(z), 1);
        rest = rest.times(Terms.call("sin", Sym.PI.times(z))).over(Sym.PI);
        return duplicate();
      }
    }
    return false;
  }

  /** Applies Legendre's duplication formula where that leaves fewer gamma functions. */
  private boolean duplicate() {
    for (Term z : List.copyOf(powers.keySet())) {
      int sign = Integer.signum(power(z));
      Term next = z.plus(Num.HALF);
      Term twice = ClosedForms.distribute(z.times(Num.TWO));
      if (sign * power(next) > 0 || (sign * power(twice) < 0 && !reduced(next).equals(z))) {
        multiply(z, -sign);
        multiply(next, -sign);
        multiply(twice, sign);
        rest = rest.times(Num.TWO.pow(Num.ONE.minus(twice)).times(Sym.PI.sqrt()).pow(sign));
        return true;
      }
    }
    return false;
  }

  /** Each gamma function takes up the linear factors beside it. */
  private Term toTerm() {
    Term best = Simplify.factor(rest);
    Term gammas = Num.ONE;
    for (Map.Entry<Term, Integer> entry : powers.entrySet()) {
      Term z = entry.getKey();
      int power = entry.getValue();
      for (int step : new int[] {1, -1}) {
        while (!(z instanceof Num)) {
          Term moved = Simplify.factor(best.over(rising(z, step).pow(power)));
          if (sums(moved) >= sums(best)) {
            break;
          }
          best = moved;
          z = z.plus(Num.of(step));
        }
      }
      gammas = gammas.times(gamma(z).pow(power));
    }
    return best.times(gammas);
  }

  /** The size of a product without its rational factor. */
  private static int sums(Term product) {
    return product.factors().stream()
        .filter(factor -> !(factor.base() instanceof Num))
        .mapToInt(factor -> factor.base().size())
        .sum();
  }
}
