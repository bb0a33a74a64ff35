package org.antiderive.workbench;

import java.util.Locale;
import java.util.OptionalDouble;
import org.antiderive.DefiniteValue;
import org.antiderive.Expression;
import org.antiderive.Format;
import org.antiderive.Integrator;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Verification;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on an answer that the user has worked out.
 *
 * @param verified null where that is undecided
 * @param latex the answer as it was read
 * @param derivative its derivative in LaTeX, where it fails as an antiderivative; otherwise empty
 */
record OwnAnswer(@Nullable Boolean verified, String latex, String derivative, String message) {
  private static final double TOLERANCE = 1e-10;

  private static final String DUMMY = "t_dummy";

  record Request(Question problem, String answer) {
    Request {
      Json.required(problem, "problem");
      Json.required(answer, "answer");
    }
  }

  /** Between bounds, an answer without the variable is taken for the value. */
  static OwnAnswer of(Request request, Integrator integrator) {
    Result result = integrator.integrate(request.problem().toProblem());
    String integral =
        result
            .integral(Format.PLAIN)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        result.message().orElse("the problem cannot be read")));
    String variable = integral.substring(integral.lastIndexOf(", ") + 2, integral.length() - 1);
    Expression own = integrator.parse(Preview.plain(request.answer(), variable));
    String latex = own.toString(Format.LATEX);
    if (!result.bounds(Format.PLAIN).isEmpty() && !own.symbols().contains(variable)) {
      return asValue(own, latex, result);
    }
    return switch (result.verify(own)) {
      case VERIFIED -> new OwnAnswer(true, latex, "", "Right: its derivative is the integrand.");
      case REFUTED ->
          new OwnAnswer(
              false,
              latex,
              own.derivative(variable).toString(Format.LATEX),
              "Wrong: its derivative is not the integrand.");
      case UNDECIDED -> new OwnAnswer(null, latex, "", "Undecided: too few points have a value.");
    };
  }

  private static OwnAnswer asValue(Expression own, String latex, Result result) {
    if (result.status() == Status.DIVERGES) {
      return new OwnAnswer(false, latex, "", "Wrong: the integral diverges.");
    }
    OptionalDouble value =
        result.value().map(DefiniteValue::asDouble).orElse(OptionalDouble.empty());
    OptionalDouble claimed = own.evaluate();
    if (value.isPresent() && claimed.isPresent()) {
      double error = Math.abs(value.getAsDouble() - claimed.getAsDouble());
      return error <= TOLERANCE * Math.abs(value.getAsDouble())
          ? new OwnAnswer(true, latex, "", "Right: it agrees with the value to ten digits.")
          : new OwnAnswer(
              false, latex, "", String.format(Locale.ROOT, "Wrong: it is off by %.3g.", error));
    }
    // Two values are equal if the product of one with t is an antiderivative of the other.
    boolean agrees =
        result
            .expression()
            .filter(
                exact ->
                    own.times(Expression.parse(DUMMY)).verifyAsAntiderivativeOf(exact, DUMMY)
                        == Verification.VERIFIED)
            .isPresent();
    return agrees
        ? new OwnAnswer(true, latex, "", "Right: it agrees with the value at every sampled point.")
        : new OwnAnswer(
            null,
            latex,
            "",
            "Undecided: it is not the same for all values of the symbols, but may be where the assumptions hold.");
  }
}
