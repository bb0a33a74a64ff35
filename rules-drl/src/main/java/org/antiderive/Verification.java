package org.antiderive;

import org.antiderive.internal.numeric.Verdict;

/** What came of differentiating an answer and comparing it with the integrand. */
public enum Verification {
  /** They agree at every sampled point. */
  VERIFIED,
  /** They differ at some point: the answer is wrong. */
  REFUTED,
  /** There is no answer, or too few points have a value that can be computed. */
  UNDECIDED;

  static Verification of(Verdict verdict) {
    return verdict instanceof Verdict.Verified
        ? VERIFIED
        : verdict instanceof Verdict.Refuted ? REFUTED : UNDECIDED;
  }
}
