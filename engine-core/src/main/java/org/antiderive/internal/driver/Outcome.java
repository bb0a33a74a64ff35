package org.antiderive.internal.driver;

import java.util.List;
import org.antiderive.internal.term.Term;

/**
 * How a derivation ended.
 *
 * @param value the result, with any goals that no rule rewrote
 * @param trace the steps that led to it, each before those of its goals
 * @param message why the derivation was stopped; empty where it ran to its end
 */
public record Outcome(Ending ending, Term value, List<Firing> trace, String message) {
  /** Why a derivation is over. */
  public enum Ending {
    /** No goal remains. */
    CLOSED,
    /** No rule applies to a goal that remains. */
    STUCK,
    OUT_OF_TIME,
    /** A limit was passed, or a rule is faulty. */
    FAILED
  }
}
