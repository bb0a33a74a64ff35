package org.antiderive.internal.notation;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * The integrand and the bounds of the one integral that a text is. Integrals inside it have bounds.
 */
record Outermost(Term integrand, List<Term> bounds) {
  /**
   * Takes a tree whose integrals {@link IntegralCalls} has written; its tokens give the places of
   * faults.
   */
  static Outermost of(Syntax written, List<Token> tokens, boolean hasIntegral, Set<String> notes) {
    Syntax tree = withIndicators(written, notes);
    List<Syntax> factors = new ArrayList<>();
    addFactors(tree, factors);
    List<Syntax> integrals = factors.stream().filter(Outermost::isIntegral).toList();
    if (hasIntegral && integrals.size() != 1) {
      throw another(tokens);
    }
    Outermost read = new Outermost(integrals.size() == 1 ? Num.ONE : tree.toTerm(), List.of());
    if (integrals.size() == 1) {
      List<Syntax> args = ((Syntax.Apply) integrals.get(0)).args();
      factors.remove(integrals.get(0));
      Term scale = Terms.product(Lists.transform(factors, Syntax::toTerm));
      Term variable = args.get(1).isName(IntegralCalls.UNNAMED) ? Sym.X : args.get(1).toTerm();
      if (scale.any(part -> part.equals(variable) || part.is("operator"))) {
        throw another(tokens);
      }
      read =
          new Outermost(
              args.get(0).toTerm().times(scale),
              args.subList(2, args.size()).stream().map(Syntax::toTerm).toList());
    }
    read.refuseWhatCannotBeIntegrated(read.integrand, tokens);
    return read;
  }

  /** A condition that is an operand, as in MATLAB's {@code (x > 1).*x}, stands for 1 or 0. */
  private static Syntax withIndicators(Syntax tree, Set<String> notes) {
    if (!(tree instanceof Syntax.Apply apply)) {
      return tree;
    }
    boolean isArithmetic = apply.head().length() == 1 && "+*^".contains(apply.head());
    List<Syntax> args = new ArrayList<>(apply.args().size());
    for (Syntax arg : apply.args()) {
      Syntax inner = withIndicators(arg, notes);
      if (isArithmetic
          && inner instanceof Syntax.Apply operand
          && Declarations.current().has(operand.head(), "condition")) {
        notes.add("a condition in a sum or a product is 1 where it holds, and else 0");
        inner = new Syntax.Apply("boole", inner);
      }
      args.add(inner);
    }
    return new Syntax.Apply(apply.head(), args);
  }

  /** Passes through brackets and through commands that keep a value, such as simplify. */
  private static void addFactors(Syntax tree, List<Syntax> factors) {
    if (tree instanceof Syntax.Apply apply
        && (apply.head().equals("*") || apply.head().equals("identity"))) {
      apply.args().forEach(arg -> addFactors(arg, factors));
    } else {
      factors.add(tree);
    }
  }

  private static boolean isIntegral(Syntax tree) {
    return tree instanceof Syntax.Apply apply
        && apply.args().size() > 1
        && (apply.head().equals(IntegralCalls.INDEFINITE)
            || apply.head().equals(IntegralCalls.DEFINITE));
  }

  private void refuseWhatCannotBeIntegrated(Term term, List<Token> tokens) {
    if (term.isCall(IntegralCalls.DEFINITE) && !term.arg(1).equals(Sym.of(IntegralCalls.UNNAMED))) {
      refuseWhatCannotBeIntegrated(term.arg(0), tokens);
    } else if (term.is("operator")) {
      throw another(tokens);
    } else if (term instanceof Sym symbol && symbol.constant() != null && !symbol.isNumber()) {
      throw tokens.stream()
          .filter(token -> token.is(symbol.name()))
          .findFirst()
          .orElse(tokens.get(0))
          .fault("an integrand cannot hold infinity");
    } else if (term.equals(Sym.ROOT)) {
      throw tokens.stream()
          .filter(token -> token.is(Sym.ROOT.name()))
          .findFirst()
          .orElse(tokens.get(0))
          .fault("# stands for a root only inside a sum over roots");
    } else if (!term.is("condition") && !term.isCall("root_sum")) {
      for (int at = 0; at < term.args().size(); at++) {
        refuseWhatCannotBeIntegrated(term.arg(at), tokens);
      }
    }
  }

  private static SyntaxException another(List<Token> tokens) {
    Token inner =
        tokens.stream()
            .filter(IntegralCalls::isIntegral)
            .reduce((first, second) -> second)
            .orElse(tokens.get(0));
    return inner.fault(
        "give one integral at a time; only a constant factor may stand outside it, and only one with bounds inside");
  }

  Outermost replace(Sym symbol, Term value) {
    return new Outermost(
        integrand.replace(symbol, value),
        bounds.stream().map(bound -> bound.replace(symbol, value)).toList());
  }
}
