package org.antiderive.internal.risch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RischTest {
  private static Term term(String text) {
    return Parser.formula(text).toTerm();
  }

  /** Checks u = g' + h at points of both signs. */
  private static void assertReduces(Term integrand, @Nullable Term parts) {
    assertThat(parts).as("parts of %s", integrand).isNotNull();
    Term answer = parts.arg(0).plus(Terms.call("int", parts.arg(1)));
    assertThat(Verifier.check(integrand, answer))
        .as("%s gives %s", integrand, parts)
        .isInstanceOf(Verdict.Verified.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Hermite reduction and the residue criterion
        "x/(log(x)^2 + x)^3 + log(exp(2*x) + x*exp(x) + 1)",
        "atan(x*exp(x) + 1/log(x))",
        "sqrt(5)*atanh(x*log(x)/sqrt(5))",
        // The Risch differential equation
        "exp(1/x)*log(x)^2/(x + log(x))",
        "exp(x^2)/(x*exp(x) + 1)^2",
        "exp(x + 3*log(x))*(1/x^3 + 1/x)",
        "exp(1/log(x))*x^3",
        "exp(x/(1 + exp(x)) + 4*x)*(exp(-4*x) + exp(-5*x))",
        "(x + tan(x))/((3*x - 2 + (x^2 + 7)*tan(x) - 5*x*tan(x)^2)^2*(7/x + x*tan(x))^2)",
        // Tangents
        "x*sin(x)^3*exp(x)",
        "exp(tan(x))*cos(x)^2/(x + tan(x))",
        "sin(x + cos(x))*log(x)",
        "log(cos(x)) + x*tan(x)^3",
        // Radicals
        "x*exp(sqrt(3 + x^2))",
        "exp(1/sqrt(1 + x^2))/atan(x)",
        "asin(x*exp(x)) + x*sqrt(1 + log(x))",
        "log(x + sqrt(1 + exp(x)))",
        // Primitives that are not elementary
        "erf(x)^2*exp(x) + log(ei(x))"
      })
  void recoversAFunctionFromItsDerivative(String function) {
    Term derivative = Simplify.together(Derivative.of(term(function)));

    Term parts = Risch.integrate(derivative);

    assertReduces(derivative, parts);
    assertThat(Objects.requireNonNull(parts).arg(1).isZero()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(3*x)/(x*log(x))",
        "log(x^2)*log(x)^2",
        "(1 + x*exp(x) - 2*x)*exp(log(3*exp(exp(x))) - 2*x)",
        "log(-x)/log(x)^2 - log(-x)/log(x) - 1/log(x)",
        "2^x*3^x*x + 6^x",
        "3^x/(1 + 9^x)",
        "exp(x/2)*exp(exp(x/3 + 1))*exp(-x/6)",
        "x^x*(1 + log(x))*exp(exp(x*log(x)))",
        "exp(x)^x*(x + log(exp(x)))",
        "sin(2*x)*exp(cos(x))",
        "(sin(x + 1) - cos(1)*sin(x))*exp(sin(x))",
        "atan(x)*acot(x)/(1 + x^2)",
        "1/(3 + tan(x) + tan(x)^3)",
        "(1 + x)*exp(x)/(3 + x*exp(x) + x^3*exp(3*x))"
      })
  void relatesFunctionsWithoutLosingABranch(String text) {
    assertReduces(term(text), Risch.integrate(term(text)));
  }

  @Test
  void neverDividesByAConstantThatVanishesOnAnInterval() {
    assertThat(Risch.integrate(term("1/(x*log(x)*log(x^2))"))).isNull();
  }

  @Test
  void eachStepLeavesAnEqualSum() {
    Term integrand = term("1/(x + exp(x))^2 + (1 + exp(x))/(1 + x + exp(x)) + x*exp(x)");

    assertReduces(integrand, Risch.hermiteReduction(integrand));
    assertReduces(integrand, Risch.residueReduction(integrand));
    assertReduces(integrand, Risch.polynomialReduction(integrand));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"exp(x^3)", "x/(x + sin(x))", "log(x)/(1 + exp(x))", "x*tan(x)", "log(x)/(1 + x)"})
  void provesThatThereIsNoElementaryIntegral(String text) {
    assertThat(Risch.integrate(term(text))).isNull();
    assertThat(Risch.guess(term(text))).isNull();
    assertThat(Risch.provesNonElementary(term(text))).isTrue();
  }
}
