package org.antiderive.internal.term;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.antiderive.internal.syntax.Printer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression in canonical form. {@link Terms} builds them.
 *
 * <p>The symbol {@link Sym#X} is the subject variable; every other symbol is a constant.
 */
public abstract sealed class Term implements Comparable<Term>
    permits Num, Sym, Sum, Product, Power, Call {
  final long hash;
  private final ImmutableList<Term> args;
  private final int size;
  private final boolean hasX;

  Term(long hash, int size, boolean hasX) {
    this.hash = hash;
    this.args = ImmutableList.of();
    this.size = size;
    this.hasX = hasX;
  }

  Term(long seed, ImmutableList<Term> args) {
    long mixed = seed;
    long nodes = 1;
    boolean varies = false;
    for (int at = 0; at < args.size(); at++) {
      Term arg = args.get(at);
      mixed = mix(mixed, arg.hash);
      nodes += arg.size;
      varies |= arg.hasX;
    }
    this.hash = mixed;
    this.args = args;
    this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
    this.hasX = varies;
  }

  static long mix(long seed, long value) {
    long mixed = (seed * 31 + value) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  /** The operands; none for a number or a symbol. */
  public final ImmutableList<Term> args() {
    return args;
  }

  public final Term arg(int index) {
    return args.get(index);
  }

  /** The number of nodes, a fraction counting as three. */
  public final int size() {
    return size;
  }

  public final boolean hasX() {
    return hasX;
  }

  /** The same operator on other operands, in canonical form. */
  public abstract Term with(List<Term> operands);

  /** Applies a change to each operand. */
  public final Term map(UnaryOperator<Term> change) {
    List<Term> changed = null;
    for (int at = 0; at < args.size(); at++) {
      Term arg = change.apply(args.get(at));
      if (changed == null && !arg.equals(args.get(at))) {
        changed = new ArrayList<>(args);
      }
      if (changed != null) {
        changed.set(at, arg);
      }
    }
    return changed == null ? this : with(changed);
  }

  /** Whether this term or any term inside it passes the test. */
  public final boolean any(Predicate<Term> test) {
    if (test.test(this)) {
      return true;
    }
    for (int at = 0; at < args.size(); at++) {
      if (args.get(at).any(test)) {
        return true;
      }
    }
    return false;
  }

  /** Visits this term and every term inside it, outermost first. */
  public final void visit(Consumer<Term> visitor) {
    visitor.accept(this);
    for (int at = 0; at < args.size(); at++) {
      args.get(at).visit(visitor);
    }
  }

  public final boolean contains(Term part) {
    return any(part::equals);
  }

  /** Puts a value wherever the part stands as a whole subterm. */
  public final Term replace(Term part, Term value) {
    if (part.hasX && !hasX) {
      return this;
    }
    return equals(part) ? value : map(arg -> arg.replace(part, value));
  }

  /** Makes all the replacements at once. */
  public final Term replace(Map<? extends Term, ? extends Term> values) {
    Term value = values.get(this);
    return value != null ? value : map(arg -> arg.replace(values));
  }

  /** The terms of a sum; anything else is its own only term. */
  public final ImmutableList<Term> terms() {
    return this instanceof Sum ? args : ImmutableList.of(this);
  }

  /** The factors of a product; anything else is its own only factor. */
  public final ImmutableList<Term> factors() {
    return this instanceof Product ? args : ImmutableList.of(this);
  }

  /** The base of a power; anything else is its own base. */
  public Term base() {
    return this;
  }

  /** The exponent of a power, or 1. */
  public Term exponent() {
    return Num.ONE;
  }

  /** The rational factor. */
  public Num coefficient() {
    return Num.ONE;
  }

  /** The term without its rational factor. */
  public Term monomial() {
    return this;
  }

  /** The product of the factors that are free of x. */
  public Term constantFactor() {
    return hasX ? Num.ONE : this;
  }

  /** The product of the factors that hold x. */
  public Term varyingFactor() {
    return hasX ? this : Num.ONE;
  }

  public boolean isZero() {
    return false;
  }

  public boolean isOne() {
    return false;
  }

  public boolean isInteger() {
    return false;
  }

  /** Whether this is a call of the named function. */
  public boolean isCall(String name) {
    return false;
  }

  public final Term plus(Term other) {
    return Terms.sum(this, other);
  }

  public final Term minus(Term other) {
    return Terms.sum(this, other.negate());
  }

  public final Term times(Term other) {
    return Terms.product(this, other);
  }

  public final Term over(Term other) {
    return times(other.pow(Num.MINUS_ONE));
  }

  public final Term pow(Term exponent) {
    return Terms.power(this, exponent);
  }

  public final Term pow(long exponent) {
    return Terms.power(this, Num.of(exponent));
  }

  public final Term sqrt() {
    return pow(Num.HALF);
  }

  /** The negative; a sum is negated term by term. */
  public Term negate() {
    return times(Num.MINUS_ONE);
  }

  /** Orders two terms of one class and one hash by what their operands do not tell. */
  abstract int compareHeads(Term other);

  /** The canonical order: total, cheap and the same on every run, but not meant for reading. */
  @Override
  public final int compareTo(Term other) {
    if (hash != other.hash) {
      return Long.compare(hash, other.hash);
    }
    if (this == other) {
      return 0;
    }
    if (getClass() != other.getClass()) {
      return getClass().getName().compareTo(other.getClass().getName());
    }
    int order =
        args.size() != other.args.size() ? args.size() - other.args.size() : compareHeads(other);
    for (int at = 0; order == 0 && at < args.size(); at++) {
      order = args.get(at).compareTo(other.args.get(at));
    }
    return order;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Term term && hash == term.hash && compareTo(term) == 0;
  }

  @Override
  public final int hashCode() {
    return Long.hashCode(hash);
  }

  @Override
  public final String toString() {
    return Printer.PLAIN.print(this);
  }
}
