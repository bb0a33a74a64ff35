package org.antiderive;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.driver.Derivation;
import org.antiderive.internal.driver.Outcome;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.syntax.Reading;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.tidy.Tidy;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieRuntime;

/** The way from a problem's text to its result: parsing, the derivation, and tidying. */
final class Solving {
  private final Problem problem;
  private final KieRuntime session;
  private final Consumer<Result> whenDone;
  private final Scope scope;
  private Remarks remarks = Remarks.NONE;
  private @Nullable Derivation derivation;
  private Setting setting = Setting.NONE;

  Solving(Problem problem, KieRuntime session, Consumer<Result> whenDone) {
    this.problem = problem;
    this.session = session;
    this.whenDone =
        result ->
            whenDone.accept(result.with(derivation == null ? remarks : remarks.after(derivation)));
    this.scope = new Scope(problem.timeout());
  }

  void start() {
    derivation =
        guarded(
            () -> {
              Reading reading = Reading.of(problem.getIntegrand(), problem.chosenVariable());
              remarks = Remarks.of(reading);
              Variable variable = new Variable(reading.variable());
              Term integrand = variable.swap(reading.integrand());
              setting = Setting.of(problem, reading.bounds(), variable);
              scope.put(Assumptions.CURRENT, setting.assumptions());
              return new Derivation(
                  Integration.THEORY,
                  session,
                  Terms.call("int", setting.refine(integrand)),
                  scope,
                  outcome -> finish(integrand, variable, outcome));
            });
    if (derivation != null) {
      derivation.start();
    }
  }

  private void finish(Term integrand, Variable variable, Outcome outcome) {
    Result result =
        guarded(
            () ->
                switch (outcome.ending()) {
                  case CLOSED ->
                      new Result(
                              Status.SOLVED,
                              integrand,
                              setting.shape(integrand, Tidy.antiderivative(outcome.value())),
                              variable,
                              outcome.trace(),
                              "")
                          .in(setting);
                  case STUCK -> unfinished(integrand, variable, outcome).in(setting);
                  case OUT_OF_TIME -> Result.failure(Status.TIMEOUT, outcome.message());
                  case FAILED -> Result.failure(Status.ERROR, outcome.message());
                });
    if (result != null) {
      whenDone.accept(result);
    }
  }

  /** An answer is partial only if some term of it is free of integrals. */
  private static Result unfinished(Term integrand, Variable variable, Outcome outcome) {
    boolean progress =
        outcome.value().terms().stream()
            .anyMatch(term -> term.hasX() && !term.any(part -> part.isCall("int")));
    Term answer = progress ? outcome.value() : Terms.call("int", integrand);
    return new Result(
        progress ? Status.PARTIAL : Status.UNSOLVED,
        integrand,
        answer,
        variable,
        outcome.trace(),
        "");
  }

  /** The work's value, or null once its failure has been reported. */
  private <T> @Nullable T guarded(Supplier<T> work) {
    Result failure;
    try {
      return scope.run(work);
    } catch (OutOfTimeException e) {
      failure = Result.failure(Status.TIMEOUT, String.valueOf(e.getMessage()));
    } catch (SyntaxException e) {
      remarks = Remarks.of(e);
      failure = Result.failure(Status.ERROR, String.valueOf(e.getMessage()));
    } catch (LimitException e) {
      failure = Result.failure(Status.ERROR, "limit passed: " + e.getMessage());
    } catch (IllegalArgumentException | ArithmeticException e) {
      failure = Result.failure(Status.ERROR, String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      failure = Result.failure(Status.ERROR, "limit passed: an expression is nested too deeply");
    } catch (OutOfMemoryError e) {
      failure = Result.failure(Status.ERROR, "limit passed: the Java heap is full");
    } catch (RuntimeException e) {
      failure = Result.failure(Status.ERROR, "internal error: " + e);
    }
    whenDone.accept(failure);
    return null;
  }
}
