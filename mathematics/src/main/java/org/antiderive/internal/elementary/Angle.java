package org.antiderive.internal.elementary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** An argument of trigonometric functions of one kind, circular or hyperbolic. */
public record Angle(Term value, boolean hyperbolic) {
  private static final int MAX_MULTIPLE = 60;

  /** The angle of one call. */
  public static Angle ofCall(Term call) {
    return new Angle(call.arg(0), Trig.isHyperbolic(call));
  }

  /**
   * The largest angle of which every linear argument is a whole multiple plus a constant; null if
   * there is none, or if circular and hyperbolic functions are mixed.
   */
  public static @Nullable Angle common(Term term) {
    List<Term> calls = Transcendentals.find(term, Angle::isLinearCall);
    if (calls.isEmpty()) {
      return null;
    }
    Angle first = ofCall(calls.get(0));
    Num unit = Num.ONE;
    for (Term call : calls) {
      Num multiple = first.multipleIn(call);
      if (multiple == null) {
        return null;
      }
      unit = unit.gcd(multiple);
    }
    Map<Term, Num> multiples = new LinkedHashMap<>();
    for (Term call : calls) {
      multiples.put(call, Objects.requireNonNull(first.multipleIn(call)).divide(unit).abs());
    }
    if (multiples.values().stream().anyMatch(multiple -> multiple.doubleValue() > MAX_MULTIPLE)) {
      return null;
    }
    Map.Entry<Term, Num> best =
        Collections.min(
            multiples.entrySet(),
            Comparator.comparingDouble(
                    (Map.Entry<Term, Num> entry) -> entry.getValue().doubleValue())
                .thenComparing(entry -> !bringsPoles(entry.getKey(), term))
                .thenComparingInt(entry -> entry.getKey().size()));
    return new Angle(best.getKey().arg(0).over(best.getValue()), first.hyperbolic);
  }

  /** Such a call's own argument is the best angle, since the addition formula then spares it. */
  private static boolean bringsPoles(Term call, Term term) {
    return (Trig.of(call) != Trig.SIN && Trig.of(call) != Trig.COS)
        || term.any(
            part -> part.exponent().coefficient().signum() < 0 && part.base().contains(call));
  }

  /** The term in the sine and cosine of its common angle; unchanged if it has none. */
  public static Term inCommonAngle(Term term) {
    Angle angle = common(term);
    return angle == null ? term : angle.inSineAndCosine(term);
  }

  public static boolean isLinearCall(Term term) {
    return Trig.of(term) != null && Transcendentals.slope(term.arg(0)) != null;
  }

  private @Nullable Num multipleIn(Term call) {
    if (Trig.isHyperbolic(call) != hyperbolic) {
      return null;
    }
    return call.arg(0).equals(value)
        ? Num.ONE
        : ZeroTest.asNumber(ofCall(call).rate().over(rate()));
  }

  public Term of(Trig function) {
    return function.at(value, hyperbolic);
  }

  /** The k of cos^2 + k*sin^2 = 1. */
  public Num signature() {
    return hyperbolic ? Num.MINUS_ONE : Num.ONE;
  }

  public Term rate() {
    return Derivative.of(value);
  }

  /** The term with each function of a multiple of this angle written in its sine and cosine. */
  public Term inSineAndCosine(Term term) {
    if (!term.hasX()) {
      return term;
    }
    Trig function = Trig.of(term);
    Num multiple = isLinearCall(term) ? multipleIn(term) : null;
    if (function == null || multiple == null || !multiple.isInt()) {
      return term.map(this::inSineAndCosine);
    }
    Term shift = Expansion.expand(term.arg(0).minus(value.times(multiple)));
    Angle offset = new Angle(shift.replace(Sym.X, Num.ZERO), hyperbolic);
    Term sine = multiplied(Trig.SIN, multiple.intValue(), of(Trig.SIN), of(Trig.COS));
    Term cosine = multiplied(Trig.COS, multiple.intValue(), of(Trig.SIN), of(Trig.COS));
    return function.from(
        sine.times(offset.of(Trig.COS)).plus(cosine.times(offset.of(Trig.SIN))),
        cosine
            .times(offset.of(Trig.COS))
            .minus(sine.times(offset.of(Trig.SIN)).times(signature())));
  }

  /** The sine or cosine of n times this angle, from its own, by de Moivre's formula. */
  Term multiplied(Trig function, int n, Term sine, Term cosine) {
    int count = Math.abs(n);
    Term signed = n < 0 ? sine.negate() : sine;
    List<Term> terms = new ArrayList<>();
    Num choose = Num.ONE;
    for (int j = 0; j <= count; j++) {
      if (j % 2 == function.sines) {
        Num scale = choose.multiply(signature().negate().power(j / 2));
        terms.add(signed.pow(j).times(cosine.pow(count - j)).times(scale));
      }
      choose = choose.multiply(Num.of(count - j, j + 1L));
    }
    return Terms.sum(terms);
  }
}
