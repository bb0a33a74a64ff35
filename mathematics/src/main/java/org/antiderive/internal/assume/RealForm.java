package org.antiderive.internal.assume;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Evaluation;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.PolynomialRoots;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Changes an antiderivative by piecewise constants, so that it is real where the integrand is. */
public final class RealForm {
  private static final int SAMPLES = 80;
  private static final ImmutableSet<String> BOUNDED = ImmutableSet.of("sin", "cos", "tanh", "sech");

  private final Term integrand;
  private final Assumptions given;
  private final List<Point> realPoints = new ArrayList<>();

  private RealForm(Term integrand, Assumptions assumptions) {
    this.integrand = integrand;
    for (int index = 0; index < SAMPLES; index++) {
      Point sample = new SamplePoint(index, 0);
      double stretch = index < SAMPLES / 2 ? 1 : 1 + index % 3;
      Point point = assumptions.admit(sample.at(stretch * sample.valueOf(Sym.X)));
      if (point != null
          && isRealAt(integrand, point)
          && !integrand.any(part -> part.is("piecewise") && !isRealAt(part.arg(0), point))) {
        realPoints.add(point);
      }
    }
    List<Fact> domain = new ArrayList<>();
    integrand.visit(
        part -> {
          boolean branches = part.isCall("log") || !part.exponent().isInteger();
          if (branches && part.hasX() && isAlwaysReal(part) && isAlwaysReal(part.arg(0))) {
            domain.add(new Fact(part.arg(0), Fact.Relation.AT_LEAST));
          }
        });
    this.given = assumptions.with(domain);
  }

  public static Term of(Term integrand, Term answer, Assumptions assumptions) {
    RealForm form = new RealForm(integrand, assumptions);
    Term real = form.realPoints.isEmpty() ? answer : form.rewrite(answer);
    return real.equals(answer)
            || Verifier.check(integrand, real, assumptions::admit) instanceof Verdict.Refuted
        ? answer
        : real;
  }

  /** Whether the answer is real at each sample at which the integrand is. */
  public static boolean isReal(Term integrand, Term answer, Assumptions assumptions) {
    return new RealForm(integrand, assumptions).isNeverComplex(answer);
  }

  /** The answer with the real part taken of those of its terms that are not always real. */
  public static Term realPart(Term integrand, Term answer, Assumptions assumptions) {
    RealForm form = new RealForm(integrand, assumptions);
    Map<Boolean, List<Term>> terms =
        answer.terms().stream().collect(Collectors.partitioningBy(form::isNeverComplex));
    return Terms.sum(terms.getOrDefault(true, List.of()))
        .plus(Terms.call("re", Terms.sum(terms.getOrDefault(false, List.of()))));
  }

  private boolean isNeverComplex(Term term) {
    return realPoints.stream()
        .map(point -> Numeric.estimate(term, point))
        .allMatch(value -> value == null || value.value().isReal());
  }

  /** Only a function whose coefficient is constant in pieces may be changed by a constant. */
  private Term rewrite(Term term) {
    if (term instanceof Sum) {
      return term.map(this::rewrite);
    }
    if (term instanceof Product && !(term.varyingFactor() instanceof Product)) {
      return term.constantFactor().times(rewrite(term.varyingFactor()));
    }
    for (Term factor : term instanceof Product ? term.args() : List.<Term>of()) {
      Term changed = factor instanceof Call || factor instanceof Sum ? rewrite(factor) : factor;
      if (!changed.equals(factor) && Numeric.vanishes(Derivative.of(term.over(factor)))) {
        return term.over(factor).times(changed);
      }
    }
    if (!(term instanceof Call call)
        || call.args().size() != 1
        || !call.hasX()
        || integrand.contains(call)) {
      return term;
    }
    Term u = call.arg(0);
    return switch (call.name()) {
      case "log" -> logOfSize(u, term);
      case "atanh", "acoth" -> {
        Term margin = Num.ONE.minus(u.pow(2));
        boolean inside =
            given.signOf(margin).direction() > 0
                || (u instanceof Call inner && BOUNDED.contains(inner.name()));
        boolean isReal = call.isCall("atanh") ? inside : given.signOf(margin).direction() < 0;
        Term quotient = Simplify.simplify(u.plus(Num.ONE).over(u.minus(Num.ONE)));
        yield isReal || !isAlwaysReal(u) || staysReal(call)
            ? term
            : Terms.call("log", size(quotient)).times(Num.HALF);
      }
      case "acosh" ->
          staysReal(call)
              ? term
              : logOfSize(u.plus(u.minus(Num.ONE).sqrt().times(u.plus(Num.ONE).sqrt())), term);
      default -> term;
    };
  }

  /** A root in the argument ties its range to the integrand's domain, which only samples show. */
  private boolean staysReal(Call call) {
    return (call.isCall("acosh") || call.any(part -> part.hasX() && !part.exponent().isInteger()))
        && isAlwaysReal(call);
  }

  private Term logOfSize(Term u, Term otherwise) {
    return isAlwaysReal(u) ? Terms.call("log", size(u)) : otherwise;
  }

  private Term size(Term u) {
    int direction = given.signOf(u).direction();
    if (direction == 0 && hasNoRealRoot(u)) {
      direction = (int) Math.signum(Numeric.realValue(u, realPoints.get(0)));
    }
    return direction == 0 ? Terms.call("abs", u) : direction > 0 ? u : u.negate();
  }

  private static boolean hasNoRealRoot(Term u) {
    try {
      return PolynomialRoots.of(u, Sym.X, new Evaluation(Point.NONE)).stream()
          .noneMatch(root -> root.value().isReal());
    } catch (ArithmeticException notANumericPolynomial) {
      return false;
    }
  }

  private boolean isAlwaysReal(Term term) {
    return realPoints.stream().allMatch(point -> isRealAt(term, point));
  }

  private static boolean isRealAt(Term term, Point point) {
    Estimate estimate = Numeric.estimate(term, point);
    return estimate != null && estimate.value().isReal();
  }
}
