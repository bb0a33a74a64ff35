package org.antiderive.internal.definite;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Sign;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.limit.Approach;
import org.antiderive.internal.limit.Rectangular;
import org.antiderive.internal.limit.Regime;
import org.antiderive.internal.limit.SpecialValues;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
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
 * Notes conditions on the parameters under which a partition keeps its cuts and gains none. Each
 * guard's equation is undone one operation at a time, and the conditions keep every solution on its
 * side of the ends. An equation that cannot be undone throws {@link ArithmeticException}.
 */
public final class Crossings {
  private static final int MOST_TURNS = 60;

  private final Partition partition;
  private final Regime regime;
  private final Point point;
  private final Piece whole;
  private final boolean endsMove;

  /** The solutions in the interval or at its ends; null once one has no closed form. */
  private @Nullable List<Term> solutions = new ArrayList<>();

  private Crossings(Partition partition, Regime regime) {
    this.partition = partition;
    this.regime = regime;
    this.point = regime.witness();
    this.whole = Partition.whole(partition.from(), partition.to(), point).pieces().get(0);
    this.endsMove = finiteEnds().stream().anyMatch(end -> !Numeric.isConstant(end));
  }

  /** Notes the conditions for the guards from this index on; false if they cannot be stated. */
  public static boolean note(Partition partition, int firstGuard, Regime regime) {
    try {
      Crossings crossings = new Crossings(partition, regime);
      partition.watched().stream().skip(firstGuard).forEach(crossings::keep);
      crossings.noteOrder();
      return true;
    } catch (ArithmeticException noCondition) {
      return false;
    }
  }

  private void noteOrder() {
    for (Piece piece : partition.pieces().size() > 1 ? partition.pieces() : List.<Piece>of()) {
      if (!piece.from().place().isInfinite() && !piece.to().place().isInfinite()) {
        regime.signOf(
            innerBound(piece.to().place(), -1).minus(innerBound(piece.from().place(), 1)));
      }
    }
  }

  /** The place, or a simple number just beside it on the given side. */
  static Term innerBound(Place place, int side) {
    Term exact = place.exact();
    return exact != null ? exact : beside(place.enclosure(Interval.QUICK), side);
  }

  /** A number of six digits just above or just below an interval. */
  static Num beside(Interval value, int side) {
    BigDecimal edge = new BigDecimal((side > 0 ? value.hi() : value.lo()).doubleValue());
    return Num.of(
        edge.round(new MathContext(6, side > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)));
  }

  private List<Term> finiteEnds() {
    return Stream.of(partition.from().exact(), partition.to().exact())
        .filter(Objects::nonNull)
        .toList();
  }

  private static boolean hasParameters(Term term) {
    return Numeric.symbols(term).stream().anyMatch(symbol -> !symbol.hasX());
  }

  private void keep(Guard guard) {
    Term term = guard.term();
    if (!hasParameters(term)) {
      if (endsMove) {
        new Neighbours(whole, regime).keepOut(guard);
      }
      return;
    }
    regime.noteBranches(term);
    if (guard.kind() == Guard.Kind.STEP) {
      Interval range = whole.range(term, point).re();
      for (long level : around(range)) {
        keep(term, Num.of(level));
      }
    } else if (partition.pieces().stream()
        .allMatch(piece -> piece.values().imaginarySign(term) == 0)) {
      keep(term, Num.ZERO);
    } else {
      keepComplex(term, guard.kind() == Guard.Kind.CUT);
    }
  }

  /** The integers in a range, and one more on each side. */
  private static long[] around(Interval range) {
    if (!range.isFinite()
        || range.width().doubleValue() > MOST_TURNS
        || range.size().magnitude() > 40) {
      throw new ArithmeticException("an equation has too many solutions");
    }
    return LongStream.rangeClosed(
            (long) Math.ceil(range.lo().doubleValue()) - 1,
            (long) Math.floor(range.hi().doubleValue()) + 1)
        .toArray();
  }

  /** The zeros of the imaginary part must stay, and so must the sign of the real part at each. */
  private void keepComplex(Term term, boolean hasCut) {
    if (hasCut && term.base().equals(Sym.E)) {
      Term angle =
          RealParts.of(term.exponent(), point).im().over(Sym.PI).minus(Num.ONE).over(Num.TWO);
      for (long turn : around(whole.range(angle, point).re())) {
        keep(angle, Num.of(turn));
      }
      return;
    }
    Rectangular parts = RealParts.of(term, point);
    Sign across = provedSign(parts.re());
    if (across == Sign.POSITIVE || (across == Sign.NEGATIVE && !hasCut)) {
      return;
    }
    solutions = new ArrayList<>();
    keep(parts.im(), Num.ZERO);
    if (solutions == null) {
      throw new ArithmeticException("a crossing has no closed form");
    }
    solutions.forEach(x -> regime.signOf(parts.re().replace(Sym.X, x)));
  }

  /** What the assumptions prove of a term's sign in the open interval. */
  private Sign provedSign(Term term) {
    List<Fact> facts = new ArrayList<>();
    List<Term> ends = finiteEnds();
    Assumptions known = regime.assumptions();
    if (ends.size() < 2 || known.signOf(ends.get(1).minus(ends.get(0))).direction() > 0) {
      for (Piece.End end : whole.ends()) {
        Term place = end.place().exact();
        if (place != null) {
          facts.add(new Fact(Sym.X.minus(place).times(Num.of(end.side())), Fact.Relation.AT_LEAST));
        }
      }
    }
    return known.with(facts).signOf(term);
  }

  /** Keeps the solutions of term = value as they are. */
  private void keep(Term term, Term value) {
    Scope.check();
    if (!regime.isReal(value)) {
      return;
    }
    if (!term.hasX()) {
      regime.noteNonzero(term.minus(value));
    } else if (term.equals(Sym.X)) {
      keepPlace(value);
    } else if (provedSign(term.minus(value)).isStrict()) {
      return;
    } else if (term instanceof Sum && term.args().some(part -> !part.hasX())) {
      Term constant = Terms.sum(term.args().stream().filter(part -> !part.hasX()).toList());
      keep(term.minus(constant), value.minus(constant));
    } else if (!hasParameters(term.minus(value))) {
      keepFixed(term.minus(value));
    } else if (term instanceof Product && !term.constantFactor().isOne()) {
      regime.noteNonzero(term.constantFactor());
      keep(term.varyingFactor(), Simplify.simplify(value.over(term.constantFactor())));
    } else if (term instanceof Product && value.isZero()) {
      term.args().forEach(factor -> keep(factor, value));
    } else if (!(term instanceof Power && keepPower(term, value))
        && !(term instanceof Call call && keepCall(call, value))) {
      keepSum(term, value);
    }
  }

  private void keepPlace(Term value) {
    boolean isInside = true;
    for (Piece.End end : whole.ends()) {
      Term place = end.place().exact();
      isInside &= place == null || regime.signOf(value.minus(place)) != -end.side();
    }
    if (isInside && solutions != null) {
      solutions.add(value);
    }
  }

  /** A term without parameters has fixed zeros, which only the ends can pass. */
  private void keepFixed(Term term) {
    for (Guard guard : Guards.zeroGuards(term)) {
      if (endsMove) {
        new Neighbours(whole, regime).keepOut(guard);
      }
      Partition zeros =
          new Partition(List.of(whole), List.of(), point)
              .cutFor(guard.term(), true)
              .cutFor(List.of(guard), true);
      if (!zeros.isComplete()) {
        throw new ArithmeticException("an equation has too many solutions");
      }
      for (Place zero : Iterables.concat(zeros.cuts(), List.of(zeros.from(), zeros.to()))) {
        if (!zero.isInfinite() && zero.values().rough(guard.term()).holdsZero()) {
          Term exact = zero.exact();
          if (exact == null) {
            solutions = null;
          } else {
            keepPlace(exact);
          }
        }
      }
    }
  }

  private boolean keepPower(Term power, Term value) {
    Term base = power.base();
    Term exponent = power.exponent();
    if (!base.hasX()) {
      if (regime.signOf(base) > 0 && regime.signOf(value) > 0) {
        keep(exponent, Terms.call("log", value).over(Terms.call("log", base)));
      }
      return regime.signOf(base) > 0;
    }
    if (regime.isZero(value)) {
      keep(base, Num.ZERO);
      return true;
    }
    if (exponent.hasX()
        || (!exponent.isInteger()
            && partition.pieces().stream().anyMatch(piece -> piece.values().sign(base) < 0))) {
      return false;
    }
    boolean isOdd = exponent.isInteger() && exponent.coefficient().numerator().testBit(0);
    if (exponent.equals(Num.MINUS_ONE)) {
      keep(base, value.pow(-1));
    } else if (regime.signOf(value) > 0 || isOdd) {
      Num sign = Num.of(regime.signOf(value));
      Term root =
          exponent.equals(Num.TWO) ? Roots.root(value, 2) : value.times(sign).pow(exponent.pow(-1));
      keep(base, root.times(sign));
      if (exponent.isInteger() && !isOdd) {
        keep(base, root.negate());
      }
    }
    return true;
  }

  private boolean keepCall(Call call, Term value) {
    Term inner = call.arg(0);
    if (call.isCall("log")) {
      keep(inner, Sym.E.pow(value));
      return true;
    }
    if (call.is("keepsSign") && value.isZero()) {
      keep(inner, value);
      return true;
    }
    if (!call.isCall("sin") && !call.isCall("cos") && !call.isCall("tan")) {
      Term formula =
          call.is("elementary") && Analysis.cuts(call).isEmpty() ? Analysis.value(call) : null;
      if (formula != null) {
        keep(formula, value);
      }
      return formula != null;
    }
    if (!call.isCall("tan")
        && (regime.signOf(Num.ONE.minus(value)) < 0 || regime.signOf(Num.ONE.plus(value)) < 0)) {
      return true;
    }
    Term first = SpecialValues.of(Terms.call("a" + call.name(), value), regime);
    Term second =
        call.isCall("cos")
            ? first.negate()
            : call.isCall("sin") ? Sym.PI.minus(first) : Sym.PI.plus(first);
    Term period = Sym.PI.times(Num.TWO);
    for (Term angle : List.of(first, second)) {
      for (long turn : around(whole.range(inner.minus(angle).over(period), point).re())) {
        keep(inner, angle.plus(period.times(Num.of(turn))));
      }
    }
    return true;
  }

  /** By the discriminant, by the signs of the terms, or by the extremes of a quotient. */
  private void keepSum(Term term, Term value) {
    Term sum = term.minus(value);
    Quadratic found = Quadratic.of(sum);
    // An equation in the term itself is no step forward.
    Quadratic quadratic = found != null && found.unknown().equals(term) ? null : found;
    if (quadratic != null && quadratic.a().isZero()) {
      regime.noteNonzero(quadratic.b());
      keep(quadratic.unknown(), quadratic.roots().get(0));
      return;
    }
    if (quadratic != null && regime.values().sign(quadratic.discriminant()) < 0) {
      regime.signOf(quadratic.discriminant());
      return;
    }
    Map<Term, Term> parts = Expansion.parts(sum);
    if (keepsOneSign(parts)) {
      return;
    }
    if (quadratic != null) {
      if (quadratic.unknown().equals(Sym.X) && keepsEndSigns(quadratic)) {
        return;
      }
      regime.noteNonzero(quadratic.a());
      regime.signOf(quadratic.discriminant());
      quadratic.roots().forEach(root -> keep(quadratic.unknown(), root));
      return;
    }
    Map<Term, Term> byParameter = new LinkedHashMap<>();
    parts.forEach(
        (shape, coefficient) -> {
          for (Term part : Expansion.expand(coefficient).terms()) {
            Term symbolic =
                Terms.product(part.factors().stream().filter(Crossings::hasParameters).toList());
            byParameter.merge(
                shape.hasX() ? symbolic : Num.ONE,
                shape.times(part).over(shape.hasX() ? symbolic : Num.ONE),
                Term::plus);
          }
        });
    if (!hasParameters(term)) {
      keepLevel(term, value);
    } else if (byParameter.size() == 2
        && byParameter.values().stream().noneMatch(Crossings::hasParameters)) {
      List<Map.Entry<Term, Term>> two = List.copyOf(byParameter.entrySet());
      regime.noteNonzero(two.get(0).getKey());
      keepLevel(
          two.get(0).getValue().over(two.get(1).getValue()),
          two.get(1).getKey().over(two.get(0).getKey()).negate());
    } else {
      throw new ArithmeticException("the zeros of " + sum + " cannot be followed");
    }
  }

  /** Conditions without a root, unless both zeros lie in the interval or one is at an end. */
  private boolean keepsEndSigns(Quadratic quadratic) {
    List<Term> atEnds = Lists.transform(finiteEnds(), quadratic::at);
    Values values = regime.values();
    int lead = values.sign(quadratic.a());
    boolean areOutside = atEnds.stream().allMatch(value -> values.sign(value) == lead);
    Term vertex = quadratic.b().over(quadratic.a()).times(Num.of(-1, 2));
    boolean holdsVertex =
        whole.ends().stream()
            .allMatch(
                end ->
                    end.place().isInfinite()
                        || values.sign(vertex.minus(end.place().shown())) != -end.side());
    if (atEnds.stream().anyMatch(values::isZero)
        || (areOutside && holdsVertex)
        || (endsMove && partition.pieces().size() > 1)) {
      return false;
    }
    regime.signOf(quadratic.a());
    atEnds.forEach(regime::signOf);
    if (areOutside) {
      keepPlace(vertex);
    }
    boolean holdsNoZero =
        areOutside
            || (atEnds.size() == 2
                && atEnds.stream().allMatch(value -> values.sign(value) != lead));
    solutions = holdsNoZero ? solutions : null;
    return true;
  }

  /** Notes the signs of the coefficients, if all terms have the same sign in the interval. */
  private boolean keepsOneSign(Map<Term, Term> parts) {
    Set<Integer> signs = new HashSet<>();
    parts.forEach(
        (shape, coefficient) ->
            signs.add(provedSign(shape).direction() * regime.values().sign(coefficient)));
    if (signs.size() != 1
        || signs.contains(0)
        || parts.keySet().stream().noneMatch(shape -> provedSign(shape).isStrict())) {
      return false;
    }
    parts.values().forEach(regime::signOf);
    return true;
  }

  /** A term without parameters is monotone between its extremes, which a level must not pass. */
  private void keepLevel(Term term, Term level) {
    Term slope = Simplify.numerator(Simplify.together(Derivative.of(term)));
    Set<Guard> guards = Guards.of(Terms.list(term, slope.pow(-1)));
    Partition monotone = new Partition(List.of(whole), List.of(), point).cutFor(guards, true);
    if (!monotone.isComplete()) {
      throw new ArithmeticException("a term has too many extremes");
    }
    if (endsMove) {
      monotone.watched().forEach(new Neighbours(whole, regime)::keepOut);
      new Crossings(monotone, regime).noteOrder();
    }
    for (Piece piece : monotone.pieces()) {
      for (Piece.End end : piece.ends()) {
        int side = piece.values().sign(term.minus(level));
        Approach approach = end.place().approach(end.side());
        Approach.Limit limit = approach == null ? null : approach.limit(piece.smooth(term), regime);
        if (limit instanceof Approach.Finite finite) {
          regime.signOf(SpecialValues.of(finite.value(), regime).minus(level));
        } else if (limit instanceof Approach.Unknown) {
          throw new ArithmeticException("a limit of " + term + " is not known");
        } else if (limit == null && end.place().values().isFinite(term)) {
          side = end.place().values().sign(term.minus(level));
          regime.signOf(beside(end.place().values().of(term, 30).re(), -side).minus(level));
        }
      }
    }
    solutions = null;
  }
}
