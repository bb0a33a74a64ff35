package org.antiderive.internal.mellin;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.GammaQuotient;
import org.antiderive.internal.series.Gammas;
import org.antiderive.internal.series.HypergeometricSeries;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Expands one factor of an integrand in a hypergeometric series, and integrates its terms. */
public final class TermByTerm {
  private static final int MAX_CLASSES = 4;

  private TermByTerm() {}

  /** A factor as a series, and the rest of the integrand. */
  private record Choice(HypergeometricSeries series, Term argument, Term rest) {}

  /** For each factor that serves, the integral of the k-th term with its conditions. */
  static List<Term> terms(Term integrand, Range range, Sym k, Conditions given) {
    List<Term> terms = new ArrayList<>();
    for (Term factor : integrand.factors()) {
      Conditions conditions = given.copy();
      PositiveForm form = new PositiveForm(range, conditions);
      for (Choice choice : factor.hasX() ? choices(factor, integrand, form) : List.<Choice>of()) {
        try {
          terms.add(term(choice, range, k, conditions.copy()));
        } catch (ArithmeticException noMoments) {
          Scope.check();
        }
      }
    }
    return terms;
  }

  private static List<Choice> choices(Term factor, Term integrand, PositiveForm form) {
    Term rest = integrand.over(factor);
    List<Choice> choices = new ArrayList<>();
    if (factor.base().equals(Sym.E)) {
      for (Term part : factor.exponent().terms()) {
        if (part.hasX()) {
          choices.add(
              new Choice(
                  new HypergeometricSeries(List.of(), List.of()),
                  part,
                  integrand.over(Sym.E.pow(part))));
        }
      }
    } else if (factor.base() instanceof Sum sum
        && sum.args().contains(Num.ONE)
        && !Shape.isWholePower(factor)
        && !factor.exponent().hasX()) {
      choices.add(
          new Choice(
              new HypergeometricSeries(List.of(factor.exponent().negate()), List.of()),
              Num.ONE.minus(sum),
              rest));
    }
    for (Shape.Match match : Shape.matches(Shape.SERIES, factor.base(), integrand, form)) {
      for (Term part : match.value().arg(0).factors()) {
        if (part.isCall("formal_pfq")) {
          choices.add(
              new Choice(
                  new HypergeometricSeries(part.arg(0).args(), part.arg(1).args()),
                  part.arg(2),
                  match.rest().times(match.value().arg(0).over(part))));
        }
      }
    }
    return choices;
  }

  private static Term term(Choice choice, Range range, Sym k, Conditions conditions) {
    PositiveForm form = new PositiveForm(range, conditions);
    Term argument = form.of(choice.argument);
    Term powers = form.of(choice.rest);
    for (Term factor : argument.varyingFactor().factors()) {
      if (!form.isPositive(factor)) {
        throw new NoValueException("the argument may change its sign");
      }
      powers = powers.times(factor.base().pow(factor.exponent().times(k)));
    }
    Kernels reading =
        Kernels.of(powers, range, 1, conditions).stream()
            .findFirst()
            .orElseThrow(() -> new NoValueException("no kernel"));
    Term term =
        reading
            .transform(Num.ONE)
            .times(argument.constantFactor().pow(k))
            .over(Gammas.gamma(k.plus(Num.ONE)));
    for (Term a : choice.series.upper()) {
      term = term.times(Gammas.gamma(a.plus(k))).over(Gammas.gamma(a));
    }
    for (Term b : choice.series.lower()) {
      term = term.over(Gammas.gamma(b.plus(k))).times(Gammas.gamma(b));
    }
    Conditions forAll = new Conditions();
    for (Fact fact : reading.conditions().facts()) {
      if (fact.term().contains(k)) {
        forAll.positive(GammaQuotient.slope(fact.term(), k));
      }
      forAll.positive(fact.term().replace(k, Num.ZERO));
    }
    return forAll.on(term);
  }

  /** The shortest sum over k from 0 up of any of the terms; null if none is found. */
  public static @Nullable Term sum(List<Term> terms, Sym k) {
    Term best = null;
    for (Term term : terms) {
      try {
        Conditions conditions = new Conditions();
        Term value = conditions.on(sum(conditions.open(term), k, conditions));
        best =
            best == null || BarnesIntegral.cost(value) < BarnesIntegral.cost(best) ? value : best;
      } catch (ArithmeticException noSum) {
        Scope.check();
      }
    }
    return best;
  }

  /** Fractional slopes become whole once the terms are taken by classes of k. */
  private static Term sum(Term term, Sym k, Conditions conditions) {
    if (!(GammaQuotient.unit(term, k, conditions) instanceof Num classes)
        || classes.numerator().doubleValue() > MAX_CLASSES) {
      throw new NoValueException("not hypergeometric");
    }
    Num step = Num.of(classes.numerator());
    Term sum = Num.ZERO;
    for (int first = 0; first < step.intValue(); first++) {
      GammaQuotient quotient =
          GammaQuotient.of(term.replace(k, step.times(k).plus(Num.of(first))), k);
      sum = sum.plus(HypergeometricSeries.sum(quotient, conditions));
    }
    return ClosedForms.tidy(sum, conditions);
  }
}
