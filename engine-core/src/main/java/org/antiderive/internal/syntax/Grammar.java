package org.antiderive.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Literal;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;

/** The arithmetic that input and the formulas of rules share, by recursive descent. */
abstract class Grammar {
  static final Syntax MINUS_ONE = new Literal(Num.MINUS_ONE);

  static final int MAX_NESTING = 200;
  static final String TOO_DEEP = "limit passed: nesting is deeper than " + MAX_NESTING + " levels";
  private static final int MAX_DIGITS = 19_000;

  private final List<Token> tokens;
  private int at;
  private int depth;

  Grammar(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** What may stand alone, in brackets, or as an argument. */
  abstract Syntax expression();

  abstract Syntax product();

  /** An operand with its exponent, if it has one. */
  abstract Syntax power();

  final Syntax whole() {
    if (peek().kind() == Kind.END) {
      throw peek().fault("the expression is empty");
    }
    Syntax tree = expression();
    if (peek().kind() != Kind.END) {
      throw unexpected("");
    }
    return tree;
  }

  final Syntax sum() {
    List<Syntax> terms = new ArrayList<>();
    do {
      terms.add(product());
    } while (peek().is("+") || peek().is("-"));
    return gathered("+", terms);
  }

  final Syntax signed() {
    descend();
    Syntax tree = take("-") ? negative(signed()) : take("+") ? signed() : power();
    ascend();
    return tree;
  }

  /** Counts a level of nesting, so that no text can overflow the stack. */
  final void descend() {
    if (depth++ > MAX_NESTING) {
      throw peek().fault(TOO_DEEP);
    }
  }

  final void ascend() {
    depth--;
  }

  /** The expression up to the closing bracket. */
  final Syntax enclosed(String closer) {
    Syntax inner = expression();
    expect(closer);
    return inner;
  }

  /** The items up to the closing bracket. */
  final List<Syntax> items(String closer, Supplier<Syntax> item) {
    List<Syntax> items = new ArrayList<>();
    if (!take(closer)) {
      do {
        items.add(item.get());
        take("&"); // closes the functions inside RootSum
      } while ((take(",") || take(";")) && !peek().is(closer)); // a tuple may end in a comma
      expect(closer);
    }
    return items;
  }

  static Syntax number(Token token) {
    String text = token.text();
    if (text.length() > MAX_DIGITS) {
      throw token.fault("limit passed: a number has more than " + MAX_DIGITS + " digits");
    }
    try {
      int bar = text.indexOf('/');
      return new Literal(
          bar < 0
              ? Num.of(new BigDecimal(text))
              : Num.of(
                  Long.parseLong(text.substring(0, bar)), Long.parseLong(text.substring(bar + 1))));
    } catch (NumberFormatException e) {
      throw token.fault(token + " is not a number");
    }
  }

  /** The call of a declared function, which is checked for its number of arguments. */
  static Syntax call(String function, List<Syntax> args, Token name) {
    if (Declarations.current().find(function, args.size()) == null) {
      String wanted =
          Declarations.current().named(function).stream()
              .map(Declaration::signature)
              .map(
                  signature ->
                      signature.parameters().size() + (signature.isVariadic() ? " or more" : ""))
              .sorted()
              .collect(Collectors.joining(" or "));
      throw name.fault(
          name.text()
              + " takes "
              + wanted
              + (wanted.equals("1") ? " argument" : " arguments")
              + ", not "
              + args.size()
              + ",");
    }
    return new Apply(function, args);
  }

  static Syntax negative(Syntax operand) {
    return operand instanceof Literal literal
        ? new Literal(literal.value().negate())
        : new Apply("*", MINUS_ONE, operand);
  }

  static Syntax reciprocal(Syntax operand) {
    return new Apply("^", operand, MINUS_ONE);
  }

  static Syntax gathered(String head, List<Syntax> operands) {
    return operands.size() == 1 ? operands.get(0) : new Apply(head, operands);
  }

  final Token peek() {
    return tokens.get(at);
  }

  /** The token so many places ahead, or behind if negative; the end stands in for a missing one. */
  final Token peek(int offset) {
    int index = at + offset;
    return tokens.get(index >= 0 && index < tokens.size() ? index : tokens.size() - 1);
  }

  final int position() {
    return at;
  }

  final Token next() {
    return tokens.get(at++);
  }

  /** Puts another token in the place of the next one. */
  final void replaceNext(Token token) {
    tokens.set(at, token);
  }

  final boolean take(String spelling) {
    boolean found = peek().is(spelling);
    at += found ? 1 : 0;
    return found;
  }

  final void expect(String spelling) {
    if (!take(spelling)) {
      throw unexpected(spelling);
    }
  }

  /** The error for the next token, which should have been the given one unless that is empty. */
  SyntaxException unexpected(String wanted) {
    Token found = peek();
    if (!wanted.isEmpty()) {
      return found.fault("expected '" + wanted + "' but found " + found);
    }
    return found.fault(
        found.kind() == Kind.END ? "the expression ends too soon" : "unexpected " + found);
  }
}
