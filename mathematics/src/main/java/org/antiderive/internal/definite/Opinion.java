package org.antiderive.internal.definite;

import java.util.Map;

/** What quadrature says of a result for a definite integral. */
public sealed interface Opinion {
  /** It agrees wherever it converges, and it does converge somewhere. */
  record Agrees() implements Opinion {}

  /** It differs at these values of the parameters; each side is a decimal or a word. */
  record Refutes(Map<String, Double> values, String integral, String result) implements Opinion {}

  /** It does not converge at any point that was tried. */
  record Silent() implements Opinion {}
}
