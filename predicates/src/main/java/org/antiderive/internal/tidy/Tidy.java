package org.antiderive.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes a finished antiderivative in a small form. The result may differ by a constant. */
public final class Tidy {
  private Tidy() {}

  public static Term antiderivative(Term raw) {
    List<Term> terms = new ArrayList<>();
    Expansion.linearParts(raw)
        .forEach(
            (part, coefficient) -> {
              if (part.hasX()) {
                terms.add(Simplify.simplify(coefficient).times(part));
              }
            });
    return Terms.sum(terms);
  }
}
