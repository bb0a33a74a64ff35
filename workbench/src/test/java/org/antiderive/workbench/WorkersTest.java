package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void workThatNeverEndsIsRefused() {
    try (Workers workers = new Workers(Duration.ZERO)) {
      assertThatThrownBy(
              () ->
                  workers.run(
                      () -> {
                        new CountDownLatch(1).await();
                        return "never";
                      }))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("limit");
    }
  }

  @Test
  void aFailureOfTheWorkReachesTheCaller() {
    try (Workers workers = new Workers(Duration.ofDays(1))) {
      assertThatThrownBy(
              () ->
                  workers.run(
                      () -> {
                        throw new IOException("disk full");
                      }))
          .isInstanceOf(IOException.class)
          .hasMessage("disk full");
    }
  }
}
