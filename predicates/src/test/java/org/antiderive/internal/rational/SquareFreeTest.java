package org.antiderive.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;

class SquareFreeTest {
  @Test
  void findsARepeatedFactorThatNeedsTheEquationOfARoot() {
    Term expanded = Parser.parse("x^3 - 6*x + 4*sqrt(2)");
    Term product = Objects.requireNonNull(SquareFree.decompose(expanded));
    assertThat(ZeroTest.areEqual(product, expanded)).isTrue();
    assertThat(product.factors())
        .anyMatch(factor -> factor.hasX() && factor.exponent().equals(Num.TWO));
  }

  @Test
  void leavesASquareFreePolynomial() {
    assertThat(SquareFree.decompose(Parser.parse("x^3 - 6*x + sqrt(2)"))).isNull();
  }
}
