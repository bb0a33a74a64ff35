package org.antiderive.internal.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two or more factors with distinct bases; a rational factor comes first. */
public final class Product extends Term {
  // Computed on demand. Threads that race to do so store equal, immutable values.
  private @Nullable Term monomial;
  private @Nullable Term constantFactor;
  private @Nullable Term varyingFactor;

  private Product(Term[] factors) {
    super(5, factors);
  }

  /** The product of some factors of one product, which are in canonical order already. */
  public static Term ofOrdered(List<Term> factors) {
    return ofOrdered(Operands.of(factors).items);
  }

  static Term ofOrdered(Term[] factors) {
    return switch (factors.length) {
      case 0 -> Num.ONE;
      case 1 -> factors[0];
      default -> new Product(factors);
    };
  }

  /** A rational multiple of a monomial. */
  static Term scaled(Num coefficient, Term monomial) {
    if (coefficient.isZero() || monomial.isOne()) {
      return coefficient;
    }
    if (coefficient.isOne()) {
      return monomial;
    }
    Term[] others = monomial.factors().items;
    Term[] factors = new Term[others.length + 1];
    factors[0] = coefficient;
    System.arraycopy(others, 0, factors, 1, others.length);
    Product product = new Product(factors);
    product.monomial = monomial;
    return product;
  }

  Term withoutNumber() {
    if (!(arg(0) instanceof Num)) {
      return this;
    }
    Term known = monomial;
    if (known == null) {
      known = ofOrdered(Operands.slice(items, 1, items.length));
      monomial = known;
    }
    return known;
  }

  @Override
  public Term constantFactor() {
    Term known = constantFactor;
    if (known == null) {
      known = select(false);
      constantFactor = known;
    }
    return known;
  }

  @Override
  public Term varyingFactor() {
    Term known = varyingFactor;
    if (known == null) {
      known = select(true);
      varyingFactor = known;
    }
    return known;
  }

  private Term select(boolean varying) {
    TermBuffer chosen = new TermBuffer(items.length);
    for (Term item : items) {
      if (item.hasX() == varying) {
        chosen.add(item);
      }
    }
    return chosen.size() == items.length ? this : ofOrdered(chosen.finish());
  }

  @Override
  public Term with(List<Term> operands) {
    return Terms.product(operands);
  }

  @Override
  int compareHeads(Term other) {
    return 0;
  }
}
