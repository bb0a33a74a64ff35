package org.antiderive.internal.risch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** Reads an integrand into a tower, one function at a time, smallest first. */
final class TowerReader {
  static final int MAX_VARIABLES = 30;
  static final int MAX_DEGREE = 120;
  private static final int MAX_ROOT_ORDER = 12;
  private static final int MAX_RESTARTS = 16;
  private static final int MAX_READING = Tower.MAX_WORK / 4;

  /** A function is primitive if this many derivatives lead to known ones, as for polylog(4, x). */
  private static final int MAX_DERIVATIVES = 4;

  private final Tower tower;
  private final Steps steps;
  private final Constants constants;
  private final Map<Term, Ratio> known = new HashMap<>();
  private final Structure structure;
  private final Map<Term, Ratio> radicals = new LinkedHashMap<>();
  private final List<Call> primitives = new ArrayList<>();
  private final List<Ratio> divisors = new ArrayList<>();
  private final List<Square> squares = new ArrayList<>();

  /** The derivative of x by the tower's base, which may be a root of a linear form. */
  private Ratio scale;

  private int derivatives;

  /**
   * Which relations a reading applies. Each is right, and the fewer give the shorter answers. Only
   * a reading that hides no relation can prove that there is none.
   */
  enum Depth {
    /** Each angle and logarithm is a variable of its own, as are high powers. */
    AS_WRITTEN,
    /** All relations among the functions. */
    FUNCTIONS,
    /** Those among the {@link Constants} too. */
    CONSTANTS
  }

  private TowerReader(Tower tower, Steps steps, Depth depth) {
    this.tower = tower;
    this.steps = steps;
    this.constants = new Constants(tower, steps, depth == Depth.CONSTANTS);
    this.structure = new Structure(tower, steps, this::read, depth == Depth.AS_WRITTEN);
    this.scale = tower.field.one();
  }

  /**
   * The integrand in its tower. Throws {@link ArithmeticException} if it has a function that no
   * tower holds, and {@link LimitException} if the tower would be too large.
   */
  static Element read(Term term, Depth depth) {
    Steps steps = new Steps();
    Constants.survey(term, steps);
    List<Term> functions = new ArrayList<>(Transcendentals.find(term, TowerReader::isFunction));
    functions.sort(
        Comparator.comparingInt((Term f) -> f.base().size() + f.exponent().monomial().size())
            .thenComparingDouble(f -> Math.abs(f.exponent().coefficient().doubleValue())));
    int variables =
        Math.min(MAX_VARIABLES, Math.min(functions.size(), 3) + 3 + 3 * angles(functions));
    for (int round = 0; round < MAX_RESTARTS && variables <= MAX_VARIABLES; round++) {
      try {
        return new TowerReader(new Tower(variables), steps, depth).read(term, functions);
      } catch (Tower.Full full) {
        variables += variables < 12 ? 3 : 6;
      } catch (Steps.Refined refined) {
        Scope.check();
      }
    }
    throw new LimitException("a tower has more than " + MAX_VARIABLES + " functions and constants");
  }

  private static int angles(List<Term> functions) {
    return (int)
        functions.stream().filter(f -> Trig.of(f) != null).map(f -> f.arg(0)).distinct().count();
  }

  private static boolean isFunction(Term term) {
    return term instanceof Call || !term.exponent().isInteger();
  }

  private Element read(Term term, List<Term> functions) {
    tower.ring.allow(MAX_READING);
    readBase(functions);
    for (Term function : functions) {
      if (Trig.of(function) == null || Trig.isHyperbolic(function)) {
        read(function);
      }
    }
    Ratio value = read(term).multiply(scale);
    Map<Monomial, Integer> angles = new LinkedHashMap<>();
    for (Monomial t : tower.monomials()) {
      if (t.is(Kind.TANGENT)) {
        tower.imaginaryUnit();
      }
      if (t.is(Kind.TANGENT) || structure.isHyperbolic(t)) {
        angles.put(t, tower.allocate(Num.ZERO));
        tower.allocate(Num.ONE);
      }
    }
    tower.sort();
    int parameters = constants.parameters();
    tower.ring.allow(Tower.MAX_WORK / (1 + parameters * parameters));
    Depth deeper =
        structure.hidesRelation()
            ? Depth.FUNCTIONS
            : constants.areRelatable() ? Depth.CONSTANTS : null;
    return new Element(tower, value, scale, divisors, squares, angles, parameters, deeper);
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
      return structure.exponential(term.base(), term.exponent());
    }
    if (!count.isInteger()) {
      return radical(term.base(), count);
    }
    Ratio high = term.base() instanceof Sum ? structure.highPower(term.base(), count) : null;
    if (high != null) {
      return high;
    }
    int power = steps.whole(term, count, MAX_DEGREE);
    Trig function = Trig.of(term.base());
    if (function != null) {
      return trigonometric(function, term.base(), power);
    }
    Ratio base = read(term.base());
    if (power < 0 && (tower.ring.variables(base) & tower.ring.roots()) != 0) {
      divisors.addAll(tower.ring.factors(tower.ring.normal(base).factored()).keySet());
    }
    if (power < 0) {
      noteSquare(term.base());
    }
    return base.power(power);
  }

  /** A square is costly to find again once the tower has multiplied it out. */
  private void noteSquare(Term sum) {
    if (!(sum instanceof Sum) || sum.args().size() != 2 || sum.args().all(Term::hasX)) {
      return;
    }
    Term varying = sum.arg(sum.arg(0).hasX() ? 0 : 1);
    List<Term> root = new ArrayList<>();
    for (Term factor : varying.varyingFactor().factors()) {
      Term half = factor.base().pow(factor.exponent().times(Num.HALF));
      if (!half.exponent().isInteger()
          && !(factor.exponent().isInteger() && radicals.containsKey(half.base()))) {
        return;
      }
      if (Trig.of(half.base()) != null && tower.ring.roots() == 0) {
        return; // reading a sine would halve an angle that even powers leave whole
      }
      root.add(half);
    }
    if (Terms.product(root).pow(2).equals(varying.varyingFactor())) {
      squares.add(
          new Square(
              read(sum.minus(varying)), read(varying.constantFactor()), read(Terms.product(root))));
    }
  }

  private Ratio radical(Term base, Num count) {
    Num step = steps.of(base, count.gcd(Num.ONE));
    Ratio root = radicals.get(base);
    if (root == null) {
      Ratio radicand = read(base);
      noteSquare(base);
      // A positive factor leaves a root on every branch.
      for (Term other : List.copyOf(radicals.keySet())) {
        if (multiple(radicand, read(other)) instanceof Num k && k.signum() > 0) {
          return radical(other, count).multiply(read(k.pow(count)));
        }
      }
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

  /** The quotient, if it is a rational number. */
  private @Nullable Term multiple(Ratio value, Ratio unit) {
    Ratio quotient = unit.isZero() ? null : Relations.constantQuotient(tower, value, unit);
    return quotient == null ? null : tower.number(quotient);
  }

  /** The call with its argument spelled as in an earlier call of that function, up to sign. */
  private Term respelled(Call call) {
    for (Call other : List.copyOf(primitives)) {
      if (other.isCall(call.name())
          && multiple(read(call.arg(0)), read(other.arg(0))) instanceof Num k
          && k.abs().isOne()) {
        return call.map(argument -> k.isOne() ? other.arg(0) : other.arg(0).negate());
      }
    }
    return call;
  }

  private Ratio primitive(Call call) {
    if (call.args().size() == 1 && !call.isCall("log")) {
      Term same = respelled(call);
      if (!same.equals(call)) {
        return read(same);
      }
      primitives.add(call);
    }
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
    Kind kind = logarithm ? Kind.LOGARITHM : arctangent ? Kind.ARCTANGENT : Kind.PRIMITIVE;
    return structure.primitive(kind, call, argument, rate);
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
      Ratio up = structure.hyperbolic(call.arg(0)).multiply(Num.HALF);
      Ratio down = up.inverse().multiply(Num.of(1, 4));
      return up.subtract(down).power(sines).multiply(up.add(down).power(cosines));
    }
    return (sines + cosines) % 2 == 0
        ? structure.direction(call.arg(0), Num.ONE).product(sines, cosines)
        : structure.direction(call.arg(0), Num.HALF).productAtDouble(sines, cosines);
  }
}
