package org.antiderive.internal.mellin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** An integrand read as a constant times a power of x times some kernels. */
record Kernels(Term constant, Term power, List<Kernel> kernels, Conditions conditions) {

  /** The readings with at most so many kernels, the shortest first. One of them bears the range. */
  static List<Kernels> of(Term integrand, Range range, int most, Conditions conditions) {
    List<Kernels> readings = new ArrayList<>();
    read(integrand, range, most, List.of(), conditions, readings);
    readings.sort(Comparator.comparingInt(reading -> reading.kernels.size()));
    return readings;
  }

  private static void read(
      Term rest,
      Range range,
      int most,
      List<Kernel> found,
      Conditions given,
      List<Kernels> readings) {
    Scope.tick();
    List<Term> calls =
        rest.factors().stream()
            .filter(
                factor ->
                    factor.hasX() && factor.base() instanceof Call && !isLogarithm(factor, range))
            .map(Term::base)
            .toList();
    if (calls.isEmpty()) {
      try {
        Kernels reading = elementary(rest, range, found, given.copy());
        if (reading.kernels.size() <= most) {
          readings.add(reading);
        }
      } catch (ArithmeticException noKernel) {
        Scope.check();
      }
      return;
    }
    for (Term call : found.size() < most ? calls : List.<Term>of()) {
      Conditions matched = given.copy();
      for (Shape.Match match :
          Shape.matches(Shape.MELLIN, call, rest, new PositiveForm(range, matched))) {
        Monomial z = Monomial.of(match.argument());
        int side = match.shape().side();
        Conditions conditions = matched.copy();
        if (z == null || (side != 0 && !range.isWhere(z, side, conditions))) {
          continue;
        }
        try {
          conditions.positive(z.factor());
          List<Kernel> more = new ArrayList<>(found);
          more.add(Kernel.of(match.value(), z, side != 0, conditions));
          read(match.rest(), range, most, more, conditions, readings);
        } catch (ArithmeticException wrongSign) {
          Scope.check();
        }
      }
    }
  }

  private static boolean isLogarithm(Term factor, Range range) {
    return range.side() != 0
        && range.end().isOne()
        && Shape.isWholePower(factor)
        && factor.base().equals(Terms.call("log", Sym.X));
  }

  private static Kernels elementary(
      Term rest, Range range, List<Kernel> found, Conditions conditions) {
    List<Kernel> kernels = new ArrayList<>(found);
    Term constant = rest.constantFactor();
    Term power = Num.ZERO;
    for (Term factor : rest.factors()) {
      Monomial second = Monomial.besideOne(factor.base());
      if (!factor.hasX()) {
        continue;
      }
      if (factor.base().equals(Sym.E)) {
        for (Map.Entry<Term, Term> part : Expansion.parts(factor.exponent()).entrySet()) {
          Monomial z = Monomial.of(part.getKey().times(part.getValue()));
          if (z != null) {
            kernels.add(Kernel.exponential(z.negate(), conditions));
          } else if (part.getKey().isOne()) {
            constant = constant.times(Sym.E.pow(part.getValue()));
          } else {
            throw new NoValueException("no kernel");
          }
        }
      } else if (Monomial.of(factor) != null) {
        power = factor.exponent();
      } else if (second != null && !factor.exponent().hasX()) {
        kernels.add(Kernel.binomial(second, factor.exponent(), range, conditions));
      } else if (isLogarithm(factor, range)) {
        kernels.add(Kernel.logarithm(factor.exponent(), range, conditions));
      } else {
        throw new NoValueException("no kernel");
      }
    }
    if (range.side() != 0 && kernels.stream().noneMatch(Kernel::isCutOff)) {
      kernels.add(Kernel.logarithm(Num.ZERO, range, conditions));
    }
    return new Kernels(constant, power, kernels, conditions);
  }

  /** The transform of the whole, if it has one kernel. */
  Term transform(Term s) {
    if (kernels.isEmpty()) {
      throw new NoValueException("a power has no strip");
    }
    Kernel only = kernels.get(0);
    only.converge(s.plus(power), conditions);
    return constant.times(only.transform().replace(Shape.S, s.plus(power)));
  }

  /** The integrand of Parseval's formula for two kernels, in {@link Shape#S}. */
  Term parseval(Term s) {
    Kernel first = kernels.get(0);
    Kernel second = kernels.get(1);
    Term total = s.plus(power);
    Term lower = first.lower().plus(second.lower());
    Term upper = first.upper().plus(second.upper());
    Monomial one = first.wave();
    Monomial other = second.wave();
    if (one != null && other != null) {
      // Each edge counts on an oscillation, but the product has only one, or none at equal rates.
      if (!(one.exponent().over(other.exponent()) instanceof Num ratio)) {
        throw new NoValueException("unrelated oscillations");
      }
      Term slower = (ratio.abs().compareValue(Num.ONE) < 0 ? one : other).exponent();
      Term loss =
          ratio.signum() < 0 ? Num.ZERO : one.equals(other) ? slower.times(Num.TWO) : slower;
      boolean isAtInfinity = conditions.likelySign(slower) > 0;
      upper = isAtInfinity ? upper.minus(loss) : upper;
      lower = isAtInfinity ? lower : lower.minus(loss);
    }
    Kernel.requireOrder(lower, total, conditions);
    Kernel.requireOrder(total, upper, conditions);
    return constant
        .times(first.transform())
        .times(second.transform().replace(Shape.S, total.minus(Shape.S)));
  }
}
