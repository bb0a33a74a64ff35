package org.antiderive.internal.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OperandsTest {
  private final List<Term> plain = List.of(Num.TWO, Sym.X, Sym.PI);
  private final Operands operands = Operands.of(plain);

  @Test
  void equalsAnyListOfTheSameTerms() {
    assertThat(operands).isEqualTo(plain).isEqualTo(Operands.of(plain)).hasSameHashCodeAs(plain);
    assertThat(operands).isNotEqualTo(Operands.of(plain.subList(0, 2)));
    assertThat(new ArrayList<>(operands)).containsExactlyElementsOf(plain);
  }

  @Test
  void cannotBeChanged() {
    List<Term> source = new ArrayList<>(plain);
    Operands copy = Operands.of(source);
    source.set(0, Num.ZERO);
    copy.toArray()[1] = Num.ZERO;
    assertThatThrownBy(() -> copy.set(2, Num.ZERO))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(copy).isEqualTo(plain);
  }

  @Test
  void testsAllOrSomeOfItsTerms() {
    assertThat(operands.some(Term::hasX)).isTrue();
    assertThat(operands.some(Term::isZero)).isFalse();
    assertThat(operands.all(Term::hasX)).isFalse();
    assertThat(operands.all(term -> term.size() == 1)).isTrue();
  }
}
