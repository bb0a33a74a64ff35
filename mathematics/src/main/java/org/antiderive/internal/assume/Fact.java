package org.antiderive.internal.assume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** What is known of a term: most often, how it compares with zero. */
public record Fact(Term term, Relation relation) {
  /** An order for listing facts. */
  public static final Comparator<Fact> SIMPLEST_FIRST =
      Comparator.comparingInt((Fact fact) -> Numeric.symbols(fact.term).size())
          .thenComparing(fact -> Numeric.symbols(fact.term).toString())
          .thenComparingInt(fact -> fact.term.size())
          .thenComparing(Fact::toString);

  /** What is said of the term. */
  public enum Relation {
    ABOVE,
    AT_LEAST,
    UNEQUAL,
    INTEGER,
    /** The term is a condition that no other relation can state, such as a &lt; 0 or a &gt; 1. */
    HOLDS
  }

  public static Fact integer(Term term) {
    return new Fact(term, Relation.INTEGER);
  }

  public static Fact nonnegative(Term term) {
    return new Fact(term, Relation.AT_LEAST);
  }

  /** Whether the fact gives the term a sign. */
  public boolean isInequality() {
    return relation == Relation.ABOVE || relation == Relation.AT_LEAST;
  }

  /** The same of the changed term. */
  public Fact map(UnaryOperator<Term> change) {
    return new Fact(change.apply(term), relation);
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
    if (relation == Relation.HOLDS) {
      return Truth.holds(term, point);
    }
    Estimate estimate = Numeric.estimate(term, point);
    if (estimate == null) {
      return false;
    }
    Complex value = estimate.value();
    return switch (relation) {
      case ABOVE -> value.isReal() && value.re() > 0;
      case AT_LEAST -> value.isReal() && value.re() >= 0;
      case UNEQUAL, HOLDS -> !value.isZero();
      case INTEGER ->
          value.isReal() && Math.abs(value.re() - Math.rint(value.re())) <= estimate.error();
    };
  }

  /** The fact as a condition, in the words of a person: {@code n > -1}, {@code a*d != b*c}. */
  public Term toCondition() {
    return switch (relation) {
      case ABOVE -> comparison(term, "gt", "lt");
      case AT_LEAST -> comparison(term, "ge", "le");
      case UNEQUAL -> comparison(term, "ne", "ne");
      case INTEGER -> Terms.call("is_integer", term);
      case HOLDS -> term;
    };
  }

  /** Writes the fact with a printer of terms. */
  public String print(Function<Term, String> printer) {
    return printer.apply(toCondition());
  }

  /** The condition that a term is zero. */
  public static Term equation(Term term) {
    return comparison(nonzero(term).term, "eq", "eq");
  }

  private static Term comparison(Term term, String name, String mirroredName) {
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
    return Terms.call(
        mirrored ? mirroredName : name, Terms.sum(left).over(scale), Terms.sum(right).over(scale));
  }

  @Override
  public String toString() {
    return toCondition().toString();
  }
}
