package org.antiderive;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.definite.Conclusion;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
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
  private final Term integrand;
  private final @Nullable Term antiderivative;
  private final Variable variable;
  private final List<Step> steps;
  private final String message;
  private Remarks remarks = Remarks.NONE;
  private Setting setting = Setting.NONE;
  private @Nullable Definite definite;

  Result(
      Status status,
      Term integrand,
      @Nullable Term antiderivative,
      Variable variable,
      List<Firing> trace,
      String message) {
    if (antiderivative != null && antiderivative.size() > MAX_SIZE) {
      throw new LimitException("the answer has more than " + MAX_SIZE + " parts");
    }
    this.status = status;
    this.integrand = integrand;
    this.antiderivative = antiderivative;
    this.variable = variable;
    this.steps = trace.stream().map(firing -> new Step(firing, this)).toList();
    this.message = message;
  }

  static Result failure(Status status, String message) {
    return new Result(status, Num.ZERO, null, new Variable(Sym.X), List.of(), message);
  }

  /** How the work ended; with bounds, what became of the definite integral. */
  public Status status() {
    return definite == null ? status : definite.status();
  }

  /** What was asked for: the antiderivative, or with bounds the exact or else the numeric value. */
  public Optional<String> answer(Format format) {
    return definite == null
        ? antiderivative(format)
        : value().flatMap(value -> value.exact(format).or(value::decimal));
  }

  /** The lower and the upper bound of a definite integral, or none. */
  public List<String> bounds(Format format) {
    return setting.bounds().stream().map(bound -> print(bound, format)).toList();
  }

  private String print(Bound bound, Format format) {
    if (!bound.isInfinite()) {
      return variable.print(Bound.restore(bound.value()), format);
    }
    return (bound.value().isOne() ? "" : "-")
        + switch (format) {
          case PLAIN -> "inf";
          case MATHEMATICA -> "Infinity";
          case LATEX -> "\\infty";
        };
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
    if (status() != Status.SOLVED || antiderivative == null) {
      return List.of();
    }
    return print(setting.exceptions(integrand, antiderivative, definite), format);
  }

  private List<String> print(List<Fact> facts, Format format) {
    return facts.stream()
        .map(
            fact ->
                fact.print(
                    term -> variable.print(Bound.restore(term), format), format == Format.LATEX))
        .toList();
  }

  /**
   * The answer in plain syntax, with any integrals that remain; none after a time-out or an error.
   */
  public Optional<String> antiderivative() {
    return antiderivative(Format.PLAIN);
  }

  /** The answer in the given notation. */
  public Optional<String> antiderivative(Format format) {
    return Optional.ofNullable(antiderivative).map(term -> variable.print(term, format));
  }

  /** The indefinite integral as it was read; none after a time-out or an error. */
  public Optional<String> integral(Format format) {
    return Optional.ofNullable(antiderivative)
        .map(unused -> variable.print(Terms.call("int", integrand), format));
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
    Verdict verdict =
        Verifier.check(
            integrand, antiderivative, setting.assumptions()::admit, setting.timeLimit());
    if (verdict instanceof Verdict.Verified) {
      return Verification.VERIFIED;
    }
    return verdict instanceof Verdict.Refuted ? Verification.REFUTED : Verification.UNDECIDED;
  }

  /** Like {@link #verify()}, but undecided once the time limit is reached. */
  public Verification verify(Duration limit) {
    return new Scope(limit).run(this::verify);
  }

  /** The rules that led to the answer, each before those that did its integrals. */
  public List<Step> steps() {
    return steps;
  }

  /** The cause of a time-out or an error, or of a definite integral having no exact value. */
  public Optional<String> message() {
    return Optional.of(definite == null ? message : definite.message())
        .filter(text -> !text.isEmpty());
  }

  /** Where a syntax error is in the integrand's text, from 0. */
  public OptionalInt errorPosition() {
    return remarks.errorPosition();
  }

  /** How input that could mean two things was read, and which of a user's rules looped. */
  public List<String> notes() {
    return remarks.notes();
  }

  Remarks remarks() {
    return remarks;
  }

  /** Adds the remarks; it is called before the result is published. */
  Result with(Remarks onInput) {
    remarks = onInput;
    return this;
  }

  /** Evaluates the definite integral, if any; it is called before the result is published. */
  Result in(Setting asked) {
    setting = asked;
    Conclusion conclusion =
        asked.conclude(integrand, status == Status.SOLVED ? antiderivative : null);
    definite = conclusion == null ? null : Definite.of(conclusion, variable);
    return this;
  }

  /** The goals of the derivation that no rule took. */
  Set<Term> untaken() {
    Set<Term> goals = new LinkedHashSet<>();
    if (status == Status.UNSOLVED || status == Status.PARTIAL) {
      goals.add(Terms.call("int", integrand));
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
