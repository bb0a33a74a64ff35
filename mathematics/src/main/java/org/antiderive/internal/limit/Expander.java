package org.antiderive.internal.limit;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Expands terms as x tends to infinity. Throws {@link ArithmeticException} where it cannot. */
final class Expander {
  /** A function that is continuous but not smooth at a point is taken to move by this power. */
  private static final Num HOELDER_EXPONENT = Num.of(1, 64);

  /** Where a term is tried, to see whether it is real on the way. */
  private static final double FAR = 37.3;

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
    if (!term.exponent().isInteger() && term.base().hasX()) {
      requireSide(term.base(), of(term.base()));
    }
    return term.exponent().hasX()
        ? algebra.exp(algebra.product(of(term.exponent()), algebra.log(of(term.base()))))
        : algebra.power(of(term.base()), term.exponent());
  }

  private Series ofCall(Call call) {
    DeclaredExpansions declared = new DeclaredExpansions(this, algebra);
    int varying = (int) call.args().stream().filter(Term::hasX).count();
    // An elementary function with cuts is left as it is where it is smooth, since that is shorter.
    boolean isKept = call.is("elementary") && varying == 1 && !Analysis.cuts(call).isEmpty();
    Term formula = isKept || !Analysis.expandedAt(call).isEmpty() ? null : Analysis.value(call);
    if (formula != null) {
      return of(formula);
    }
    if (call.isCall("root_sum")) {
      return new RootSums(this, algebra).of(call);
    }
    if (call.isCall("formal_pfq")) {
      return declared.hypergeometric(call);
    }
    int index = Iterables.indexOf(call.args(), Term::hasX);
    Series inner = of(call.arg(index));
    if (call.isCall("order_of")) {
      return Series.order(inner.size());
    }
    if (call.isCall("log")) {
      requireSide(call.arg(0), inner);
      return algebra.log(inner);
    }
    if (call.is("piecewise")) {
      return piecewise(call, inner);
    }
    if (call.is("realLinear")) {
      return realPart(inner);
    }
    if (varying > 1) {
      return byContinuity(call);
    }
    boolean isLast = index == call.args().size() - 1;
    if (algebra.isUnbounded(inner)) {
      if (!isLast) {
        throw new ArithmeticException("no expansion of " + call.name() + " at infinity is known");
      }
      return call.isCall("sin") || call.isCall("cos")
          ? oscillation(call, inner)
          : declared.atInfinity(call, inner);
    }
    SeriesAlgebra.Split split = algebra.split(inner);
    if (split.constant().hasX()) {
      if (!call.is("entire") && !(call.is("smoothOnReals") && regime.isBounded(split.constant()))) {
        throw new ArithmeticException("the argument of " + call.name() + " oscillates");
      }
      return taylor(call, index, split);
    }
    Series singular = isLast ? declared.near(call, split.constant()) : null;
    return singular != null ? singular : taylor(call, index, split);
  }

  /** The scales are real, so the real part is taken of each coefficient. */
  private Series realPart(Series inner) {
    List<Series> terms = new ArrayList<>(List.of(Series.order(inner.remainder())));
    for (Series.Part part : inner.parts()) {
      if (part.coefficient().hasX()) {
        throw new ArithmeticException("no real part of an oscillation is known");
      }
      terms.add(of(Rectangular.of(part.coefficient(), regime).re()).times(Num.ONE, part.scale()));
    }
    return algebra.sum(terms);
  }

  private Series piecewise(Call call, Series inner) {
    if (call.isCall("floor")) {
      return floor(inner);
    }
    if (!call.isCall("abs") && !call.isCall("sign")) {
      throw new ArithmeticException("no expansion of " + call.name() + " is known");
    }
    Series.Part first = inner.parts().isEmpty() ? inner.lead() : inner.parts().get(0);
    if (call.isCall("abs") && (first.coefficient().hasX() || !regime.isReal(first.coefficient()))) {
      return algebra.sum(
          Series.of(Terms.call("abs", first.coefficient()), first.scale()),
          Series.order(inner.from(1).size()));
    }
    Term sign = Num.of(realSign(inner.lead().coefficient()));
    return call.isCall("abs") ? inner.times(sign) : Series.constant(sign);
  }

  private Series floor(Series inner) {
    if (algebra.isUnbounded(inner)) {
      return algebra.sum(inner, Series.order(Scale.ONE));
    }
    SeriesAlgebra.Split split = algebra.split(inner);
    if (!(split.constant() instanceof Num centre)) {
      return Series.order(Scale.ONE);
    }
    boolean isBelow =
        centre.isInteger()
            && !split.small().isZero()
            && realSign(split.small().lead().coefficient()) < 0;
    return Series.constant(isBelow ? centre.subtract(Num.ONE) : centre.floor());
  }

  /** From which side a term nears the negative axis; 0 if it does not, or if it stays on it. */
  int sideOfCut(Term term, Series series) {
    requireSide(term, series);
    boolean isComplex =
        series.parts().stream()
            .anyMatch(part -> part.coefficient().hasX() || !regime.isReal(part.coefficient()));
    return isComplex && algebra.nearsTheCut(series) ? algebra.side(series) : 0;
  }

  /** Asks for more terms if a complex term nears the negative axis and only real ones are known. */
  private void requireSide(Term term, Series series) {
    if (series.remainder() != null
        && !series.parts().isEmpty()
        && term.any(part -> part.base().equals(Num.MINUS_ONE) && part instanceof Power)
        && series.parts().stream()
            .allMatch(part -> !part.coefficient().hasX() && regime.isReal(part.coefficient()))
        && algebra.nearsTheCut(series)
        && Values.at(regime.witness(), Dyadic.of(FAR)).imaginarySign(term) != 0) {
      throw new Series.TooShortException();
    }
  }

  private int realSign(Term constant) {
    if (!regime.isReal(constant)) {
      throw new ArithmeticException(constant + " is not real");
    }
    return regime.signOf(constant);
  }

  /** A sine or a cosine by Euler's formula. */
  static Term inExponentials(Term call) {
    return Template.fill(
        call.isCall("sin") ? "(exp(I*a) - exp(-I*a))/(2*I)" : "(exp(I*a) + exp(-I*a))/2",
        call.args());
  }

  /** The addition theorem parts the bounded oscillation from the rest. */
  private Series oscillation(Call call, Series inner) {
    SeriesAlgebra.Split split = algebra.split(inner);
    Term phase = split.constant();
    for (Series.Part part : split.unbounded()) {
      if (part.coefficient().hasX() || !regime.isReal(part.coefficient())) {
        return of(inExponentials(call));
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
    if (!special.any(Term::isUndefinedCall) && !regime.values().isFinite(special)) {
      throw new ArithmeticException(value + " is not finite");
    }
    return special;
  }
}
