package org.antiderive.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaLatexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (c?*x)^m? * (a + b?*x^n)^p | \\left(c x\\right)^{m} \\left(a + b x^{n}\\right)^{p}
      b - a                      | b - a
      a - (b + c)                | a - \\left(b + c\\right)
      a - 2*b/c                  | a - \\frac{2 b}{c}
          at(P, a)/derivative(v)     | \\frac{\\left[P\\right]_{x = a}}{v'}
          a*(-b)                     | -a b
      (a + b)/(c*(m + 1))        | \\frac{a + b}{c \\left(m + 1\\right)}
      a/b*int(u + v)             | \\frac{a}{b} \\int \\left(u + v\\right) \\, dx
      (a^b)^c                    | \\left(a^{b}\\right)^{c}
      sqrt(b - a)                | \\sqrt{b - a}
      m <= -1 or not integer(p)  | m \\le -1 \\text{ or }p \\notin \\mathbb{Z}
      sum(x^k, k, 0, n)          | \\sum_{k = 0}^{n} x^{k}
      log(a + x)*F(v)            | \\log\\left(a + x\\right) \\mathit{F}\\left(v\\right)
      root(b - a, 3)             | \\operatorname{root}\\left(b - a, 3\\right)
      """)
  void formulasKeepTheOrderInWhichTheyWereWritten(String formula, String latex) {
    assertThat(FormulaLatex.of(Parser.formula(formula))).isEqualTo(latex);
  }
}
