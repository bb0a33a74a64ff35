package org.antiderive.internal.driver;

/**
 * Bounds the search among tentative steps. A goal that is finished gives back what was spent on it,
 * unless it failed inside an attempt, so the terms of a sum do not starve each other.
 */
final class SearchBudget {
  /** The most tentative steps that may be open at once; a search deeper than this is wandering. */
  private static final int MAX_OPEN = 10;

  /** A search that has taken back this many steps makes no more attempts inside attempts. */
  private static final int MAX_UNDONE = 100;

  private int open;
  private int undone;
  private String reached = "";

  /** What had been spent when a goal was begun. */
  record Mark(int undone, String reached) {}

  Mark mark() {
    return new Mark(undone, reached);
  }

  boolean isInsideAttempt() {
    return open > 0;
  }

  boolean allowsAttempt() {
    if (open >= MAX_OPEN) {
      reached = MAX_OPEN + " attempts inside each other";
    } else if (open > 0 && undone >= MAX_UNDONE) {
      reached = MAX_UNDONE + " steps taken back";
    } else {
      return true;
    }
    return false;
  }

  /** Makes the frame's step an attempt, or no longer one. */
  void setTentative(Frame frame, boolean tentative) {
    open += (tentative ? 1 : 0) - (frame.tentative ? 1 : 0);
    frame.tentative = tentative;
  }

  void noteUndo() {
    undone++;
  }

  void finish(Frame frame, boolean closed) {
    setTentative(frame, false);
    if (closed || open == 0) {
      undone = frame.spent.undone;
    }
    if (closed) {
      reached = frame.spent.reached;
    }
  }

  /** The budget that cut short the search for a goal that stayed open; empty if none did. */
  String reached() {
    return reached;
  }
}
