package org.antiderive.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.IPolynomial;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import com.google.common.math.IntMath;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Splits one {@link Factor} into irreducible ones. Rings' multivariate factorisation costs about as
 * much as a whole integral, so the shapes that integrals produce are settled without it.
 */
final class Factoring {
  /** Larger polynomials are left whole, since the time to factor them has no useful bound. */
  private static final int MAX_TERMS = 1500;

  private static final Duration FIRST_ALLOWANCE = Duration.ofMillis(250);

  private static final int MAX_DEGREE = 130;

  /**
   * The cyclotomic factors of a number such as exp(120) - 1 take long to find, and serve nobody.
   */
  private static final int MAX_DEGREE_IN_A_CONSTANT = 24;

  /** Hensel lifting cannot be stopped, so the degree times a coefficient's bits is bounded. */
  private static final int MAX_LIFTING = 30_000;

  private static final int MAX_LIFTING_IN_GENERAL = 8000;

  private final Field field;
  private final Factor factor;
  private final MultivariatePolynomial<BigInteger> polynomial;

  Factoring(Field field, Factor factor) {
    this.field = field;
    this.factor = factor;
    this.polynomial = factor.polynomial;
  }

  Ratio run() {
    if (polynomial.size() > MAX_TERMS || polynomial.degree() > MAX_DEGREE) {
      return leftWhole();
    }
    Scope.tick();
    int[] degrees = polynomial.degrees();
    int main = -1;
    for (int at = 0; at < degrees.length; at++) {
      if (degrees[at] == 1 && hasLoneTerm(at)) {
        return factor.asIrreducible();
      }
      main = degrees[at] > 0 && (main < 0 || degrees[at] < degrees[main]) ? at : main;
    }
    if (field.isNumeric(factor)) {
      return factor.asIrreducible();
    }
    Ratio power = PerfectPower.of(field, polynomial);
    if (power != null) {
      return power;
    }
    // A factor without the main variable divides each of its coefficients, the shortest too.
    List<MultivariatePolynomial<BigInteger>> coefficients = coefficients(main, degrees[main]);
    Ratio split =
        byFactorOf(
            coefficients.stream()
                .filter(each -> !each.isZero())
                .min(Comparator.comparing(MultivariatePolynomial::size))
                .orElseThrow());
    if (split != null) {
      return split;
    }
    if (degrees[main] == 1 || Irreducibility.isProved(polynomial, main, degrees[main])) {
      return factor.asIrreducible();
    }
    if (degrees[main] == 2) {
      return Objects.requireNonNullElseGet(
          byDiscriminant(main, coefficients), factor::asIrreducible);
    }
    Scope.check();
    if (lifting() > MAX_LIFTING
        || (degrees[main] > MAX_DEGREE_IN_A_CONSTANT && field.isPowerOfAConstant(main))) {
      return leftWhole();
    }
    return Objects.requireNonNullElseGet(alongLine(), this::inGeneral);
  }

  private long lifting() {
    return (long) polynomial.degreeMax() * Clocked.bits(polynomial);
  }

  private Ratio inGeneral() {
    if (lifting() > MAX_LIFTING_IN_GENERAL || !hasQuickImages()) {
      return leftWhole();
    }
    try {
      return irreducibles(withRestarts(() -> Clocked.factor(polynomial)), each -> each);
    } catch (OutOfTimeException | LimitException e) {
      throw e;
    } catch (RuntimeException e) {
      // Rings fails on a few polynomials in many variables. Left whole, they are only longer.
      return leftWhole();
    }
  }

  private Ratio leftWhole() {
    field.hasUnfactored = true;
    return factor.asIrreducible();
  }

  /**
   * Rings factors images in one variable, at 0 and then at random points, and cannot be stopped.
   */
  private boolean hasQuickImages() {
    return IntStream.range(0, polynomial.nVariables)
        .filter(variable -> polynomial.degree(variable) > Zassenhaus.SAFE_DEGREE)
        .allMatch(
            variable ->
                Zassenhaus.isQuick(image(variable, 0)) && Zassenhaus.isQuick(image(variable, 1)));
  }

  /** The polynomial in one variable, with the others at distinct multiples of a step. */
  private UnivariatePolynomial<BigInteger> image(int variable, int step) {
    MultivariatePolynomial<BigInteger> image = polynomial;
    for (int at = 0; at < polynomial.nVariables; at++) {
      image = at == variable ? image : image.evaluate(at, step * (at + 2L));
    }
    return image.asUnivariate();
  }

  /**
   * Rings draws its evaluation points at random, and an unlucky one can cost a hundred times the
   * usual time. Starting again with twice the allowance cuts off that tail; the factors are unique.
   */
  private static <T> T withRestarts(Supplier<T> work) {
    for (Duration allowance = FIRST_ALLOWANCE; ; allowance = allowance.multipliedBy(2)) {
      try {
        return new Scope(allowance).run(work);
      } catch (OutOfTimeException e) {
        Scope.check(); // the problem's own time may be what ran out
      }
    }
  }

  /** A*v + B, with A or B a single term, has no factor when its terms have none in common. */
  private boolean hasLoneTerm(int variable) {
    int holding = 0;
    for (Monomial<BigInteger> term : polynomial) {
      holding += term.exponents[variable];
    }
    return holding == 1 || holding == polynomial.size() - 1;
  }

  private List<MultivariatePolynomial<BigInteger>> coefficients(int variable, int degree) {
    List<MultivariatePolynomial<BigInteger>> coefficients = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      coefficients.add(polynomial.createZero());
    }
    for (Monomial<BigInteger> term : polynomial) {
      coefficients.get(term.exponents[variable]).add(term.setZero(variable));
    }
    return coefficients;
  }

  /** The factorisation, if some factor of another polynomial is a proper divisor of this one. */
  private @Nullable Ratio byFactorOf(MultivariatePolynomial<BigInteger> other) {
    for (Factor candidate : field.unreduced(other).factored().factors.keySet()) {
      MultivariatePolynomial<BigInteger> quotient = factor.over(candidate);
      if (quotient != null) {
        return candidate.factored().multiply(field.unreduced(quotient).factored());
      }
    }
    return null;
  }

  /** A*v^2 + B*v + C splits just where B^2 - 4*A*C is a square S^2, and 2*A*v + B + S shows how. */
  private @Nullable Ratio byDiscriminant(int variable, List<MultivariatePolynomial<BigInteger>> c) {
    Ratio square =
        field
            .unreduced(
                Field.multiply(c.get(1), c.get(1))
                    .subtract(Field.multiply(c.get(0), c.get(2)).multiply(4L)))
            .factored();
    if (!(square.scalar.sqrt() instanceof Num scale)
        || Arrays.stream(square.powers).anyMatch(power -> power % 2 != 0)
        || square.factors.values().stream().anyMatch(count -> count % 2 != 0)) {
      return null;
    }
    MultivariatePolynomial<BigInteger> root =
        polynomial.create(
            new Monomial<>(
                Arrays.stream(square.powers).map(power -> power / 2).toArray(),
                new BigInteger(scale.numerator())));
    for (Map.Entry<Factor, Integer> entry : square.factors.entrySet()) {
      root = Field.multiply(root, entry.getKey().power(entry.getValue() / 2));
    }
    return byFactorOf(polynomial.derivative(variable).add(root));
  }

  /** Where the terms are a geometric progression, the polynomial is univariate in their ratio. */
  private @Nullable Ratio alongLine() {
    int[] first = polynomial.mt().exponents;
    int[] last = polynomial.lt().exponents;
    int length =
        IntStream.range(0, first.length)
            .map(at -> Math.abs(last[at] - first[at]))
            .reduce(0, IntMath::gcd);
    int[] stride =
        IntStream.range(0, first.length).map(at -> (last[at] - first[at]) / length).toArray();
    int axis =
        IntStream.range(0, first.length).filter(at -> stride[at] != 0).findFirst().orElseThrow();
    BigInteger[] dense = new BigInteger[length + 1];
    Arrays.fill(dense, BigInteger.ZERO);
    for (Monomial<BigInteger> term : polynomial) {
      int k = (term.exponents[axis] - first[axis]) / stride[axis];
      if (IntStream.range(0, first.length)
          .anyMatch(at -> term.exponents[at] != first[at] + k * stride[at])) {
        return null;
      }
      dense[k] = term.coefficient;
    }
    return irreducibles(
        Zassenhaus.factor(UnivariatePolynomial.create(Rings.Z, dense)),
        each -> spread(each, stride));
  }

  private MultivariatePolynomial<BigInteger> spread(
      UnivariatePolynomial<BigInteger> inRatio, int[] stride) {
    MultivariatePolynomial<BigInteger> result = polynomial.createZero();
    for (int k = 0; k <= inRatio.degree(); k++) {
      int up = k;
      result.add(
          new Monomial<>(
              Arrays.stream(stride)
                  .map(step -> step * (step > 0 ? up : up - inRatio.degree()))
                  .toArray(),
              inRatio.get(k)));
    }
    return result;
  }

  private <P extends IPolynomial<P>> Ratio irreducibles(
      PolynomialFactorDecomposition<P> found,
      Function<P, MultivariatePolynomial<BigInteger>> inField) {
    Ratio product = field.one();
    for (int at = 0; at < found.size(); at++) {
      Ratio part = field.unreduced(inField.apply(found.get(at)));
      part.factors.keySet().forEach(Factor::asIrreducible);
      product = product.multiply(part.power(found.getExponent(at)));
    }
    // Rings can report the wrong sign for the unit, which is 1 between normalised factors.
    return product.multiply(product.scalar().reciprocal());
  }
}
