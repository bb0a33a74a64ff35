package org.antiderive.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is printed in any notation reads back as the same term. */
class RoundTripTest {
  private static final ImmutableMap<Dialect, Printer> PRINTERS =
      ImmutableMap.of(
          Dialect.PLAIN,
          Printers.PLAIN,
          Dialect.MATHEMATICA,
          Printers.MATHEMATICA,
          Dialect.LATEX,
          Printers.LATEX,
          Dialect.SYMPY,
          new SympyPrinter(Sym.X),
          Dialect.MAXIMA,
          new MaximaPrinter(Sym.X));

  private static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "x",
          "x",
          "x",
          "a",
          "e",
          "i",
          "d",
          "a1",
          "a_1",
          "alpha_1",
          "x_max",
          "rho",
          "ax",
          "dx",
          "xs",
          "mass",
          "gamma",
          "beta",
          "zeta",
          "Gamma",
          "lambda",
          "S",
          "C",
          "K",
          "J_0",
          "N",
          "θ",
          "speed_of_light");

  /** The functions that stay calls, other than operators and conditions. */
  static List<Declaration> functions() {
    return Declarations.provided().all().stream()
        .filter(
            function ->
                !function.isConstant()
                    && !function.has("binding")
                    && !function.has("condition")
                    && !function.signature().isVariadic())
        .filter(
            function ->
                function.annotation("definition") == null && !function.name().equals("piecewise"))
        .toList();
  }

  static Term call(Declaration function, IntFunction<Term> argument) {
    List<Term> args = new ArrayList<>();
    for (int at = 0; at < function.signature().parameters().size(); at++) {
      Term arg = argument.apply(at);
      args.add(function.signature().isList(at) ? Terms.list(arg, arg.plus(Num.of(2, 7))) : arg);
    }
    return function.call(args);
  }

  private static Term random(Random random, int depth) {
    int choice = random.nextInt(depth == 0 ? 2 : 9);
    return switch (choice) {
      case 0 -> Sym.of(NAMES.get(random.nextInt(NAMES.size())));
      case 1 ->
          List.of(Num.of(-3), Num.of(2, 5), Sym.E, Sym.PI, Terms.I, Sym.of("EulerGamma"))
              .get(random.nextInt(6));
      case 2, 3 -> random(random, depth - 1).plus(random(random, depth - 1));
      case 4, 5 -> random(random, depth - 1).times(random(random, depth - 1));
      case 6 ->
          random(random, depth - 1)
              .pow(random.nextBoolean() ? random(random, 0) : Num.of(random.nextInt(7) - 3, 2));
      case 7 ->
          Terms.call(
              List.of("sin", "log", "abs").get(random.nextInt(3)), random(random, depth - 1));
      default ->
          Terms.call(
              List.of("f", "g'", "a", "K", "foo").get(random.nextInt(5)),
              random(random, depth - 1));
    };
  }

  private static void assertReadsBack(Term term, Dialect system) {
    String text = PRINTERS.get(system).print(term);
    Term read;
    try {
      read = Reading.of(text, "x", system).integrand();
    } catch (IllegalArgumentException e) {
      throw new AssertionError(text + " in " + system + ": " + e.getMessage(), e);
    }
    // Another program may have to be given a formula in place of a function.
    if (!(PRINTERS.get(system) instanceof ForeignPrinter)
        || read.equals(term)
        || !Numeric.vanishes(read.minus(term))) {
      assertThat(read).as("%s in %s", text, system).isEqualTo(term);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MATHEMATICA", "LATEX", "SYMPY", "MAXIMA"})
  void randomTermsWithOddNames(Dialect system) {
    Random random = new Random(13);
    for (int trial = 0; trial < 1500; trial++) {
      Term term;
      try {
        term = random(random, 3);
      } catch (ArithmeticException undefined) {
        continue;
      }
      assertReadsBack(term, system);
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void everyFunction(Declaration function) {
    Term term =
        call(function, at -> Sym.of("abcdef".substring(at, at + 1)).plus(Sym.X.times(Num.of(at))))
            .pow(2)
            .times(Sym.X);
    PRINTERS.keySet().forEach(system -> assertReadsBack(term, system));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RootSum[#1^5 + rho &, #1*Log[x - #1] &]",
        "e^x*Sin[x]",
        "f[a]*x",
        "Catalan*f''[2*x]"
      })
  void otherTerms(String text) {
    Term term = Reading.of(text, "x").integrand();

    PRINTERS.keySet().forEach(system -> assertReadsBack(term, system));
    assertThat(Reading.of(Printers.PLAIN.print(term), null).integrand()).isEqualTo(term);
  }
}
