package org.antiderive.internal.tidy;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Writes terms that differ by integer powers of their bases as one product. */
final class CommonDenominator {
  /** A numerator that needs more multiplications than this would not come out shorter. */
  private static final int MAX_SPREAD = 24;

  private static final int MAX_SIZE = 3000;

  private final Field field;
  private final Map<Term, List<Map<Term, Ratio>>> powers = new HashMap<>();

  private CommonDenominator(Field field) {
    this.field = field;
  }

  /** Whether integer powers of a base count as rational factors: it is built from powers of x. */
  static boolean isShiftable(Term base) {
    for (Term term : base.terms()) {
      Term varying = term.varyingFactor();
      if (term.hasX() && (!varying.base().equals(Sym.X) || varying.exponent().hasX())) {
        return false;
      }
    }
    return true;
  }

  /** The greatest integer that is not above an exponent's rational term. */
  static Num integerPart(Term exponent) {
    return exponent.terms().get(0) instanceof Num number ? number.floor() : Num.ZERO;
  }

  /** The product with an integer power of x moved under a power of c*x. */
  static Term withMonomialsMerged(Term product) {
    Term power = Num.ONE;
    Term scaled = Num.ONE;
    for (Term factor : product.factors()) {
      if (factor.base().equals(Sym.X) && factor.exponent().isInteger()) {
        power = factor;
      } else if (factor.base() instanceof Product && factor.base().varyingFactor().equals(Sym.X)) {
        scaled = factor;
      }
    }
    if (power.isOne() || scaled.isOne()) {
      return product;
    }
    Term merged =
        scaled
            .base()
            .pow(scaled.exponent().plus(power.exponent()))
            .times(scaled.base().constantFactor().pow(power.exponent().negate()));
    return product.over(power).over(scaled).times(merged);
  }

  /**
   * The sum of terms with one core as the least power of each base, times an expanded numerator.
   */
  static @Nullable Term of(List<Term> terms) {
    Map<Term, Term> least = new LinkedHashMap<>();
    List<Map<Term, Term>> exponents = new ArrayList<>();
    int size = 0;
    for (Term term : terms) {
      Map<Term, Term> own = new HashMap<>();
      term.varyingFactor().factors().forEach(factor -> own.put(factor.base(), factor.exponent()));
      own.remove(Num.ONE);
      exponents.add(own);
      least.putAll(own);
      size += term.size();
    }
    for (Map.Entry<Term, Term> entry : least.entrySet()) {
      for (Map<Term, Term> own : exponents) {
        Term exponent = own.getOrDefault(entry.getKey(), Num.ZERO);
        if (!(exponent.minus(entry.getValue()) instanceof Num gap && gap.isInt())) {
          return null;
        }
        entry.setValue(gap.signum() < 0 ? exponent : entry.getValue());
      }
      // A numerator that all terms share stays a factor, unless it is the only thing to tidy.
      if (terms.size() == 1
          && entry.getValue().isOne()
          && entry.getKey() instanceof Sum
          && isShiftable(entry.getKey())) {
        entry.setValue(Num.ZERO);
      }
    }
    return size > MAX_SIZE ? null : combine(terms, exponents, least);
  }

  private static @Nullable Term combine(
      List<Term> terms, List<Map<Term, Term>> exponents, Map<Term, Term> least) {
    List<Term> constants = new ArrayList<>(Lists.transform(terms, Term::constantFactor));
    for (Term base : least.keySet()) {
      if (isShiftable(base)) {
        base.terms().forEach(term -> constants.add(term.constantFactor()));
      }
    }
    CommonDenominator work = new CommonDenominator(new Field(constants));
    Map<Term, List<Ratio>> numerator = new LinkedHashMap<>();
    for (int at = 0; at < terms.size(); at++) {
      Map<Term, Ratio> product = Map.of(Num.ONE, work.field.of(constants.get(at)));
      int spread = 0;
      for (Map.Entry<Term, Term> entry : least.entrySet()) {
        int count =
            exponents
                .get(at)
                .getOrDefault(entry.getKey(), Num.ZERO)
                .minus(entry.getValue())
                .coefficient()
                .intValue();
        spread += entry.getKey() instanceof Sum ? count : 0;
        if (spread > MAX_SPREAD || (count > 0 && !isShiftable(entry.getKey()))) {
          return null;
        }
        product = count == 0 ? product : work.multiply(product, work.power(entry.getKey(), count));
      }
      product.forEach(
          (part, value) -> numerator.computeIfAbsent(part, key -> new ArrayList<>()).add(value));
    }
    List<Term> factors = new ArrayList<>(List.of(work.spell(work.totals(numerator))));
    least.forEach((base, exponent) -> factors.add(base.pow(exponent)));
    return withMonomialsMerged(Terms.product(factors));
  }

  private Map<Term, Ratio> power(Term base, int count) {
    if (!(base instanceof Sum)) {
      return Map.of(base.varyingFactor().pow(count), field.of(base.constantFactor()).power(count));
    }
    List<Map<Term, Ratio>> known = powers.computeIfAbsent(base, key -> new ArrayList<>());
    if (known.isEmpty()) {
      Map<Term, Ratio> first = new LinkedHashMap<>();
      base.terms()
          .forEach(
              term ->
                  first.merge(term.varyingFactor(), field.of(term.constantFactor()), Ratio::add));
      known.add(first);
    }
    while (known.size() < count) {
      known.add(multiply(known.get(known.size() - 1), known.get(0)));
    }
    return known.get(count - 1);
  }

  private Map<Term, Ratio> multiply(Map<Term, Ratio> left, Map<Term, Ratio> right) {
    Map<Term, List<Ratio>> products = new LinkedHashMap<>();
    left.forEach(
        (part, value) ->
            right.forEach(
                (other, factor) ->
                    products
                        .computeIfAbsent(part.times(other), key -> new ArrayList<>())
                        .add(value.multiply(factor))));
    return totals(products);
  }

  private Map<Term, Ratio> totals(Map<Term, List<Ratio>> summands) {
    Map<Term, Ratio> totals = new LinkedHashMap<>();
    summands.forEach((part, values) -> totals.put(part, field.sum(values)));
    totals.values().removeIf(Ratio::isZero);
    return totals;
  }

  /** A numerator as its content, a power of x, and a sum with factored coefficients. */
  private Term spell(Map<Term, Ratio> numerator) {
    if (numerator.isEmpty()) {
      return Num.ZERO;
    }
    numerator.replaceAll((part, value) -> value.factored());
    Ratio content = field.shared(List.copyOf(numerator.values()));
    Ratio inverse = content.inverse();
    Term lowest = ReadingOrder.firstTerm(Terms.sum(List.copyOf(numerator.keySet())));
    Term shared = lowest.exponent() instanceof Num degree && degree.signum() > 0 ? lowest : Num.ONE;
    List<Term> terms = new ArrayList<>();
    numerator.forEach(
        (part, value) -> terms.add(value.multiply(inverse).toTerm().times(part.over(shared))));
    Term sum = Terms.sum(terms);
    boolean negative = ReadingOrder.firstTerm(sum).coefficient().signum() < 0;
    return Terms.product(
        List.of(
            (negative ? content.negate() : content).toTerm(),
            shared,
            negative ? sum.negate() : sum));
  }
}
