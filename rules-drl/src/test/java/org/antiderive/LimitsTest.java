package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large problems, faulty rules and many threads. */
class LimitsTest {
  private static final Integrator INTEGRATOR = Integrator.create();
  private static final String FAULTY_RULES =
      """
      package rules;
      import org.antiderive.Integrand;
      import org.antiderive.Problem;

      rule "throws" salience 200001
      when $f : Integrand(form == "zeta(x)")
      then throw new IllegalStateException("out of order");
      end

      rule "grows" salience 200002
      when $f : Integrand(form == "zeta(a + x)")
      then $f.rewrite("int(zeta(a + 1 + x))");
      end

      rule "circles" salience 200004
      when $f : Integrand(form == "x^5")
      then $f.rewrite("int(2*x^5)/2");
      end

      rule "spins" salience 200003
      when $p : Problem(integrand == "x^7")
      then update($p);
      end
      """;

  private static Result patiently(String integrand) {
    return INTEGRATOR.integrate(new Problem(integrand).timeout(Duration.ofHours(1)));
  }

  @Test
  void aDeepRecurrenceNeedsNoDeepStack() {
    Result result = patiently("x^400*sqrt(a + b*x^2)");
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.antiderivative().orElseThrow()).contains("x^401");
  }

  @Test
  void integratesASumOfThousandsOfTerms() {
    String sum =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(k -> k + "*x^" + (k - 1))
            .collect(Collectors.joining("+"));
    assertThat(Splitter.on(" + ").splitToList(patiently(sum).toString()))
        .hasSize(5000)
        .contains("x", "x^5000");
  }

  @Test
  void aDegreeThatWouldOverflowNamesItsLimit() {
    assertThat(
            patiently("1/((x + a^1500000000 + b^1500000000)*(x^2 + a^700000000*b^900000000))")
                .toString())
        .contains("limit passed", "total degree");
  }

  @Test
  void aGammaFunctionNearTheEndOfTheDoublesIsNotZero() {
    assertThat(patiently("int(gamma(-301/2)*gamma(281/2)*x^x, x, 0, 1)").toString())
        .contains("-3.98828", "e-24");
  }

  @Test
  void anInterruptEndsALongNumericValueAndIsKept() throws InterruptedException {
    AtomicReference<String> outcome = new AtomicReference<>();
    Thread worker =
        new Thread(
            () -> {
              Result result = patiently("int(zeta(1/2 + 2000*I*x), x, 1, 2)");
              outcome.set(result.status() + " " + Thread.currentThread().isInterrupted());
            });
    worker.start();
    while (worker.isAlive()
        && Arrays.stream(worker.getStackTrace())
            .noneMatch(frame -> frame.getClassName().startsWith("org.apfloat.Zeta"))) {
      Thread.sleep(10);
    }
    worker.interrupt();
    worker.join();
    assertThat(outcome).hasValue("TIMEOUT true");
  }

  @Test
  void letsGoOfOldResults() {
    Integrator integrator = Integrator.create();
    WeakReference<Result> first = new WeakReference<>(integrator.integrate("x"));
    for (int k = 0; k < 2000; k++) {
      integrator.integrate("x^" + k);
    }
    System.gc();
    assertThat(first.get()).isNull();
    assertThat(integrator.integrate("2*x")).hasToString("x^2");
  }

  @Test
  void eightThreadsGiveTheAnswersOfOne() throws Exception {
    List<Callable<String>> problems = new ArrayList<>();
    for (int n = 1; n <= 6; n++) {
      for (String family :
          List.of(
              "x^%d*sqrt(a + b*x^2)", "x^%d/(x^4 - 2)", "x^%d*sin(a*x)", "1/(x^%d*(a + b*x)^2)")) {
        String integrand = family.formatted(n);
        problems.add(() -> patiently(integrand).toString());
      }
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<String> alone = new ArrayList<>();
      for (Callable<String> problem : problems) {
        alone.add(problem.call());
      }
      // A race between sessions shows only once in some thousands of problems.
      List<Future<String>> answers =
          threads.invokeAll(
              Collections.nCopies(250, problems).stream().flatMap(List::stream).toList());
      for (int at = 0; at < answers.size(); at++) {
        assertThat(answers.get(at).get())
            .isEqualTo(alone.get(at % alone.size()))
            .doesNotContain("int(", "ERROR");
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void namesAUsersRuleThatThrowsOrLoops(@TempDir Path folder) throws IOException {
    Integrator faulty =
        Integrator.withRules(Files.writeString(folder.resolve("faulty.drl"), FAULTY_RULES));
    assertThat(faulty.integrate("zeta(x)").toString())
        .contains("ERROR", "\"throws\"", "out of order");
    assertThat(faulty.integrate(new Problem("zeta(1 + x)").timeout(Duration.ofHours(1))).toString())
        .contains("steps", "\"grows\"");
    assertThat(faulty.integrate(new Problem("x^7").timeout(Duration.ofMillis(100))).status())
        .isEqualTo(Status.TIMEOUT);
    assertThat(faulty.integrate("x^5").notes()).singleElement().asString().contains("\"circles\"");
    assertThat(faulty.integrate("2*x")).hasToString("x^2");
  }
}
