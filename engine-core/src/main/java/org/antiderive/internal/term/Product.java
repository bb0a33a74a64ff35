package org.antiderive.internal.term;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two or more factors with distinct bases; a rational factor comes first. */
public final class Product extends Term {
  // Computed on demand. Threads that race to do so store equal, immutable values.
  private @Nullable Term monomial;
  private @Nullable Term constantFactor;
  private @Nullable Term varyingFactor;

  Product(ImmutableList<Term> factors) {
    super(5, factors);
  }

  /** The product of some factors of one product, which are in canonical order already. */
  public static Term ofOrdered(List<Term> factors) {
    return switch (factors.size()) {
      case 0 -> Num.ONE;
      case 1 -> factors.get(0);
      default -> new Product(ImmutableList.copyOf(factors));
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
    ImmutableList<Term> factors = monomial.factors();
    Product product =
        new Product(
            ImmutableList.<Term>builderWithExpectedSize(factors.size() + 1)
                .add(coefficient)
                .addAll(factors)
                .build());
    product.monomial = monomial;
    return product;
  }

  @Override
  public Num coefficient() {
    return arg(0) instanceof Num number ? number : Num.ONE;
  }

  @Override
  public Term monomial() {
    if (!(arg(0) instanceof Num)) {
      return this;
    }
    Term known = monomial;
    if (known == null) {
      known = ofOrdered(args().subList(1, args().size()));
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
    List<Term> chosen = new ArrayList<>(args().size());
    for (int at = 0; at < args().size(); at++) {
      if (arg(at).hasX() == varying) {
        chosen.add(arg(at));
      }
    }
    return chosen.size() == args().size() ? this : ofOrdered(chosen);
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
