package org.antiderive.workbench;

import com.google.common.base.Stopwatch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antiderive.Format;
import org.antiderive.Integrator;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Step;
import org.jspecify.annotations.Nullable;

/**
 * A result as the page shows it.
 *
 * @param verified null where verification was undecided
 * @param equations the integral and its value, in LaTeX
 * @param assumptions what a definite integral had to assume, in LaTeX
 * @param exceptions what a generic answer needs of its parameters, in LaTeX
 * @param result the value in each notation, by the notation's name
 * @param working the steps as a person would work them
 * @param remaining the integrals that no rule took
 */
record Answer(
    String status,
    @Nullable Boolean verified,
    boolean provedNonElementary,
    double millis,
    List<String> equations,
    List<String> assumptions,
    List<String> exceptions,
    @Nullable Map<String, String> result,
    String message,
    @Nullable Integer errorPosition,
    List<String> notes,
    List<Firing> steps,
    List<WorkedLine> working,
    List<Remaining> remaining,
    @Nullable Plot plot) {

  /** A step of the derivation; its id is empty where the rule has none. */
  record Firing(String rule, String id, int depth, String equation, List<String> bindings) {
    static Firing of(Step step) {
      return new Firing(
          step.rule(),
          step.id().equals(step.rule()) ? "" : step.id(),
          step.depth(),
          step.before(Format.LATEX) + " = " + step.after(Format.LATEX),
          Notation.bindings(step.bindings(Format.LATEX)));
    }
  }

  /** An integral that no rule took, with the rules whose form matched it. */
  record Remaining(String latex, List<Obstacle> obstacles) {}

  static Answer to(Question question, Integrator integrator) {
    return Notation.withFunctionsOf(integrator.ruleSet(), () -> solve(question, integrator));
  }

  private static Answer solve(Question question, Integrator integrator) {
    Stopwatch clock = Stopwatch.createStarted();
    Result result = integrator.integrate(question.toProblem());
    double millis = clock.elapsed().toNanos() / 1e6;
    boolean hasValue =
        result.answer(Format.PLAIN).isPresent() && result.status() != Status.UNSOLVED;
    return new Answer(
        result.status().name().toLowerCase(Locale.ROOT),
        verified(result),
        result.isProvedNonElementary(),
        millis,
        Equations.of(result),
        result.assumptions(Format.LATEX),
        result.exceptions(Format.LATEX),
        hasValue ? notations(result) : null,
        result
            .message()
            .orElse(result.isProvedNonElementary() ? "No elementary antiderivative exists." : ""),
        result.errorPosition().stream().boxed().findFirst().orElse(null),
        result.notes(),
        result.steps().stream().map(Firing::of).toList(),
        WorkedLine.of(result),
        integrator.whyNot(result).entrySet().stream()
            .map(
                entry ->
                    new Remaining(Notation.latex(entry.getKey()), Obstacle.of(entry.getValue())))
            .toList(),
        PlotChoice.of(question, result));
  }

  private static @Nullable Boolean verified(Result result) {
    return switch (result.verify()) {
      case VERIFIED -> true;
      case REFUTED -> false;
      case UNDECIDED -> null;
    };
  }

  private static Map<String, String> notations(Result result) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Format format : Format.values()) {
      texts.put(format.name().toLowerCase(Locale.ROOT), result.answer(format).orElseThrow());
    }
    return texts;
  }
}
