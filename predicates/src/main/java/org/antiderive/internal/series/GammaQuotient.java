package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * A function of s that is a constant times ratio^s times whole powers of gamma(a + s) and of
 * gamma(b - s). Mellin transforms and the terms of hypergeometric series have this form.
 *
 * @param rising the exponent of gamma(a + s) for each a
 * @param falling the exponent of gamma(b - s) for each b
 */
public record GammaQuotient(
    Term constant, Term ratio, Map<Term, Integer> rising, Map<Term, Integer> falling) {

  /** The largest multiple of s that Gauss's multiplication formula takes apart. */
  private static final int LARGEST_SLOPE = 12;

  /** The coefficient of s in a linear term. Throws {@link ArithmeticException} for any other. */
  public static Term slope(Term linear, Sym s) {
    Term slope = ClosedForms.distribute(linear.minus(linear.replace(s, Num.ZERO)).over(s));
    if (slope.contains(s)) {
      throw new NoValueException("not linear");
    }
    return slope;
  }

  /** The least positive r for which r*s in place of s gives every gamma function a whole slope. */
  public static Term unit(Term term, Sym s, Conditions conditions) {
    Term first = null;
    Num common = Num.ONE;
    for (Term factor : term.factors()) {
      if (Gammas.isPower(factor) && factor.contains(s)) {
        Term slope = slope(factor.base().arg(0), s);
        first = first != null ? first : slope.times(Num.of(conditions.settleSign(slope)));
        if (!(Simplify.together(slope.over(first)) instanceof Num ratio)) {
          throw new NoValueException("unrelated slopes");
        }
        common = common.gcd(ratio);
      }
    }
    return first == null ? Num.ONE : first.times(common).pow(-1);
  }

  /** Reads a term whose slopes are whole. Throws {@link ArithmeticException} for any other. */
  public static GammaQuotient of(Term term, Sym s) {
    Term constant = Num.ONE;
    Term ratio = Num.ONE;
    Map<Term, Integer> rising = new LinkedHashMap<>();
    Map<Term, Integer> falling = new LinkedHashMap<>();
    for (Term factor : term.factors()) {
      if (!factor.base().contains(s)) {
        constant = constant.times(factor.replace(s, Num.ZERO));
        ratio = ratio.times(factor.base().pow(slope(factor.exponent(), s)));
        continue;
      }
      Integer slope =
          Gammas.isPower(factor) ? ClosedForms.integer(slope(factor.base().arg(0), s)) : null;
      if (slope == null || Math.abs(slope) > LARGEST_SLOPE) {
        throw new NoValueException("not a quotient of gamma functions");
      }
      int power = factor.exponent().coefficient().intValue();
      Term start = factor.base().arg(0).replace(s, Num.ZERO);
      Num m = Num.of(Math.abs(slope));
      constant =
          constant.times(
              Template.fill("(2*pi)^((1 - a)/2)*a^(b - 1/2)", List.of(m, start)).pow(power));
      ratio = ratio.times(m.power(slope * power));
      for (int j = 0; j < m.intValue(); j++) {
        Term part = ClosedForms.distribute(start.plus(Num.of(j)).over(m));
        (slope > 0 ? rising : falling).merge(part, power, Integer::sum);
      }
    }
    rising.values().removeIf(power -> power == 0);
    falling.values().removeIf(power -> power == 0);
    return new GammaQuotient(constant, ratio, rising, falling);
  }

  public Term at(Term s) {
    List<Term> factors = new ArrayList<>(List.of(constant, ratio.pow(s)));
    rising.forEach((a, power) -> factors.add(Gammas.gamma(a.plus(s)).pow(power)));
    falling.forEach((b, power) -> factors.add(Gammas.gamma(b.minus(s)).pow(power)));
    return Terms.product(factors);
  }

  /** The function of -s. */
  public GammaQuotient mirrored() {
    return new GammaQuotient(constant, ratio.pow(-1), /* rising= */ falling, /* falling= */ rising);
  }

  /** How many more gamma functions stand above the line than below. */
  public static int excess(Map<Term, Integer> powers) {
    return powers.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The arguments above the line (side 1) or below it (side -1), each as often as it occurs. */
  public static List<Term> listed(Map<Term, Integer> powers, int side) {
    List<Term> all = new ArrayList<>();
    powers.forEach((a, power) -> all.addAll(Collections.nCopies(Math.max(side * power, 0), a)));
    return all;
  }
}
