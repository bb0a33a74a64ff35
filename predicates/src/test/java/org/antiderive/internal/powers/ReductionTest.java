package org.antiderive.internal.powers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionTest {
  private static final List<String> BASES =
      List.of("x", "a + b*x", "1 - x^2", "1 + x", "2 + x + c*x^2", "1 + 2*x^2");

  @Test
  void keepsTheIntegrandAndLeavesNothingToReduce() {
    Random random = new Random(2);
    int reduced = 0;
    for (int trial = 0; trial < 80; trial++) {
      List<Term> factors = new ArrayList<>();
      for (int count = 0; count < 3; count++) {
        factors.add(
            Parser.parse(BASES.get(random.nextInt(BASES.size())))
                .pow(Num.of(random.nextInt(9) - 4, count == 0 ? 2 : 1)));
      }
      Term u = Terms.product(factors);
      Term pair = Reduction.reduce(u);
      if (pair != null) {
        reduced++;
        Identities.assertEqual(Derivative.of(pair.arg(0)).plus(pair.arg(1)), u);
        assertThat(Reduction.reduce(pair.arg(1))).as("what is left of %s", u).isNull();
      }
    }
    assertThat(reduced).isGreaterThan(40);
  }

  @ParameterizedTest
  @CsvSource({
    "(b + 2*c*x)*(b*x + c*x^2)^9",
    "x^4/(a + b*x)^7",
    "(a + b*x)^m*(c + d*x)^(-m - 3)",
    "x^(n - 1)*(b + 2*c*x^n)*(a + b*x^n + c*x^(2*n))^p"
  })
  void findsAnExactPrimitive(String integrand) {
    Term u = Parser.parse(integrand);
    Identities.assertEqual(Derivative.of(Objects.requireNonNull(Reduction.primitive(u))), u);
  }

  @ParameterizedTest
  @CsvSource({"sqrt(1 + x^2)", "x/(1 + x)", "sin(x)"})
  void findsNoPrimitiveWhereALogarithmOrMoreIsNeeded(String integrand) {
    assertThat(Reduction.primitive(Parser.parse(integrand))).isNull();
  }
}
