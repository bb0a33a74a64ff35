package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.formula.NoValueException;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Reads a product of two polynomials of one family, times the weight that the family declares. */
public final class Orthogonality {
  private static final int MAX_POWER = 8;
  private static final Sym DEGREE = Sym.of("#degree");

  private Orthogonality() {}

  /** The integrand as a multiplier times two members of a family times its weight. */
  private record Reading(Call first, Term other, Term multiplier) {

    Term degree() {
      return first.arg(0);
    }

    Term member(Term degree) {
      return first.with(withDegree(first, degree));
    }

    /** The weight, the two bounds and the square of the norm. */
    Term family(Term degree) {
      return familyOf(first, degree);
    }
  }

  /**
   * The two degrees, the square of the norm of the first, and the weight; null for another
   * integrand.
   */
  public static @Nullable Term of(Term integrand, Term lo, Term hi) {
    Reading read = read(integrand, lo, hi);
    if (read == null || read.multiplier.hasX()) {
      return null;
    }
    Term family = read.family(read.degree());
    return Terms.list(
        read.degree(), read.other, read.multiplier.times(family.arg(3)), family.arg(0));
  }

  /**
   * The two degrees, the integral and the weight, where a polynomial multiplies the two members.
   * The recurrence makes that polynomial times the first a sum of its neighbours.
   */
  public static @Nullable Term moment(Term integrand, Term lo, Term hi) {
    Reading read = read(integrand, lo, hi);
    NavigableMap<Integer, Term> powers =
        read == null ? null : Expansion.coefficients(read.multiplier);
    if (read == null
        || powers == null
        || powers.isEmpty()
        || powers.firstKey() < 0
        || powers.lastKey() > MAX_POWER) {
      return null;
    }
    List<Term> step = timesX(read);
    Map<Integer, Term> weights = Map.of();
    for (int power = powers.lastKey(); power >= 0; power--) {
      Map<Integer, Term> next = new TreeMap<>(Map.of(0, powers.getOrDefault(power, Num.ZERO)));
      weights.forEach(
          (offset, weight) -> {
            for (int shift = -1; shift <= 1; shift++) {
              Term share = step.get(shift + 1).replace(DEGREE, read.degree().plus(Num.of(offset)));
              next.merge(offset + shift, weight.times(share), Term::plus);
            }
          });
      weights = next;
    }
    Conditions conditions = new Conditions();
    if (!step.get(0)
        .replace(DEGREE, Num.ZERO)
        .times(step.get(2).replace(DEGREE, Num.MINUS_ONE))
        .isZero()) {
      // The recurrence would lead below the degree 0, and back.
      conditions.positive(read.degree().plus(read.other).minus(Num.of(powers.lastKey())));
    }
    Term value = Num.ZERO;
    for (Map.Entry<Integer, Term> weight : weights.entrySet()) {
      Term gap =
          ClosedForms.distribute(read.other.minus(read.degree()).minus(Num.of(weight.getKey())));
      if (gap.isZero()) {
        value = Simplify.factor(weight.getValue()).times(read.family(read.other).arg(3));
      } else if (!(gap instanceof Num) && !ZeroTest.isZero(weight.getValue())) {
        conditions.add(Fact.nonzero(gap));
      }
    }
    return Terms.list(
        read.degree(), read.other, conditions.on(value), read.family(read.degree()).arg(0));
  }

  /** The weights of the members below, at and above some degree in x times that of the degree. */
  private static List<Term> timesX(Reading read) {
    Declaration function = Objects.requireNonNull(read.first.declaration());
    String recurrence = function.annotation("recurrence");
    if (recurrence == null) {
      throw new NoValueException("no recurrence");
    }
    Term next =
        DeclaredFormulas.value(
            function,
            recurrence.substring(recurrence.indexOf('=') + 1),
            withDegree(read.first, DEGREE));
    Term own = read.member(DEGREE);
    Term before = read.member(DEGREE.minus(Num.ONE));
    Term linear = next.replace(Map.of(own, Num.ONE, before, Num.ZERO));
    Term slope = Derivative.of(linear);
    return Stream.of(
            next.replace(Map.of(own, Num.ZERO, before, Num.MINUS_ONE)),
            linear.replace(Sym.X, Num.ZERO).negate(),
            Num.ONE)
        .map(weight -> Simplify.factor(weight.over(slope)))
        .toList();
  }

  private static @Nullable Reading read(Term integrand, Term lo, Term hi) {
    List<Call> members = new ArrayList<>();
    for (Term factor : integrand.factors()) {
      if (factor.base() instanceof Call call
          && declared(call) != null
          && (factor.exponent().isOne() || factor.exponent().equals(Num.TWO))) {
        members.addAll(Collections.nCopies(factor.exponent().coefficient().intValue(), call));
      }
    }
    if (members.isEmpty() || members.size() > 2) {
      return null;
    }
    Call first = members.get(0);
    Term scale = first.arg(first.args().size() - 1).over(Sym.X);
    if (scale.hasX() || !new Conditions().isPositive(scale)) {
      return null;
    }
    if (!scale.isOne()) {
      UnaryOperator<Term> moved = end -> end.contains(Bound.INFINITY) ? end : end.times(scale);
      return read(
          integrand.replace(Sym.X, Sym.X.over(scale)).over(scale),
          moved.apply(lo),
          moved.apply(hi));
    }
    Term degree = members.size() == 2 ? members.get(1).arg(0) : Num.ZERO;
    Term family = familyOf(first, first.arg(0));
    Term rest = integrand.over(first).over(first.with(withDegree(first, degree)));
    return family.arg(1).equals(lo) && family.arg(2).equals(hi)
        ? new Reading(first, degree, Simplify.together(rest.over(family.arg(0))))
        : null;
  }

  private static Term familyOf(Call member, Term degree) {
    return DeclaredFormulas.value(
        Objects.requireNonNull(member.declaration()),
        Objects.requireNonNull(declared(member)),
        withDegree(member, degree));
  }

  private static List<Term> withDegree(Call member, Term degree) {
    List<Term> arguments = new ArrayList<>(member.args());
    arguments.set(0, degree);
    return arguments;
  }

  /** The value, on the condition that the degrees are whole and not negative. */
  public static Term forDegrees(List<Term> degrees, Term value) {
    List<Fact> facts = new ArrayList<>();
    for (Term degree : degrees) {
      facts.add(new Fact(degree, Fact.Relation.INTEGER));
      facts.add(new Fact(degree, Fact.Relation.AT_LEAST));
    }
    return new Conditional(value, facts).toTerm();
  }

  private static @Nullable String declared(Call call) {
    return call.declaration() == null ? null : call.declaration().annotation("orthogonal");
  }
}
