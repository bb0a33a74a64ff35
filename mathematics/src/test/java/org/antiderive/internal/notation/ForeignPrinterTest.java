package org.antiderive.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has SymPy and Maxima themselves evaluate what is printed for them. Each test needs its program.
 */
class ForeignPrinterTest {
  @TempDir Path folder;

  /** Every function at numbers, alone and under a sum, and the terms whose spelling is delicate. */
  private static List<Term> terms(ForeignPrinter printer) {
    List<Term> terms = new ArrayList<>();
    for (Declaration function : RoundTripTest.functions()) {
      int last = function.signature().parameters().size() - 1;
      boolean hasOrder =
          last > 0
              && function.signature().parameters().get(0).equals("n")
              && !function.name().startsWith("elliptic");
      for (Term point : List.of(Sym.X.over(Num.of(3)), Sym.X.minus(Num.TWO))) {
        terms.add(
            RoundTripTest.call(
                function,
                at ->
                    at == last ? point : at == 0 && hasOrder ? Num.of(3) : Num.of(2 + 3L * at, 7)));
      }
    }
    Stream.of(
            "(-8)^(1/3)*x^(2/3) + 1/3",
            "EulerGamma*Catalan^2*E^(I*pi*x/5)",
            "surd(x - 9, 3)",
            "2^(-x)/(1 - x)^3",
            "RootSum[#1^5 + #1 + 3 &, #1*Log[x - #1] &]",
            "Piecewise[{{x, x < 1 || x == 5}, {2*x, 1 < x <= 2}}, 7]")
        .map(Parser::parse)
        .forEach(terms::add);
    return terms.stream()
        .filter(term -> printer.lacking(term).isEmpty() && expected(term) != null)
        .toList();
  }

  private static Complex expected(Term term) {
    return Numeric.value(term.replace(Sym.X, Num.of(13, 10)), Point.NONE, 1e-11);
  }

  private List<String> run(String script, String... command)
      throws IOException, InterruptedException {
    Path input = Files.writeString(folder.resolve("script"), script);
    Process process =
        new ProcessBuilder(command).redirectInput(input.toFile()).redirectErrorStream(true).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    return process.waitFor() == 0 ? lines : List.of();
  }

  private boolean works(String script, String... command) throws InterruptedException {
    try {
      return !run(script, command).isEmpty();
    } catch (IOException missing) {
      return false;
    }
  }

  private static void assertSameValues(
      List<Term> terms, ForeignPrinter printer, List<String> output) {
    List<String> values = output.stream().filter(line -> line.startsWith("value ")).toList();
    assertThat(values).as(String.join("\n", output)).hasSameSizeAs(terms).hasSizeGreaterThan(150);
    List<String> wrong = new ArrayList<>();
    for (int at = 0; at < terms.size(); at++) {
      Complex ours = expected(terms.get(at));
      List<Double> theirs =
          Splitter.on(' ')
              .omitEmptyStrings()
              .splitToStream(values.get(at))
              .skip(1)
              .map(Doubles::tryParse)
              .toList();
      if (theirs.size() != 2
          || theirs.contains(null)
          || Math.hypot(theirs.get(0) - ours.re(), theirs.get(1) - ours.im())
              > 1e-7 * (1 + ours.abs())) {
        wrong.add(printer.print(terms.get(at)) + " is " + ours + " here, but " + values.get(at));
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void sympyFindsTheSameValues() throws IOException, InterruptedException {
    String python = works("import sympy; print(1)", "python3") ? "python3" : "/usr/bin/python3";
    assumeTrue(works("import sympy; print(1)", python), "SymPy is not installed");
    SympyPrinter printer = new SympyPrinter(Sym.X);
    List<Term> terms = terms(printer);
    StringBuilder script = new StringBuilder("from sympy import *\nx = Symbol('x')\n");
    for (Term term : terms) {
      String text = printer.print(term);
      script.append("e = sympify(\"%s\"); assert e == eval(\"%s\")\n".formatted(text, text));
      script.append(
          "z = e.subs(x, Rational(13, 10)).doit().evalf(20); print('value', re(z), im(z))\n");
    }

    assertSameValues(terms, printer, run(script.toString(), python));
  }

  @Test
  void maximaFindsTheSameValues() throws IOException, InterruptedException {
    assumeTrue(works("", "maxima", "--version"), "Maxima is not installed");
    MaximaPrinter printer = new MaximaPrinter(Sym.X);
    // Maxima knows delta only inside its Laplace transform.
    List<Term> terms = terms(printer).stream().filter(term -> !term.isCall("dirac")).toList();
    StringBuilder script =
        new StringBuilder("display2d: false$ linel: 1000$ orthopoly_returns_intervals: false$\n");
    for (Term term : terms) {
      script.append(
          "kill(z_)$ z_: subst(1.3, x, %s)$ z_: rectform(float(rectform(float(ev(z_)))))$ print(\"value\", float(realpart(z_)), float(imagpart(z_)))$\n"
              .formatted(printer.print(term)));
    }

    assertSameValues(terms, printer, run(script.toString(), "maxima", "--very-quiet"));
  }

  @Test
  void namesTheFunctionsThatAProgramLacks() {
    Term term = Parser.parse("appell_f1(1, 2, 3, 4, x, 2*x)*sin(x)");

    assertThat(new MaximaPrinter(Sym.X).lacking(term)).containsExactly("appell_f1");
    assertThat(new SympyPrinter(Sym.X).lacking(term)).isEmpty();
  }
}
