package org.antiderive;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.numeric.Verdict;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** The immutable outcome of a {@link Problem}. */
public final class Result {
  private final Status status;
  private final Term integrand;
  private final @Nullable Term antiderivative;
  private final Variable variable;
  private final List<Step> steps;
  private final String message;
  private Remarks remarks = Remarks.NONE;

  Result(
      Status status,
      Term integrand,
      @Nullable Term antiderivative,
      Variable variable,
      List<Firing> trace,
      String message) {
    this.status = status;
    this.integrand = integrand;
    this.antiderivative = antiderivative;
    this.variable = variable;
    this.steps = trace.stream().map(firing -> new Step(firing, variable)).toList();
    this.message = message;
  }

  static Result failure(Status status, String message) {
    return new Result(status, Num.ZERO, null, new Variable(Sym.X), List.of(), message);
  }

  public Status status() {
    return status;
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

  /** Differentiates the answer and compares it with the integrand at points of both signs. */
  public Verification verify() {
    if (antiderivative == null || status == Status.UNSOLVED) {
      return Verification.UNDECIDED;
    }
    Verdict verdict = Verifier.check(integrand, antiderivative);
    if (verdict instanceof Verdict.Verified) {
      return Verification.VERIFIED;
    }
    return verdict instanceof Verdict.Refuted ? Verification.REFUTED : Verification.UNDECIDED;
  }

  /** The rules that led to the answer, each before those that did its integrals. */
  public List<Step> steps() {
    return steps;
  }

  /** The cause of a time-out or an error. */
  public Optional<String> message() {
    return Optional.of(message).filter(text -> !text.isEmpty());
  }

  /** Where a syntax error is in the integrand's text, from 0. */
  public OptionalInt errorPosition() {
    return remarks.errorPosition();
  }

  /** How input that could mean two things was read, one sentence for each case. */
  public List<String> notes() {
    return remarks.notes();
  }

  /** Adds what the parser had to say; it is called before the result is published. */
  Result with(Remarks onInput) {
    remarks = onInput;
    return this;
  }

  /** The integrands of the derivation that no rule took. */
  Set<Term> untaken() {
    Set<Term> integrands = new LinkedHashSet<>();
    if (status == Status.UNSOLVED || status == Status.PARTIAL) {
      integrands.add(integrand);
      for (Step step : steps) {
        step.result()
            .visit(
                part -> {
                  if (part.isCall("int")) {
                    integrands.add(part.arg(0));
                  }
                });
      }
      steps.forEach(step -> integrands.remove(step.integrand()));
    }
    return integrands;
  }

  Variable variable() {
    return variable;
  }

  @Override
  public String toString() {
    return antiderivative().orElse(status + ": " + message);
  }
}
