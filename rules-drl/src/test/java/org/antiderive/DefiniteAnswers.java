package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.interval.Decimals;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** What the tests of definite values share. */
final class DefiniteAnswers {
  private static final int DIGITS = 14;

  private DefiniteAnswers() {}

  static Problem problem(String integrand, String from, String to) {
    return new Problem(integrand).between(from, to).timeout(Duration.ofMinutes(2));
  }

  /**
   * The problem has an exact value, whose conditions hold at the values of the parameters, such as
   * "a=1, b=2/3", and which is the expected one there. The integrator does not see those values.
   */
  static void assertValue(Problem problem, String at, String expected) {
    Result result = Answers.INTEGRATOR.integrate(problem);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.SOLVED);
    Map<Term, Term> values = new HashMap<>();
    Map<Sym, Double> point = new HashMap<>();
    Splitter.on(',')
        .trimResults()
        .omitEmptyStrings()
        .withKeyValueSeparator('=')
        .split(at)
        .forEach(
            (name, text) -> {
              values.put(Sym.of(name), Parser.parse(text));
              point.put(Sym.of(name), Parser.parse(text).coefficient().doubleValue());
            });
    assertThat(
            Stream.concat(
                result.assumptions(Format.PLAIN).stream(),
                result.exceptions(Format.PLAIN).stream()))
        .allMatch(
            condition -> Assumptions.NONE.with(FactReader.read(condition)).holdAt(Point.of(point)));
    Term value = Parser.parse(result.answer(Format.PLAIN).orElseThrow());
    assertThat(decimal(Truth.chosen(value, Point.of(point)).replace(values)))
        .as("%s", result)
        .isEqualTo(decimal(Parser.parse(expected).replace(values)));
  }

  static String decimal(Term term) {
    String decimal = Decimals.of(term, DIGITS);
    assertThat(decimal).as("the value of %s", term).isNotNull();
    return decimal;
  }
}
