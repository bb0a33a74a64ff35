package org.antiderive.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The rational functions of the kernels of some terms, on Rings' polynomials. A root's defining
 * equation is applied whenever a sum is multiplied out. A field serves one computation on one
 * thread.
 */
public final class Field {
  /** The most terms that a product of polynomials may take to multiply out. */
  static final long MAX_EXPANSION = 4_000_000;

  static final int MAX_EXPANDED_POWER = 2000;

  private static final int MAX_MERGED_POWER = 12;

  /** So many products of two terms count as one term of a sum. */
  private static final int PRODUCTS_PER_TERM = 4;

  /** A product counts once more for each such product of its coefficients' lengths. */
  private static final int BITS_PER_PRODUCT = 100_000;

  final int[] noPowers;

  /** The variables that {@link Indeterminates} has made roots, innermost first. */
  final List<Radical> adjoined = new ArrayList<>();

  /** Whether some polynomial counts as irreducible only because it could not be factored. */
  boolean hasUnfactored;

  /** How many more terms the sums in this field may have in all. */
  long allowance = Long.MAX_VALUE;

  private final Kernels kernels;
  private final MultivariatePolynomial<BigInteger> empty;
  private final Map<MultivariatePolynomial<BigInteger>, Factor> factors = new HashMap<>();

  private final Map<Term, Ratio> converted = new HashMap<>();
  private final Ratio zero;
  private final Ratio one;

  /** A field that holds the terms, and whatever is a rational function of their parts. */
  public Field(Collection<? extends Term> terms) {
    kernels = new Kernels(terms);
    noPowers = new int[kernels.count()];
    empty = MultivariatePolynomial.zero(kernels.count(), Rings.Z, MonomialOrder.LEX);
    zero = new Ratio(this, Num.ZERO, noPowers, Map.of());
    one = new Ratio(this, Num.ONE, noPowers, Map.of());
    for (int at = 0; at < kernels.count(); at++) {
      if (kernels.isAlgebraic(at)) {
        of(kernels.base(at)); // a radicand's spelling comes first, so that its powers merge again
      }
    }
  }

  /** A term as an element of a field of its own. */
  public static Ratio ratioOf(Term term) {
    return new Field(List.of(term)).of(term);
  }

  /** Whether some variable is a root with an equation, such as sqrt(2) or I. */
  public boolean hasRoots() {
    for (int at = 0; at < noPowers.length; at++) {
      if (kernels.isAlgebraic(at)) {
        return true;
      }
    }
    return false;
  }

  public Ratio zero() {
    return zero;
  }

  public Ratio one() {
    return one;
  }

  public Ratio of(long number) {
    return one.multiply(Num.of(number));
  }

  /** Converts a term that is built from this field's kernels. */
  public Ratio of(Term term) {
    if (term instanceof Num number) {
      return one.multiply(number);
    }
    Ratio known = converted.get(term);
    if (known == null) {
      known = convert(term);
      converted.put(term, known);
    }
    return known;
  }

  private Ratio convert(Term term) {
    if (term instanceof Sum) {
      Ratio sum = sum(Lists.transform(term.args(), this::of));
      remember(term, sum);
      return sum;
    }
    Ratio product = one;
    if (term instanceof Product) {
      for (Term factor : term.args()) {
        product = product.multiply(of(factor));
      }
      return product;
    }
    for (Kernels.Part part : Kernels.parts(term)) {
      int index = kernels.index(part.key());
      if (part.key().unit().isOne()
          && Kernels.isComposite(part.key().base())
          && part.count().isInteger()) {
        product = product.multiply(of(part.key().base()).power(part.count().intValue()));
      } else if (index < 0) {
        throw new IllegalStateException(term + " is not in this field");
      } else {
        int[] powers = noPowers.clone();
        powers[index] = part.count().multiply(Num.of(kernels.order(index))).intValue();
        product = product.multiply(ratio(Num.ONE, powers, Map.of()));
      }
    }
    return product;
  }

  /** Keeps the spelling of a sum that is a single factor, if no longer and free of quotients. */
  private void remember(Term term, Ratio sum) {
    if (sum.factors.size() == 1
        && Arrays.equals(sum.powers, noPowers)
        && sum.scalar.abs().isOne()) {
      Map.Entry<Factor, Integer> only = sum.factors.entrySet().iterator().next();
      Factor factor = only.getKey();
      if (only.getValue() == 1
          && factor.spelling == null
          && factor.polynomial.size() >= term.args().size()
          && !term.any(
              part -> part.exponent().isInteger() && part.exponent().coefficient().signum() < 0)) {
        factor.spelling = term;
        factor.spelledNegated = sum.scalar.signum() < 0;
      }
    }
  }

  Ratio ratio(Num scalar, int[] powers, Map<Factor, Integer> parts) {
    return scalar.isZero()
        ? zero
        : new Ratio(this, scalar, Arrays.equals(powers, noPowers) ? noPowers : powers, parts);
  }

  /** Adds all at once, multiplying out only what the summands do not share. */
  public Ratio sum(List<Ratio> all) {
    Scope.tick();
    List<Ratio> summands = new ArrayList<>(all.size());
    boolean alike = true;
    for (Ratio summand : all) {
      if (!summand.isZero()) {
        summands.add(summand);
        alike =
            alike
                && Arrays.equals(summand.powers, summands.get(0).powers)
                && summand.factors.equals(summands.get(0).factors);
      }
    }
    if (alike) {
      Num total = Num.ZERO;
      for (Ratio summand : summands) {
        total = total.add(summand.scalar);
      }
      return total.isZero()
          ? zero
          : new Ratio(this, total, summands.get(0).powers, summands.get(0).factors);
    }
    Ratio shared = shared(summands);
    MultivariatePolynomial<BigInteger> total = empty.createZero();
    for (Ratio summand : summands) {
      addQuotient(total, summand, shared);
    }
    return shared.multiply(reduced(total));
  }

  private void spend(long terms) {
    allowance -= terms;
    if (allowance < 0) {
      throw new LimitException("a computation has used up its allowance of terms");
    }
  }

  /** A product that counts against the allowance. */
  MultivariatePolynomial<BigInteger> product(
      MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
    long bits = (long) a.lc().bitLength() * b.lc().bitLength();
    spend((long) a.size() * b.size() * (1 + bits / BITS_PER_PRODUCT) / PRODUCTS_PER_TERM);
    return multiply(a, b);
  }

  /** The greatest product of powers that leaves a polynomial of each of some nonzero values. */
  public Ratio shared(List<Ratio> values) {
    Num scalar = Num.ZERO;
    int[] powers = values.get(0).powers.clone();
    Map<Factor, Integer> least = new LinkedHashMap<>(values.get(0).factors);
    for (Ratio value : values) {
      scalar = scalar.gcd(value.scalar);
      for (int at = 0; at < powers.length; at++) {
        powers[at] = Math.min(powers[at], value.powers[at]);
      }
      if (!least.isEmpty() || !value.factors.isEmpty()) {
        lower(least, value.factors);
      }
    }
    if (least.isEmpty()) {
      return ratio(scalar, powers, Map.of());
    }
    least.values().removeIf(count -> count == 0);
    return ratio(scalar, powers, least);
  }

  private static void lower(Map<Factor, Integer> least, Map<Factor, Integer> counts) {
    for (Map.Entry<Factor, Integer> entry : least.entrySet()) {
      entry.setValue(Math.min(entry.getValue(), counts.getOrDefault(entry.getKey(), 0)));
    }
    for (Map.Entry<Factor, Integer> entry : counts.entrySet()) {
      if (entry.getValue() < 0) {
        least.putIfAbsent(entry.getKey(), entry.getValue());
      }
    }
  }

  private void addQuotient(MultivariatePolynomial<BigInteger> total, Ratio value, Ratio shared) {
    int[] powers = value.powers.clone();
    long degree = 0;
    for (int at = 0; at < powers.length; at++) {
      degree += (long) powers[at] - shared.powers[at];
      powers[at] -= shared.powers[at];
    }
    checkDegree(degree);
    Monomial<BigInteger> monomial =
        new Monomial<>(powers, new BigInteger(value.scalar.divide(shared.scalar).numerator()));
    MultivariatePolynomial<BigInteger> product = null;
    for (Map.Entry<Factor, Integer> entry : value.factors.entrySet()) {
      product =
          times(
              product,
              entry.getKey(),
              entry.getValue() - shared.factors.getOrDefault(entry.getKey(), 0));
    }
    for (Map.Entry<Factor, Integer> entry : shared.factors.entrySet()) {
      product =
          value.factors.containsKey(entry.getKey())
              ? product
              : times(product, entry.getKey(), -entry.getValue());
    }
    spend(product == null ? 1 : product.size());
    if (product == null) {
      total.add(monomial);
      return;
    }
    for (Monomial<BigInteger> term : product) {
      checkDegree(degree + term.totalDegree);
      total.add(
          new Monomial<>(
              term.dvMultiply(monomial), term.coefficient.multiply(monomial.coefficient)));
    }
  }

  private @Nullable MultivariatePolynomial<BigInteger> times(
      @Nullable MultivariatePolynomial<BigInteger> product, Factor factor, int count) {
    return count == 0
        ? product
        : product == null ? factor.power(count) : product(product, factor.power(count));
  }

  static MultivariatePolynomial<BigInteger> multiply(
      MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
    long work = (long) a.size() * b.size();
    if (work > MAX_EXPANSION || Math.max(a.size(), b.size()) > MAX_EXPANSION / 40) {
      throw new LimitException("an expansion has more than " + MAX_EXPANSION / 40 + " terms");
    }
    checkDegree((long) a.degree() + b.degree());
    return Clocked.multiply(a, b);
  }

  /** Rings adds exponents as ints, and does not notice an overflow. */
  private static void checkDegree(long degree) {
    if (degree > Integer.MAX_VALUE) {
      throw new LimitException("a polynomial has a total degree of 2^31 or more");
    }
  }

  /** A polynomial with the equations of the roots applied. */
  Ratio reduced(MultivariatePolynomial<BigInteger> polynomial) {
    for (int at = 0; at < noPowers.length; at++) {
      if (kernels.isAlgebraic(at) && polynomial.degree(at) >= kernels.order(at)) {
        return reduced(polynomial, new Radical(at, kernels.order(at), of(kernels.base(at))));
      }
    }
    for (Radical radical : adjoined) {
      if (polynomial.degree(radical.variable()) >= radical.order()) {
        return reduced(polynomial, radical);
      }
    }
    return unreduced(polynomial);
  }

  private Ratio reduced(MultivariatePolynomial<BigInteger> polynomial, Radical radical) {
    int at = radical.variable();
    Map<Integer, MultivariatePolynomial<BigInteger>> byPower = new TreeMap<>();
    for (Monomial<BigInteger> term : polynomial) {
      byPower
          .computeIfAbsent(term.exponents[at] / radical.order(), key -> empty.createZero())
          .add(term.set(at, term.exponents[at] % radical.order()));
    }
    List<Ratio> summands = new ArrayList<>();
    byPower.forEach(
        (power, part) -> summands.add(reduced(part).multiply(radical.radicand().raised(power))));
    return sum(summands);
  }

  /** A polynomial as it stands, with its content taken out. */
  Ratio unreduced(MultivariatePolynomial<BigInteger> polynomial) {
    if (polynomial.isZero()) {
      return zero;
    }
    BigInteger content = polynomial.content().abs();
    content = polynomial.signumOfLC() < 0 ? content.negate() : content;
    int[] powers = polynomial.lt().exponents.clone();
    if (polynomial.size() == 1) {
      return ratio(number(content), powers, Map.of());
    }
    for (Monomial<BigInteger> term : polynomial) {
      for (int at = 0; at < powers.length; at++) {
        powers[at] = Math.min(powers[at], term.exponents[at]);
      }
    }
    boolean primitive = content.isOne() && Arrays.equals(powers, noPowers);
    MultivariatePolynomial<BigInteger> rest =
        primitive
            ? polynomial
            : polynomial.clone().divideOrNull(new Monomial<>(powers.clone(), content));
    Factor factor = factors.get(rest);
    if (factor == null) {
      factor = new Factor(this, rest);
      factors.put(rest, factor);
    }
    return ratio(number(content), powers, Map.of(factor, 1));
  }

  MultivariatePolynomial<BigInteger> monomial(int[] powers) {
    return empty.create(new Monomial<>(powers, BigInteger.ONE));
  }

  private static Num number(BigInteger value) {
    return value.isInt()
        ? Num.of(value.intValue())
        : Num.of(new java.math.BigInteger(value.toByteArray()));
  }

  /** The reciprocal of a factor. Square roots of numbers are cleared from a numeric one. */
  Ratio reciprocal(Factor factor) {
    int[] degrees = factor.polynomial.degrees();
    for (Radical radical : Lists.reverse(adjoined)) {
      if (degrees[radical.variable()] > 0) {
        return radical.reciprocal(factor);
      }
    }
    int root = -1;
    boolean quadratic = true;
    boolean related = false;
    for (int at = 0; at < degrees.length; at++) {
      if (degrees[at] > 0) {
        root = at;
        quadratic &=
            kernels.isAlgebraic(at) && kernels.base(at) instanceof Num && kernels.order(at) == 2;
        related |= !(kernels.base(at) instanceof Sym || kernels.base(at) instanceof Num);
      }
    }
    if (quadratic) {
      MultivariatePolynomial<BigInteger> conjugate = empty.createZero();
      for (Monomial<BigInteger> term : factor.polynomial) {
        conjugate.add(
            term.exponents[root] % 2 == 0 ? term : term.setCoefficient(term.coefficient.negate()));
      }
      return unreduced(conjugate)
          .multiply(reduced(multiply(conjugate, factor.polynomial)).inverse());
    }
    // Calls and roots can be related in ways that the field does not see.
    if (related && ZeroTest.vanishesNumerically(spelling(factor))) {
      throw new ArithmeticException("division by zero");
    }
    return factor.factored().raised(-1);
  }

  /** Whether a factor is a number made of roots, which is shortest when multiplied out. */
  boolean isNumeric(Factor factor) {
    int[] degrees = factor.polynomial.degrees();
    for (int at = 0; at < degrees.length; at++) {
      if (degrees[at] > 0 && !kernels.isNumeric(at)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a variable is a power of E or pi that is free of x. */
  boolean isPowerOfAConstant(int variable) {
    return kernels.base(variable) instanceof Sym base
        && base.isNumber()
        && !kernels.power(variable, 1).hasX();
  }

  /** The same value with the numeric factors of its numerator multiplied out. */
  private Ratio withNumbersMerged(Ratio value) {
    Map<Factor, Integer> others = new LinkedHashMap<>();
    MultivariatePolynomial<BigInteger> product = null;
    int merged = 0;
    for (Map.Entry<Factor, Integer> entry : value.factors.entrySet()) {
      if (entry.getValue() > 0
          && entry.getValue() < MAX_MERGED_POWER
          && isNumeric(entry.getKey())) {
        product = times(product, entry.getKey(), entry.getValue());
        merged += entry.getValue();
      } else {
        others.put(entry.getKey(), entry.getValue());
      }
    }
    return product == null || merged < 2
        ? value
        : ratio(value.scalar, value.powers, others).multiply(reduced(product));
  }

  Term toTerm(Ratio given) {
    Ratio value = kernels.hasNumericRoot() ? withNumbersMerged(given) : given;
    List<Term> parts = monomial(value.scalar, value.powers);
    for (Map.Entry<Factor, Integer> entry : value.factors.entrySet()) {
      parts.add(spelling(entry.getKey()).pow(entry.getValue()));
      if (entry.getKey().spelledNegated && entry.getValue() % 2 != 0) {
        parts.add(Num.MINUS_ONE);
      }
    }
    Term product = Terms.product(parts);
    return product.coefficient().equals(Num.MINUS_ONE) && product.monomial() instanceof Sum sum
        ? sum.negate()
        : product;
  }

  private List<Term> monomial(Num coefficient, int[] powers) {
    List<Term> parts = new ArrayList<>();
    parts.add(coefficient);
    for (int at = 0; at < powers.length; at++) {
      if (powers[at] != 0) {
        parts.add(kernels.power(at, powers[at]));
      }
    }
    return parts;
  }

  private Term spelling(Factor factor) {
    if (factor.spelling == null) {
      List<Term> terms = new ArrayList<>();
      for (Monomial<BigInteger> term : factor.polynomial) {
        terms.add(Terms.product(monomial(number(term.coefficient), term.exponents)));
      }
      Term sum = Terms.sum(terms);
      factor.spelledNegated = ReadingOrder.firstTerm(sum).coefficient().signum() < 0;
      factor.spelling = factor.spelledNegated ? sum.negate() : sum;
    }
    return factor.spelling;
  }
}
