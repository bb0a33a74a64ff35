package org.antiderive.internal.elliptic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CubicModelTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1 + x + x^4",
    "x^2, 3 + x + 5*x^3 + 2*x^4",
    "1/(x - 3), 2 + x - x^4",
    "x, -1 + 5*x - x^4",
    "1, a + b*x + x^4"
  })
  void carriesTheDifferentialToACubic(String rational, String quartic) {
    Term u = Parser.parse(rational);
    Term p = Parser.parse(quartic);
    Term found = Objects.requireNonNull(CubicModel.of(u, p));
    Term t = found.arg(0);
    Term w = found.arg(2);
    Term back = found.arg(3).replace(Sym.X, t).over(w).plus(found.arg(4).replace(Sym.X, t));

    assertThat(Expansion.denseCoefficients(found.arg(1))).hasSize(4);
    assertThat(ZeroTest.areEqual(found.arg(1).replace(Sym.X, t), w.pow(2))).isTrue();
    assertThat(ZeroTest.areEqual(back.times(Derivative.of(t)), u.over(p.sqrt()))).isTrue();
  }
}
