package org.antiderive.internal.limit;

import java.util.List;
import org.antiderive.internal.numeric.Evaluation;
import org.antiderive.internal.numeric.PolynomialRoots;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Expands a sum over the roots of a polynomial of terms c(r)*log(u - r), or its constant value. */
record RootSums(Expander expander, SeriesAlgebra algebra) {
  Series of(Call call) {
    Term polynomial = call.arg(0);
    Term weight = call.arg(1).constantFactor();
    Term logarithm = call.arg(1).varyingFactor();
    Term u = logarithm.isCall("log") ? logarithm.arg(0).plus(Sym.ROOT) : Sym.ROOT;
    if (u.contains(Sym.ROOT)) {
      throw new ArithmeticException("no expansion of this root_sum is known");
    }
    Series inner = expander.of(u);
    if (!algebra.isUnbounded(inner)) {
      SeriesAlgebra.Split split = algebra.split(inner);
      Term summand = weight.times(Terms.call("log", split.constant().minus(Sym.ROOT)));
      return algebra.sum(
          Series.constant(Terms.call("root_sum", polynomial, summand)),
          Series.order(split.small().size()));
    }
    // To the left, log(u - r) tends to log(-u) + I*pi or - I*pi, by the side that r is on.
    boolean left = algebra.regime().signOf(inner.lead().coefficient()) < 0;
    Term side = Terms.call("log", Sym.ROOT.negate()).minus(Terms.call("log", Sym.ROOT));
    Term turns = Terms.call("root_sum", polynomial, weight.times(side));
    if (left
        && PolynomialRoots.of(polynomial, Sym.ROOT, new Evaluation(algebra.regime().witness()))
            .stream()
            .anyMatch(root -> root.value().isReal())) {
      throw new ArithmeticException("a root lies on the way to infinity");
    }
    Series growth = algebra.log(left ? inner.times(Num.MINUS_ONE) : inner);
    return algebra.sum(
        List.of(
            algebra.product(expander.of(Terms.call("root_sum", polynomial, weight)), growth),
            Series.constant(left ? turns : Num.ZERO),
            Series.order(inner.lead().scale().pow(Num.MINUS_ONE))));
  }
}
