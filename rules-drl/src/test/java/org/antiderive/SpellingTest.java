package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How an integrand is written decides neither whether it is solved nor how long the answer is. */
class SpellingTest {
  private static final int EXPRESSIONS = 25;
  private static final int OPERATIONS = 6;

  private static final List<UnaryOperator<Term>> SPELLINGS =
      List.of(UnaryOperator.identity(), Expansion::expand, Simplify::together, Simplify::factor);

  @ParameterizedTest
  @CsvSource({
    "1, exp log square",
    "2, exp log sin cos tan atan",
    "3, exp log sinh cosh tanh",
    "4, exp log sqrt asin asinh"
  })
  void everySpellingOfADerivativeLeadsBackToAboutTheOriginal(long seed, String functions) {
    RandomExpressions expressions = new RandomExpressions(seed, List.of(functions.split(" ")));
    for (int count = 0; count < EXPRESSIONS; count++) {
      Term original = expressions.next(OPERATIONS);
      for (UnaryOperator<Term> spelling : SPELLINGS) {
        String integrand = spelling.apply(Derivative.of(original)).toString();

        String answer = Answers.verified(integrand);

        assertThat(Parser.parse(answer).size())
            .as("%s gives %s for %s", integrand, answer, original)
            .isLessThanOrEqualTo(2 * original.size() + 8);
      }
    }
  }

  @Test
  void noTermOfASumUsesUpTheSearchOfAnother() {
    StringBuilder sum = new StringBuilder("0");
    for (int k = 1; k <= 12; k++) {
      sum.append(" + x^2/(k*x*sin(k*x) + cos(k*x))^2".replace("k", String.valueOf(k)));
    }

    assertThat(Answers.verified(sum.toString())).contains("sin(12*x)");
  }
}
