package org.antiderive.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.Format;
import org.antiderive.InputSystem;
import org.antiderive.Integrator;
import org.antiderive.Problem;
import org.antiderive.internal.problems.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how each problem is posed and its answer written. */
final class ProblemOptions {
  @Option(
      names = "--var",
      paramLabel = "NAME",
      description = "The variable of integration (default: x).")
  private @Nullable String variable;

  @Option(
      names = "--from",
      paramLabel = "A",
      description = "The lower bound of a definite integral, such as 0, -pi/2 or -inf.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "B", description = "The upper bound.")
  private @Nullable String to;

  @Option(
      names = "--assume",
      paramLabel = "FACTS",
      description = "What holds of the symbols, such as 'a>0, n>1'.")
  private List<String> assumptions = new ArrayList<>();

  @Option(names = "--real", description = "Give real forms, such as log(abs(x)).")
  private boolean real;

  @Option(names = "--textbook", description = "Use a calculus course's methods and forms.")
  private boolean textbook;

  @Option(
      names = "--principal-value",
      description = "Take Cauchy's principal value where a definite integral crosses a pole.")
  private boolean principalValue;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description =
          "The significant digits of a definite integral's value, up to 1000 (default: 20, or 12 from quadrature).")
  private @Nullable Integer digits;

  @Option(
      names = "--input",
      paramLabel = "SYSTEM",
      description =
          "The system that the input is written for (default: the evident one): plain, mathematica, latex, sympy, numpy, maxima, maple, matlab, sage or julia.")
  private @Nullable InputSystem input;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "The notation of answers: plain (default), mathematica, latex, sympy or maxima.")
  private Format format = Format.PLAIN;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The time limit for each integral (default: 10).")
  private Duration timeout = Duration.ofSeconds(10);

  Format format() {
    return format;
  }

  /** Refuses options that do not go together, before any work is done. */
  void check() {
    if ((from == null) != (to == null)) {
      throw new IllegalArgumentException("a definite integral needs both --from and --to");
    }
    problem(ProblemFile.Entry.of("x")); // a problem refuses a bad count of digits
  }

  /** Solves a problem and, if asked to, checks the answer in what is left of the time limit. */
  Reply solve(ProblemFile.Entry entry, Integrator integrator, boolean verify) {
    Reply reply = Reply.to(problem(entry), integrator);
    return verify ? reply.verifiedWithin(timeout) : reply;
  }

  /**
   * The problem. Its own variable and bounds come before the options', and its assumptions add to
   * theirs.
   */
  private Problem problem(ProblemFile.Entry entry) {
    Problem problem = entry.problem(variable, assumptions);
    if (from != null && to != null && entry.bounds().isEmpty()) {
      problem.between(from, to);
    }
    if (input != null) {
      problem.input(input);
    }
    if (digits != null) {
      problem.digits(digits);
    }
    return problem.principalValue(principalValue).real(real).textbook(textbook).timeout(timeout);
  }

  /** Reads a positive number of seconds. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      Double seconds = com.google.common.primitives.Doubles.tryParse(text);
      if (seconds == null || !(seconds > 0)) {
        throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
      }
      return Duration.ofNanos((long) (seconds * 1e9));
    }
  }
}
