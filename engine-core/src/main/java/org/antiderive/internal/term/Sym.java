package org.antiderive.internal.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named symbol. */
public final class Sym extends Term {
  /** The subject variable. */
  public static final Sym X = new Sym("x", null);

  public static final Sym E = new Sym("E", null);
  public static final Sym PI = new Sym("Pi", null);

  /** The bound symbol of a function that takes a formula, such as a sum over roots. */
  public static final Sym ROOT = new Sym("#1", null);

  private final String name;
  private final @Nullable Declaration constant;

  Sym(String name, @Nullable Declaration constant) {
    super(mix(3, name.hashCode()), 1, name.equals("x"));
    this.name = name;
    this.constant = constant;
  }

  public static Sym of(String name) {
    return new Sym(name, name.length() > 1 ? Declarations.current().constant(name) : null);
  }

  public String name() {
    return name;
  }

  /** Whether the symbol names a fixed positive number. */
  public boolean isNumber() {
    return constant != null ? !constant.has("infinite") : equals(E) || equals(PI);
  }

  /** The declaration of a constant other than E and Pi. */
  public @Nullable Declaration constant() {
    return constant;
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
