package org.antiderive;

import java.util.Optional;
import java.util.OptionalDouble;
import org.antiderive.internal.definite.Conclusion;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** The value of a definite integral: exact, decimal, or both. */
public final class DefiniteValue {
  private final @Nullable Term exact;
  private final @Nullable String decimal;
  private final Variable variable;

  private DefiniteValue(@Nullable Term exact, @Nullable String decimal, Variable variable) {
    this.exact = exact;
    this.decimal = decimal;
    this.variable = variable;
  }

  static DefiniteValue of(Conclusion.Exact exact, Variable variable) {
    return new DefiniteValue(exact.value(), exact.decimal(), variable);
  }

  static DefiniteValue of(Conclusion.Approximate sum, Variable variable) {
    return new DefiniteValue(null, sum.decimal(), variable);
  }

  /** The exact value; none where the status is {@link Status#NUMERIC}. */
  public Optional<String> exact(Format format) {
    return Optional.ofNullable(exact).map(term -> variable.print(term, format));
  }

  /**
   * The value as a decimal, such as {@code 0.4} or {@code 1 + 0.5*I}: an exact value to 20 digits,
   * a numeric one to at most 12, or to the count of {@link Problem#digits}. None if the value holds
   * symbols.
   */
  public Optional<String> decimal() {
    return Optional.ofNullable(decimal);
  }

  /** The same in a notation, which matters for its exponent and its imaginary unit. */
  public Optional<String> decimal(Format format) {
    return decimal().map(format::decimal);
  }

  /** The decimal as a double; none if there is no decimal or it is not real. */
  public OptionalDouble asDouble() {
    return decimal == null || decimal.endsWith("I")
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(decimal));
  }

  @Nullable Term term() {
    return exact;
  }

  @Override
  public String toString() {
    return exact(Format.PLAIN).or(this::decimal).orElseThrow();
  }
}
