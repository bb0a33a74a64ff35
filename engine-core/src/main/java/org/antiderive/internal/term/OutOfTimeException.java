package org.antiderive.internal.term;

/** The time of the current {@link Scope} has run out. */
public final class OutOfTimeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutOfTimeException() {
    super("the time limit was reached", null, false, false);
  }
}
