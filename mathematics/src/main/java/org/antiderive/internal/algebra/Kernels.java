package org.antiderive.internal.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Surds;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The parts of some terms that polynomial algebra treats as variables: symbols, calls and powers.
 * Powers of one base share a variable, so a^(1/2) and a^(1/3) are both powers of a^(1/6).
 */
final class Kernels {
  private final Map<Key, Integer> indices = new HashMap<>();
  private final List<Key> keys = new ArrayList<>();
  private final List<Num> steps = new ArrayList<>();
  private final Set<Term> seen = new HashSet<>();

  /** The powers base^(r*unit), for rational r. */
  record Key(Term base, Term unit) {
    // The generated methods go through method handles, which the quick compiler leaves slow.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && base.equals(key.base) && unit.equals(key.unit);
    }

    @Override
    public int hashCode() {
      return 31 * base.hashCode() + unit.hashCode();
    }
  }

  /** The factor base^(count*unit) of a term. */
  record Part(Key key, Num count) {}

  Kernels(Collection<? extends Term> terms) {
    for (Term term : terms) {
      scan(term);
    }
  }

  /** Whether polynomial algebra looks inside such a base. */
  static boolean isComposite(Term base) {
    return !(base instanceof Sym || base instanceof Call);
  }

  /** Splits a symbol, a call or a power. */
  static List<Part> parts(Term term) {
    List<Part> parts = new ArrayList<>(2);
    if (term instanceof Power power && power.isSurd() && power.base().coefficient().signum() > 0) {
      Surds.primes(power.base().coefficient().numerator())
          .forEach(
              (prime, count) ->
                  parts.add(
                      new Part(
                          new Key(Num.of(prime), Num.ONE),
                          power.exponent().coefficient().multiply(Num.of(count)))));
      return parts;
    }
    for (Term summand : term.exponent().terms()) {
      parts.add(new Part(new Key(term.base(), summand.monomial()), summand.coefficient()));
    }
    return parts;
  }

  private void scan(Term term) {
    if (term instanceof Num) {
      return;
    }
    if (term instanceof Sum || term instanceof Product) {
      if (term instanceof Product || seen.add(term)) {
        for (Term operand : term.args()) {
          scan(operand);
        }
      }
      return;
    }
    for (Part part : parts(term)) {
      boolean plainPower = part.key.unit.isOne();
      if (plainPower && isComposite(part.key.base)) {
        scan(part.key.base);
        if (part.count.isInteger()) {
          continue;
        }
      }
      Integer index = indices.putIfAbsent(part.key, keys.size());
      if (index == null) {
        keys.add(part.key);
        steps.add(part.count.gcd(Num.ONE));
      } else if (!part.count.isInteger()) {
        steps.set(index, part.count.gcd(steps.get(index)));
      }
    }
  }

  int count() {
    return keys.size();
  }

  /** The variable for a key, or -1. */
  int index(Key key) {
    return indices.getOrDefault(key, -1);
  }

  Term base(int index) {
    return keys.get(index).base;
  }

  /** The n for which the variable is an n-th root. */
  int order(int index) {
    return steps.get(index).reciprocal().intValue();
  }

  /** Whether the variable is a root of something that the other variables can express. */
  boolean isAlgebraic(int index) {
    return keys.get(index).unit.isOne() && isComposite(base(index));
  }

  /** Whether the variable is a root of a number, nested or not. */
  boolean isNumeric(int index) {
    return isAlgebraic(index)
        && !base(index).any(part -> part instanceof Sym || part instanceof Call);
  }

  boolean hasNumericRoot() {
    for (Key key : keys) {
      if (key.base instanceof Num) {
        return true;
      }
    }
    return false;
  }

  Term power(int index, int exponent) {
    return base(index).pow(keys.get(index).unit.times(steps.get(index).multiply(Num.of(exponent))));
  }
}
