package org.antiderive;

/** How an integration ended. */
public enum Status {
  /** A closed form was found. */
  SOLVED,
  /** Part of the integral was done; the answer holds what remains. */
  PARTIAL,
  /** No part of the integral was done. */
  UNSOLVED,
  TIMEOUT,
  /** The input was bad, a limit was passed, or a rule is faulty; the message says which. */
  ERROR
}
