package org.antiderive.internal.assume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** A comparison of a term with zero. */
public record Fact(Term term, Relation relation) {
  /** An order for listing facts. */
  public static final Comparator<Fact> SIMPLEST_FIRST =
      Comparator.comparingInt((Fact fact) -> Numeric.symbols(fact.term).size())
          .thenComparing(fact -> Numeric.symbols(fact.term).toString())
          .thenComparingInt(fact -> fact.term.size())
          .thenComparing(Fact::toString);

  /** How the term compares with zero. */
  public enum Relation {
    ABOVE,
    AT_LEAST,
    UNEQUAL
  }

  public static Fact positive(Term term) {
    return new Fact(term, Relation.ABOVE);
  }

  public static Fact nonzero(Term term) {
    return new Fact(Signs.looksPositive(term) ? term : term.negate(), Relation.UNEQUAL);
  }

  /** The other side of the boundary of an inequality. */
  public Fact opposite() {
    return positive(term.negate());
  }

  boolean holdsAt(Point point) {
    Estimate estimate = Numeric.estimate(term, point);
    if (estimate == null) {
      return false;
    }
    Complex value = estimate.value();
    return switch (relation) {
      case ABOVE -> value.isReal() && value.re() > 0;
      case AT_LEAST -> value.isReal() && value.re() >= 0;
      case UNEQUAL -> !value.isZero();
    };
  }

  /** Writes the fact as a person would: {@code n > -1}, {@code a*d != b*c}. */
  public String print(Function<Term, String> printer, boolean latex) {
    List<Term> left = new ArrayList<>();
    List<Term> right = new ArrayList<>();
    boolean mirrored =
        term.terms().all(part -> Numeric.isConstant(part) || part.coefficient().signum() < 0);
    for (Term part : (mirrored ? term.negate() : term).terms()) {
      if (Numeric.isConstant(part) || part.coefficient().signum() < 0) {
        right.add(part.negate());
      } else {
        left.add(part);
      }
    }
    Num scale = Terms.sum(left).coefficient();
    scale = scale.isZero() || !Numeric.isConstant(Terms.sum(right)) ? Num.ONE : scale;
    String sign =
        switch (relation) {
          case ABOVE -> mirrored ? "<" : ">";
          case AT_LEAST -> mirrored ? (latex ? "\\le" : "<=") : (latex ? "\\ge" : ">=");
          case UNEQUAL -> latex ? "\\ne" : "!=";
        };
    return printer.apply(Terms.sum(left).over(scale))
        + " "
        + sign
        + " "
        + printer.apply(Terms.sum(right).over(scale));
  }

  @Override
  public String toString() {
    return print(Term::toString, false);
  }
}
