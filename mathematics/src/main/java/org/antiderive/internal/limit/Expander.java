package org.antiderive.internal.limit;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Expands terms as x tends to infinity. Throws {@link ArithmeticException} where it cannot. */
final class Expander {
  /** A function that is continuous but not smooth at a point is taken to move by this power. */
  private static final Num HOELDER_EXPONENT = Num.of(1, 64);

  private final SeriesAlgebra algebra;
  private final Regime regime;
  private final Map<Term, Series> known = new HashMap<>();

  Expander(SeriesAlgebra algebra) {
    this.algebra = algebra;
    this.regime = algebra.regime();
  }

  Series of(Term term) {
    Series series = known.get(term);
    if (series == null) {
      series = expand(term);
      known.put(term, series);
    }
    return series;
  }

  private Series expand(Term term) {
    if (!term.hasX()) {
      return regime.isZero(term) ? Series.ZERO : Series.constant(term);
    }
    if (term instanceof Sym) {
      return Series.of(Num.ONE, Scale.X);
    }
    if (term instanceof Sum) {
      return algebra.sum(term.args().stream().map(this::of).toList());
    }
    if (term instanceof Product) {
      return term.args().stream().map(this::of).reduce(algebra::product).orElseThrow();
    }
    if (term instanceof Call call) {
      return ofCall(call);
    }
    return term.exponent().hasX()
        ? algebra.exp(algebra.product(of(term.exponent()), algebra.log(of(term.base()))))
        : algebra.power(of(term.base()), term.exponent());
  }

  private Series ofCall(Call call) {
    String quotient = definition(call.name() + "/" + call.args().size());
    if (quotient != null) {
      return of(call, quotient);
    }
    if (call.isCall("root_sum")) {
      return new RootSums(this, algebra).of(call);
    }
    int index = Iterables.indexOf(call.args(), Term::hasX);
    Series inner = of(call.arg(index));
    if (call.isCall("log")) {
      return algebra.log(inner);
    }
    if (call.isCall("abs") || call.isCall("sign")) {
      Term sign = Num.of(realSign(inner.lead().coefficient()));
      return call.isCall("abs") ? inner.times(sign) : Series.constant(sign);
    }
    if (call.args().stream().filter(Term::hasX).count() > 1) {
      return byContinuity(call);
    }
    if (algebra.isUnbounded(inner)) {
      return call.isCall("sin") || call.isCall("cos")
          ? oscillation(call, inner)
          : new AtInfinity(this, algebra).of(call, inner);
    }
    SeriesAlgebra.Split split = algebra.split(inner);
    if (split.constant().hasX()) {
      throw new ArithmeticException("the argument of " + call.name() + " oscillates");
    }
    Series singular = new AtBranchPoints(this, algebra).of(call, split.constant(), inner);
    return singular != null ? singular : taylor(call, index, split);
  }

  /** Expands a formula in the arguments of the call. */
  Series of(Call call, String formula) {
    return of(Template.fill(formula, call.args()));
  }

  private int realSign(Term constant) {
    if (!regime.isReal(constant)) {
      throw new ArithmeticException(constant + " is not real");
    }
    return regime.signOf(constant);
  }

  /** The functions that are expanded through others. */
  private static @Nullable String definition(String function) {
    return switch (function) {
      case "tan/1" -> "sin(a)/cos(a)";
      case "cot/1" -> "cos(a)/sin(a)";
      case "sec/1" -> "1/cos(a)";
      case "csc/1" -> "1/sin(a)";
      case "sinh/1" -> "(exp(a) - exp(-a))/2";
      case "cosh/1" -> "(exp(a) + exp(-a))/2";
      case "tanh/1" -> "sinh(a)/cosh(a)";
      case "coth/1" -> "cosh(a)/sinh(a)";
      case "sech/1" -> "1/cosh(a)";
      case "csch/1" -> "1/sinh(a)";
      case "acos/1" -> "pi/2 - asin(a)";
      case "acot/1" -> "atan(1/a)";
      case "asec/1" -> "acos(1/a)";
      case "acsc/1" -> "asin(1/a)";
      case "acoth/1" -> "atanh(1/a)";
      case "asech/1" -> "acosh(1/a)";
      case "acsch/1" -> "asinh(1/a)";
      case "erfc/1" -> "1 - erf(a)";
      case "li/1" -> "ei(log(a))";
      case "expint/2" -> "b^(a - 1)*gamma(1 - a, b)";
      default -> null;
    };
  }

  /** The addition theorem parts the bounded oscillation from the rest. */
  private Series oscillation(Call call, Series inner) {
    SeriesAlgebra.Split split = algebra.split(inner);
    Term phase = split.constant();
    for (Series.Part part : split.unbounded()) {
      if (part.coefficient().hasX() || !regime.isReal(part.coefficient())) {
        return of(
            call, call.isCall("sin") ? "(exp(I*a) - exp(-I*a))/(2*I)" : "(exp(I*a) + exp(-I*a))/2");
      }
      phase = phase.plus(part.coefficient().times(part.scale().toTerm()));
    }
    return taylor(call, 0, new SeriesAlgebra.Split(List.of(), phase, split.small()));
  }

  private Series taylor(Call call, int index, SeriesAlgebra.Split split) {
    List<Term> arguments = new ArrayList<>(call.args());
    arguments.set(index, Sym.X);
    List<Term> derivatives = new ArrayList<>(List.of(call.with(arguments)));
    try {
      return algebra.powerSeries(
          k -> {
            if (k > 0) {
              derivatives.add(Derivative.of(derivatives.get(k - 1)).over(Num.of(k)));
            }
            return finite(derivatives.get(k).replace(Sym.X, split.constant()));
          },
          split.small());
    } catch (ArithmeticException notSmooth) {
      return byContinuity(call);
    }
  }

  private Series byContinuity(Call call) {
    List<Term> limits = new ArrayList<>();
    List<Series> terms = new ArrayList<>();
    for (Term argument : call.args()) {
      SeriesAlgebra.Split split = algebra.split(of(argument));
      if (!split.unbounded().isEmpty() || split.constant().hasX()) {
        throw new ArithmeticException("no expansion of " + call.name() + " is known");
      }
      limits.add(split.constant());
      Scale change = split.small().size();
      terms.add(Series.order(change == null ? null : change.pow(HOELDER_EXPONENT)));
    }
    terms.add(Series.constant(finite(call.with(limits))));
    return algebra.sum(terms);
  }

  private Term finite(Term value) {
    if (value.hasX()) {
      return value;
    }
    Term special = SpecialValues.of(value, regime);
    if (Numeric.estimate(special, regime.witness()) == null) {
      throw new ArithmeticException(value + " is not finite");
    }
    return special;
  }
}
