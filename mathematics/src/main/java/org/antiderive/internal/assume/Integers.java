package org.antiderive.internal.assume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** What follows from facts that make terms integers. */
final class Integers {
  /** Each symbol of which such a fact speaks, as step*k + offset for an integer k. */
  private final Map<Sym, Lattice> lattices = new HashMap<>();

  private final List<Term> others = new ArrayList<>();

  private record Lattice(Num step, Term offset) {}

  Integers(List<Fact> facts) {
    for (Fact fact : facts) {
      if (fact.relation() == Fact.Relation.INTEGER) {
        add(multipliedOut(fact.term()));
      }
    }
  }

  private void add(Term whole) {
    Term part = whole.minus(number(whole));
    if (part.monomial() instanceof Sym symbol) {
      Lattice next =
          new Lattice(
              part.coefficient().reciprocal().abs(),
              number(whole).negate().over(part.coefficient()));
      lattices.merge(symbol, next, (a, b) -> a.step.compareValue(b.step) >= 0 ? a : b);
    } else {
      others.add(whole);
    }
  }

  /** The rational term of a sum. */
  static Num number(Term sum) {
    return sum.terms().get(0) instanceof Num number ? number : Num.ZERO;
  }

  boolean isEmpty() {
    return lattices.isEmpty() && others.isEmpty();
  }

  boolean isDiscrete(Sym symbol) {
    return lattices.containsKey(symbol);
  }

  /** The allowed value of a symbol that is nearest to this one. */
  double nearest(Sym symbol, double value) {
    Lattice lattice = lattices.get(symbol);
    if (lattice == null) {
      return value;
    }
    double step = lattice.step.doubleValue();
    double offset = lattice.offset.coefficient().doubleValue();
    return Math.rint((value - offset) / step) * step + offset;
  }

  boolean isInteger(Term term) {
    return remainder(term) instanceof Num number && number.isInteger();
  }

  /** The term less the summands that are integers, but for a rational number. */
  Term remainder(Term term) {
    if (term instanceof Num) {
      return term;
    }
    List<Term> rest = new ArrayList<>();
    for (Term part : multipliedOut(term).terms()) {
      Term factor = part.monomial();
      if (part instanceof Num) {
        rest.add(part);
      } else if (factor instanceof Sym symbol && lattices.get(symbol) != null) {
        Lattice lattice = lattices.get(symbol);
        boolean steps = part.coefficient().multiply(lattice.step).isInteger();
        rest.add(steps ? lattice.offset.times(part.coefficient()) : part);
      } else if (!isWholeProduct(part)) {
        rest.add(part);
      }
    }
    Term sum = Terms.sum(rest);
    for (Term whole : others) {
      for (Term shifted : List.of(sum.minus(whole), sum.plus(whole))) {
        if (shifted instanceof Num) {
          return shifted;
        }
      }
    }
    return sum;
  }

  private boolean isWholeProduct(Term product) {
    Num scale = product.coefficient();
    for (Term factor : product.monomial().factors()) {
      Lattice lattice = factor.base() instanceof Sym symbol ? lattices.get(symbol) : null;
      if (factor.base().equals(Num.MINUS_ONE)) {
        if (!isInteger(factor.exponent())) {
          return false;
        }
      } else if (!factor.exponent().isInteger() || factor.exponent().coefficient().signum() < 0) {
        return false;
      } else if (lattice != null && lattice.step.isInteger() && lattice.offset.isInteger()) {
        scale = scale.multiply(lattice.step.gcd(lattice.offset.coefficient()));
      } else if (!factor.base().is("step") || factor.base().isCall("heaviside")) {
        return false;
      }
    }
    return scale.isInteger();
  }

  /** Multiplies products of sums out, one level deep. */
  static Term multipliedOut(Term term) {
    if (term instanceof Sum) {
      return term.map(Integers::multipliedOut);
    }
    for (Term factor :
        term instanceof Product && term.size() < 60 ? term.args() : List.<Term>of()) {
      if (factor instanceof Sum) {
        Term rest = term.over(factor);
        return Terms.sum(
            factor.args().stream().map(part -> multipliedOut(part.times(rest))).toList());
      }
    }
    return term;
  }

  /** The inequality that one about an integer amounts to: n &gt; 0 says that n - 1 &gt;= 0. */
  Fact tightened(Fact fact) {
    Term part = fact.term().minus(number(fact.term()));
    if (!fact.isInequality() || part.isZero()) {
      return fact;
    }
    for (Num step : List.of(Num.TWO, Num.ONE)) {
      Term scaled = fact.term().over(step.multiply(part.coefficient().abs()));
      if (remainder(scaled) instanceof Num offset) {
        Num least = offset.subtract(offset.floor());
        boolean isStrict = least.isZero() && fact.relation() == Fact.Relation.ABOVE;
        return Fact.nonnegative(scaled.minus(isStrict ? Num.ONE : least));
      }
    }
    return fact;
  }
}
