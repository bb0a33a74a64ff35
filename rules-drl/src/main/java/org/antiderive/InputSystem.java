package org.antiderive;

import org.antiderive.internal.syntax.Dialect;

/** A system whose way of writing an integral is read. It decides what systems disagree on. */
public enum InputSystem {
  /** Antiderive's own syntax and conventions. */
  PLAIN,
  MATHEMATICA,
  LATEX,
  SYMPY,
  /** Python with NumPy, SciPy or its own module math. */
  NUMPY,
  MAXIMA,
  MAPLE,
  MATLAB,
  SAGE,
  JULIA;

  Dialect dialect() {
    return Dialect.valueOf(name());
  }
}
