package org.antiderive.workbench;

import com.google.common.base.Strings;
import java.time.Duration;
import java.util.List;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Terms;

/**
 * How what has been typed so far is read.
 *
 * <p>It uses internals because the API reads an integral only in order to solve it.
 *
 * @param latex empty if it cannot be read
 * @param message why it cannot
 */
record Preview(String latex, List<String> notes, String message) {
  private static final Duration READING_TIME = Duration.ofSeconds(2);

  static Preview of(Question question) {
    try {
      return new Scope(READING_TIME).run(() -> read(question));
    } catch (IllegalArgumentException
        | ArithmeticException
        | LimitException
        | OutOfTimeException e) {
      return new Preview("", List.of(), String.valueOf(e.getMessage()));
    }
  }

  private static Preview read(Question question) {
    Reading reading = Reading.of(question.integrand(), Strings.emptyToNull(question.variable()));
    String integral =
        Printers.LATEX.print(Terms.call("int", reading.integrand(), reading.variable()));
    List<String> bounds =
        question.from().isEmpty() ? reading.bounds() : List.of(question.from(), question.to());
    return new Preview(
        Equations.between(integral, bounds.stream().map(Preview::bound).toList()),
        reading.notes(),
        "");
  }

  private static String bound(String text) {
    Bound bound = Bound.read(text, term -> term);
    if (bound.isInfinite()) {
      return bound.value().isOne() ? "\\infty" : "-\\infty";
    }
    return Printers.LATEX.print(Bound.restore(bound.value()));
  }

  /** An expression in plain syntax, read with the allowances that an integrand gets, as in xe^x. */
  static String plain(String typed, String variable) {
    try {
      return new Scope(READING_TIME).run(() -> Reading.of(typed, variable).integrand().toString());
    } catch (OutOfTimeException e) {
      throw new IllegalArgumentException("the answer takes too long to read", e);
    }
  }
}
