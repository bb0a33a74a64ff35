package org.antiderive.internal.powers;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Field;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Splits polynomials into square-free parts without common factors, and no further than that. */
final class CoprimeBasis {
  /** A polynomial of the basis, and how often it divides each of the given ones. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Member(Poly polynomial, int[] counts) {}

  private CoprimeBasis() {}

  /**
   * The basis of polynomials that have constant terms.
   *
   * @param splitFully tells, by its index, whether a polynomial is wanted in irreducible factors
   */
  static List<Member> of(List<Poly> polynomials, Predicate<Integer> splitFully) {
    List<Map<Poly, Integer>> factored =
        withSharedRoots(polynomials.stream().map(CoprimeBasis::factors).toList());
    List<Member> irreducible = new ArrayList<>();
    for (int at = 0; at < polynomials.size(); at++) {
      for (Map.Entry<Poly, Integer> factor : factored.get(at).entrySet()) {
        Member known = null;
        for (Member member : irreducible) {
          known =
              known == null && proportional(member.polynomial, factor.getKey()) ? member : known;
        }
        if (known == null) {
          known = new Member(factor.getKey(), new int[polynomials.size()]);
          irreducible.add(known);
        }
        known.counts[at] += factor.getValue();
      }
    }
    List<Member> basis = new ArrayList<>();
    for (Member member : irreducible) {
      boolean apart = false;
      for (int at = 0; at < member.counts.length; at++) {
        apart |= member.counts[at] > 0 && splitFully.test(at);
      }
      int twin =
          apart
              ? -1
              : Iterables.indexOf(basis, other -> Arrays.equals(other.counts, member.counts));
      if (twin < 0) {
        basis.add(member);
      } else {
        basis.set(
            twin,
            new Member(basis.get(twin).polynomial.multiply(member.polynomial), member.counts));
      }
    }
    return basis;
  }

  /** Factoring takes sqrt(2) for a symbol, and so misses that x - sqrt(2) divides x^2 - 2. */
  private static List<Map<Poly, Integer>> withSharedRoots(List<Map<Poly, Integer>> factored) {
    List<Poly> linear = new ArrayList<>();
    factored.forEach(factors -> linear.addAll(factors.keySet()));
    linear.removeIf(factor -> factor.degree() > 1 || !factor.field().hasRoots());
    if (linear.isEmpty()) {
      return factored;
    }
    List<Map<Poly, Integer>> all = new ArrayList<>();
    for (Map<Poly, Integer> factors : factored) {
      Map<Poly, Integer> split = new LinkedHashMap<>();
      factors.forEach(
          (factor, count) -> {
            Poly rest = factor;
            for (Poly divisor : linear) {
              while (rest.degree() > 1 && rest.remainder(divisor).isZero()) {
                split.merge(divisor, count, Integer::sum);
                rest = rest.quotient(divisor);
              }
            }
            split.merge(rest, count, Integer::sum);
          });
      all.add(split);
    }
    return all;
  }

  /** The irreducible factors with their multiplicities. */
  private static Map<Poly, Integer> factors(Poly polynomial) {
    if (polynomial.degree() < 2) {
      return polynomial.degree() == 1 ? Map.of(polynomial, 1) : Map.of();
    }
    Field field = polynomial.field();
    List<Ratio> terms = new ArrayList<>();
    for (int k = 0; k <= polynomial.degree(); k++) {
      terms.add(polynomial.coefficient(k).multiply(field.of(Sym.X).power(k)));
    }
    Ratio sum = field.sum(terms);
    if (sum.hasOneFactor()) {
      return Map.of(polynomial, 1);
    }
    List<Term> varying = sum.factored().toTerm().varyingFactor().factors();
    if (varying.size() == 1 && varying.get(0).exponent().isOne()) {
      return Map.of(polynomial, 1);
    }
    Map<Poly, Integer> factors = new LinkedHashMap<>();
    for (Term factor : varying) {
      factors.put(
          Objects.requireNonNull(Poly.of(field, factor.base())),
          factor.exponent().coefficient().intValue());
    }
    return factors;
  }

  private static boolean proportional(Poly first, Poly second) {
    if (first.degree() != second.degree()) {
      return false;
    }
    for (int k = 0; k < first.degree(); k++) {
      Ratio difference =
          first
              .coefficient(k)
              .multiply(second.leading())
              .subtract(second.coefficient(k).multiply(first.leading()));
      if (!difference.isZero()) {
        return false;
      }
    }
    return true;
  }
}
