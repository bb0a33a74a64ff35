package org.antiderive.internal.formula;

/** A formula has no value, because a helper in it has none for its arguments. */
public final class NoValueException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  public NoValueException(String message) {
    super(message);
  }

  /** This is ordinary control flow, so it skips the cost of a stack trace. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
