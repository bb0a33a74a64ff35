package org.antiderive.internal.definite;

import java.util.List;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Shortens products of gamma functions by the recurrence and the reflection formula. */
final class GammaProducts {
  private GammaProducts() {}

  static Term shorten(Term term) {
    Term best = term instanceof Sum ? term.map(GammaProducts::shorten) : term;
    for (Term factor : term.factors()) {
      if (isGamma(factor) && !(factor.base().arg(0) instanceof Num)) {
        Term z = factor.base().arg(0);
        Term lower = z.minus(Num.ONE);
        best =
            Simplify.smallest(
                best,
                best.replace(factor.base(), lower.times(gamma(lower))),
                best.replace(factor.base(), gamma(z.plus(Num.ONE)).over(z)));
      }
    }
    for (Term first : best.factors()) {
      for (Term second : best.factors()) {
        if (isGamma(first)
            && isGamma(second)
            && !first.equals(second)
            && first.exponent().equals(second.exponent())) {
          Term z = first.base().arg(0);
          Term total = Simplify.together(z.plus(second.base().arg(0)));
          if (total.isZero() || total.isOne() || total.equals(Num.TWO)) {
            Term reflected = reflected(z, total).pow(first.exponent());
            Term other = reflected(second.base().arg(0), total).pow(first.exponent());
            return best.over(first).over(second).times(Simplify.smallest(reflected, other));
          }
        }
      }
    }
    return best;
  }

  /** gamma(z)*gamma(total - z), for a total of 0, 1 or 2. */
  private static Term reflected(Term z, Term total) {
    String formula =
        total.isZero()
            ? "-pi/(a*sin(pi*a))"
            : total.isOne() ? "pi/sin(pi*a)" : "pi*(a - 1)/sin(pi*(a - 1))";
    return Template.fill(formula, List.of(z));
  }

  private static boolean isGamma(Term factor) {
    return factor.base().isCall("gamma")
        && factor.base().args().size() == 1
        && factor.exponent().isInteger();
  }

  private static Term gamma(Term z) {
    return Terms.call("gamma", z);
  }
}
