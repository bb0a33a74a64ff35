package org.antiderive.internal.language;

import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Compiles what a declaration adds to the canonical form. */
public final class Simplifiers {
  /** A table with no declaration, from which every language grows. */
  public static final Declarations NO_DECLARATIONS = new Declarations(Simplifiers::compile);

  private Simplifiers() {}

  /** The special values come first, then a simplifier in Java, then the definition. */
  private static Declaration.Simplifier compile(Declaration declaration) {
    String java = declaration.annotation("simplifier");
    return new Compiled(
        new Equations(declaration, "special"),
        java == null ? null : instance(java),
        declaration.annotation("definition"));
  }

  private record Compiled(
      Equations special, Declaration.@Nullable Simplifier java, @Nullable String definition)
      implements Declaration.Simplifier {
    @Override
    public @Nullable Term simplify(Declaration function, Operands args) {
      Term value = special.apply(args);
      if (value == null && java != null) {
        value = java.simplify(function, args);
      }
      return value != null || definition == null
          ? value
          : DeclaredFormulas.value(function, definition, args);
    }
  }

  private static Declaration.Simplifier instance(String className) {
    try {
      return Class.forName(className)
          .asSubclass(Declaration.Simplifier.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalArgumentException("there is no simplifier " + className, e);
    }
  }
}
