package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tower of an integrand, one function at a time, smallest first.
 *
 * <p>By Risch's structure theorem, a new exponential or logarithm is independent unless its rate is
 * a rational combination of the earlier ones' rates, and likewise for tangents and arctangents. A
 * dependent exponential or tangent is then an exact function of the earlier ones. A dependent
 * logarithm differs from their combination by a piecewise constant, which is kept as such, so no
 * branch is lost.
 */
final class TowerReader {
  static final int MAX_VARIABLES = 24;
  static final int MAX_DEGREE = 120;
  private static final int MAX_MULTIPLE_ANGLE = 16;
  private static final int MAX_ROOT_ORDER = 12;
  private static final int MAX_RESTARTS = 12;

  /** A function is primitive if this many derivatives lead to known ones, as for polylog(4, x). */
  private static final int MAX_DERIVATIVES = 4;

  private final Tower tower;
  private final Steps steps;
  private final Constants constants;
  private final Map<Term, Ratio> known = new HashMap<>();
  private final Map<Integer, Term> origins = new HashMap<>();
  private final Map<Term, Ratio> radicals = new HashMap<>();
  private final List<Ratio> divisors = new ArrayList<>();

  /** The derivative of x by the tower's base, which may be a root of a linear form. */
  private Ratio scale;

  private int derivatives;

  /** The cosine and sine of an angle, both times the root of the norm. */
  private record Direction(Ratio cos, Ratio sin, Ratio norm) {
    Direction plus(Direction other) {
      return new Direction(
          cos.multiply(other.cos).subtract(sin.multiply(other.sin)),
          sin.multiply(other.cos).add(cos.multiply(other.sin)),
          norm.multiply(other.norm));
    }
  }

  private TowerReader(Tower tower, Steps steps, boolean related) {
    this.tower = tower;
    this.steps = steps;
    this.constants = new Constants(tower, steps, related);
    this.scale = tower.field.one();
  }

  /**
   * The integrand in its tower. Throws {@link ArithmeticException} if it has a function that no
   * tower holds, and {@link LimitException} if the tower would be too large.
   *
   * @param related whether to relate the {@link Constants}
   */
  static Element read(Term term, boolean related) {
    Steps steps = new Steps();
    Constants.survey(term, steps);
    List<Term> functions = new ArrayList<>(Transcendentals.find(term, TowerReader::isFunction));
    functions.sort(Comparator.comparingInt(Term::size));
    int variables =
        Math.min(functions.size(), 3) + (term.any(part -> Trig.of(part) != null) ? 6 : 3);
    for (int round = 0; round < MAX_RESTARTS && variables <= MAX_VARIABLES; round++) {
      try {
        return new TowerReader(new Tower(variables), steps, related).read(term, functions);
      } catch (Tower.Full full) {
        variables += variables < 12 ? 3 : 6;
      } catch (Steps.Refined refined) {
        Scope.check();
      }
    }
    throw new LimitException("a tower has more than " + MAX_VARIABLES + " functions and constants");
  }

  private static boolean isFunction(Term term) {
    return term instanceof Call || !term.exponent().isInteger();
  }

  private Element read(Term term, List<Term> functions) {
    readBase(functions);
    for (Term function : functions) {
      if (Trig.of(function) == null || Trig.isHyperbolic(function)) {
        read(function);
      }
    }
    Ratio value = read(term).multiply(scale);
    boolean hyperbolic =
        functions.stream().anyMatch(call -> Trig.of(call) != null && Trig.isHyperbolic(call));
    Map<Monomial, Integer> angles = new LinkedHashMap<>();
    for (Monomial t : tower.monomials()) {
      if (t.is(Kind.TANGENT)) {
        tower.imaginaryUnit();
      }
      if (t.is(Kind.TANGENT) || (hyperbolic && t.is(Kind.EXPONENTIAL))) {
        angles.put(t, tower.allocate(Num.ZERO));
        tower.allocate(Num.ONE);
      }
    }
    tower.sort();
    return new Element(tower, value, scale, divisors, angles, constants.areRelatable());
  }

  /** The base is x, or a root of x, or a root of a linear form that stands inside a function. */
  private void readBase(List<Term> functions) {
    Term linear = null;
    for (Term root : functions) {
      if (root instanceof Power
          && root.exponent() instanceof Num count
          && Transcendentals.slope(root.base()) != null) {
        steps.admit(root.base(), count.gcd(Num.ONE));
        if (linear == null
            && (root.base() instanceof Sym
                || functions.stream().anyMatch(f -> !f.equals(root) && f.contains(root)))) {
          linear = root.base();
        }
      }
    }
    Num step = linear == null ? Num.ONE : steps.of(linear, Num.ONE);
    Term base = linear == null ? Sym.X : linear;
    Ratio root = tower.extend(Kind.BASE, base.pow(step), null, tower.field.one(), 0);
    Ratio x = root;
    if (linear != null) {
      radicals.put(linear, root);
      x =
          root.power(steps.whole(linear, step.reciprocal(), MAX_ROOT_ORDER))
              .subtract(read(linear.replace(Sym.X, Num.ZERO)))
              .divide(read(Objects.requireNonNull(Transcendentals.slope(linear))));
      scale = tower.derive(x);
    }
    known.put(Sym.X, x);
  }

  private Ratio read(Term term) {
    if (term instanceof Num) {
      return tower.field.of(term);
    }
    Ratio value = known.get(term);
    if (value == null) {
      value = term.hasX() ? convert(term) : constants.read(term);
      known.put(term, value);
    }
    return value;
  }

  private Ratio convert(Term term) {
    if (term instanceof Sum) {
      List<Ratio> terms = new ArrayList<>();
      term.args().forEach(summand -> terms.add(read(summand)));
      return tower.field.sum(terms);
    }
    if (term instanceof Product) {
      Ratio product = tower.field.one();
      for (Term factor : term.args()) {
        product = product.multiply(read(factor));
      }
      return product;
    }
    if (term instanceof Call call) {
      Trig function = Trig.of(call);
      return function != null ? trigonometric(function, call, 1) : primitive(call);
    }
    if (!(term.exponent() instanceof Num count)) {
      return exponential(term.base(), term.exponent());
    }
    if (!count.isInteger()) {
      return radical(term.base(), count);
    }
    int power = steps.whole(term, count, MAX_DEGREE);
    Trig function = Trig.of(term.base());
    if (function != null) {
      return trigonometric(function, term.base(), power);
    }
    Ratio base = read(term.base());
    if (power < 0 && (tower.ring.variables(base) & tower.ring.roots()) != 0) {
      divisors.addAll(tower.ring.factors(base.factored()).keySet());
    }
    return base.power(power);
  }

  private Ratio radical(Term base, Num count) {
    Num step = steps.of(base, count.gcd(Num.ONE));
    Ratio root = radicals.get(base);
    if (root == null) {
      Ratio radicand = read(base);
      Ratio rate = tower.logDerivative(radicand).multiply(step);
      int order = steps.whole(base, step.reciprocal(), MAX_ROOT_ORDER);
      root =
          rate.isZero()
              ? tower.piecewise(base.pow(step), tower.field.zero())
              : tower.extend(Kind.RADICAL, base.pow(step), radicand, rate, order);
      radicals.put(base, root);
      tower.doubt();
    }
    return root.power(steps.whole(base, count.divide(step), MAX_DEGREE));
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

  private Ratio exponential(Term base, Term exponent) {
    Ratio argument = read(exponent).multiply(read(Terms.call("log", base)));
    Ratio rate = tower.derive(argument);
    List<Monomial> earlier = earlier(t -> t.is(Kind.EXPONENTIAL) || t.is(Kind.LOGARITHM));
    List<Num> weights = relation(earlier, rate);
    if (weights == null) {
      Term origin = Terms.list(base, exponent);
      Num step = steps.of(origin, Num.ONE);
      Term spelling = base.pow(exponent.times(step));
      return extend(
              Kind.EXPONENTIAL, origin, spelling, argument.multiply(step), rate.multiply(step))
          .power(steps.whole(origin, step.reciprocal(), MAX_DEGREE));
    }
    Ratio product = constant(Sym.E.pow(offset(argument, earlier, weights)));
    for (int at = 0; at < earlier.size(); at++) {
      Monomial t = earlier.get(at);
      Num weight = weights.get(at);
      product =
          product.multiply(
              t.is(Kind.EXPONENTIAL)
                  ? tower.value(t).power(steps.whole(origin(t), weight, MAX_DEGREE))
                  : read(origin(t).arg(0).pow(weight)));
    }
    return product;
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
    return term.hasX() ? tower.piecewise(term, tower.field.zero()) : constants.read(term);
  }

  private Ratio primitive(Call call) {
    boolean logarithm = call.isCall("log");
    boolean arctangent = call.isCall("atan") && call.args().size() == 1;
    Ratio argument = logarithm || arctangent ? read(call.arg(0)) : null;
    Ratio rate;
    if (argument == null) {
      rate = derivative(call);
    } else if (logarithm) {
      rate = tower.logDerivative(argument);
    } else {
      rate = tower.derive(argument).divide(tower.field.one().add(argument.power(2)));
    }
    List<Monomial> earlier = earlier(t -> !t.is(Kind.BASE) && !t.is(Kind.RADICAL));
    List<Num> weights = relation(earlier, rate);
    if (weights == null) {
      Kind kind = logarithm ? Kind.LOGARITHM : arctangent ? Kind.ARCTANGENT : Kind.PRIMITIVE;
      origins.put(tower.variablesInUse(), call);
      return tower.extend(kind, call, argument, rate, 0);
    }
    for (Monomial t : logarithm ? earlier : List.<Monomial>of()) {
      if (t.is(Kind.LOGARITHM)
          && tower.number(Objects.requireNonNull(argument).divide(t.argument())) instanceof Num k
          && k.signum() > 0) {
        return tower.value(t).add(read(Terms.call("log", k)));
      }
    }
    return tower.piecewise(call, combination(earlier, weights));
  }

  private Ratio derivative(Call call) {
    Term slope = Derivative.of(call);
    if (slope.isZero() || slope.contains(call) || ++derivatives > MAX_DERIVATIVES) {
      throw new ArithmeticException(call + " is not primitive");
    }
    tower.doubt();
    Ratio rate = read(slope).multiply(scale);
    derivatives--;
    return rate;
  }

  /** Only an odd power of a sine or cosine needs the tangent of the half angle. */
  private Ratio trigonometric(Trig function, Term call, int power) {
    int sines = function.sines * power;
    int cosines = function.cosines * power;
    if (Trig.isHyperbolic(call)) {
      Ratio up = read(Sym.E.pow(call.arg(0))).multiply(Num.HALF);
      Ratio down = up.inverse().multiply(Num.of(1, 4));
      return up.subtract(down).power(sines).multiply(up.add(down).power(cosines));
    }
    Direction angle;
    Ratio radius;
    if ((sines + cosines) % 2 == 0) {
      angle = direction(call.arg(0));
      radius = angle.norm.power((sines + cosines) / 2);
    } else {
      Direction half = direction(call.arg(0).times(Num.HALF));
      angle = half.plus(half);
      radius = half.norm.power(sines + cosines);
    }
    return angle.sin.power(sines).multiply(angle.cos.power(cosines)).divide(radius);
  }

  private Direction direction(Term angle) {
    Ratio argument = read(angle);
    Ratio rate = tower.derive(argument);
    List<Monomial> earlier = earlier(t -> t.is(Kind.TANGENT) || t.is(Kind.ARCTANGENT));
    List<Num> weights = relation(earlier, rate);
    if (weights == null) {
      Term origin = Terms.list(angle);
      Num step = steps.of(origin, Num.ONE);
      Term spelling = Terms.call("tan", angle.times(step));
      Ratio t =
          extend(Kind.TANGENT, origin, spelling, argument.multiply(step), rate.multiply(step));
      return multiple(t, steps.whole(origin, step.reciprocal(), MAX_MULTIPLE_ANGLE));
    }
    Direction sum = constantDirection(offset(argument, earlier, weights));
    for (int at = 0; at < earlier.size(); at++) {
      Monomial t = earlier.get(at);
      if (t.is(Kind.ARCTANGENT) && !weights.get(at).isInteger()) {
        throw new ArithmeticException("the tangent of " + angle + " is algebraic");
      }
      int count = steps.whole(origin(t), weights.get(at), MAX_MULTIPLE_ANGLE);
      sum = sum.plus(multiple(t.is(Kind.TANGENT) ? tower.value(t) : t.argument(), count));
    }
    return sum;
  }

  private Direction constantDirection(Term angle) {
    return Terms.call("cos", angle).isZero()
        ? new Direction(tower.field.zero(), tower.field.one(), tower.field.one())
        : multiple(constant(Terms.call("tan", angle)), 1);
  }

  /** A multiple of the angle that has the given tangent. */
  private Direction multiple(Ratio tangent, int count) {
    Ratio one = tower.field.one();
    Direction unit =
        new Direction(one, count < 0 ? tangent.negate() : tangent, one.add(tangent.power(2)));
    Direction sum = new Direction(one, tower.field.zero(), one);
    for (int k = 0; k < Math.abs(count); k++) {
      sum = sum.plus(unit);
    }
    return sum;
  }
}
