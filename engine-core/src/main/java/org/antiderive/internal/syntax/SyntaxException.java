package org.antiderive.internal.syntax;

/** Text that is not an expression. */
public final class SyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int position;

  public SyntaxException(String problem, int position) {
    super(problem + " at position " + (position + 1));
    this.position = position;
  }

  /** The index of the offending character, from 0. */
  public int position() {
    return position;
  }
}
