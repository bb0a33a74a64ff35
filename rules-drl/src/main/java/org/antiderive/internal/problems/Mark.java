package org.antiderive.internal.problems;

/** The mark of an answer, from best to worst. */
public enum Mark {
  A("right, and at most twice the size of the reference"),
  B("right, but larger"),
  C("right, but with a needless imaginary unit or a more advanced function"),
  U("solved, but it could not be verified"),
  F("no closed form"),
  W("wrong");

  public final String meaning;

  Mark(String meaning) {
    this.meaning = meaning;
  }

  public boolean isSolved() {
    return compareTo(F) < 0;
  }
}
