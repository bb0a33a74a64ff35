package org.antiderive.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoringTest {
  private static final List<String> IRREDUCIBLE =
      List.of(
          "a + b*x",
          "b*c - a*d",
          "1 + x + x^2",
          "b^2 - 4*a*c",
          "a^2 + a*b*x + b^2*x^2",
          "2 + x^3",
          "a*c + b*d + x*(a - d)",
          "a^3 + b^3*x + c^3*x^3",
          "3*a^2 - 5*b^2",
          "1 - x",
          "a^9 + a*b^4*x^5 + b^10 + x^11",
          "a^4 + b^4");

  @Test
  void recoversTheFactorsOfAnExpandedProduct() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      List<Term> factors = new ArrayList<>();
      for (int count = 2 + random.nextInt(3); count > 0; count--) {
        factors.add(Parser.parse(IRREDUCIBLE.get(random.nextInt(IRREDUCIBLE.size()))));
      }
      Term product = Terms.product(factors);
      // Adding and removing a term makes the field multiply the product out.
      Field field = new Field(List.of(product));
      Term factored = field.of(product).add(field.one()).subtract(field.one()).factored().toTerm();

      assertThat(ZeroTest.areEqual(factored, product)).as("%s = %s", product, factored).isTrue();
      assertThat(
              factored.monomial().factors().stream()
                  .mapToInt(each -> each.exponent().coefficient().intValue())
                  .sum())
          .as("the number of factors of %s in %s", product, factored)
          .isEqualTo(factors.size());
    }
  }

  @ParameterizedTest
  @CsvSource({"x^2 - 2", "a^2*x^2 + b^2", "1 + x + x^5 + x^7 + a", "(a + b)*x + a - b"})
  void leavesAnIrreduciblePolynomialWhole(String polynomial) {
    assertThat(Simplify.factor(Parser.parse(polynomial)).monomial()).isInstanceOf(Sum.class);
  }
}
