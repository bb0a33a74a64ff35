package org.antiderive.internal.definite;

import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/**
 * A term that tells where another may be singular, jump, or have a corner.
 *
 * @param exemption where the guard need not be watched
 * @param argument the term that the exemption speaks of
 */
public record Guard(Term term, Kind kind, Exemption exemption, Term argument) {
  /** What to watch for. */
  enum Kind {
    /** Its zeros. */
    ZERO,
    /** Where it meets the negative axis, if it is complex. Its zeros have guards of their own. */
    CUT,
    /** Nothing: it keeps its sign between the zeros of its factors, which is worth knowing. */
    SIGN,
    /** Where it is an integer. */
    STEP
  }

  enum Exemption {
    NONE,
    REAL,
    POSITIVE
  }

  static Guard of(Term term, Kind kind) {
    return new Guard(term, kind, Exemption.NONE, Num.ZERO);
  }

  Guard unless(Exemption when, Term of) {
    return when == Exemption.NONE ? this : new Guard(term, kind, when, of);
  }

  boolean isExempt(Piece piece) {
    if (exemption == Exemption.NONE) {
      return false;
    }
    Term smooth = piece.smooth(argument);
    return piece.values().imaginarySign(smooth) == 0
        && (exemption == Exemption.REAL || piece.values().sign(smooth) > 0);
  }
}
