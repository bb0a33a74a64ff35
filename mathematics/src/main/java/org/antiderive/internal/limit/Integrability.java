package org.antiderive.internal.limit;

/** Whether an improper integral has a finite value. */
public enum Integrability {
  CONVERGES,
  DIVERGES,
  UNKNOWN
}
