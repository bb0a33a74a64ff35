package org.antiderive.internal.assume;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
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

  private final ImmutableList<Fact> facts;

  private Assumptions(List<Fact> facts) {
    this.facts = ImmutableSet.copyOf(facts).asList();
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
    return new SignProof(facts).signOf(term);
  }

  /** Whether the facts prove that a term is positive, for terms whose symbols they all mention. */
  public boolean provePositive(Term term) {
    return !isEmpty()
        && !term.hasX()
        && Numeric.symbols(term).stream()
            .allMatch(symbol -> facts.stream().anyMatch(fact -> fact.term().contains(symbol)))
        && signOf(term) == Sign.POSITIVE;
  }

  public boolean imply(Fact fact) {
    if (facts.contains(fact)) {
      return true;
    }
    Sign sign = signOf(fact.term());
    return switch (fact.relation()) {
      case ABOVE -> sign == Sign.POSITIVE;
      case AT_LEAST -> sign.direction() > 0;
      case UNEQUAL -> sign.isStrict();
    };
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

  /** Later variants draw new values for the symbols in the facts, and spread them more widely. */
  private Point variant(Point sample, int number) {
    Map<Sym, Double> values = new HashMap<>();
    for (Fact fact : facts) {
      for (Sym symbol : Numeric.symbols(fact.term())) {
        double drawn = sample.valueOf(number == 0 ? symbol : Sym.of(symbol.name() + "#" + number));
        double spread = Math.copySign(Math.pow(Math.abs(drawn), 1 + number / 30.0), drawn);
        values.put(symbol, withinBounds(symbol, number % 4 == 3 ? -spread : spread));
      }
    }
    return sample.with(values);
  }

  private double withinBounds(Sym symbol, double value) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (Fact fact : facts) {
      for (Term part : fact.term().terms()) {
        Term rest = fact.term().minus(part);
        if (fact.relation() != Fact.Relation.UNEQUAL
            && part.monomial().equals(symbol)
            && Numeric.isConstant(rest)) {
          double bound = -Numeric.realValue(rest, Point.NONE) / part.coefficient().doubleValue();
          low = part.coefficient().signum() > 0 ? Math.max(low, bound) : low;
          high = part.coefficient().signum() < 0 ? Math.min(high, bound) : high;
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
