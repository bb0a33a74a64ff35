package org.antiderive;

/** How an integration ended. */
public enum Status {
  /** A closed form was found. */
  SOLVED,
  /** Part of the integral was done; the answer holds what remains. */
  PARTIAL,
  /** No part of the integral was done. */
  UNSOLVED,
  /** A definite integral has no exact value that can be trusted; its value is from quadrature. */
  NUMERIC,
  /** A definite integral has no finite value; the message says where it fails. */
  DIVERGES,
  TIMEOUT,
  /** The input was bad, a limit was passed, or a rule is faulty; the message says which. */
  ERROR
}
