package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The parameters of a generalised hypergeometric function. */
public record HypergeometricSeries(List<Term> upper, List<Term> lower) {
  /** The most terms that are added one by one. */
  private static final int MAX_TERMS = 100;

  /**
   * The sum of a quotient over the integers from 0 up, continued analytically along the negative
   * axis. Throws {@link ArithmeticException} if it diverges.
   */
  public static Term sum(GammaQuotient term, Conditions conditions) {
    int start = 0;
    for (Term a : GammaQuotient.listed(term.rising(), -1)) {
      Integer whole = ClosedForms.integer(a);
      start = whole == null ? start : Math.max(start, 1 - whole);
    }
    Num first = Num.of(start);
    List<Term> upper = new ArrayList<>(List.of(Num.ONE));
    List<Term> lower = new ArrayList<>();
    GammaQuotient.listed(term.rising(), 1).forEach(a -> upper.add(a.plus(first)));
    GammaQuotient.listed(term.rising(), -1).forEach(a -> lower.add(a.plus(first)));
    GammaQuotient.listed(term.falling(), 1).forEach(b -> lower.add(first.plus(Num.ONE).minus(b)));
    GammaQuotient.listed(term.falling(), -1).forEach(b -> upper.add(first.plus(Num.ONE).minus(b)));
    Term z =
        term.ratio().times(Num.MINUS_ONE.power(Math.abs(GammaQuotient.excess(term.falling()))));
    Term lead = ClosedForms.tidy(term.at(first), conditions);
    return lead.isZero()
        ? lead
        : lead.times(
            new HypergeometricSeries(upper, lower).converging(Simplify.simplify(z), conditions));
  }

  private Term converging(Term z, Conditions conditions) {
    HypergeometricSeries reduced = cancelled();
    int excess = upper.size() - lower.size();
    if (reduced.degree() == null && excess > 0) {
      if (excess > 1) {
        throw new NoValueException("the series diverges");
      }
      conditions.positiveRealPart(z.isOne() ? balance() : Num.ONE.minus(z));
    }
    return reduced.at(z, conditions);
  }

  /** The function's value, in simpler functions where they are found. */
  public Term at(Term z, Conditions conditions) {
    HypergeometricSeries reduced = cancelled();
    if (reduced.upper.size() < upper.size()) {
      return reduced.at(z, conditions);
    }
    Integer degree = z.isZero() ? Integer.valueOf(0) : degree();
    if (degree != null) {
      return Terms.sum(IntStream.rangeClosed(0, degree).mapToObj(k -> term(k, z)).toList());
    }
    Term value = RationalSeries.of(this, z, conditions);
    value = value != null ? value : Reductions.of(this, z, conditions);
    return value != null ? value : call(z);
  }

  Term term(int k, Term z) {
    Term term = k == 0 ? Num.ONE : z.pow(k).over(Polygammas.factorial(k));
    for (Term a : upper) {
      term = term.times(Gammas.rising(a, k));
    }
    for (Term b : lower) {
      term = term.over(Gammas.rising(b, k));
    }
    return term;
  }

  /** The sum of the lower parameters less that of the upper, which is positive if 1 converges. */
  Term balance() {
    return Terms.sum(lower).minus(Terms.sum(upper));
  }

  /** The degree, if the series ends. */
  private @Nullable Integer degree() {
    return upper.stream()
        .map(ClosedForms::integer)
        .filter(a -> a != null && a <= 0 && a >= -MAX_TERMS)
        .map(a -> -a)
        .min(Integer::compare)
        .orElse(null);
  }

  private HypergeometricSeries cancelled() {
    List<Term> above = new ArrayList<>(upper.stream().map(ClosedForms::distribute).toList());
    List<Term> below = new ArrayList<>();
    for (Term b : lower) {
      if (!above.remove(ClosedForms.distribute(b))) {
        below.add(ClosedForms.distribute(b));
      }
    }
    return new HypergeometricSeries(above, below);
  }

  Term call(Term z) {
    List<Term> all = Stream.of(upper, lower, List.of(z)).flatMap(List::stream).toList();
    return lower.size() == 1 && upper.size() <= 2
        ? Terms.call("hyp" + upper.size() + "f1", all)
        : Terms.call("hyp_pfq", Terms.list(upper), Terms.list(lower), z);
  }
}
