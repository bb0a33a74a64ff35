package org.antiderive.internal.transcendental;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.elementary.Angle;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The products of x, functions, exponentials and roots from which a guessed integral is built. */
final class Monomials {
  /** A kernel is base^(step*unit); the unit is 1 except in an exponential. */
  private record Key(Term base, Term unit) {}

  private final Map<Key, Num> steps = new LinkedHashMap<>();

  Monomials(Term integrand) {
    steps.put(new Key(Sym.X, Num.ONE), Num.ONE);
    scan(integrand);
  }

  /** Whether the term has only elementary functions, and numbers for its other exponents. */
  static boolean suits(Term term) {
    return !term.any(
        part ->
            part.hasX()
                && (part instanceof Call call
                    ? Trig.of(call) == null && !Transcendentals.isPrimitive(call.name())
                    : part.base().hasX() && !(part.exponent() instanceof Num)));
  }

  private void scan(Term term) {
    if (!term.hasX() || term instanceof Sym) {
      return;
    }
    if (term instanceof Call) {
      if (Trig.of(term) != null) {
        steps.put(new Key(Angle.ofCall(term).of(Trig.SIN), Num.ONE), Num.ONE);
        steps.put(new Key(Angle.ofCall(term).of(Trig.COS), Num.ONE), Num.ONE);
      } else {
        steps.putIfAbsent(new Key(term, Num.ONE), Num.ONE);
      }
    } else if (term instanceof Power && !term.exponent().isInteger()) {
      counts(term).forEach((key, count) -> steps.merge(key, count.gcd(Num.ONE), Num::gcd));
    }
    term.args().forEach(this::scan);
  }

  private static Map<Key, Num> counts(Term factor) {
    Map<Key, Num> counts = new HashMap<>();
    for (Term summand : factor.exponent().terms()) {
      if (summand.hasX() || factor.base().hasX()) {
        counts.put(new Key(factor.base(), summand.monomial()), summand.coefficient());
      }
    }
    return counts;
  }

  List<Term> kernels() {
    List<Term> kernels = new ArrayList<>();
    steps.forEach((key, step) -> kernels.add(key.base.pow(key.unit.times(step))));
    return kernels;
  }

  /**
   * The exponents of the kernels in every monomial whose degrees are within those of the
   * polynomials, or one above where a derivative lowers them; null if there are too many.
   */
  @Nullable List<int[]> upTo(List<Term> polynomials, int limit) {
    List<Term> factors = new ArrayList<>();
    for (Term polynomial : polynomials) {
      Expansion.parts(polynomial).keySet().forEach(part -> factors.addAll(part.factors()));
    }
    List<List<Integer>> ranges = new ArrayList<>();
    long total = 1;
    for (Map.Entry<Key, Num> kernel : steps.entrySet()) {
      ranges.add(range(kernel.getKey(), kernel.getValue(), factors));
      total *= ranges.get(ranges.size() - 1).size();
      if (total > limit) {
        return null;
      }
    }
    return Lists.transform(Lists.cartesianProduct(ranges), Ints::toArray);
  }

  private static List<Integer> range(Key key, Num step, List<Term> factors) {
    boolean exponential = !key.base.hasX();
    int lowest = exponential ? -1 : 0;
    int highest = exponential ? 0 : 1;
    for (Term factor : factors) {
      int degree = counts(factor).getOrDefault(key, Num.ZERO).divide(step).floor().intValue();
      lowest = Math.min(lowest, degree);
      highest = Math.max(highest, degree + (exponential ? 0 : step.reciprocal().intValue()));
    }
    if (Trig.of(key.base) == Trig.COS && step.isOne()) {
      highest = 1;
    } else if (!exponential && key.base instanceof Sum) {
      highest = step.reciprocal().intValue() - 1;
    }
    return IntStream.rangeClosed(lowest, Math.min(highest, lowest + 1000)).boxed().toList();
  }

  /** The coefficients of a polynomial, with cos^2 and high powers of roots reduced. */
  static Map<Term, Term> parts(Term polynomial) {
    Map<Term, Term> parts = Expansion.parts(polynomial);
    Map<Term, Term> lowered = new HashMap<>();
    for (Term part : parts.keySet()) {
      for (Term factor : part.factors()) {
        if (isReducible(factor)) {
          lowered.put(part, lowered(part.over(factor), factor));
        }
      }
    }
    if (lowered.isEmpty()) {
      return withoutConstantExponents(parts);
    }
    List<Term> terms = new ArrayList<>();
    parts.forEach((part, weight) -> terms.add(lowered.getOrDefault(part, part).times(weight)));
    return parts(Terms.sum(terms));
  }

  /** Files E^(1 + x) under E^x, with E in its coefficient. */
  private static Map<Term, Term> withoutConstantExponents(Map<Term, Term> parts) {
    Map<Term, Term> merged = new LinkedHashMap<>();
    parts.forEach(
        (part, weight) -> {
          Term constant = Num.ONE;
          for (Term factor :
              Transcendentals.factors(part, Transcendentals::isExponential).factors()) {
            Term offset = Expansion.linearParts(factor.exponent()).getOrDefault(Num.ONE, Num.ZERO);
            constant = constant.times(factor.base().pow(offset));
          }
          merged.merge(part.over(constant), weight.times(constant), Term::plus);
        });
    return merged;
  }

  private static boolean isReducible(Term factor) {
    if (!(factor.exponent() instanceof Num power)) {
      return false;
    }
    return factor.base() instanceof Sum
        ? power.doubleValue() > 1
        : Trig.of(factor.base()) == Trig.COS && power.doubleValue() >= 2;
  }

  private static Term lowered(Term rest, Term factor) {
    Term base = factor.base();
    if (base instanceof Sum) {
      return base.map(rest.times(factor.over(base))::times);
    }
    Angle angle = Angle.ofCall(base);
    Term square = Trig.SIN.partnerSquared(angle.of(Trig.SIN), angle.hyperbolic());
    return square.times(rest).times(factor.over(base.pow(2)));
  }
}
