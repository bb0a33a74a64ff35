package org.antiderive.internal.definite;

import java.util.List;
import java.util.Set;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** A definite integral in x. */
public record Integral(Term integrand, Bound from, Bound to) {
  static final String GOAL = "definite";

  /** The undefined function that stands for an impulse or an inner integral. */
  public static final String UNSAMPLED = "unevaluated";

  /** Reads the integrand and the two bounds. Throws {@link ArithmeticException} on a bad bound. */
  public static Integral of(List<Term> arguments) {
    return new Integral(arguments.get(0), Bound.of(arguments.get(1)), Bound.of(arguments.get(2)));
  }

  public Term toGoal() {
    return Terms.call(GOAL, integrand, from.toTerm(), to.toTerm());
  }

  /** The symbols other than x. */
  public Set<Sym> parameters() {
    Set<Sym> symbols = Numeric.symbols(Terms.list(integrand, from.value(), to.value()));
    symbols.remove(Sym.X);
    return symbols;
  }

  /** Whether the integrand holds a function of which nothing is known, and so has no values. */
  public boolean isAbstract() {
    return Terms.list(integrand, from.value(), to.value()).any(Term::isUndefinedCall);
  }

  /** Whether it holds such a function of the user's, and not just a part that has no samples. */
  boolean hasUnknownFunction() {
    return Terms.list(integrand, from.value(), to.value())
        .any(part -> part.isUndefinedCall() && !part.isCall(UNSAMPLED));
  }

  /** The interval in ascending order, cut at the integrand's singular points. */
  public Partition partition(Point point) {
    return Memory.CURRENT
        .get()
        .partitions()
        .computeIfAbsent(
            key(point),
            unused -> {
              boolean ascends = orientation(point) > 0;
              return Partition.whole(
                      Place.of(ascends ? from : to, point),
                      Place.of(ascends ? to : from, point),
                      point)
                  .cutFor(integrand, true);
            });
  }

  /** Stands for this integral at these values of its parameters. */
  List<Object> key(Point point) {
    return List.of(this, parameters().stream().map(point::valueOf).toList());
  }

  /** 1 where the bounds ascend, -1 where they descend, and 0 where they are equal or not real. */
  public int orientation(Point point) {
    Values values = Values.at(point);
    try {
      if (values.imaginarySign(from.value()) != 0 || values.imaginarySign(to.value()) != 0) {
        return 0;
      }
      boolean isFinite = !from.isInfinite() && !to.isInfinite();
      return values.sign(isFinite ? to.value().minus(from.value()) : end(to).minus(end(from)));
    } catch (ArithmeticException noValue) {
      return 0;
    }
  }

  private static Term end(Bound bound) {
    return bound.isInfinite() ? bound.value() : Num.ZERO;
  }
}
