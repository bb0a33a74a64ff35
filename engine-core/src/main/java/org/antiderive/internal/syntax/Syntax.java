package org.antiderive.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** An expression as it was written, before any canonical form. */
public sealed interface Syntax {
  /** An exact number. */
  record Literal(Num value) implements Syntax {}

  /** A symbol or a constant. */
  record Name(String name) implements Syntax {}

  /**
   * An operator ({@code + * ^ ? < <= > >= == != and or not}) or a function, under its plain name. A
   * difference is a sum with a factor -1, and a quotient a product with a power -1.
   */
  record Apply(String head, List<Syntax> args) implements Syntax {
    public Apply(String head, Syntax... args) {
      this(head, List.of(args));
    }
  }

  default boolean isName(String text) {
    return this instanceof Name name && name.name.equals(text);
  }

  /** The constant that a name stands for, if any. */
  static @Nullable Term constant(String name) {
    return switch (name) {
      case "x" -> Sym.X;
      case "E" -> Sym.E;
      case "I" -> Terms.I;
      case "Pi", "pi" -> Sym.PI;
      case "#1" -> Sym.ROOT;
      default -> {
        Declaration declared = Declarations.current().constant(name);
        yield declared == null ? null : declared.constant();
      }
    };
  }

  /** An operator or a function applied to terms. */
  static Term apply(String head, List<Term> args) {
    return switch (head) {
      case "+" -> args.size() == 2 ? Terms.sum(args.get(0), args.get(1)) : Terms.sum(args);
      case "*" -> args.size() == 2 ? Terms.product(args.get(0), args.get(1)) : Terms.product(args);
      case "^" -> args.get(0).pow(args.get(1));
      default -> Terms.call(head, args);
    };
  }

  /** The canonical term, with every name a symbol and every unknown function left as a call. */
  default Term toTerm() {
    if (this instanceof Literal literal) {
      return literal.value;
    }
    if (this instanceof Name name) {
      Term constant = constant(name.name);
      return constant != null ? constant : Sym.of(name.name);
    }
    Apply apply = (Apply) this;
    List<Term> args = new ArrayList<>(apply.args.size());
    for (Syntax arg : apply.args) {
      args.add(arg.toTerm());
    }
    return apply(apply.head, args);
  }
}
