package org.antiderive.internal.assume;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Facts about real symbols, the signs that follow from them, and points at which they hold. */
public final class Assumptions {
  public static final Assumptions NONE = new Assumptions(List.of());

  /** What the user has assumed for the current problem. */
  public static final Scope.Key<Assumptions> CURRENT = new Scope.Key<>(() -> NONE);

  private static final int SAMPLING_TRIES = 300;

  /** Integers are drawn from a wider range, so that two of them are seldom equal. */
  private static final double INTEGER_SPREAD = 2.7;

  private final ImmutableList<Fact> facts;
  private final Integers integers;

  /** The inequalities among the facts, with what integers add to them. */
  private final List<Fact> inequalities;

  private Assumptions(List<Fact> facts) {
    this.facts = ImmutableSet.copyOf(facts).asList();
    this.integers = new Integers(this.facts);
    Stream<Fact> given = this.facts.stream().filter(Fact::isInequality);
    this.inequalities = (integers.isEmpty() ? given : given.map(integers::tightened)).toList();
  }

  /** Throws {@link IllegalArgumentException} if no values are found that satisfy all the facts. */
  public static Assumptions of(List<Fact> facts) {
    Assumptions assumptions = new Assumptions(facts);
    if (!facts.isEmpty()
        && IntStream.range(0, 8)
            .allMatch(at -> assumptions.admit(new SamplePoint(at, 0)) == null)) {
      throw new IllegalArgumentException("no values were found that satisfy all the assumptions");
    }
    return assumptions;
  }

  public ImmutableList<Fact> facts() {
    return facts;
  }

  public boolean isEmpty() {
    return facts.isEmpty();
  }

  public Assumptions with(Collection<Fact> more) {
    return new Assumptions(Stream.concat(facts.stream(), more.stream()).toList());
  }

  /** What the facts prove about the sign of a term, its symbols taken as real. */
  public Sign signOf(Term term) {
    Sign sign = new SignProof(inequalities).signOf(term);
    boolean mayFollow =
        (inequalities.size() > 1 && mentionsAll(term))
            || term.terms().some(part -> part.monomial().isCall("floor"));
    if (sign.isStrict() || sign == Sign.UNKNOWN || !mayFollow) {
      return sign;
    }
    for (int direction : new int[] {1, -1}) {
      Term opposite = term.times(Num.of(-direction));
      if (sign.direction() != -direction && excludes(Fact.positive(opposite))) {
        return Sign.of(direction, excludes(Fact.nonnegative(opposite)));
      }
    }
    return sign;
  }

  private boolean excludes(Fact fact) {
    List<Fact> all = new ArrayList<>(inequalities);
    all.add(fact);
    return FourierMotzkin.refutes(all);
  }

  private boolean mentionsAll(Term term) {
    return Numeric.symbols(term).stream()
        .allMatch(symbol -> facts.stream().anyMatch(fact -> fact.term().contains(symbol)));
  }

  /** Whether the facts are proved to contradict each other. */
  public boolean areContradictory() {
    for (Fact fact : facts) {
      boolean isFalse =
          switch (fact.relation()) {
            case UNEQUAL -> fact.term().isZero();
            case INTEGER -> integers.remainder(fact.term()) instanceof Num n && !n.isInteger();
            case HOLDS -> fact.term().equals(Truth.FALSE);
            case ABOVE, AT_LEAST -> false;
          };
      if (isFalse) {
        return true;
      }
    }
    return FourierMotzkin.refutes(inequalities);
  }

  /** Whether the term is proved to be an integer. */
  public boolean proveInteger(Term term) {
    return integers.isInteger(term);
  }

  /** The term less the summands that are proved to be integers, but for a rational number. */
  public Term moduloIntegers(Term term) {
    return integers.remainder(term);
  }

  /** Whether some fact makes a term an integer. */
  public boolean speakOfIntegers() {
    return !integers.isEmpty();
  }

  /** What remains of the facts once each symbol may be any real number. */
  public Assumptions overReals() {
    Stream<Fact> others = facts.stream().filter(fact -> fact.relation() != Fact.Relation.INTEGER);
    return new Assumptions(Stream.concat(others, inequalities.stream()).toList());
  }

  /** Does the work with these as the current assumptions. */
  public <T extends @Nullable Object> T during(Supplier<T> work) {
    Scope scope = new Scope(Scope.UNLIMITED);
    scope.put(CURRENT, this);
    return scope.run(work);
  }

  /** Whether the facts prove that a term is positive, for terms whose symbols they all mention. */
  public boolean provePositive(Term term) {
    return !isEmpty() && !term.hasX() && mentionsAll(term) && signOf(term) == Sign.POSITIVE;
  }

  public boolean imply(Fact fact) {
    if (facts.contains(fact)) {
      return true;
    }
    Term term = fact.term();
    return switch (fact.relation()) {
      case ABOVE -> signOf(term) == Sign.POSITIVE;
      case AT_LEAST -> signOf(term).direction() > 0;
      case UNEQUAL ->
          signOf(term).isStrict()
              || facts.contains(fact.map(Term::negate))
              || liesBetweenIntegers(term);
      case INTEGER -> proveInteger(term);
      case HOLDS -> term.equals(Truth.TRUE);
    };
  }

  /** Whether a multiple of the term misses every integer, as half of an odd number does. */
  private boolean liesBetweenIntegers(Term term) {
    Num scale = term.minus(Integers.number(term)).coefficient();
    return speakOfIntegers()
        && !scale.isZero()
        && Stream.of(Num.TWO, scale, scale.multiply(Num.TWO))
            .anyMatch(
                unit -> integers.remainder(term.over(unit)) instanceof Num n && !n.isInteger());
  }

  public boolean holdAt(Point point) {
    return facts.stream().allMatch(fact -> fact.holdsAt(point));
  }

  /** The sample itself, or one derived from it, at which the facts hold; null if none is found. */
  public @Nullable Point admit(Point sample) {
    for (int attempt = 0; attempt < SAMPLING_TRIES; attempt++) {
      Point point = attempt == 0 ? sample : variant(sample, attempt - 1);
      if (holdAt(point)) {
        return point;
      }
    }
    return null;
  }

  /**
   * Later variants draw new values for the symbols in the facts, in other orders, and spread them
   * more widely.
   */
  private Point variant(Point sample, int number) {
    Set<Sym> mentioned = new LinkedHashSet<>();
    facts.forEach(fact -> mentioned.addAll(Numeric.symbols(fact.term())));
    List<Sym> symbols = new ArrayList<>(mentioned);
    if (number > 0) {
      Collections.shuffle(symbols, new Random(number * 7919L));
    }
    Map<Sym, Double> values = new HashMap<>();
    for (Sym symbol : symbols) {
      double drawn = sample.valueOf(number == 0 ? symbol : Sym.of(symbol.name() + "#" + number));
      double spread = Math.copySign(Math.pow(Math.abs(drawn), 1 + number / 30.0), drawn);
      spread *= (number % 4 == 3 ? -1 : 1) * (integers.isDiscrete(symbol) ? INTEGER_SPREAD : 1);
      values.put(symbol, integers.nearest(symbol, withinBounds(symbol, spread, values)));
    }
    return sample.with(values);
  }

  /** Moves a value between the bounds that the facts set, given the values drawn so far. */
  private double withinBounds(Sym symbol, double value, Map<Sym, Double> drawn) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (Fact fact : inequalities) {
      for (Term part : fact.term().terms()) {
        Term rest = part.monomial().equals(symbol) ? fact.term().minus(part) : symbol;
        if (drawn.keySet().containsAll(Numeric.symbols(rest))) {
          double bound =
              -Numeric.realValue(rest, Point.of(drawn)) / part.coefficient().doubleValue();
          low = part.coefficient().signum() > 0 && bound > low ? bound : low;
          high = part.coefficient().signum() < 0 && bound < high ? bound : high;
        }
      }
    }
    if (low < value && value < high) {
      return value;
    }
    double size = Math.abs(value);
    if (Double.isInfinite(low) || Double.isInfinite(high)) {
      return Double.isInfinite(low) ? high - size : low + size;
    }
    return low + (high - low) * size / (1 + size);
  }
}
