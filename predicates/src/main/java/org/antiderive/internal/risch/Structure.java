package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Adds functions to a tower by Risch's structure theorem (Bronstein's chapter 9).
 *
 * <p>A new exponential or logarithm is independent unless its rate is a rational combination of the
 * earlier ones' rates, and likewise for tangents and arctangents. A dependent exponential or
 * tangent is then an exact function of the earlier ones. A dependent logarithm differs from their
 * combination by a piecewise constant, which is kept as such, so no branch is lost.
 */
final class Structure {
  private static final Num HIGH_POWER = Num.of(5);
  private static final int SMALL_EXPONENT = 3;
  private static final Num MAX_PLAIN_MULTIPLE = Num.of(40);

  private final Tower tower;
  private final Steps steps;
  private final Function<Term, Ratio> reader;
  private final boolean asWritten;
  private final Map<Integer, Term> origins = new HashMap<>();

  /** The monomials that were taken for independent without a test, by their origins. */
  private final Map<Term, Ratio> untested = new HashMap<>();

  private long hyperbolic;
  private boolean hidden;

  Structure(Tower tower, Steps steps, Function<Term, Ratio> reader, boolean asWritten) {
    this.tower = tower;
    this.steps = steps;
    this.reader = reader;
    this.asWritten = asWritten;
  }

  /** Whether the untested monomials are in fact related, which is recorded as a doubt. */
  boolean hidesRelation() {
    List<Poly> rates =
        earlier(Structure::isCircular).stream().map(t -> Poly.constant(t.rate())).toList();
    List<Poly> others =
        earlier(Structure::isExponent).stream().map(t -> Poly.constant(t.rate())).toList();
    boolean hides =
        hidden
            || (!untested.isEmpty()
                && !(Relations.kernel(tower, rates, -1L).isEmpty()
                    && Relations.kernel(tower, others, -1L).isEmpty()));
    if (hides) {
      tower.doubt();
    }
    return hides;
  }

  private static boolean isCircular(Monomial t) {
    return t.is(Kind.TANGENT) || t.is(Kind.ARCTANGENT);
  }

  private static boolean isExponent(Monomial t) {
    return t.is(Kind.EXPONENTIAL) || t.is(Kind.LOGARITHM);
  }

  boolean isHyperbolic(Monomial t) {
    return t.is(Kind.EXPONENTIAL) && (hyperbolic & t.mask()) != 0;
  }

  private Ratio read(Term term) {
    return reader.apply(term);
  }

  private List<Monomial> earlier(Predicate<Monomial> test) {
    return tower.monomials().stream().filter(test).toList();
  }

  private @Nullable List<Num> relation(List<Monomial> earlier, Ratio rate) {
    return earlier.isEmpty() && !rate.isZero()
        ? null
        : Relations.rationalCombination(tower, Lists.transform(earlier, Monomial::rate), rate);
  }

  /** The combination of the logarithms and arctangents, and of the others' arguments. */
  private Ratio combination(List<Monomial> earlier, List<Num> weights) {
    List<Ratio> terms = new ArrayList<>();
    for (int at = 0; at < earlier.size(); at++) {
      Monomial t = earlier.get(at);
      terms.add((t.isPrimitive() ? tower.value(t) : t.argument()).multiply(weights.get(at)));
    }
    return tower.field.sum(terms);
  }

  private Term origin(Monomial t) {
    return Objects.requireNonNull(origins.get(t.variable()));
  }

  private Ratio extend(Kind kind, Term origin, Term spelling, Ratio argument, Ratio rate) {
    origins.put(tower.variablesInUse(), origin);
    return tower.extend(kind, spelling, argument, rate, 0);
  }

  /** The exponential of the argument of a hyperbolic function. */
  Ratio hyperbolic(Term angle) {
    Ratio value = asWritten ? untested.get(angle) : read(Sym.E.pow(angle));
    if (value == null) {
      Ratio argument = read(angle);
      value = extend(Kind.EXPONENTIAL, angle, Sym.E.pow(angle), argument, tower.derive(argument));
      untested.put(angle, value);
    }
    hyperbolic |= tower.ring.variables(value);
    return value;
  }

  /** A high power of a sum as an exponential of its own, which spares multiplying it out. */
  @Nullable Ratio highPower(Term sum, Num count) {
    if (!asWritten
        || count.compareValue(HIGH_POWER) < 0
        || !Transcendentals.isTranscendental(sum)) {
      return null;
    }
    Term origin = Terms.list(sum, sum);
    Num first = steps.of(origin, count);
    Ratio t = untested.get(origin);
    if (t == null) {
      Ratio argument = read(Terms.call("log", sum)).multiply(first);
      t = extend(Kind.EXPONENTIAL, origin, sum.pow(first), argument, tower.derive(argument));
      untested.put(origin, t);
      hidden = true;
    }
    return t.multiply(
        read(sum).power(steps.whole(origin, count.subtract(first), TowerReader.MAX_DEGREE)));
  }

  Ratio exponential(Term base, Term exponent) {
    Ratio argument = read(exponent).multiply(read(Terms.call("log", base)));
    Ratio rate = tower.derive(argument);
    // Where a logarithm depends on exponentials, the relation that holds it is the one that is
    // exact.
    List<Monomial> earlier =
        new ArrayList<>(earlier(t -> isExponent(t) && !untested.containsKey(origin(t))));
    earlier.sort(Comparator.comparing(Monomial::kind));
    List<Num> weights = relation(earlier, rate);
    Term origin = Terms.list(base, exponent);
    boolean apart = asWritten && weights != null && weights.stream().anyMatch(Structure::isFar);
    if (weights == null || apart) {
      admitFractions(base, exponent, argument);
      for (Monomial t : Lists.reverse(earlier(each -> each.is(Kind.EXPONENTIAL)))) {
        Term known = tower.spelling(t.variable());
        int k = known.base().equals(base) ? sharedMultiple(exponent, known.exponent(), apart) : 0;
        if (k != 0) {
          return tower
              .value(t)
              .power(k)
              .multiply(read(base.pow(exponent.minus(known.exponent().times(Num.of(k))))));
        }
      }
      Num step = steps.of(origin, Num.ONE);
      Term spelling = base.pow(exponent.times(step));
      Ratio t =
          extend(Kind.EXPONENTIAL, origin, spelling, argument.multiply(step), rate.multiply(step));
      if (apart) {
        untested.put(Terms.list(origin), t);
      }
      return t.power(steps.whole(origin, step.reciprocal(), TowerReader.MAX_DEGREE));
    }
    Ratio product = constant(Sym.E.pow(offset(argument, earlier, weights)));
    for (int at = 0; at < earlier.size(); at++) {
      Monomial t = earlier.get(at);
      Num weight = weights.get(at);
      product =
          product.multiply(
              t.is(Kind.EXPONENTIAL)
                  ? tower.value(t).power(steps.whole(origin(t), weight, TowerReader.MAX_DEGREE))
                  : read(origin(t).arg(0).pow(weight)));
    }
    return product;
  }

  /** Beside exp(2*x), exp(x + exp(2*x)) makes exp(x) the variable, of which it is a Gaussian. */
  private void admitFractions(Term base, Term exponent, Ratio argument) {
    long inside = tower.ring.variables(argument);
    for (Monomial t : earlier(each -> each.is(Kind.EXPONENTIAL) && (inside & each.mask()) != 0)) {
      Term known = tower.spelling(t.variable());
      if (known.base().equals(base) && !untested.containsKey(origin(t))) {
        Term last = known.exponent().terms().get(known.exponent().terms().size() - 1);
        for (Term term : exponent.terms()) {
          Num ratio = term.coefficient().divide(last.coefficient());
          if (term.hasX() && term.monomial().equals(last.monomial()) && isHalfOdd(ratio)) {
            steps.whole(origin(t), ratio, TowerReader.MAX_DEGREE);
          }
        }
      }
    }
  }

  private static boolean isHalfOdd(Num number) {
    return number.add(Num.HALF).isInteger();
  }

  /**
   * The multiple of a known exponent whose removal leaves a simpler one, or 0. So exp(u + exp(u))
   * becomes exp(u)*exp(exp(u)), and exp(176*x) becomes exp(59*x)^3*exp(-x).
   */
  private static int sharedMultiple(Term exponent, Term known, boolean nearest) {
    Term first = known.terms().get(known.terms().size() - 1);
    for (Term term : exponent.terms()) {
      if (first.hasX() && term.monomial().equals(first.monomial())) {
        Num ratio = term.coefficient().divide(first.coefficient());
        Num k = ratio.add(Num.HALF).floor();
        Term rest = exponent.minus(known.times(k));
        boolean simpler =
            nearest
                ? ratio.abs().compareValue(Num.HALF) > 0
                    && rest.terms().size() <= exponent.terms().size()
                : known.size() > SMALL_EXPONENT && rest.size() < exponent.size();
        return simpler && !isFar(k) ? k.intValue() : 0;
      }
    }
    return 0;
  }

  private static boolean isFar(Num weight) {
    return Num.of(weight.numerator().abs().max(weight.denominator()))
            .compareValue(MAX_PLAIN_MULTIPLE)
        > 0;
  }

  /** The constant by which an argument exceeds the combination that has its derivative. */
  private Term offset(Ratio argument, List<Monomial> earlier, List<Num> weights) {
    Ratio offset = argument.subtract(combination(earlier, weights));
    if (!tower.isConstant(offset)) {
      throw new ArithmeticException("the tower has a hidden constant");
    }
    return Spelling.expanded(tower, offset);
  }

  private Ratio constant(Term term) {
    return term.hasX() ? tower.piecewise(term, tower.field.zero()) : read(term);
  }

  /** A function with the given derivative; only a logarithm or an arctangent has an argument. */
  Ratio primitive(Kind kind, Term call, @Nullable Ratio argument, Ratio rate) {
    List<Monomial> earlier = earlier(t -> !t.is(Kind.BASE) && !t.is(Kind.RADICAL));
    List<Num> weights = relation(earlier, rate);
    if (weights == null) {
      origins.put(tower.variablesInUse(), call);
      return tower.extend(kind, call, argument, rate, 0);
    }
    for (Monomial t : earlier) {
      if (kind == Kind.LOGARITHM
          && t.is(kind)
          && tower.number(Objects.requireNonNull(argument).divide(t.argument())) instanceof Num k
          && k.signum() > 0) {
        return tower.value(t).add(read(Terms.call("log", k)));
      }
    }
    if (asWritten && !rate.isZero()) {
      hidden = true;
      origins.put(tower.variablesInUse(), call);
      return tower.extend(kind, call, argument, rate, 0);
    }
    return tower.piecewise(call, combination(earlier, weights));
  }

  /** The direction of the whole or the half of an angle. */
  Direction direction(Term written, Num part) {
    Term angle = asWritten ? written : written.times(part);
    Num share = asWritten ? part : Num.ONE;
    Term origin = Terms.list(angle);
    Ratio argument = read(angle);
    Ratio rate = tower.derive(argument);
    List<Monomial> earlier = earlier(Structure::isCircular);
    List<Num> weights = asWritten && !rate.isZero() ? null : relation(earlier, rate);
    if (weights == null) {
      Num step = steps.of(origin, share);
      Ratio t = untested.get(origin);
      if (t == null) {
        Term spelling = Terms.call("tan", angle.times(step));
        t = extend(Kind.TANGENT, origin, spelling, argument.multiply(step), rate.multiply(step));
      }
      if (asWritten) {
        untested.put(origin, t);
      }
      return Direction.multiple(
          tower.field, t, steps.whole(origin, share.divide(step), Direction.MAX_MULTIPLE));
    }
    Direction sum = constantDirection(offset(argument, earlier, weights).times(share));
    for (int at = 0; at < earlier.size(); at++) {
      Monomial t = earlier.get(at);
      if (t.is(Kind.ARCTANGENT) && !weights.get(at).isInteger()) {
        throw new ArithmeticException("the tangent of " + angle + " is algebraic");
      }
      int count = steps.whole(origin(t), weights.get(at), Direction.MAX_MULTIPLE);
      sum =
          sum.plus(
              Direction.multiple(
                  tower.field, t.is(Kind.TANGENT) ? tower.value(t) : t.argument(), count));
    }
    return sum;
  }

  private Direction constantDirection(Term angle) {
    return Terms.call("cos", angle).isZero()
        ? new Direction(tower.field.zero(), tower.field.one(), tower.field.one())
        : Direction.multiple(tower.field, constant(Terms.call("tan", angle)), 1);
  }
}
