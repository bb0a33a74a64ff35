package org.antiderive.internal.syntax;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Literal;
import org.antiderive.internal.syntax.Syntax.Name;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Reads plain and Mathematica syntax, which may be mixed, and the formulas of rules. */
public final class Parser {
  private static final int MAX_NESTING = 200;
  private static final Syntax MINUS_ONE = new Literal(Num.MINUS_ONE);
  private static final ImmutableList<String> RELATIONS =
      ImmutableList.of("<=", ">=", "==", "!=", "<", ">");

  private final String text;
  private final boolean formula;
  private int at;
  private int depth;

  private Parser(String text, boolean formula) {
    this.text = text;
    this.formula = formula;
  }

  /** Reads an expression. Throws {@link SyntaxException}, with the position, on anything else. */
  public static Term parse(String text) {
    return new Parser(text, false).whole().toTerm();
  }

  /**
   * Reads a rule's form, condition or result. These add comparisons, {@code and}, {@code or},
   * {@code not} and the mark {@code ?}; every product needs its {@code *}.
   */
  public static Syntax formula(String text) {
    return new Parser(text, true).whole();
  }

  private Syntax whole() {
    Syntax tree = expression();
    if (peek() != 0 || at < text.length()) {
      throw unexpected();
    }
    return tree;
  }

  private Syntax expression() {
    Syntax tree = formula ? joined("or", () -> joined("and", this::negation)) : sum();
    take("&"); // closes the functions inside RootSum
    return tree;
  }

  private Syntax joined(String word, Supplier<Syntax> operand) {
    List<Syntax> operands = new ArrayList<>(List.of(operand.get()));
    while (takeWord(word)) {
      operands.add(operand.get());
    }
    return gathered(word, operands);
  }

  private Syntax negation() {
    return takeWord("not") ? new Apply("not", negation()) : comparison();
  }

  /** A chain such as -1 < p < 0 is the conjunction of its links. */
  private Syntax comparison() {
    Syntax left = sum();
    List<Syntax> links = new ArrayList<>();
    for (String relation = relation(); relation != null; relation = relation()) {
      Syntax right = sum();
      links.add(new Apply(relation, left, right));
      left = right;
    }
    return links.isEmpty() ? left : gathered("and", links);
  }

  private @Nullable String relation() {
    for (String relation : RELATIONS) {
      if (take(relation)) {
        return relation;
      }
    }
    return null;
  }

  private Syntax sum() {
    List<Syntax> terms = new ArrayList<>(List.of(product()));
    while (peek() == '+' || peek() == '-') {
      terms.add(product());
    }
    return gathered("+", terms);
  }

  private Syntax product() {
    List<Syntax> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      if (take("/")) {
        factors.add(new Apply("^", signed(), MINUS_ONE));
      } else if (take("*")
          || (!formula && (Character.isLetterOrDigit(peek()) || peek() == '(' || peek() == '#'))) {
        factors.add(signed());
      } else {
        return gathered("*", factors);
      }
    }
  }

  private Syntax signed() {
    if (++depth > MAX_NESTING) {
      throw new SyntaxException("nesting is deeper than the limit of " + MAX_NESTING, at);
    }
    Syntax tree;
    if (take("-")) {
      Syntax operand = signed();
      tree =
          operand instanceof Literal literal
              ? new Literal(literal.value().negate())
              : new Apply("*", MINUS_ONE, operand);
    } else if (take("+")) {
      tree = signed();
    } else {
      tree = atom();
      if (formula && take("?")) {
        tree = new Apply("?", tree);
      }
      if (take("^") || take("**")) {
        tree = new Apply("^", tree, signed());
      }
    }
    depth--;
    return tree;
  }

  private Syntax atom() {
    if (take("(")) {
      Syntax inner = expression();
      expect(")");
      return inner;
    }
    if (take("{")) {
      return new Apply(Call.LIST, items("}"));
    }
    if (take("#1") || take("#")) {
      return new Name(Sym.ROOT.name());
    }
    int start = at;
    if (isDigit(peek()) || peek() == '.') {
      return number();
    }
    if (!Character.isLetter(peek())) {
      throw unexpected();
    }
    while (at < text.length() && isNamePart(text.charAt(at))) {
      at++;
    }
    return named(text.substring(start, at), start);
  }

  private Syntax number() {
    int start = at;
    while (at < text.length() && (isDigit(text.charAt(at)) || text.charAt(at) == '.')) {
      at++;
    }
    try {
      return new Literal(Num.of(new BigDecimal(text.substring(start, at))));
    } catch (NumberFormatException e) {
      throw new SyntaxException("'" + text.substring(start, at) + "' is not a number", start);
    }
  }

  private Syntax named(String name, int start) {
    KnownFunction function = KnownFunction.named(name);
    boolean round = (function != null || formula) && take("(");
    if (!round && !take("[")) {
      return new Name(name);
    }
    List<Syntax> args = items(round ? ")" : "]");
    if (function == null) {
      return new Apply(name, args);
    }
    if (args.size() < function.minArity() || args.size() > function.maxArity()) {
      throw new SyntaxException(name + " cannot take " + args.size() + " arguments", start);
    }
    return new Apply(function.name(), args);
  }

  private List<Syntax> items(String closer) {
    List<Syntax> items = new ArrayList<>();
    if (!take(closer)) {
      do {
        items.add(expression());
      } while (take(","));
      expect(closer);
    }
    return items;
  }

  private static Syntax gathered(String head, List<Syntax> operands) {
    return operands.size() == 1 ? operands.get(0) : new Apply(head, operands);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNamePart(char c) {
    return Character.isLetter(c) || isDigit(c) || c == '_';
  }

  /** The next character that is not a space, or 0 at the end. */
  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean take(String token) {
    if (peek() != token.charAt(0) || !text.startsWith(token, at)) {
      return false;
    }
    at += token.length();
    return true;
  }

  private boolean takeWord(String word) {
    peek();
    int end = at + word.length();
    return (end >= text.length() || !isNamePart(text.charAt(end))) && take(word);
  }

  private void expect(String token) {
    if (!take(token)) {
      throw new SyntaxException("expected '" + token + "' but found " + found(), at);
    }
  }

  private SyntaxException unexpected() {
    return new SyntaxException(
        at < text.length() ? "unexpected " + found() : "the expression ends too soon", at);
  }

  private String found() {
    return at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
  }
}
