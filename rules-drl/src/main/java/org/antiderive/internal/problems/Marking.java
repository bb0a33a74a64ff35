package org.antiderive.internal.problems;

import com.google.common.base.Ascii;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antiderive.Format;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Marks an answer against a reference answer, of which only the size and the functions count. */
public record Marking(Mark mark, String reason) {
  private static final Duration READING_TIME = Duration.ofSeconds(10);

  /** Classes of function, from the plainest to the most advanced. */
  private enum Level {
    ELEMENTARY,
    SPECIAL,
    HYPERGEOMETRIC,
    APPELL,
    ROOT_SUM
  }

  /** Marks a result. Without a reference that can be read, any right answer is an A. */
  public static Marking of(Result result, ProblemFile.Entry problem, String variable) {
    if (result.status() != Status.SOLVED) {
      return new Marking(
          Mark.F, result.message().orElse(result.status().name().toLowerCase(Locale.ROOT)));
    }
    return switch (result.verify()) {
      case REFUTED -> new Marking(Mark.W, "the derivative of " + result + " is not the integrand");
      case UNDECIDED -> new Marking(Mark.U, "too few points have a value");
      case VERIFIED ->
          reference(problem)
              .flatMap(
                  best ->
                      read(result.antiderivative(Format.MATHEMATICA).orElseThrow())
                          .map(
                              answer ->
                                  compare(
                                      answer,
                                      best,
                                      read(problem.integrand()).orElse(Num.ZERO),
                                      Sym.of(variable))))
              .orElse(new Marking(Mark.A, ""));
    };
  }

  /**
   * The answer in {@code {integrand, variable, steps, answer}}, where the steps may be left out.
   */
  public static Optional<Term> reference(ProblemFile.Entry problem) {
    List<String> fields = problem.fields();
    if (fields.size() < 3) {
      return Optional.empty();
    }
    return read(fields.get(Math.min(3, fields.size() - 1)))
        .filter(best -> !best.any(part -> part.isCall("int")));
  }

  private static Optional<Term> read(String text) {
    try {
      return Optional.of(new Scope(READING_TIME).run(() -> Parser.parse(text)));
    } catch (IllegalArgumentException
        | ArithmeticException
        | LimitException
        | OutOfTimeException e) {
      return Optional.empty();
    }
  }

  private static Marking compare(Term answer, Term best, Term integrand, Sym variable) {
    if (level(answer, variable).compareTo(level(best, variable)) > 0) {
      return new Marking(Mark.C, "more advanced functions than the reference has");
    }
    if (answer.contains(Terms.I) && !best.contains(Terms.I) && !integrand.contains(Terms.I)) {
      return new Marking(Mark.C, "an imaginary unit that the reference does without");
    }
    return leaves(answer) > 2 * leaves(best)
        ? new Marking(Mark.B, "size " + leaves(answer) + " against " + leaves(best))
        : new Marking(Mark.A, "");
  }

  /** Mathematica's leaf count, in which a fraction and the imaginary unit count as three. */
  private static long leaves(Term term) {
    if (term.equals(Terms.I) || (term instanceof Num && !term.isInteger())) {
      return 3;
    }
    return 1 + term.args().stream().mapToLong(Marking::leaves).sum();
  }

  private static Level level(Term term, Sym variable) {
    Level own =
        term instanceof Call call && call.contains(variable) ? level(call) : Level.ELEMENTARY;
    return term.args().stream().map(part -> level(part, variable)).reduce(own, Comparators::max);
  }

  private static Level level(Call call) {
    Declaration function = call.declaration();
    String level = function == null ? null : function.annotation("level");
    if (level != null) {
      return Level.valueOf(Ascii.toUpperCase(level).replace(' ', '_'));
    }
    return call.is("elementary") || call.is("condition") || call.isCall(Call.LIST)
        ? Level.ELEMENTARY
        : Level.SPECIAL;
  }
}
