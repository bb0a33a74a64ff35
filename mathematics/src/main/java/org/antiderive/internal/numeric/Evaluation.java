package org.antiderive.internal.numeric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.apfloat.ApfloatInterruptedException;

/**
 * The values of terms at one point and one precision, on principal branches, each with a bound on
 * its error. A term with no value there throws {@link ArithmeticException}.
 */
public final class Evaluation {
  /** The precision that stands for doubles. */
  public static final int DOUBLES = 16;

  private final Complex zero;
  private final Point point;
  private final Map<Term, Estimate> bound;
  private final Map<Term, Estimate> known;

  /** Evaluates in doubles. */
  public Evaluation(Point point) {
    this(point, DOUBLES);
  }

  /** Evaluates with the given count of digits. */
  public Evaluation(Point point, int digits) {
    this(digits <= DOUBLES ? FastComplex.ZERO : PreciseComplex.zero(digits), point, Map.of());
  }

  private Evaluation(Complex zero, Point point, Map<Term, Estimate> bound) {
    this.zero = zero;
    this.point = point;
    this.bound = bound;
    this.known = new HashMap<>(bound);
  }

  public Estimate of(Term term) {
    Estimate estimate = known.get(term);
    if (estimate == null) {
      Scope.tick();
      try {
        estimate = compute(term);
      } catch (ApfloatInterruptedException e) {
        throw Apfloats.interrupted();
      }
      known.put(term, estimate);
    }
    return estimate;
  }

  private Estimate compute(Term term) {
    if (term instanceof Num number) {
      return Estimate.of(zero.of(number), 0);
    }
    if (term instanceof Sym symbol) {
      return ofSymbol(symbol);
    }
    if (term instanceof Sum) {
      return Estimate.sum(ofEach(term.args()));
    }
    if (term instanceof Product) {
      return ofProduct(term);
    }
    if (term instanceof Call call) {
      return ofCall(call);
    }
    if (term.base().equals(Sym.E)) {
      return of(term.exponent()).exp();
    }
    Estimate base = of(term.base());
    return term.exponent() instanceof Num number ? base.pow(number) : base.pow(of(term.exponent()));
  }

  List<Estimate> ofEach(List<Term> terms) {
    List<Estimate> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      values.add(of(term));
    }
    return values;
  }

  private Estimate ofSymbol(Sym symbol) {
    Declaration constant = symbol.constant();
    if (constant != null && symbol.isNumber()) {
      return Evaluator.of(constant)
          .map(evaluator -> evaluator.ofConstant(zero))
          .orElseGet(() -> byFormula(constant, List.of()));
    }
    return Estimate.of(
        symbol.equals(Sym.PI)
            ? zero.pi()
            : symbol.equals(Sym.E) ? zero.of(1).exp() : zero.of(point.valueOf(symbol)),
        0);
  }

  private Estimate ofProduct(Term product) {
    Estimate total = of(product.arg(0));
    for (int at = 1; at < product.args().size(); at++) {
      total = total.times(of(product.arg(at)));
    }
    return total;
  }

  private Estimate ofCall(Call call) {
    Declaration function = call.declaration();
    Optional<Evaluator> evaluator = function == null ? Optional.empty() : Evaluator.of(function);
    if (evaluator.isPresent()) {
      return evaluator.get().apply(this, call);
    }
    return function != null && function.annotation("value") != null
        ? byFormula(function, call.args())
        : arbitrary(Sym.of(call.name()), ofEach(call.args()));
  }

  private Estimate byFormula(Declaration function, List<Term> args) {
    String formula = function.annotation("value");
    if (formula == null) {
      throw new ArithmeticException(function.name() + " has no value");
    }
    return of(DeclaredFormulas.value(function, formula, args));
  }

  Estimate substitution(Call call) {
    return with(call.arg(1), of(call.arg(2))).of(call.arg(0));
  }

  Estimate integral(Call call) {
    return arbitrary(call, List.of(of(Sym.X)));
  }

  /** An unknown function or an undone integral is given values that satisfy no identity. */
  private Estimate arbitrary(Term name, List<Estimate> arguments) {
    if (!point.isGeneric()) {
      throw new ArithmeticException(name + " has no value");
    }
    Estimate total = Estimate.of(zero.of(1 + (name.hashCode() & 1023) / 1024.0), 0);
    for (Estimate argument : arguments) {
      Estimate scaled = argument.times(Estimate.of(zero.of(0.375), 0));
      total = Estimate.sum(List.of(total.pow(Num.HALF), scaled.exp(), argument));
    }
    return total;
  }

  Estimate rootSum(Call call) {
    List<Estimate> terms = new ArrayList<>();
    for (Estimate root : PolynomialRoots.of(call.arg(0), Sym.ROOT, this)) {
      terms.add(with(Sym.ROOT, root).of(call.arg(1)));
    }
    return terms.isEmpty() ? of(Num.ZERO) : Estimate.sum(terms);
  }

  Evaluation with(Term symbol, Estimate value) {
    Map<Term, Estimate> values = new HashMap<>(bound);
    values.put(symbol, value);
    return new Evaluation(zero, point, values);
  }
}
