package org.antiderive.internal.term;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of terms. It is one final class, where a library's lists are several, so that
 * the JVM's quick compiler can inline the calls that every walk over a term makes.
 */
public final class Operands extends AbstractList<Term> implements RandomAccess {
  final Term[] items;

  /** Takes the array over. */
  Operands(Term... items) {
    this.items = items;
  }

  /** A list over an array, which the caller must not change afterwards. */
  public static Operands wrapping(Term[] items) {
    return new Operands(items);
  }

  /** The terms as such a list. */
  public static Operands of(List<? extends Term> terms) {
    return terms instanceof Operands operands
        ? operands
        : new Operands(terms.toArray(new Term[terms.size()]));
  }

  /** A part of an array. {@link Arrays#copyOfRange} would make the copy by reflection. */
  static Term[] slice(Term[] items, int from, int to) {
    Term[] part = new Term[to - from];
    System.arraycopy(items, from, part, 0, part.length);
    return part;
  }

  @Override
  public Term get(int index) {
    return items[index];
  }

  @Override
  public int size() {
    return items.length;
  }

  @Override
  public Object[] toArray() {
    Object[] copy = new Object[items.length];
    System.arraycopy(items, 0, copy, 0, copy.length);
    return copy;
  }

  @Override
  public Iterator<Term> iterator() {
    return new Walk(items);
  }

  /** Whether each term passes the test. */
  public boolean all(Predicate<Term> test) {
    for (Term item : items) {
      if (!test.test(item)) {
        return false;
      }
    }
    return true;
  }

  /** Whether some term passes the test. */
  public boolean some(Predicate<Term> test) {
    for (Term item : items) {
      if (test.test(item)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Operands operands)) {
      return super.equals(other);
    }
    boolean equal = items.length == operands.items.length;
    for (int at = 0; equal && at < items.length; at++) {
      equal = items[at].equals(operands.items[at]);
    }
    return equal;
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (Term item : items) {
      hash = 31 * hash + item.hashCode();
    }
    return hash;
  }

  private static final class Walk implements Iterator<Term> {
    private final Term[] items;
    private int next;

    Walk(Term[] items) {
      this.items = items;
    }

    @Override
    public boolean hasNext() {
      return next < items.length;
    }

    @Override
    public Term next() {
      if (next == items.length) {
        throw new NoSuchElementException();
      }
      return items[next++];
    }
  }
}
