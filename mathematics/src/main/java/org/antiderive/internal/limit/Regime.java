package org.antiderive.internal.limit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Enclosure;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * A region of the parameters, known by one generic point in it. Signs are read at that point, and
 * each one that the user's assumptions do not prove is noted as a further assumption.
 */
public final class Regime {
  /** Where a coefficient that oscillates is bounded: beyond the zeros of the logarithms in it. */
  private static final Interval FAR = new Interval(Dyadic.of(20), Dyadic.INFINITY, Interval.QUICK);

  /** Where a coefficient that oscillates is tested for zero. */
  private static final double GENERIC_X = 23.7193;

  private static final int LARGEST_CANCELLED = 200;

  private final Assumptions given;
  private final Point witness;
  private final Values values;
  private final Set<Fact> noted = new LinkedHashSet<>();
  private final Set<Term> branched = new HashSet<>();

  public Regime(Assumptions given, Point witness) {
    this.given = given;
    this.witness = witness;
    this.values = Values.at(witness.at(GENERIC_X));
  }

  public Point witness() {
    return witness;
  }

  /** The values of constants at the witness; nothing is noted. */
  public Values values() {
    return values;
  }

  /** The given assumptions and the noted ones. */
  public Assumptions assumptions() {
    return given.with(noted);
  }

  /** The noted assumptions, without any that the others imply. */
  public List<Fact> noted() {
    List<Fact> needed = new ArrayList<>(noted);
    for (Fact fact : Lists.reverse(List.copyOf(noted))) {
      if (given.with(needed.stream().filter(other -> !other.equals(fact)).toList()).imply(fact)) {
        needed.remove(fact);
      }
    }
    return needed;
  }

  /** Throws {@link ArithmeticException} if that cannot be decided, as the other tests do. */
  public boolean isZero(Term term) {
    if (term instanceof Num || term instanceof Sym) {
      return term.isZero();
    }
    if (term instanceof Product) {
      return term.args().some(this::isZero);
    }
    if (term instanceof Power) {
      if (term.base().is("gammaPoles") && !values.isFinite(term.base())) {
        throw new ArithmeticException(term.base() + " has a pole at the witness");
      }
      return term.exponent().coefficient().signum() > 0 && isZero(term.base());
    }
    if (term.any(Term::isUndefinedCall)) {
      return ZeroTest.isZero(term);
    }
    if (!values.rough(term).holdsZero()) {
      return false;
    }
    if (term instanceof Sum
        && term.size() <= LARGEST_CANCELLED
        && ifPossible(Simplify::together, term).isZero()) {
      return true;
    }
    boolean isZero = values.isZero(term);
    if (isZero) {
      noteBranches(term);
    }
    return isZero;
  }

  public boolean isReal(Term constant) {
    return constant instanceof Num || imaginarySign(constant, false) == 0;
  }

  /** The sign of a constant's imaginary part. */
  public int imaginarySignOf(Term constant) {
    return imaginarySign(constant, true);
  }

  private int imaginarySign(Term constant, boolean isNoted) {
    int sign = values.imaginarySign(constant);
    noteBranches(constant);
    if (sign != 0 && isNoted && !Numeric.isConstant(constant)) {
      note(Rectangular.of(constant, this).im());
    }
    return sign;
  }

  /** The sign of a constant's real part, or the one sign of a coefficient that oscillates. */
  public int signOf(Term constant) {
    if (constant instanceof Num number) {
      return number.signum();
    }
    if (constant.hasX()) {
      int sign = range(constant).sign();
      if (sign == 0) {
        throw new ArithmeticException(constant + " has no one sign");
      }
      return sign;
    }
    if (isZero(constant)) {
      return 0;
    }
    int sign = values.sign(constant);
    if (!Numeric.isConstant(constant)) {
      note(constant);
    }
    return sign;
  }

  /** Whether a coefficient that oscillates is never negative, or never positive. */
  boolean keepsItsSign(Term coefficient) {
    return range(coefficient).weakSign() != 0;
  }

  /** Whether a coefficient that oscillates stays bounded. */
  boolean isBounded(Term coefficient) {
    return range(coefficient).isFinite();
  }

  private Interval range(Term coefficient) {
    Box range = Enclosure.over(witness, FAR, Map.of()).of(coefficient);
    return range.isReal() && Numeric.symbols(coefficient).size() == 1 ? range.re() : Interval.WHOLE;
  }

  /** Notes that a constant which is not zero at the witness must not be zero. */
  public void noteNonzero(Term constant) {
    for (Term factor :
        Numeric.isConstant(constant)
            ? List.<Term>of()
            : ifPossible(Simplify::factor, constant).factors()) {
      Term base = factor.base().isCall("abs") ? factor.base().arg(0) : factor.base();
      if (Numeric.isConstant(base) || base.hasX() || base.contains(Terms.I)) {
        continue;
      }
      if (!base.is("nonzero")) {
        add(Fact.nonzero(base));
      } else if (base.is("gammaPoles") && !assumptions().imply(Fact.positive(base.arg(0)))) {
        add(Fact.nonzero(Terms.call("sin", Sym.PI.times(base.arg(0)))));
      }
    }
  }

  /** Notes signs factor by factor, which gives the plainest conditions. */
  private void note(Term constant) {
    List<Term> factors =
        ifPossible(Simplify::factor, constant).factors().stream()
            .filter(factor -> !Numeric.isConstant(factor.base()))
            .toList();
    boolean isComplex =
        values.imaginarySign(constant) != 0
            || factors.stream().anyMatch(factor -> values.imaginarySign(factor.base()) != 0);
    if (isComplex) {
      Term re = Rectangular.of(constant, this).re();
      if (re.contains(Terms.I) || re.equals(constant)) {
        throw new ArithmeticException("no real part of " + constant + " is known");
      }
      signOf(re);
      return;
    }
    for (Term factor : factors) {
      Term base = factor.base();
      noteBranches(base);
      if (isEven(factor.exponent()) || base.isCall("abs")) {
        noteNonzero(base);
      } else if (base.isCall("log")) {
        signOf(base.arg(0).minus(Num.ONE));
      } else if (base.is("keepsSign")) {
        signOf(base.arg(0));
      } else if (!values.isZero(base)) {
        add(Fact.positive(values.sign(base) > 0 ? base : base.negate()));
      }
    }
  }

  /** Notes all that another regime has noted. */
  public void adopt(Regime other) {
    other.noted.forEach(this::add);
  }

  private void add(Fact fact) {
    if (!assumptions().imply(fact)) {
      noted.add(fact);
    }
  }

  /** Notes the signs that keep each root, modulus and function of the parameters on its branch. */
  public void noteBranches(Term term) {
    if (Numeric.isConstant(term) || term.isCall("root_sum") || !branched.add(term)) {
      return;
    }
    term.args().forEach(this::noteBranches);
    List<Term> deciding =
        term instanceof Call call
            ? (call.is("piecewise")
                ? Analysis.poles(call)
                : call.is("smoothOnReals") ? List.of() : Analysis.cuts(call))
            : term.exponent().isInteger() ? List.of() : List.of(term.base());
    for (Term each : deciding) {
      if (!each.hasX() && !Numeric.isConstant(each) && values.imaginarySign(each) == 0) {
        signOf(each);
      }
    }
  }

  /** A normal form writes exp(k) as a power of exp(k/10^12), which may pass a limit. */
  private static Term ifPossible(UnaryOperator<Term> normalForm, Term term) {
    try {
      return normalForm.apply(term);
    } catch (LimitException tooLarge) {
      return term;
    }
  }

  private static boolean isEven(Term exponent) {
    return exponent.isInteger() && !exponent.coefficient().numerator().testBit(0);
  }
}
