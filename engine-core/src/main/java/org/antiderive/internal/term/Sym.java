package org.antiderive.internal.term;

import java.util.List;

/** A named symbol. */
public final class Sym extends Term {
  /** The subject variable. */
  public static final Sym X = new Sym("x");

  public static final Sym E = new Sym("E");
  public static final Sym PI = new Sym("Pi");

  /** The root that a {@code root_sum(polynomial, summand)} runs over. */
  public static final Sym ROOT = new Sym("#1");

  private final String name;

  private Sym(String name) {
    super(mix(3, name.hashCode()), 1, name.equals("x"));
    this.name = name;
  }

  public static Sym of(String name) {
    return new Sym(name);
  }

  public String name() {
    return name;
  }

  /** Whether the symbol names a fixed number. */
  public boolean isNumber() {
    return equals(E) || equals(PI) || name.equals("EulerGamma");
  }

  @Override
  public Term with(List<Term> operands) {
    return this;
  }

  @Override
  int compareHeads(Term other) {
    return name.compareTo(((Sym) other).name);
  }
}
