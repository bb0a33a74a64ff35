package org.antiderive.internal.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, under its name in plain syntax, applied to arguments. */
public final class Call extends Term {
  /** The name of a list, which is a call like any other. */
  public static final String LIST = "list";

  private final String name;
  private final @Nullable Declaration declaration;

  Call(String name, @Nullable Declaration declaration, Term[] args) {
    super(mix(7, name.hashCode()), args);
    this.name = name;
    this.declaration = declaration;
  }

  public String name() {
    return name;
  }

  /** What is known of the function; null for a list or an undefined function. */
  public @Nullable Declaration declaration() {
    return declaration;
  }

  @Override
  public Term with(List<Term> operands) {
    return declaration != null
        ? declaration.call(operands)
        : new Call(name, null, Operands.of(operands).items);
  }

  @Override
  int compareHeads(Term other) {
    return name.compareTo(((Call) other).name);
  }
}
