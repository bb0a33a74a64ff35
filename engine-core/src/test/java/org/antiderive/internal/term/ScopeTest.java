package org.antiderive.internal.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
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

  @Test
  void keepsTheScopesOfManyThreadsApart() throws Exception {
    int count = 150;
    Phaser allInside = new Phaser(count);
    ExecutorService threads = Executors.newFixedThreadPool(count);
    List<Future<List<String>>> seen = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      String note = "thread " + at;
      seen.add(
          threads.submit(
              () ->
                  new Scope(Duration.ofDays(1))
                      .run(
                          () -> {
                            NOTES.get().add(note);
                            allInside.arriveAndAwaitAdvance();
                            return NOTES.get();
                          })));
    }
    threads.shutdown();
    for (int at = 0; at < count; at++) {
      assertThat(seen.get(at).get()).containsExactly("thread " + at);
    }
  }

  private static final class LoadedLate {
    static final boolean READY = checked();
  }
}
