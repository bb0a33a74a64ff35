package org.antiderive.workbench;

import io.javalin.http.HttpStatus;

/** A request that is turned down, with a message for the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final HttpStatus status;

  Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  static Refusal changedElsewhere(String file) {
    return new Refusal(
        HttpStatus.CONFLICT,
        file + " was changed elsewhere: open it again, or save under another name");
  }

  HttpStatus status() {
    return status;
  }
}
