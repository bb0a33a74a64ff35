package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  private static final Integrator INTEGRATOR = Integrator.create();

  private static Expression parse(String text) {
    return Expression.parse(text);
  }

  @Test
  void isWalkedInReadingOrder() {
    Expression sum = parse("3*Sin[t]^2 + a");

    assertThat(sum.kind()).isEqualTo(Expression.Kind.SUM);
    assertThat(sum.symbols()).containsExactly("a", "t");
    assertThat(sum.operands()).containsExactly(parse("a"), parse("3*sin(t)^2"));
    assertThat(sum.operands().get(1).operands())
        .extracting(Expression::kind)
        .containsExactly(Expression.Kind.NUMBER, Expression.Kind.POWER);
    assertThat(parse("ln(t)").head()).isEqualTo("log");
  }

  @Test
  void isSubstitutedIntoDifferentiatedAndEvaluated() {
    Expression wave = parse("a*sin(t*x)");

    assertThat(wave.derivative("t")).isEqualTo(parse("a*x*cos(t*x)"));
    assertThat(
            wave.substitute(Map.of("t", parse("x"), "x", parse("pi/6")))
                .substitute("x", Expression.of(1)))
        .hasToString("a/2");
    assertThat(wave.evaluate(Map.of("a", 2.0, "t", 1.0, "x", 0.5)).orElseThrow())
        .isCloseTo(2 * Math.sin(0.5), within(1e-15));
    assertThat(wave.evaluate()).isEmpty();
    assertThat(parse("sqrt(-2)").evaluate()).isEmpty();
    assertThat(parse("f(x)").evaluate(Map.of("x", 1.0))).isEmpty();
    assertThat(parse("Catalan").decimal(25)).contains("0.9159655941772190150546035");
    assertThat(wave.toString(Format.MATHEMATICA)).isEqualTo("a*Sin[t*x]");
  }

  @Test
  void namesWhatHasNoValue() {
    assertThatThrownBy(() -> parse("1/(x - x)")).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> parse("1/x").substitute("x", Expression.of(0)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> parse("x").derivative("2"))
        .hasMessageContaining("cannot be a variable");
    assertThatThrownBy(() -> Expression.of(9).pow(parse("10^9")))
        .hasMessageContaining("limit passed");
  }

  @Test
  void aProblemTakesOneAndAResultGivesOne() {
    Expression integrand = parse("x*t*cos(t)");
    Result result = INTEGRATOR.integrate(new Problem(integrand, "t"));
    Expression answer = result.expression().orElseThrow();

    assertThat(answer.toString()).isEqualTo(result.antiderivative().orElseThrow());
    assertThat(answer.verifyAsAntiderivativeOf(integrand, "t")).isEqualTo(Verification.VERIFIED);
    assertThat(answer.verifyAsAntiderivativeOf(integrand, "x")).isEqualTo(Verification.REFUTED);
    assertThat(
            INTEGRATOR
                .integrate(
                    new Problem(parse("exp(-x)")).between(Expression.of(0), parse("Infinity")))
                .expression())
        .contains(Expression.of(1));
  }

  @Test
  void anIntegralThatRemainsKeepsItsVariable() {
    Expression open = INTEGRATOR.integrate(new Problem("x*f(t)", "t")).expression().orElseThrow();

    assertThat(open.derivative("t")).isEqualTo(parse("x*f(t)"));
    assertThat(open.derivative("x")).hasToString("int(f(t), t)");
  }

  @Test
  void aCallersOwnAnswerIsCheckedUnderTheAssumptions() {
    Expression own = parse("asin(x/a)");
    String integrand = "1/sqrt(a^2 - x^2)";

    assertThat(INTEGRATOR.integrate(new Problem(integrand).assuming("a > 0")).verify(own))
        .isEqualTo(Verification.VERIFIED);
    assertThat(INTEGRATOR.integrate(integrand).verify(own)).isEqualTo(Verification.REFUTED);
  }

  @Test
  void aRuleMayTestAndComputeInMvelAndJava() {
    RuleSet rules = RuleSet.builtIn().plus(Path.of("../examples/rules/condition-in-mvel.drl"));
    Integrator integrator = Integrator.create(rules);

    assertThat(rules.check().findings()).isEmpty();
    assertThat(integrator.integrate("x^3*exp(a*x)").steps())
        .singleElement()
        .extracting(Step::rule)
        .asString()
        .contains("tabular");
    assertThat(integrator.integrate("x^12*exp(x)").steps().get(0).rule()).doesNotContain("tabular");
  }

  @Test
  void anApplicationAddsWordsInJava() {
    RuleSet rules =
        RuleSet.builtIn()
            .plus(
                JavaWords.predicate(
                    "small(n)", "n is a number below 5", a -> a.get(0).evaluate().orElse(5) < 5))
            .plus(
                JavaWords.helper(
                    "next(n)", "n + 1", a -> Optional.of(a.get(0).plus(Expression.of(1)))))
            .plus(
                Path.of("mine.drl"),
                """
                rule "raise a small power" salience 100100 when
                    $f : Integrand(form == "x^n", holds("small(n); n != -1"))
                then $f.rewrite("x^next(n)/next(n)"); end
                """);
    Integrator integrator = Integrator.create(rules);

    assertThat(rules.check().findings()).isEmpty();
    assertThat(integrator.integrate("x^3").steps())
        .extracting(Step::rule)
        .containsExactly("raise a small power");
    assertThat(integrator.integrate("x^7").steps())
        .extracting(Step::rule)
        .doesNotContain("raise a small power");
    assertThatThrownBy(() -> rules.plus(JavaWords.predicate("integer(n)", "", a -> true)))
        .hasMessageContaining("defined twice");
  }
}
