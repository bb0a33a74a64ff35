package org.antiderive.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;

class ResiduesTest {
  @Test
  void findsTwoConjugateResidues() {
    Term found =
        Objects.requireNonNull(
            Residues.conjugatePair(Parser.parse("1 + x^2"), Parser.parse("1 + x^4")));
    assertThat(found.arg(0)).isEqualTo(Num.ZERO);
    assertThat(found.arg(1)).isEqualTo(Num.of(-1, 8));
  }

  @Test
  void findsNoneWhereAllResiduesDiffer() {
    assertThat(Residues.conjugatePair(Num.ONE, Parser.parse("1 + x + x^4"))).isNull();
  }

  @Test
  void writesAnArctangentWithoutPoles() {
    Term above = Parser.parse("x^3 - 3*x");
    Term below = Parser.parse("x^2 - 2");
    Term sum = Objects.requireNonNull(Residues.continuousAtan(above, below));
    assertThat(sum.any(part -> part.isCall("atan") && !Expansion.isPolynomial(part.arg(0))))
        .isFalse();
    assertThat(
            ZeroTest.areEqual(
                Derivative.of(sum),
                Derivative.of(Terms.call("atan", above.over(below))).times(Num.TWO)))
        .isTrue();
  }
}
