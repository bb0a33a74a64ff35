package org.antiderive.internal.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order in which a person writes terms: rising powers of x, then alphabetical. It ignores
 * rational coefficients, so u and -u list their terms alike.
 */
public final class ReadingOrder {
  private ReadingOrder() {}

  /** The terms of a sum in reading order. */
  public static List<Term> terms(Term sum) {
    List<Term> terms = new ArrayList<>(sum.terms());
    Summand[] summands = new Summand[terms.size()];
    for (int at = 0; at < summands.length; at++) {
      summands[at] = new Summand(terms.get(at));
    }
    Arrays.sort(summands);
    for (int at = 0; at < summands.length; at++) {
      terms.set(at, summands[at].term);
    }
    return terms;
  }

  /** The terms of a sum by falling degree: in x, then in all symbols, then by name. */
  public static List<Term> descending(Term sum) {
    List<Term> terms = terms(sum);
    terms.sort(
        Comparator.<Term>comparingDouble(term -> -degree(term.varyingFactor()))
            .thenComparingDouble(term -> -degree(term))
            .thenComparing(
                term -> term.varyingFactor().base() instanceof Call call ? call.name() : ""));
    return terms;
  }

  /** A function counts for a little less than x, and an integral that is yet to be done as -1. */
  private static double degree(Term term) {
    double degree = 0;
    for (Term factor : term.factors()) {
      Term base = factor.base();
      if (factor.is("operator")) {
        return -1;
      }
      if (factor.any(part -> part instanceof Sym symbol && !symbol.isNumber())) {
        boolean isPower = base instanceof Sym || base instanceof Sum;
        degree +=
            factor.exponent() instanceof Num power
                ? power.doubleValue() * (isPower ? 1 : 0.75)
                : 0.75;
      }
    }
    return degree;
  }

  /** The term that is read first. */
  public static Term firstTerm(Term sum) {
    Summand first = null;
    for (Term term : sum.terms()) {
      Summand next = new Summand(term);
      first = first == null || next.compareTo(first) < 0 ? next : first;
    }
    return Objects.requireNonNull(first).term;
  }

  /** The factors of a product in reading order. */
  public static List<Term> factors(Term product) {
    List<Term> factors = new ArrayList<>(product.factors());
    factors.sort(ReadingOrder::compareFactors);
    return factors;
  }

  /** A term whose factors are sorted once, however often it is compared. */
  private static final class Summand implements Comparable<Summand> {
    final Term term;
    private @Nullable List<Term> factors;

    Summand(Term term) {
      this.term = term;
    }

    private List<Term> sorted() {
      if (factors == null) {
        factors = factors(term.monomial());
      }
      return factors;
    }

    @Override
    public int compareTo(Summand other) {
      if (term.hasX() != other.term.hasX()) {
        return term.hasX() ? 1 : -1;
      }
      List<Term> left = sorted();
      List<Term> right = other.sorted();
      // The last factor decides first, as in b*c - a*d and b^2 - 4*a*c.
      for (int back = 1; back <= Math.min(left.size(), right.size()); back++) {
        int order = compareFactors(left.get(left.size() - back), right.get(right.size() - back));
        if (order != 0) {
          return order;
        }
      }
      return left.size() - right.size();
    }
  }

  private static int compareFactors(Term a, Term b) {
    int order = rank(a) - rank(b);
    if (order == 0) {
      order = compareBases(a.base(), b.base());
    }
    return order != 0 ? order : compareBases(a.exponent(), b.exponent());
  }

  private static int rank(Term factor) {
    if (factor instanceof Num) {
      return 0;
    }
    Term base = factor.base();
    int kind =
        factor.exponent().hasX()
            ? 4
            : base instanceof Num ? 1 : base instanceof Sym ? 2 : base instanceof Call ? 5 : 3;
    return factor.hasX() ? 5 + kind : kind;
  }

  private static int compareBases(Term a, Term b) {
    if (a instanceof Num first && b instanceof Num second) {
      return first.compareValue(second);
    }
    if (a instanceof Sym first && b instanceof Sym second) {
      int order = first.name().compareToIgnoreCase(second.name());
      return order != 0 ? order : first.name().compareTo(second.name());
    }
    if (a instanceof Num || b instanceof Num) {
      return a instanceof Num ? -1 : 1;
    }
    if (a.size() != b.size()) {
      return Integer.compare(a.size(), b.size());
    }
    int order = firstName(a).compareTo(firstName(b));
    return order != 0 ? order : a.compareTo(b);
  }

  private static String firstName(Term term) {
    String first = term instanceof Sym symbol ? symbol.name() : "~";
    for (Term arg : term.args()) {
      String name = firstName(arg);
      first = name.compareTo(first) < 0 ? name : first;
    }
    return first;
  }
}
