package org.antiderive.internal.elliptic;

import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A term as a rational function over a product of square roots of polynomials.
 *
 * @param numerator the rational function
 * @param radicands the polynomials, each of which stands under a root of its own
 */
public record Radical(Term numerator, ImmutableList<Term> radicands) {
  /** Null unless the term has that shape, with at least one root. */
  public static @Nullable Radical of(Term term) {
    ImmutableList.Builder<Term> found = ImmutableList.builder();
    List<Term> rational = new ArrayList<>();
    for (Term factor : term.factors()) {
      if (Expansion.isRational(factor)) {
        rational.add(factor);
      } else if (isOddPowerOfRoot(factor) && Expansion.isPolynomial(factor.base())) {
        found.add(factor.base());
        rational.add(factor.base().pow(factor.exponent().plus(Num.HALF)));
      } else {
        return null;
      }
    }
    ImmutableList<Term> radicands = found.build();
    return radicands.isEmpty() ? null : new Radical(Terms.product(rational), radicands);
  }

  static boolean isOddPowerOfRoot(Term factor) {
    return factor.exponent() instanceof Num power && power.denominator().equals(BigInteger.TWO);
  }

  /** The product of the radicands. */
  public Term radicand() {
    return Terms.product(radicands);
  }

  /** The degree of the product of the radicands. */
  public int degree() {
    return radicands.stream().mapToInt(Radical::degree).sum();
  }

  /** The degree of a polynomial as it is written, which costs no expansion. */
  static int degree(Term polynomial) {
    if (!polynomial.hasX() || polynomial instanceof Sym) {
      return polynomial.hasX() ? 1 : 0;
    }
    if (polynomial instanceof Power) {
      return IntMath.saturatedMultiply(
          degree(polynomial.base()), polynomial.exponent().coefficient().intValue());
    }
    IntStream degrees = polynomial.args().stream().mapToInt(Radical::degree);
    return degrees.reduce(0, polynomial instanceof Sum ? Math::max : IntMath::saturatedAdd);
  }

  /** The leading coefficient of the product of the radicands. */
  Term leadingCoefficient() {
    return radicands.stream()
        .map(each -> Objects.requireNonNull(Expansion.coefficients(each)).lastEntry())
        .map(top -> top == null ? Num.ZERO : top.getValue())
        .reduce(Num.ONE, Term::times);
  }

  /** Whether each radicand is a polynomial in x^2. */
  public boolean isEven() {
    return radicands.stream().allMatch(each -> each.replace(Sym.X, Sym.X.negate()).equals(each));
  }

  /** The product of the square roots. */
  public Term denominator() {
    return Terms.product(radicands.stream().map(Term::sqrt).toList());
  }
}
