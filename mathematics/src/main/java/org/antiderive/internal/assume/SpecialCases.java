package org.antiderive.internal.assume;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Finds the values of the parameters at which a generic answer divides by zero. */
public final class SpecialCases {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

  /** Each symbol costs an evaluation of the whole answer; past this many parts, none is tried. */
  private static final long MAX_PROBING = 500_000;

  /** Whether there is time to factor divisors, and to eliminate the root of a root_sum. */
  private final boolean isThorough;

  private SpecialCases(boolean isThorough) {
    this.isThorough = isThorough;
  }

  /** What the answer needs beyond what the integrand needs and the assumptions give. */
  public static List<Fact> of(Term integrand, Term answer, Assumptions assumptions) {
    try {
      return new Scope(TIME_LIMIT).run(() -> of(integrand, answer, assumptions, true));
    } catch (OutOfTimeException | LimitException tooLargeToFactor) {
      return of(integrand, answer, Assumptions.NONE, false);
    }
  }

  private static List<Fact> of(
      Term integrand, Term answer, Assumptions assumptions, boolean isThorough) {
    if (!answer.hasX() && answer.isCall("piecewise")) {
      return List.of(); // its cases are the special ones
    }
    SpecialCases cases = new SpecialCases(isThorough);
    Set<Term> divisors = cases.divisors(answer);
    divisors.removeAll(cases.divisors(integrand));
    Set<Sym> symbols = Numeric.symbols(answer);
    Term outline;
    try {
      outline = withCheapPoles(answer);
    } catch (ArithmeticException atAPole) {
      outline = answer;
    }
    for (Sym symbol :
        (long) symbols.size() * answer.size() <= MAX_PROBING ? symbols : Set.<Sym>of()) {
      if (!symbol.hasX()
          && !divisors.contains(symbol)
          && Numeric.estimate(outline, new SamplePoint(0, 0).with(Map.of(symbol, 0.0))) == null
          && failsAtZero(symbol, integrand, answer, divisors)) {
        divisors.add(symbol);
      }
    }
    return divisors.stream()
        .map(Fact::nonzero)
        .filter(fact -> !assumptions.imply(fact) && !keepsItsSign(fact.term(), assumptions))
        .sorted(Fact.SIMPLEST_FIRST)
        .toList();
  }

  /**
   * The term with a stand-in for each hypergeometric function, whose value costs more than most
   * integrals. The stand-in is infinite wherever the function may be.
   */
  private static Term withCheapPoles(Term term) {
    if (!term.any(part -> part.isCall("hyp2f1") || part.isCall("appell_f1"))) {
      return term;
    }
    if (!term.isCall("hyp2f1") && !term.isCall("appell_f1")) {
      return term.map(SpecialCases::withCheapPoles);
    }
    int lower = term.isCall("hyp2f1") ? 2 : 3;
    List<Term> parts = new ArrayList<>(term.args().subList(0, lower));
    parts.add(Terms.call("gamma", term.arg(lower)));
    for (Term argument : term.args().subList(lower + 1, term.args().size())) {
      parts.add(Num.ONE.over(Num.ONE.minus(argument)));
    }
    return Terms.call("atan", Terms.sum(parts));
  }

  /** Whether the divisor is a sine or cosine whose angle stays between two of its zeros. */
  private static boolean keepsItsSign(Term divisor, Assumptions assumptions) {
    if (assumptions.isEmpty() || !(divisor.isCall("sin") || divisor.isCall("cos"))) {
      return false;
    }
    Term angle = divisor.isCall("sin") ? divisor.arg(0) : divisor.arg(0).plus(Sym.PI.over(Num.TWO));
    Term turn = angle.over(Sym.PI);
    return assumptions.imply(Fact.positive(turn))
        && assumptions.imply(Fact.positive(Num.ONE.minus(turn)));
  }

  /**
   * Whether a zero parameter makes the answer infinite in a way that no divisor shows, as in
   * atanh(1).
   */
  private static boolean failsAtZero(Sym symbol, Term integrand, Term answer, Set<Term> divisors) {
    for (int index = 0; index < 4; index++) {
      Point generic = new SamplePoint(index, 0);
      Point point = generic.with(Map.of(symbol, 0.0));
      if (Numeric.estimate(answer, point) != null
          || Numeric.estimate(integrand, point) == null
          || Numeric.estimate(answer, generic) == null
          || !divisors.stream().allMatch(divisor -> Fact.nonzero(divisor).holdsAt(point))) {
        return false;
      }
    }
    return true;
  }

  private Set<Term> divisors(Term term) {
    Set<Term> bases = new HashSet<>();
    term.visit(
        part -> {
          if (part.exponent().coefficient().signum() < 0 && part.exponent() instanceof Num) {
            bases.add(part.base());
          } else if (part.isCall("log")
              || part.isCall("cot")
              || part.isCall("csc")
              || part.isCall("coth")
              || part.isCall("csch")) {
            bases.add(part.arg(0).constantFactor());
          } else if (part.isCall("hyp2f1") || part.isCall("appell_f1")) {
            bases.add(part.arg(part.isCall("hyp2f1") ? 2 : 3));
          } else if (part.isCall("root_sum") && isThorough) {
            bases.addAll(resultants(part.arg(0), part.arg(1)));
          }
        });
    bases.removeIf(base -> base.contains(Sym.ROOT));
    Set<Term> divisors = new HashSet<>();
    bases.forEach(base -> addFactors(base, divisors));
    return divisors;
  }

  /** A divisor in a summand is 0 at some root just where its resultant with the polynomial is. */
  private static List<Term> resultants(Term polynomial, Term summand) {
    List<Term> found = new ArrayList<>();
    summand.visit(
        part -> {
          if (part.exponent().coefficient().signum() < 0
              && !part.hasX()
              && part.contains(Sym.ROOT)) {
            List<Term> pair =
                List.of(polynomial.replace(Sym.ROOT, Sym.X), part.base().replace(Sym.ROOT, Sym.X));
            Field field = new Field(pair);
            Poly first = Poly.of(field, pair.get(0));
            Poly second = Poly.of(field, pair.get(1));
            if (first != null && second != null) {
              found.add(first.resultant(second).toTerm());
            }
          }
        });
    return found;
  }

  private void addFactors(Term term, Set<Term> divisors) {
    if (term.hasX() && !(term instanceof Product)) {
      return;
    }
    Term constant = term.constantFactor();
    for (Term factor : (isThorough ? Simplify.factor(constant) : constant).factors()) {
      Term base = factor.base();
      if (Numeric.isConstant(base) || (factor.exponent() instanceof Num n && n.signum() < 0)) {
        continue;
      }
      if (base.isCall("log")) {
        addFactors(base.arg(0).minus(Num.ONE), divisors);
      } else if (base.isCall("abs")) {
        addFactors(base.arg(0), divisors);
      } else if (factor instanceof Power) {
        addFactors(base, divisors);
      } else {
        divisors.add(Fact.nonzero(base).term());
      }
    }
  }
}
