package org.antiderive.internal.interval;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Boxes that hold the values of terms at one precision, with the parameters at a point and x either
 * at a number or anywhere in an interval. A term that cannot be bounded gets the whole plane.
 */
public final class Enclosure {
  /** A difference is taken for zero once it vanishes to this many bits beyond its own scales. */
  private static final int ZERO_BITS = 120;

  /** How many times the range of a term's scales its zero test goes on for. */
  private static final int ZERO_SPANS = 3;

  private static final Dyadic FAR_ERF = Dyadic.of(4);

  private static final long WIDEST_SPAN = 1 << 20;

  /**
   * The functions that interval arithmetic has of its own; each gives null where it has no value.
   */
  private static final ImmutableMap<String, Function<Box, @Nullable Box>> PRIMITIVES =
      ImmutableMap.of(
          "log", Box::log,
          "sin", Box::sin,
          "cos", Box::cos,
          "atan", z -> z.isReal() ? Box.of(z.re().atan()) : null,
          "abs", z -> Box.of(z.abs()),
          "floor", z -> new Box(z.re().floor(), z.im().floor()),
          "sign", Box::sign);

  private final Point point;
  private final int bits;
  private final boolean isPoint;
  private final Map<Term, Integer> signs;
  private final Map<Term, Known> known = new HashMap<>();
  private final int depth;

  /** A value, and how many bits the sizes of the term's parts lie from 1. */
  private record Known(Box box, long span) {}

  private Enclosure(Point point, int bits, boolean isPoint, Map<Term, Integer> signs, int depth) {
    this.point = point;
    this.bits = bits;
    this.isPoint = isPoint;
    this.signs = signs;
    this.depth = depth;
  }

  /** For constants. A part of a value that passes the zero test becomes exactly zero. */
  static Enclosure at(Point point, int bits) {
    return new Enclosure(point, bits, true, Map.of(), 0);
  }

  /**
   * The same with one value of x, which the interval holds.
   *
   * @param span how many bits from 1 the numbers lie that define x
   */
  static Enclosure at(Point point, Interval x, long span) {
    Enclosure enclosure = at(point, x.bits());
    enclosure.known.put(Sym.X, new Known(Box.of(x), Math.max(span, span(Box.of(x)))));
    return enclosure;
  }

  /** The same with a constant for x. */
  static Enclosure at(Point point, int bits, Term x) {
    Enclosure enclosure = at(point, bits);
    Known value = enclosure.lookUp(x);
    enclosure.known.put(Sym.X, new Known(Box.of(value.box.re()), value.span));
    return enclosure;
  }

  /** For all x in an interval, on which the given terms are known to be real with these signs. */
  public static Enclosure over(Point point, Interval x, Map<Term, Integer> signs) {
    return new Enclosure(point, x.bits(), false, signs, 0).binding(Sym.X, Box.of(x));
  }

  private Enclosure binding(Term symbol, Box value) {
    known.put(symbol, new Known(value, value.holdsZero() ? 0 : span(value)));
    return this;
  }

  /** For a function's own formulas, in which x stands for its argument. */
  Enclosure inner(Box x) {
    return new Enclosure(point, bits, isPoint, Map.of(), depth + 1).binding(Sym.X, x);
  }

  Point point() {
    return point;
  }

  int bits() {
    return bits;
  }

  int depth() {
    return depth;
  }

  public Box of(Term term) {
    return lookUp(term).box;
  }

  /** The precision at which the zero test of a term ends. */
  long zeroBits(Term term) {
    return ZERO_BITS + ZERO_SPANS * lookUp(term).span;
  }

  /** How many bits from 1 the sizes of a term's parts lie. */
  long span(Term term) {
    return lookUp(term).span;
  }

  private Known lookUp(Term term) {
    Known value = known.get(term);
    if (value == null) {
      Scope.tick();
      value = settled(term, compute(term));
      known.put(term, value);
    }
    return value;
  }

  private Known settled(Term term, Box computed) {
    if (term instanceof Num number) {
      return new Known(
          computed, Math.max(number.numerator().bitLength(), number.denominator().bitLength()));
    }
    long span = 0;
    for (Term part : term.args()) {
      Known inner = known.get(part);
      span = inner == null ? span : Math.max(span, inner.span);
    }
    Box box = signs.isEmpty() ? computed : clamped(computed, signs.getOrDefault(term, 0));
    boolean mayCancel = term instanceof Sum || term instanceof Call || !box.holdsZero();
    if (isPoint && term instanceof Call call) {
      span = Math.max(span, flatness(call));
    }
    if (isPoint && mayCancel) {
      long noise = -ZERO_BITS - ZERO_SPANS * span;
      box = new Box(withoutNoise(box.re(), noise), withoutNoise(box.im(), noise));
    }
    box =
        box.re().bits() < bits || box.im().bits() < bits
            ? new Box(box.re().withBits(bits), box.im().withBits(bits))
            : box;
    return new Known(box, mayCancel && box.holdsZero() ? span : Math.max(span, span(box)));
  }

  /** How closely a function of a large argument may have neared its limit, as erf(30) has. */
  private long flatness(Call call) {
    if (isPrimitive(call) || call.args().isEmpty() || depth > 0) {
      return 0;
    }
    Known argument = known.get(call.arg(call.args().size() - 1));
    Term formula = FunctionRanges.formula(call);
    if (formula != null) {
      return lookUp(formula).span;
    }
    Term slope =
        argument == null || argument.box.size().magnitude() < 3 ? null : FunctionRanges.slope(call);
    return slope == null || slope.any(part -> part instanceof Call && !part.is("elementary"))
        ? 0
        : span(inner(Objects.requireNonNull(argument).box).of(slope));
  }

  private static long span(Box box) {
    return box.isZero() || !box.isFinite()
        ? 0
        : Math.min(Math.abs(box.size().magnitude()), WIDEST_SPAN);
  }

  private static Interval withoutNoise(Interval part, long noise) {
    return part.sign() == 0 && part.size().magnitude() < noise ? Interval.ZERO : part;
  }

  private static Box clamped(Box box, int sign) {
    if (sign == 0) {
      return box;
    }
    Interval re = sign > 0 ? box.re() : box.re().negate();
    Interval size = new Interval(re.lo().max(Dyadic.ZERO), re.hi().max(Dyadic.ZERO), re.bits());
    return Box.of(sign > 0 ? size : size.negate());
  }

  private Box compute(Term term) {
    if (term instanceof Num number) {
      return Box.of(Interval.of(number, bits));
    }
    if (term instanceof Sym symbol) {
      return ofSymbol(symbol);
    }
    if (term instanceof Call call) {
      return ofCall(call);
    }
    if (term instanceof Power) {
      return ofPower(term.base(), term.exponent());
    }
    Term uncancelled = term instanceof Sum ? withComplements(term) : term;
    if (!uncancelled.equals(term)) {
      term.args().forEach(this::of); // their scales are those of the sum
      return of(uncancelled);
    }
    Box total = of(term.arg(0));
    for (int at = 1; at < term.args().size(); at++) {
      total = term instanceof Sum ? total.plus(of(term.arg(at))) : total.times(of(term.arg(at)));
    }
    return total;
  }

  /** Far out, erf is so near to 1 or -1 that a sum may keep only the digits of its complement. */
  private Term withComplements(Term sum) {
    Term result = sum;
    for (Term part : sum.args()) {
      Box argument = part.monomial().isCall("erf") ? of(part.monomial().arg(0)) : null;
      if (argument != null
          && argument.isReal()
          && argument.re().abs().lo().compareTo(FAR_ERF) > 0) {
        Num side = Num.of(argument.re().sign());
        Term limit = part.coefficient().times(side);
        Term complement = Terms.call("erfc", part.monomial().arg(0).times(side));
        result = result.minus(part).plus(limit).minus(limit.times(complement));
      }
    }
    return result;
  }

  private Box ofSymbol(Sym symbol) {
    if (symbol.equals(Sym.PI) || symbol.equals(Sym.E)) {
      return Box.of(symbol.equals(Sym.PI) ? Interval.pi(bits) : Interval.ONE.withBits(bits).exp());
    }
    return symbol.isNumber()
        ? SpecialFunctions.value(symbol, this)
        : Box.of(Interval.of(point.valueOf(symbol)).withBits(bits));
  }

  private Box ofPower(Term base, Term exponent) {
    if (base.equals(Sym.E)) {
      return of(exponent).exp();
    }
    if (exponent instanceof Num number && number.multiply(Num.TWO).isInt()) {
      return number.isInt()
          ? of(base).pow(number.intValue())
          : of(base).sqrt().pow(number.multiply(Num.TWO).intValue());
    }
    Box power = of(exponent);
    return power.isReal()
            && power.re().isAccurate(bits)
            && power.re().floor().equals(power.re())
            && power.size().magnitude() < 30
        ? of(base).pow((int) power.re().lo().doubleValue())
        : of(base).pow(power);
  }

  private static boolean isPrimitive(Call call) {
    return call.args().size() == 1 && PRIMITIVES.containsKey(call.name());
  }

  private Box ofCall(Call call) {
    if (call.isUndefinedCall()) {
      return Box.WHOLE;
    }
    Box value =
        isPrimitive(call)
            ? Objects.requireNonNull(PRIMITIVES.get(call.name())).apply(of(call.arg(0)))
            : null;
    return value != null ? value : FunctionRanges.of(call, this);
  }
}
