package org.antiderive.internal.term;

import java.util.Arrays;
import java.util.Comparator;

/** The operands of a sum or a product that is being built. */
final class TermBuffer {
  /** Up to this length, sorting by insertion is quicker than the library's sort. */
  private static final int SHORT = 12;

  private static final Comparator<Term> BY_MONOMIAL = Comparator.comparing(Term::monomial);
  private static final Comparator<Term> BY_BASE = Comparator.comparing(Term::base);

  private Term[] items;
  private int size;

  TermBuffer(int capacity) {
    items = new Term[capacity];
  }

  int size() {
    return size;
  }

  Term get(int index) {
    return items[index];
  }

  void add(Term term) {
    if (size == items.length) {
      Term[] longer = new Term[2 * size + 4];
      System.arraycopy(items, 0, longer, 0, size);
      items = longer;
    }
    items[size++] = term;
  }

  void sortByMonomial() {
    sort(true);
  }

  void sortByBase() {
    sort(false);
  }

  private void sort(boolean byMonomial) {
    if (size > SHORT) {
      Arrays.sort(items, 0, size, byMonomial ? BY_MONOMIAL : BY_BASE);
      return;
    }
    for (int next = 1; next < size; next++) {
      Term term = items[next];
      Term key = key(term, byMonomial);
      int at = next;
      for (; at > 0 && key(items[at - 1], byMonomial).compareTo(key) > 0; at--) {
        items[at] = items[at - 1];
      }
      items[at] = term;
    }
  }

  private static Term key(Term term, boolean byMonomial) {
    return byMonomial ? term.monomial() : term.base();
  }

  /** The terms, after which nothing more may be added. */
  Term[] finish() {
    return size == items.length ? items : Operands.slice(items, 0, size);
  }
}
