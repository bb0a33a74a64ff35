package org.antiderive.internal.vocabulary;

import java.util.function.Predicate;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;

/** Tests and functions of numbers and signs. */
final class NumberWords {
  private NumberWords() {}

  static void addTo(Vocabulary words) {
    words.predicate(
        "knownInteger(u, ...)",
        "each argument is an integer, as a number or by the assumptions",
        a -> a.stream().allMatch(Assumptions.CURRENT.get()::proveInteger));
    words.predicate(
        "equal(u, v)",
        "u - v simplifies to 0; written u == v, and u != v for its negation",
        a -> ZeroTest.areEqual(a.get(0), a.get(1)));
    words.predicate(
        "less(u, v)",
        "u is provably below v; written u < v or v > u",
        a ->
            (a.get(0) instanceof Num u && a.get(1) instanceof Num v)
                ? u.compareValue(v) < 0
                : Signs.isPositive(a.get(1).minus(a.get(0))));
    words.predicate(
        "atMost(u, v)",
        "u is provably not above v; written u <= v or v >= u",
        a -> {
          Term difference = a.get(1).minus(a.get(0));
          return Signs.isPositive(difference) || ZeroTest.isZero(difference);
        });
    kind(words, "rational", "a rational number", number -> true);
    kind(words, "integer", "an integer", Num::isInteger);
    kind(
        words,
        "fraction",
        "a rational number that is not an integer",
        number -> !number.isInteger());
    kind(
        words,
        "positiveInteger",
        "an integer above 0",
        number -> number.isInteger() && number.signum() > 0);
    kind(
        words,
        "negativeInteger",
        "an integer below 0",
        number -> number.isInteger() && number.signum() < 0);
    kind(
        words,
        "even",
        "an even integer",
        number -> number.isInteger() && !number.numerator().testBit(0));
    kind(
        words,
        "odd",
        "an odd integer",
        number -> number.isInteger() && number.numerator().testBit(0));
    words.predicate(
        "looksPositive(u)",
        "u is positive, or is written without a leading minus sign",
        a -> Signs.looksPositive(a.get(0)) && !ZeroTest.isZero(a.get(0)));
    words.predicate(
        "looksNegative(u)",
        "u is not 0 and does not look positive",
        a -> !Signs.looksPositive(a.get(0)) && !ZeroTest.isZero(a.get(0)));
    words.helper(
        "intpart(u)", "the rational term of u, rounded towards 0", a -> integerPart(a.get(0)));
    words.helper("fracpart(u)", "u - intpart(u)", a -> a.get(0).minus(integerPart(a.get(0))));
    words.helper(
        "gcd(m, n)",
        "the positive greatest common divisor of two rational numbers",
        a -> a.get(0) instanceof Num m && a.get(1) instanceof Num n ? m.gcd(n) : null);
    words.helper(
        "binomial(n, k)",
        "the binomial coefficient, for an integer k",
        a -> a.get(1) instanceof Num k ? binomial(a.get(0), k.intValue()) : null);
  }

  private static void kind(Vocabulary words, String name, String meaning, Predicate<Num> test) {
    words.predicate(
        name + "(u, ...)",
        "each argument simplifies to " + meaning,
        args -> {
          for (Term arg : args) {
            Num number = ZeroTest.asNumber(arg);
            if (number == null || !test.test(number)) {
              return false;
            }
          }
          return true;
        });
  }

  private static Term integerPart(Term term) {
    return term.terms().get(0) instanceof Num number ? number.truncate() : Num.ZERO;
  }

  private static Term binomial(Term n, int k) {
    Term product = k < 0 ? Num.ZERO : Num.ONE;
    for (int at = 0; at < k; at++) {
      Scope.tick();
      product = product.times(n.minus(Num.of(at))).times(Num.of(1, at + 1L));
    }
    return product;
  }
}
