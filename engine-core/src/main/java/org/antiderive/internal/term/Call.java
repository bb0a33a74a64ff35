package org.antiderive.internal.term;

import java.util.List;

/** A function, under its name in plain syntax, applied to arguments. */
public final class Call extends Term {
  /** The name of a list, which is a call like any other. */
  public static final String LIST = "list";

  private final String name;

  Call(String name, Term[] args) {
    super(mix(7, name.hashCode()), args);
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  public Term with(List<Term> operands) {
    return Terms.call(name, operands);
  }

  @Override
  int compareHeads(Term other) {
    return name.compareTo(((Call) other).name);
  }
}
