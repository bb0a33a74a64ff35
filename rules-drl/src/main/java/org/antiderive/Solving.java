package org.antiderive;

import com.google.common.base.Suppliers;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.definite.Integral;
import org.antiderive.internal.definite.Memory;
import org.antiderive.internal.driver.Derivation;
import org.antiderive.internal.driver.Outcome;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.elementary.Inverses;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.piecewise.ContinuousForm;
import org.antiderive.internal.piecewise.Summable;
import org.antiderive.internal.risch.Risch;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.steps.KeptTerms;
import org.antiderive.internal.steps.TextbookForm;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.antiderive.internal.tidy.Tidy;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieRuntime;
import org.kie.api.runtime.KieSession;

/** The way from a problem's text to its result: parsing, the derivation, and tidying. */
final class Solving {
  /** The rules get this many tenths of a definite integral's time, and quadrature the rest. */
  private static final int RULES_TENTHS = 7;

  private final Problem problem;
  private final KieRuntime session;
  private final Consumer<Result> whenDone;
  private final Theory theory;
  private final Scope scope;
  private Remarks remarks = Remarks.NONE;
  private @Nullable Derivation derivation;

  Solving(Problem problem, KieRuntime session, Consumer<Result> whenDone) {
    this.problem = problem;
    this.session = session;
    this.whenDone =
        result ->
            whenDone.accept(result.with(derivation == null ? remarks : remarks.after(derivation)));
    this.theory = Integration.of(session.getKieBase());
    this.scope = new Scope(problem.timeout(), theory.formulas().declarations());
  }

  void start() {
    derivation =
        guarded(
            () -> {
              Reading reading = problem.read();
              remarks = Remarks.of(reading);
              Variable variable = new Variable(reading.variable(), problem.isTextbook());
              Question question =
                  new Question(
                      variable.swap(reading.integrand()),
                      variable,
                      Setting.of(problem, reading, variable));
              Scope ofRules =
                  question.isDefinite()
                      ? new Scope(problem.timeout().dividedBy(10).multipliedBy(RULES_TENTHS))
                      : scope;
              scope.put(Assumptions.CURRENT, question.setting().assumptions());
              ofRules.put(Assumptions.CURRENT, question.setting().assumptions());
              if (!Inverses.undoesOnlyReals(question.integrand())) {
                ofRules.put(Inverses.UNDOES, false);
              }
              ofRules.put(Memory.CURRENT, Memory.CURRENT.get());
              return new Derivation(
                  theory, session, question.goal(), ofRules, outcome -> finish(question, outcome));
            });
    if (derivation != null) {
      derivation.start();
    }
  }

  private void finish(Question question, Outcome outcome) {
    Result result =
        guarded(
            () ->
                question.isDefinite()
                    ? definite(question, outcome)
                    : indefinite(question, outcome));
    if (result != null) {
      whenDone.accept(result);
    }
  }

  private Result indefinite(Question question, Outcome outcome) {
    return switch (outcome.ending()) {
      case CLOSED -> solved(question, outcome);
      case STUCK -> unfinished(question, outcome);
      case OUT_OF_TIME -> Result.failure(Status.TIMEOUT, outcome.message());
      case FAILED -> Result.failure(Status.ERROR, outcome.message());
    };
  }

  private Result solved(Question question, Outcome outcome) {
    ContinuousForm form = question.setting().shape(question.integrand(), tidied(question, outcome));
    remarks = remarks.withJumps(form.jumps(), question);
    return Result.of(Status.SOLVED, question, form.antiderivative(), outcome.trace());
  }

  private static Term tidied(Question question, Outcome outcome) {
    return KeptTerms.tidied(
        outcome.value(),
        outcome.trace(),
        question.variable().isTextbook() ? TextbookForm::of : Tidy::antiderivative);
  }

  /** An answer is partial only if some term of it is free of integrals. */
  private Result unfinished(Question question, Outcome outcome) {
    if (isProvedNonElementary(question)) {
      remarks = remarks.withProofOfNonElementary();
    }
    String limit = Risch.limitReached(question.integrand());
    if (!limit.isEmpty()) {
      remarks = remarks.withNote("the Risch algorithm stopped at a limit: " + limit);
    }
    boolean progress =
        outcome.value().terms().stream()
            .anyMatch(term -> term.hasX() && !term.any(part -> part.isCall("int")));
    Term answer = progress ? outcome.value() : Terms.call("int", question.integrand());
    return Result.of(
        progress ? Status.PARTIAL : Status.UNSOLVED, question, answer, outcome.trace());
  }

  /** The proof takes symbols to be generic, which assumptions may deny. */
  private static boolean isProvedNonElementary(Question question) {
    try {
      return question.setting().assumptions().isEmpty()
          && Risch.provesNonElementary(question.integrand());
    } catch (OutOfTimeException e) {
      return false; // the reply stands without the proof
    }
  }

  /** Where the rules ran out of time or passed a limit, quadrature may still find a value. */
  private Result definite(Question question, Outcome outcome) {
    Outcome.Ending ending = outcome.ending();
    if (ending == Outcome.Ending.FAILED
        && !(outcome.message().startsWith("limit passed")
            && Integral.of(question.goal().args()).parameters().isEmpty())) {
      return Result.failure(Status.ERROR, outcome.message());
    }
    KieBase base = session.getKieBase();
    Problem withoutBounds = problem.indefinite();
    Definite definite =
        Definite.of(
            question,
            Summable.of(Summable.single(question.goal(), outcome.value())),
            ending == Outcome.Ending.CLOSED ? outcome.value() : null,
            Suppliers.memoize(() -> solveApart(withoutBounds, base)));
    return definite.status() == Status.UNSOLVED && !outcome.message().isEmpty()
        ? indefinite(question, outcome)
        : Result.of(question, definite, outcome.trace());
  }

  /** Solves a problem in a session of its own. */
  private static Result solveApart(Problem problem, KieBase base) {
    KieSession own = base.newKieSession();
    Watchdog watchdog = new Watchdog(problem);
    try {
      own.insert(problem);
      own.fireAllRules(watchdog);
      return problem.getResult();
    } catch (RuntimeException e) {
      return watchdog.failure(e);
    } finally {
      own.dispose();
    }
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
