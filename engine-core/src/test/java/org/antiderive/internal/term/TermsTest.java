package org.antiderive.internal.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.antiderive.internal.syntax.Expressions;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
  /**
   * Values of x, a and b: of both signs on the real line, where the branch cuts are, and off it.
   */
  private static final List<Map<String, Complex>> POINTS =
      List.of(
          Map.of("x", new Complex(-0.7), "a", new Complex(1.3), "b", new Complex(-0.45)),
          Map.of("x", new Complex(0.6), "a", new Complex(-1.7), "b", new Complex(0.35)),
          Map.of(
              "x",
              new Complex(-1.1, 0.8),
              "a",
              new Complex(-0.4, -0.9),
              "b",
              new Complex(0.3, 1.2)));

  @Provide
  Arbitrary<Syntax> written() {
    return Expressions.written();
  }

  @Provide
  Arbitrary<Term> terms() {
    return Expressions.terms();
  }

  @Property(seed = "7", tries = 1500, edgeCases = EdgeCasesMode.NONE)
  void theCanonicalFormKeepsTheValue(@ForAll("written") Syntax written) {
    for (Map<String, Complex> point : POINTS) {
      Complex expected = value(written, point);
      Assume.that(!expected.isNaN());
      Complex actual = value(Parser.formula(written.toTerm().toString()), point);
      Assume.that(!actual.isNaN());
      assertThat(actual.subtract(expected).norm())
          .as("%s at %s", written.toTerm(), point)
          .isLessThan(1e-6 * (1 + expected.norm()));
    }
  }

  @Property(seed = "8", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void theOrderOfOperandsDoesNotMatter(
      @ForAll("terms") Term u, @ForAll("terms") Term v, @ForAll("terms") Term w) {
    assertThat(Terms.sum(List.of(u, v, w))).isEqualTo(Terms.sum(List.of(w, u, v)));
    assertThat(Terms.product(List.of(u, v, w))).isEqualTo(Terms.product(List.of(w, u, v)));
  }

  @Property(seed = "9", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void aCanonicalTermIsLeftAsItIs(@ForAll("terms") Term term) {
    term.visit(part -> assertThat(part.with(part.args())).isEqualTo(part));
    assertThat(term.minus(term)).isEqualTo(Num.ZERO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x + x - a + a       | 2*x
      x^a*x^(1 - a)       | x
      sqrt(x)^2           | x
      sqrt(12)*sqrt(3)    | 6
      sqrt(4*x)           | 2*sqrt(x)
      (a*x)^-2            | 1/(a^2*x^2)
      sqrt(x^2)           | sqrt(x^2)
      sqrt(a*x)           | sqrt(a*x)
      log(exp(x))         | log(exp(x))
      sin(-x) + cos(pi)   | -1 - sin(x)
      """)
  void rewritesOnlyWhatIsAlwaysTrue(String text, String canonical) {
    assertThat(Parser.parse(text)).hasToString(canonical);
  }

  @Test
  void refusesToDivideByZero() {
    assertThatThrownBy(() -> Parser.parse("1/(x - x)")).isInstanceOf(ArithmeticException.class);
  }

  /** The principal value, or NaN where rounding would decide it. */
  private static Complex value(Syntax tree, Map<String, Complex> point) {
    if (tree instanceof Syntax.Literal literal) {
      return new Complex(literal.value().doubleValue());
    }
    if (tree instanceof Syntax.Name name) {
      return switch (name.name()) {
        case "E" -> new Complex(Math.E);
        case "Pi", "pi" -> new Complex(Math.PI);
        case "I" -> Complex.I;
        default -> point.get(name.name());
      };
    }
    Syntax.Apply apply = (Syntax.Apply) tree;
    List<Complex> args = apply.args().stream().map(arg -> value(arg, point)).toList();
    Complex first = args.get(0);
    Complex value =
        switch (apply.head()) {
          case "+" -> args.stream().reduce(Complex.ZERO, Complex::add);
          case "*" -> args.stream().reduce(Complex.ONE, Complex::multiply);
          case "^" -> logarithm(first).multiply(args.get(1)).exp();
          case "sqrt" -> logarithm(first).divide(2).exp();
          case "log" -> logarithm(first);
          case "exp" -> first.exp();
          case "sin" -> first.sin();
          default -> first.cos();
        };
    return value.norm() < 1e5 ? value : Complex.NaN;
  }

  private static Complex logarithm(Complex z) {
    if (!(z.norm() > 1e-6)) {
      return Complex.NaN;
    }
    return (Math.abs(z.getImaginary()) < 1e-11 * z.norm() ? new Complex(z.getReal()) : z).log();
  }
}
