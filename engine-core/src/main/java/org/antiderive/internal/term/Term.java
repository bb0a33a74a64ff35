package org.antiderive.internal.term;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression in canonical form. {@link Terms} builds them.
 *
 * <p>The symbol {@link Sym#X} is the subject variable; every other symbol is a constant.
 */
public abstract sealed class Term implements Comparable<Term>
    permits Num, Sym, Sum, Product, Power, Call {
  private static final Operands NONE = new Operands();

  final long hash;
  final Term[] items;
  private final Operands args;
  private final int size;
  private final boolean hasX;

  Term(long hash, int size, boolean hasX) {
    this.hash = hash;
    this.items = NONE.items;
    this.args = NONE;
    this.size = size;
    this.hasX = hasX;
  }

  Term(long seed, Term[] items) {
    long mixed = seed;
    long nodes = 1;
    boolean varies = false;
    for (Term arg : items) {
      mixed = mix(mixed, arg.hash);
      nodes += arg.size;
      varies |= arg.hasX;
    }
    this.hash = mixed;
    this.items = items;
    this.args = new Operands(items);
    this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
    this.hasX = varies;
  }

  static long mix(long seed, long value) {
    long mixed = (seed * 31 + value) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  /** The operands; none for a number or a symbol. */
  public final Operands args() {
    return args;
  }

  public final Term arg(int index) {
    return items[index];
  }

  /** The number of nodes, a fraction counting as three. */
  public final int size() {
    return size;
  }

  public final boolean hasX() {
    return hasX;
  }

  /** The function or operator at the top, or the text of a symbol or a number. */
  public final String head() {
    if (this instanceof Call call) {
      return call.name();
    }
    return this instanceof Sum
        ? "+"
        : this instanceof Product ? "*" : this instanceof Power ? "^" : toString();
  }

  /** The same operator on other operands, in canonical form. */
  public abstract Term with(List<Term> operands);

  /** Applies a change to each operand. */
  public final Term map(UnaryOperator<Term> change) {
    Term[] changed = null;
    for (int at = 0; at < items.length; at++) {
      Term item = change.apply(items[at]);
      if (!item.equals(items[at])) {
        changed = changed != null ? changed : Operands.slice(items, 0, items.length);
        changed[at] = item;
      }
    }
    return changed == null ? this : with(new Operands(changed));
  }

  /** Whether this term or any term inside it passes the test. */
  public final boolean any(Predicate<Term> test) {
    if (test.test(this)) {
      return true;
    }
    for (Term item : items) {
      if (item.any(test)) {
        return true;
      }
    }
    return false;
  }

  /** Visits this term and every term inside it, outermost first. */
  public final void visit(Consumer<Term> visitor) {
    visitor.accept(this);
    for (Term item : items) {
      item.visit(visitor);
    }
  }

  public final boolean contains(Term part) {
    for (Term item : items) {
      if (item.size >= part.size && item.contains(part)) {
        return true;
      }
    }
    return equals(part);
  }

  /** Puts a value wherever the part stands as a whole subterm. */
  public final Term replace(Term part, Term value) {
    if ((part.hasX && !hasX) || size < part.size) {
      return this;
    }
    return equals(part) ? value : items.length == 0 ? this : map(arg -> arg.replace(part, value));
  }

  /** Makes all the replacements at once. */
  public final Term replace(Map<? extends Term, ? extends Term> values) {
    return new UnaryOperator<Term>() {
      @Override
      public Term apply(Term part) {
        Term value = values.get(part);
        return value != null ? value : part.map(this);
      }
    }.apply(this);
  }

  /** The terms of a sum; anything else is its own only term. */
  public final Operands terms() {
    return this instanceof Sum ? args : new Operands(this);
  }

  /** The factors of a product; anything else is its own only factor. */
  public final Operands factors() {
    return this instanceof Product ? args : new Operands(this);
  }

  /** The base of a power; anything else is its own base. */
  public final Term base() {
    return this instanceof Power ? items[0] : this;
  }

  /** The exponent of a power, or 1. */
  public final Term exponent() {
    return this instanceof Power ? items[1] : Num.ONE;
  }

  /** The rational factor. */
  public final Num coefficient() {
    return (this instanceof Product ? items[0] : this) instanceof Num number ? number : Num.ONE;
  }

  /** The term without its rational factor. */
  public final Term monomial() {
    return this instanceof Product product
        ? product.withoutNumber()
        : this instanceof Num ? Num.ONE : this;
  }

  /** The product of the factors that are free of x. */
  public Term constantFactor() {
    return hasX ? Num.ONE : this;
  }

  /** The product of the factors that hold x. */
  public Term varyingFactor() {
    return hasX ? this : Num.ONE;
  }

  public final boolean isZero() {
    return this instanceof Num number && number.signum() == 0;
  }

  public final boolean isOne() {
    return this instanceof Num number && number.isUnit();
  }

  public final boolean isInteger() {
    return this instanceof Num number && number.isWhole();
  }

  /** Whether this is a call of the named function. */
  public final boolean isCall(String name) {
    return this instanceof Call call && call.name().equals(name);
  }

  /** Whether this is a call of a function that is declared with the trait. */
  public final boolean is(String trait) {
    Declaration function = this instanceof Call call ? call.declaration() : null;
    return function != null && function.has(trait);
  }

  /** Whether this is a call of a function of which nothing is known, such as f(x) or f'(x). */
  public final boolean isUndefinedCall() {
    return this instanceof Call call
        && call.declaration() == null
        && !isCall(Call.LIST)
        && Character.isLetter(call.name().charAt(0));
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
      return hash < other.hash ? -1 : 1;
    }
    return this == other ? 0 : compareParts(other);
  }

  private int compareParts(Term other) {
    if (getClass() != other.getClass()) {
      return getClass().getName().compareTo(other.getClass().getName());
    }
    int order =
        items.length != other.items.length
            ? items.length - other.items.length
            : compareHeads(other);
    for (int at = 0; order == 0 && at < items.length; at++) {
      order = items[at].compareTo(other.items[at]);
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
    return PlainPrinter.INSTANCE.print(this);
  }
}
