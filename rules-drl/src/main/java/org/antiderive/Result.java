package org.antiderive;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.assume.SpecialCases;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The immutable outcome of a {@link Problem}. */
public final class Result {
  /** Terms share their parts, so one that fits in memory may still be too large to print. */
  private static final int MAX_SIZE = 5_000_000;

  private final Status status;
  private final Question question;
  private final Term integrand;
  private final Variable variable;
  private final Setting setting;
  private final @Nullable Term antiderivative;
  private final @Nullable Definite definite;
  private final List<Firing> trace;
  private final List<Step> steps;
  private final String message;
  private final Remarks remarks;

  private Result(
      Status status,
      Question question,
      @Nullable Term antiderivative,
      @Nullable Definite definite,
      List<Firing> trace,
      String message,
      Remarks remarks) {
    this.status = status;
    this.question = question;
    this.integrand = question.integrand();
    this.variable = question.variable();
    this.setting = question.setting();
    this.antiderivative = antiderivative;
    this.definite = definite;
    this.trace = trace;
    this.steps = trace.stream().map(firing -> new Step(firing, this)).toList();
    this.message = message;
    this.remarks = remarks;
  }

  static Result of(Status status, Question question, Term antiderivative, List<Firing> trace) {
    if (antiderivative.size() > MAX_SIZE) {
      throw new LimitException("the answer has more than " + MAX_SIZE + " parts");
    }
    return new Result(status, question, antiderivative, null, trace, "", Remarks.NONE);
  }

  static Result of(Question question, Definite definite, List<Firing> trace) {
    return new Result(
        definite.status(), question, null, definite, trace, definite.message(), Remarks.NONE);
  }

  static Result failure(Status status, String message) {
    return new Result(status, Question.NONE, null, null, List.of(), message, Remarks.NONE);
  }

  /** How the work ended; with bounds, what became of the definite integral. */
  public Status status() {
    return status;
  }

  /** What was asked for: the antiderivative, or with bounds the exact or else the numeric value. */
  public Optional<String> answer(Format format) {
    return definite == null
        ? antiderivative(format).map(text -> text + constant(format))
        : value().flatMap(value -> value.exact(format).or(() -> value.decimal(format)));
  }

  /** What was asked for: the antiderivative, or with bounds the exact value. */
  public Optional<Expression> expression() {
    return answerTerm().map(answer -> Expression.of(answer, variable));
  }

  private Optional<Term> answerTerm() {
    return definite == null
        ? Optional.ofNullable(antiderivative)
        : value().map(DefiniteValue::term);
  }

  /** A textbook's constant of integration, under a name that the problem does not use. */
  private String constant(Format format) {
    if (!variable.isTextbook() || status != Status.SOLVED) {
      return "";
    }
    Term used = Terms.list(variable.swap(integrand), variable.symbol());
    return Stream.iterate(0, number -> number + 1)
        .map(number -> Sym.of(number == 0 ? "C" : "C" + number))
        .filter(name -> !used.contains(name))
        .map(name -> " + " + format.printer().print(name))
        .findFirst()
        .orElseThrow();
  }

  /** The lower and the upper bound of a definite integral, or none. */
  public List<String> bounds(Format format) {
    return setting.bounds().stream().map(bound -> variable.print(bound.toTerm(), format)).toList();
  }

  /** The value of a definite integral whose status is {@code SOLVED} or {@code NUMERIC}. */
  public Optional<DefiniteValue> value() {
    return Optional.ofNullable(definite).map(Definite::value);
  }

  /** What a definite integral with symbols had to assume of them, such as {@code a > 0}. */
  public List<String> assumptions(Format format) {
    return definite == null ? List.of() : print(definite.assumed(), format);
  }

  /** What a generic answer needs of its parameters, such as {@code n != -1}; found on demand. */
  public List<String> exceptions(Format format) {
    if (status != Status.SOLVED) {
      return List.of();
    }
    return print(
        definite != null
            ? definite.exceptions(question)
            : SpecialCases.of(
                integrand, Objects.requireNonNull(antiderivative), setting.assumptions()),
        format);
  }

  private List<String> print(List<Fact> facts, Format format) {
    return facts.stream().map(fact -> fact.print(term -> variable.print(term, format))).toList();
  }

  /**
   * The answer in plain syntax, with any integrals that remain; none after a time-out or an error.
   */
  public Optional<String> antiderivative() {
    return antiderivative(Format.PLAIN);
  }

  /** The answer in the given notation. For a definite integral, it is found on demand. */
  public Optional<String> antiderivative(Format format) {
    if (definite != null) {
      return definite.indefinite().get().antiderivative(format);
    }
    return Optional.ofNullable(antiderivative).map(term -> variable.print(term, format));
  }

  /** The indefinite integral as it was read; none after a time-out or an error. */
  public Optional<String> integral(Format format) {
    return antiderivative == null && definite == null
        ? Optional.empty()
        : Optional.of(variable.print(Terms.call("int", integrand), format));
  }

  /**
   * Differentiates the answer and compares it with the integrand at points of both signs. For a
   * definite integral, says whether quadrature confirmed the exact value. The check has the
   * problem's time limit anew.
   */
  public Verification verify() {
    if (definite != null) {
      return definite.isChecked() ? Verification.VERIFIED : Verification.UNDECIDED;
    }
    if (antiderivative == null || status == Status.UNSOLVED) {
      return Verification.UNDECIDED;
    }
    return verify(antiderivative);
  }

  /**
   * Checks an antiderivative of the caller's own against this problem's integrand, under its
   * assumptions. It is undecided after a time-out or an error.
   */
  public Verification verify(Expression own) {
    return question.equals(Question.NONE)
        ? Verification.UNDECIDED
        : verify(variable.swap(own.term()));
  }

  private Verification verify(Term answer) {
    return Verification.of(
        Verifier.check(integrand, answer, setting.assumptions()::admit, setting.timeLimit()));
  }

  /** Like {@link #verify()}, but undecided once the time limit is reached. */
  public Verification verify(Duration limit) {
    return new Scope(limit).run(this::verify);
  }

  /** The rules that led to the answer, each before those that did its integrals. */
  public List<Step> steps() {
    return steps;
  }

  /**
   * The steps as a person would work them, from the problem to the answer; made on demand. See
   * docs/steps.md.
   */
  public List<Line> working(Format format) {
    return new Narration(this, trace, format).lines();
  }

  /** The cause of a time-out or an error, or of a definite integral having no exact value. */
  public Optional<String> message() {
    return Optional.of(message).filter(text -> !text.isEmpty());
  }

  /**
   * Whether an unsolved or partial result comes with the Risch algorithm's proof that no
   * antiderivative is elementary, for generic values of the symbols. False says nothing.
   */
  public boolean isProvedNonElementary() {
    return remarks.nonElementary();
  }

  /** Where a syntax error is in the integrand's text, from 0. */
  public OptionalInt errorPosition() {
    return remarks.errorPosition();
  }

  /** How input that could mean two things was read, and which of a user's rules looped. */
  public List<String> notes() {
    return remarks.notes();
  }

  /** The same, with a note for each function in the answer that the notation's program lacks. */
  public List<String> notes(Format format) {
    List<String> lacking = answerTerm().map(format::lacking).orElse(List.of());
    return lacking.isEmpty()
        ? notes()
        : ImmutableList.<String>builder().addAll(notes()).addAll(lacking).build();
  }

  Remarks remarks() {
    return remarks;
  }

  Result with(Remarks others) {
    return new Result(status, question, antiderivative, definite, trace, message, others);
  }

  /** The goals of the derivation that no rule took. */
  Set<Term> untaken() {
    Set<Term> goals = new LinkedHashSet<>();
    if (status == Status.UNSOLVED || status == Status.PARTIAL || status == Status.NUMERIC) {
      goals.add(definite == null ? Terms.call("int", integrand) : question.goal());
      for (Step step : steps) {
        step.result()
            .visit(
                part -> {
                  if (Integration.THEORY.goalOf(part) != null) {
                    goals.add(part);
                  }
                });
      }
      steps.forEach(step -> goals.remove(step.goal()));
    }
    return goals;
  }

  Setting setting() {
    return setting;
  }

  Variable variable() {
    return variable;
  }

  @Override
  public String toString() {
    return answer(Format.PLAIN).orElse(status() + ": " + message().orElse(""));
  }
}
