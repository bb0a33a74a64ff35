package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApfloatsTest {
  /** Each takes the library many seconds, and would return a value if it were left to end. */
  @ParameterizedTest
  @ValueSource(strings = {"zeta(1/2 + 9000*I)", "polylog(24, 3)"})
  void oneLongCallEndsWithTheTime(String text) {
    Term slow = Parser.parse(text);
    assertThatThrownBy(
            () ->
                new Scope(Duration.ofMillis(50)).run(() -> Numeric.estimate(slow, Point.NONE, 260)))
        .isInstanceOf(OutOfTimeException.class);
    assertThat(ApfloatContext.getThreadContext()).isNull();
  }

  @Test
  void anInterruptInsideTheLibraryIsKept() {
    assertThatThrownBy(
            () ->
                Apfloats.watched(
                    () -> {
                      Thread.currentThread().interrupt();
                      return ApfloatMath.exp(new Apfloat(2, 50));
                    }))
        .isInstanceOf(OutOfTimeException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anInterruptInPlainArithmeticIsKept() {
    Term term = Parser.parse("sqrt(2) + log(3)");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Numeric.estimate(term, Point.NONE, 45))
        .isInstanceOf(OutOfTimeException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Numeric.estimate(term, Point.NONE, 45)).isNotNull();
  }
}
