package org.antiderive.internal.mellin;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.limit.Template;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.series.ClosedForms;
import org.antiderive.internal.series.Conditions;
import org.antiderive.internal.series.GammaQuotient;
import org.antiderive.internal.series.Gammas;
import org.antiderive.internal.series.HypergeometricSeries;
import org.antiderive.internal.series.Laurent;
import org.antiderive.internal.series.RationalSeries;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a Mellin-Barnes integral, which is a Meijer G function, as a known function or by
 * Slater's theorem. The path runs upwards between the poles of the rising gamma functions and those
 * of the falling ones, and the value is divided by 2*pi*I.
 */
public final class BarnesIntegral {
  private static final int MAX_SINGLE_POLES = 30;

  /** What a hypergeometric function, or a condition, counts for in the size of a value. */
  private static final int PENALTY = 60;

  /**
   * G functions with two rising gamma functions above the line, at a and b, by the numbers of
   * falling ones above and of rising ones below, which are at c and d. The argument is e.
   */
  private static final ImmutableMap<List<Integer>, String> KNOWN =
      ImmutableMap.of(
          List.of(0, 0), "2*e^((a + b)/2)*bessel_k(a - b, 2*sqrt(e))",
          List.of(1, 0), "gamma(a + c)*gamma(b + c)*e^a*hyp_u(a + c, 1 + a - b, e)",
          List.of(0, 1), "e^a*exp(-e)*hyp_u(c - b, 1 + a - b, e)",
          List.of(2, 0),
              "e^a*gamma(a + c)*gamma(a + d)*gamma(b + c)*gamma(b + d)/gamma(a + b + c + d)");

  private BarnesIntegral() {}

  private static GammaQuotient read(Term integrand, Sym s, Conditions conditions) {
    Term plain = conditions.open(integrand);
    Term unit = GammaQuotient.unit(plain, s, conditions);
    GammaQuotient read = GammaQuotient.of(plain.replace(s, unit.times(s)).times(unit), s);
    Term ratio = ClosedForms.splitPowers(read.ratio(), conditions);
    if (ratio.contains(Terms.I)
        || GammaQuotient.excess(read.rising()) + GammaQuotient.excess(read.falling()) < 0) {
      throw new NoValueException("the integral may not converge");
    }
    return new GammaQuotient(read.constant(), ratio, read.rising(), read.falling());
  }

  /** The value as a call of meijer_g, with its conditions. */
  public static Term asMeijerG(Term integrand, Sym s) {
    Conditions conditions = new Conditions();
    GammaQuotient quotient = read(integrand, s, conditions);
    Term z = quotient.ratio().pow(-1);
    if (GammaQuotient.excess(quotient.rising()) == GammaQuotient.excess(quotient.falling())) {
      conditions.add(Fact.nonzero(z.minus(Num.ONE)));
    }
    IntFunction<Term> rising = side -> Terms.list(GammaQuotient.listed(quotient.rising(), side));
    IntFunction<Term> falling =
        side -> Terms.list(GammaQuotient.listed(quotient.falling(), side)).map(Num.ONE::minus);
    Term function =
        Terms.call(
            "meijer_g",
            Terms.list(falling.apply(1), rising.apply(-1)),
            Terms.list(rising.apply(1), falling.apply(-1)),
            z);
    return conditions.on(ClosedForms.tidy(quotient.constant(), conditions).times(function));
  }

  /** The value with its conditions; null if it is not found. */
  public static @Nullable Term of(Term integrand, Sym s) {
    Conditions conditions = new Conditions();
    GammaQuotient quotient = read(integrand, s, conditions);
    List<Term> values = new ArrayList<>();
    for (GammaQuotient side : List.of(quotient, quotient.mirrored())) {
      for (boolean isKnown : new boolean[] {true, false}) {
        try {
          Conditions needed = conditions.copy();
          Term value =
              ClosedForms.tidy(isKnown ? known(side, needed) : leftResidues(side, needed), needed);
          values.add(needed.on(value));
        } catch (ArithmeticException notThisWay) {
          Scope.check();
        }
      }
    }
    return values.stream().min(Comparator.comparingInt(BarnesIntegral::cost)).orElse(null);
  }

  static int cost(Term result) {
    Conditional read = Conditional.of(result);
    int[] cost = {read.value().size() + 3 * PENALTY * read.conditions().size()};
    read.value().visit(part -> cost[0] += isHypergeometric(part) ? PENALTY : 0);
    return cost[0];
  }

  public static boolean isHypergeometric(Term term) {
    return term instanceof Call call
        && call.declaration() != null
        && call.declaration().annotation("level") != null;
  }

  private static Term known(GammaQuotient quotient, Conditions conditions) {
    List<Term> arguments = GammaQuotient.listed(quotient.rising(), 1);
    List<Term> above = GammaQuotient.listed(quotient.falling(), 1);
    List<Term> below = GammaQuotient.listed(quotient.rising(), -1);
    String formula = KNOWN.get(List.of(above.size(), below.size()));
    if (formula == null
        || arguments.size() != 2
        || !GammaQuotient.listed(quotient.falling(), -1).isEmpty()) {
      throw new NoValueException("no known G function");
    }
    if (conditions.likelySign(arguments.get(0).minus(arguments.get(1))) < 0) {
      Collections.reverse(arguments);
    }
    arguments.addAll(above);
    arguments.addAll(below);
    arguments.addAll(Collections.nCopies(4 - arguments.size(), Num.ZERO));
    Term z = quotient.ratio().pow(-1);
    arguments.add(z);
    Term value = quotient.constant().times(Template.fill(formula, arguments));
    if (above.size() == 2) {
      List<Term> upper = above.stream().map(arguments.get(0)::plus).toList();
      List<Term> lower = List.of(Terms.sum(arguments.subList(0, 4)));
      return value.times(new HypergeometricSeries(upper, lower).at(Num.ONE.minus(z), conditions));
    }
    return Terms.product(
        value.factors().stream()
            .map(factor -> factor.isCall("hyp_u") ? tricomi(factor.args()) : factor)
            .toList());
  }

  /** Tricomi's function is a Bessel function or an incomplete gamma function in some cases. */
  private static Term tricomi(List<Term> arguments) {
    Term a = arguments.get(0);
    Term b = arguments.get(1);
    String formula =
        ZeroTest.areEqual(b, a.times(Num.TWO))
            ? "exp(c/2)*c^(1/2 - a)*bessel_k(a - 1/2, c/2)/sqrt(pi)"
            : a.isOne()
                ? "exp(c)*c^(1 - b)*gamma(b - 1, c)"
                : ZeroTest.areEqual(a, b) ? "exp(c)*gamma(1 - a, c)" : "hyp_u(a, b, c)";
    return Template.fill(formula, arguments);
  }

  /** The sum of the residues on the left, where the path may be closed that way. */
  private static Term leftResidues(GammaQuotient quotient, Conditions conditions) {
    int rising = GammaQuotient.excess(quotient.rising());
    int falling = GammaQuotient.excess(quotient.falling());
    Term z = quotient.ratio().pow(-1);
    if (rising < falling) {
      throw new NoValueException("the path cannot be closed on the left");
    }
    if (rising == falling && rising == 0) {
      // Without exponential decay the function has a break at 1, where Q must fall faster than 1/s.
      conditions.positiveRealPart(
          z.isOne()
              ? Num.MINUS_ONE.minus(total(quotient.rising())).minus(total(quotient.falling()))
              : Num.ONE.minus(z));
    }
    List<Term> leaders = new ArrayList<>();
    Term sum = Num.ZERO;
    for (Term a : GammaQuotient.listed(quotient.rising(), 1)) {
      if (leaders.stream().allMatch(leader -> ClosedForms.integer(a.minus(leader)) == null)) {
        for (Term leader : leaders) {
          if (!Numeric.isConstant(ClosedForms.distribute(a.minus(leader)))) {
            conditions.add(
                Fact.nonzero(
                    ClosedForms.functions(Terms.call("sin", Sym.PI.times(a.minus(leader))))));
          }
        }
        leaders.add(a);
        sum = sum.plus(row(quotient, a, conditions));
      }
    }
    return sum;
  }

  private static Term total(Map<Term, Integer> powers) {
    return Terms.sum(
        powers.entrySet().stream()
            .map(entry -> entry.getKey().times(Num.of(entry.getValue())))
            .toList());
  }

  /** The residues at -a - k for all integers k. From some k on they are one series. */
  private static Term row(GammaQuotient quotient, Term a, Conditions conditions) {
    Map<Integer, Integer> powers = new TreeMap<>();
    Map<Term, Integer> others = new LinkedHashMap<>();
    quotient
        .rising()
        .forEach(
            (b, power) -> {
              Integer offset = ClosedForms.integer(b.minus(a));
              if (offset == null) {
                others.put(b, power);
              } else {
                powers.put(offset, power);
              }
            });
    int order = powers.values().stream().mapToInt(Integer::intValue).sum();
    int first = Collections.min(powers.keySet());
    int regular = Collections.max(powers.keySet());
    if (regular - first > MAX_SINGLE_POLES || (order > 1 && !isPeriodic(quotient))) {
      throw new NoValueException("multiple poles");
    }
    Term sum = Num.ZERO;
    for (int k = first; k < regular; k++) {
      sum =
          sum.plus(
              Laurent.coefficient(
                  quotient.at(Shape.S.minus(a).minus(Num.of(k))), Shape.S, -1, true));
    }
    if (order < 1) {
      return sum;
    }
    if (order > 1) {
      return sum.plus(multiplePoles(quotient, a.plus(Num.of(regular)), conditions));
    }
    // Near its pole at -n, gamma is (-1)^n/n! over the distance.
    Term place = a.plus(Num.of(regular)).plus(Shape.S).negate();
    Term residue =
        new GammaQuotient(quotient.constant(), quotient.ratio(), others, quotient.falling())
            .at(place);
    for (Map.Entry<Integer, Integer> entry : powers.entrySet()) {
      Term n = Shape.S.plus(Num.of(regular - entry.getKey()));
      residue =
          residue.times(
              Num.MINUS_ONE.pow(n).over(Gammas.gamma(n.plus(Num.ONE))).pow(entry.getValue()));
    }
    return sum.plus(HypergeometricSeries.sum(GammaQuotient.of(residue, Shape.S), conditions));
  }

  /** Whether the gamma functions pair off to a rational function times a periodic one. */
  private static boolean isPeriodic(GammaQuotient quotient) {
    Map<Term, Integer> classes = new HashMap<>();
    UnaryOperator<Term> classOf = a -> a.minus(ClosedForms.rationalPart(a).floor());
    quotient.rising().forEach((a, power) -> classes.merge(classOf.apply(a), power, Integer::sum));
    quotient
        .falling()
        .forEach((b, power) -> classes.merge(classOf.apply(b.negate()), -power, Integer::sum));
    return classes.values().stream().allMatch(power -> power == 0);
  }

  /** The residues of such a quotient at -a - k, which are rational in k but for a power. */
  private static Term multiplePoles(GammaQuotient quotient, Term a, Conditions conditions) {
    Sym k = Shape.Z;
    Term near = Shape.S.minus(a);
    Term rational = Num.ONE;
    Term periodic = quotient.constant().times(quotient.ratio().pow(near));
    for (Map.Entry<Term, Integer> entry : quotient.rising().entrySet()) {
      Term z = entry.getKey().plus(near);
      rational = rational.over(Gammas.gamma(k.plus(Num.ONE).minus(z)).pow(entry.getValue()));
      periodic =
          periodic.times(Sym.PI.over(Terms.call("sin", Sym.PI.times(z))).pow(entry.getValue()));
    }
    for (Map.Entry<Term, Integer> entry : quotient.falling().entrySet()) {
      rational =
          rational.times(Gammas.gamma(entry.getKey().minus(near).plus(k)).pow(entry.getValue()));
    }
    Term residue =
        Laurent.coefficient(
            ClosedForms.tidy(rational, conditions).times(periodic), Shape.S, -1, true);
    Term z =
        Num.MINUS_ONE
            .power(Math.abs(GammaQuotient.excess(quotient.rising())))
            .over(quotient.ratio());
    return RationalSeries.sum(Simplify.factor(residue), k, z, conditions);
  }
}
