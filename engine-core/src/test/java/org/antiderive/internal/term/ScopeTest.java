package org.antiderive.internal.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScopeTest {
  private static final Scope.Key<List<String>> NOTES = new Scope.Key<>(ArrayList::new);

  private final Scope expired = new Scope(Duration.ofSeconds(-1));

  private static boolean checked() {
    Scope.check();
    return true;
  }

  @Test
  void stopsWorkOnlyInsideAnExpiredScope() {
    assertThatThrownBy(() -> expired.run(ScopeTest::checked))
        .isInstanceOf(OutOfTimeException.class);
    assertThat(checked()).isTrue();
    assertThat(new Scope(Duration.ofDays(100_000)).run(ScopeTest::checked)).isTrue();
  }

  @Test
  void letsAClassFinishItsInitialiser() {
    assertThat(expired.run(() -> LoadedLate.READY)).isTrue();
  }

  @Test
  void remembersValuesForOneScopeOnly() {
    expired.run(() -> NOTES.get().add("kept"));
    assertThat(expired.run(NOTES::get)).containsExactly("kept");
    assertThat(new Scope(Duration.ZERO).run(NOTES::get)).isEmpty();
  }

  private static final class LoadedLate {
    static final boolean READY = checked();
  }
}
