package org.antiderive.cli;

/** The command's exit statuses. */
final class Exit {
  static final int OK = 0;

  /** The input was good, but the integral is not solved or a check has failed. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;

  private Exit() {}
}
