package org.antiderive.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antiderive.DefiniteValue;
import org.antiderive.Format;
import org.antiderive.Result;

/** States a result in LaTeX. */
final class Equations {
  private Equations() {}

  /**
   * The value of the definite integral if one was asked for, then the antiderivative if one was
   * found.
   */
  static List<String> of(Result result) {
    Optional<String> read = result.integral(Format.LATEX);
    if (read.isEmpty()) {
      return List.of();
    }
    String integral = read.get();
    List<String> equations = new ArrayList<>();
    List<String> bounds = result.bounds(Format.LATEX);
    if (!bounds.isEmpty()) {
      equations.add(between(integral, bounds) + result.value().map(Equations::value).orElse(""));
    }
    (bounds.isEmpty() ? result.answer(Format.LATEX) : result.antiderivative(Format.LATEX))
        .filter(answer -> !answer.equals(integral))
        .ifPresent(answer -> equations.add(integral + " = " + answer));
    return equations.isEmpty() ? List.of(integral) : equations;
  }

  /** An indefinite integral with its two bounds, if it has any. */
  static String between(String integral, List<String> bounds) {
    return bounds.isEmpty()
        ? integral
        : "\\int_{%s}^{%s}%s"
            .formatted(bounds.get(0), bounds.get(1), integral.substring("\\int".length()));
  }

  private static String value(DefiniteValue value) {
    Optional<String> exact = value.exact(Format.LATEX);
    Optional<String> decimal = value.decimal().filter(digits -> !exact.equals(Optional.of(digits)));
    return exact.map(latex -> " = " + latex).orElse("")
        + decimal.map(digits -> " \\approx " + decimal(digits)).orElse("");
  }

  private static String decimal(String digits) {
    return digits
        .replaceAll("[eE]\\+?(-?\\d+)", " \\\\times 10^{$1}")
        .replaceAll("\\*?I", "\\\\,\\\\mathrm{i}");
  }
}
