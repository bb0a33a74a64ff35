package org.antiderive.internal.mellin;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.contour.Keyhole;
import org.antiderive.internal.elementary.Exponentials;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.transcendental.ProductToSum;
import org.jspecify.annotations.Nullable;

/**
 * The Mellin transforms of an integrand over a range. Results bear their conditions, and an {@link
 * ArithmeticException} says that there is none.
 */
public final class Transforms {
  /** The most terms that are integrated one by one. */
  private static final int MAX_TERMS = 24;

  private static final Sym K = Sym.of("#k");

  private final Conditions conditions = new Conditions();
  private final Range range;
  private final Term integrand;

  public Transforms(Term integrand, Term lo, Term hi) {
    this.range = Range.of(lo, hi, conditions);
    PositiveForm form = new PositiveForm(range, conditions);
    this.integrand = form.of(Terms.product(List.of(integrand, Sym.X))).over(Sym.X);
  }

  /** The integrand as it is read on the range; null if that needs a condition. */
  public @Nullable Term respelled() {
    return conditions.facts().isEmpty() ? integrand : null;
  }

  /** The transform, if it is one quotient of gamma functions. */
  public @Nullable Term transform(Term s) {
    for (Kernels reading : Kernels.of(integrand, range, 1, conditions)) {
      return reading.conditions().on(reading.transform(s));
    }
    return null;
  }

  /** The integrand in t of Parseval's formula, for a product of two kernels. */
  public @Nullable Term parseval(Sym t) {
    for (Kernels reading : Kernels.of(integrand, range, 2, conditions)) {
      if (reading.kernels().size() == 2) {
        return reading.conditions().on(reading.parseval(Num.ONE).replace(Shape.S, t));
      }
    }
    return null;
  }

  public List<Term> seriesTerms(Sym k) {
    return TermByTerm.terms(integrand, range, k, conditions);
  }

  /** The transform of a fraction in exponentials. */
  public @Nullable Term zetaTransform(Term s) {
    return range.side() != 0
            || !integrand.any(part -> part.exponent().hasX() || Trig.of(part) != null)
        ? null
        : conditions.on(ExponentialFractions.converging(integrand, s, conditions));
  }

  /** The integrand as a sum of simpler products, with the conditions of that. */
  public Term separated() {
    return conditions.on(Terms.sum(terms()));
  }

  private List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Term term : Expansion.expand(waves(integrand)).terms()) {
      Term sum = Kernels.of(term, range, 2, conditions).isEmpty() ? ProductToSum.of(term) : null;
      terms.addAll(Expansion.expand(sum == null ? term : sum).terms());
    }
    if (terms.size() > MAX_TERMS) {
      throw new NoValueException("too many terms");
    }
    return terms;
  }

  /** Euler's formula for imaginary exponents, and the addition theorems for phases. */
  private static Term waves(Term term) {
    if (term instanceof Sum || term instanceof Product) {
      return term.map(Transforms::waves);
    }
    if (term.base().equals(Sym.E) && term.hasX() && term.contains(Terms.I)) {
      Term real = ClosedForms.realPart(term.exponent());
      Term angle = ClosedForms.distribute(term.exponent().minus(real).over(Terms.I));
      return Template.fill("exp(a)*(cos(b) + I*sin(b))", List.of(real, angle));
    }
    Trig function = Trig.of(term);
    if ((function == Trig.SIN || function == Trig.COS) && term.hasX()) {
      if (Trig.isHyperbolic(term)) {
        return Exponentials.euler(term);
      }
      Term angle = Expansion.expand(term.arg(0));
      if (angle instanceof Sum && angle.args().size() == 2) {
        return Template.fill(
            function == Trig.SIN
                ? "sin(a)*cos(b) + cos(a)*sin(b)"
                : "cos(a)*cos(b) - sin(a)*sin(b)",
            angle.args());
      }
    }
    return term;
  }

  /** The sum of the transforms of the terms, each continued analytically in s. */
  public @Nullable Term continued(Sym s) {
    List<Term> values = new ArrayList<>();
    for (Term term : terms()) {
      Term shifted = term.times(Sym.X.pow(s.minus(Num.ONE)));
      Kernels reading = Kernels.of(shifted, range, 2, conditions).stream().findFirst().orElse(null);
      if (reading == null) {
        return null;
      }
      // A power of x on the whole axis has the transform 0.
      Term value =
          switch (reading.kernels().size()) {
            case 0 -> Num.ZERO;
            case 1 -> reading.conditions().on(reading.transform(Num.ONE));
            default ->
                BarnesIntegral.of(reading.conditions().on(reading.parseval(Num.ONE)), Shape.S);
          };
      if (value == null) {
        return null;
      }
      values.add(Parameters.continued(value, s));
    }
    return conditions.on(Terms.sum(values));
  }

  /** Whether the integrand, or each of its terms, has a form that some transform takes. */
  public boolean areKnown() {
    return isKnown(integrand) || isFraction() || terms().stream().allMatch(this::isKnown);
  }

  private boolean isFraction() {
    try {
      Term withoutLogarithms = withoutLogarithms(integrand);
      return range.side() == 0
          && integrand.any(part -> part.exponent().hasX() || Trig.of(part) != null)
          && !ExponentialFractions.transform(withoutLogarithms, K, conditions.copy()).hasX();
    } catch (ArithmeticException otherForm) {
      return false;
    }
  }

  /** Drops the factors that are whole powers of log(x), which come from differentiating a power. */
  private static Term withoutLogarithms(Term term) {
    if (term instanceof Sum || term instanceof Product) {
      return term.map(Transforms::withoutLogarithms);
    }
    return term.base().equals(Terms.call("log", Sym.X)) && Shape.isWholePower(term)
        ? Num.ONE
        : term;
  }

  private boolean isKnown(Term term) {
    Term powers = Num.ONE;
    for (Term factor : term.factors()) {
      boolean isLogarithm =
          factor.hasX() && factor.base().is("naturalLogarithm") && Shape.isWholePower(factor);
      powers = powers.times(isLogarithm ? factor.base().arg(0).pow(K) : factor);
    }
    return !Kernels.of(term, range, 2, conditions).isEmpty()
        || !Kernels.of(powers, range, 2, conditions).isEmpty()
        || (range.side() == 0 && Keyhole.fits(powers))
        || !TermByTerm.terms(term, range, K, conditions).isEmpty();
  }
}
