package org.antiderive.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.util.List;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.Sym;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  private static Reading read(String text) {
    return Reading.of(text, null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2*x^2*sqrt(1-x)",
        "2x²√(1−x)",
        "2*x**2*Sqrt[1-x]",
        "2 x^2 SQRT(1 - x)",
        "2·x^{2}\\sqrt{1-x}",
        "$2\\,x^2\\left(1-x\\right)^{\\frac12}$",
        "2.*x.^2.*(1-x).^0.5",
        "2×𝑥²（1–𝑥）^½",
        "\u00a02x^2 [1-x]^(1/2)\u200b",
        "∫ 2x²√(1−x) dx",
        "\\int 2x^2\\sqrt{1-x}\\,\\mathrm{d}x",
        "Integrate[2 x^2 Sqrt[1 - x], x]",
        "Int[2*x^2*Sqrt[1 - x], x]",
        "integrate(2*x**2*sqrt(1-x), x)",
        "int(2*x^2*sqrt(1-x))"
      })
  void readsEverySpellingOfOneIntegrandWithoutANote(String text) {
    assertThat(read(text))
        .isEqualTo(new Reading(Parser.parse("2*x^2*(1 - x)^(1/2)"), Sym.X, List.of(), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      ln(x) + arctan(x) + arsinh(x)   => log(x) + atan(x) + asinh(x)
      sin^2(x) + cos²x + \\tan^{3} x  => sin(x)^2 + cos(x)^2 + tan(x)^3
      sin(x)^2                        => (sin(x))^2
      sin x cos x                     => sin(x)*cos(x)
      \\frac{x+1}{\\sqrt[3]{x}}       => (x + 1)/x^(1/3)
      \\log_{2} x + log10(x)          => log(x)/log(2) + log(x)/log(10)
      |x - |a|| + 2|x|                => abs(x - abs(a)) + 2*abs(x)
      x⁻¹ + xⁿ⁺¹ + ∛x                 => 1/x + x^(n + 1) + x^(1/3)
      2πx + a₁ + a_{1}                => 2*pi*x + 2*a_1
      %e^x + \\mathrm{e}^x + E^x      => 3*exp(x)
      x(x + 1)(x - 1)                 => x*(x + 1)*(x - 1)
      -x^2 + 2^-x + x^3/2             => -(x^2) + 2^(-x) + (x^3)/2
      (6 - x^2)^1.5 + .25             => (6 - x^2)^(3/2) + 1/4
      Si(x) + Ei(x) + pow(x, 3)       => si(x) + ei(x) + x^3
      ∫ dx/(1 + x)                    => 1/(1 + x)
      \\int \\frac{x\\,dx}{1 + x}     => x/(1 + x)
      ∫ (x + 1) * dx                  => x + 1
                \\frac ab x                     => a*x/b
          ∫xdx                             => x
      e*x + i + C*D                   => C*D + i + x*e
      Log[2, x] + gamma               => log(x)/log(2) + gamma
      If[$VersionNumber>=8, x, x^2]   => x
      """)
  void readsUnambiguousInput(String text, String meaning) {
    assertThat(read(text))
        .isEqualTo(new Reading(Parser.parse(meaning), Sym.X, List.of(), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      1/2x          => int(x/2, x)             => denominator
      ax            => int(a*x, x)             => 'ax' is a x
      c + dx        => int(c + d*x, x)         => 'dx' is d x
      xsinx         => int(x*sin(x), x)        => x sin x
      sin2x         => int(sin(2*x), x)        => sin 2 x
      xe^x          => int(x*exp(x), x)        => Euler
      e^2x          => int(e^2*x, x)           => exponent
      e^x*Sin[x]    => int(e^x*sin(x), x)      => ordinary symbol
      Sin[ax]       => int(sin(ax), x)         => one symbol
      x*x2          => int(x*x2, x)            => one symbol
      x^1/2         => int(x/2, x)             => fractional exponent
      √2x           => int(sqrt(2)*x, x)       => radicand
      a(x + 1)      => int(a*(1 + x), x)       => factor
      sin^-1(x)     => int(asin(x), x)         => inverse
      sin x/2       => int(sin(x)/2, x)        => argument of sin
      log(x, 2)     => int(log(x)/log(2), x)   => base
      2e-1*x        => int(x/5, x)             => scientific
      t^2           => int(t^2, t)             => variable is t
      a^2           => int(a^2, x)             => constant
      y^2 dy        => int(y^2, y)             => names the variable
                f(x)*f''[x]   => int(f(x)*f''(x), x)     => unknown function
          g(2*x)        => int(g(2*x), x)          => unknown function
          D[f[x]^2, x]  => int(2*f(x)*f'(x), x)    => unknown function
          Derivative[2][f][x] => int(f''(x), x)    => unknown function
          f[x]          => int(f(x), x)            => unknown function
      """)
  void showsHowAmbiguousInputWasRead(String text, String echo, String cause) {
    List<String> notes = read(text).notes();
    assertThat(notes).anyMatch(note -> note.contains(cause));
    assertThat(Parser.parse(Iterables.getLast(notes).replace("read as ", "")))
        .isEqualTo(Parser.parse(echo));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      0,5*x                     => 1  => needs a point
      log(1,5*x)                => 5  => needs a point
      integrate(0,5*x, x)       => 11 => needs a point
      foo(x)                    => 0  => unknown function 'foo'
                2*sinn(x)                 => 2  => did you mean sin
          Sinn[x]                   => 0  => did you mean sin
          f' + x                    => 0  => needs its argument

      x + * 2                   => 4  => unexpected '*'
      (x + 1                    => 6  => expected ')'
      x^                        => 2  => ends too soon
      " "                       => 1  => empty
      1 000*x                   => 2  => side by side
      1.2.3                     => 0  => not a number
      sin(x, y)                 => 0  => takes 1 argument
      sin + 1                   => 0  => needs an argument
      log^-1(x)                 => 0  => inverse or the reciprocal
      2х                        => 1  => U+0445
      \\vec{x}{2}             => 0  => unknown LaTeX command
      x*int(x)                  => 2  => one integral at a time
      x + ∞                     => 4  => infinity
      ∫_0 x dx                  => 4  => expected bounds
      Integrate[x, {x, 0}]      => 14 => two bounds
          \\frac longname x          => 6  => in braces
      """)
  void namesTheCauseAndThePlaceOfARefusal(String text, int position, String cause) {
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            SyntaxException.class, error -> assertThat(error.position()).isEqualTo(position));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      ∫_0^1 t dt                                => 0        => 1
      \\int_{-\\pi/2}^\\infty\\, t\\,dt   => -pi/2 => inf
      Integrate[t, {t, Log[2, a], Infinity}]    => log(a)/log(2) => inf
      integrate(t, (t, -1, oo))                 => -1       => inf
      int(t, t, a, b)                           => a        => b
      """)
  void readsBounds(String text, String from, String to) {
    assertThat(read(text))
        .isEqualTo(new Reading(Sym.of("t"), Sym.of("t"), List.of(from, to), List.of()));
  }

  @Test
  void keepsAChosenVariable() {
    assertThat(Reading.of("t^2", "x"))
        .isEqualTo(new Reading(Parser.parse("t^2"), Sym.X, List.of(), List.of()));
    assertThat(Reading.of("at", "t").integrand()).isEqualTo(Parser.parse("a*t"));
    assertThat(Reading.of("e^e", "e").integrand()).isEqualTo(Sym.of("e").pow(Sym.of("e")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "x+1", "Pi", "E", "I", "sin", ""})
  void refusesWhatCannotBeAVariable(String name) {
    assertThatThrownBy(() -> Reading.of("x", name)).hasMessageContaining("cannot be a variable");
  }

  @Test
  void namesTheLimitThatIsPassed() {
    for (String opener : List.of("(", "-", "√", "sin ", "\\frac ", "x^", "|")) {
      assertThatThrownBy(() -> read(opener.repeat(50_000) + "x")).hasMessageContaining("nesting");
    }
    assertThatThrownBy(() -> read("x+".repeat(600_000))).hasMessageContaining("1000000 characters");
    assertThatThrownBy(() -> read("7".repeat(20_000))).hasMessageContaining("digits");
    assertThatThrownBy(() -> read("9^9^9^9*x")).hasMessageContaining("bits");
    assertThatThrownBy(() -> read("1e999999999")).hasMessageContaining("bits");
  }
}
