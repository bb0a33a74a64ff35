package org.antiderive.benchmarks;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.antiderive.Integrator;
import org.antiderive.Result;
import org.antiderive.Status;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The mean time from an integrand's text to its answer's text, on a warm integrator. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseSerialGC"})
public class IntegratorBenchmark {
  @Param({"binomial", "linear", "rational", "algebraic", "elementary", "towers", "definite"})
  public String family = "";

  /** Multiplies the exponent M, to show how the time grows with the problem. */
  @Param({"1", "10"})
  public int scale;

  private final Integrator integrator = Integrator.create();
  private final List<String> integrands = new ArrayList<>();

  /** Fills in each of the family's patterns with M from 1 to 8, scaled, and N from 1 to 4. */
  @Setup
  public void chooseIntegrands() throws IOException {
    for (String line :
        Resources.readLines(
            Resources.getResource(IntegratorBenchmark.class, "families.txt"),
            StandardCharsets.UTF_8)) {
      if (line.startsWith(family + " ")) {
        for (int m = 1; m <= 8; m++) {
          for (int n = 1; n <= 4; n++) {
            integrands.add(
                line.substring(family.length())
                    .replace("M", Integer.toString(m * scale))
                    .replace("N", Integer.toString(n)));
          }
        }
      }
    }
  }

  @Benchmark
  public void integrate(Count count, Blackhole answers) {
    for (String integrand : integrands) {
      Result result = integrator.integrate(integrand);
      if (result.status() != Status.SOLVED) {
        throw new IllegalStateException(integrand + " is " + result.status());
      }
      answers.consume(result.toString());
      count.integrals++;
    }
  }

  /** Has JMH report the time for one integral beside that for a pass through the family. */
  @AuxCounters
  @State(Scope.Thread)
  public static class Count {
    public long integrals;
  }
}
