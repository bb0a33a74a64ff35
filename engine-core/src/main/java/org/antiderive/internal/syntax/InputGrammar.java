package org.antiderive.internal.syntax;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Literal;
import org.antiderive.internal.syntax.Syntax.Name;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;

/**
 * Expressions as people type them, in plain, Mathematica or LaTeX syntax or a mixture. Where the
 * text could mean two things, it leaves a note of its choice or refuses.
 */
final class InputGrammar extends Grammar {
  /** Mathematica's files choose between answers by this name. */
  static final String VERSION = "$VersionNumber";

  private static final ImmutableMap<String, Integer> ROOTS =
      ImmutableMap.of("√", 2, "∛", 3, "∜", 4);
  private static final ImmutableSet<String> OPENERS =
      ImmutableSet.of("(", "[", "{", "\\frac", "\\sqrt", "√", "∛", "∜");

  private final Set<String> notes;
  private final boolean mathematica;
  private boolean insideBars;

  InputGrammar(List<Token> tokens, boolean mathematica, Set<String> notes) {
    super(tokens);
    this.notes = notes;
    this.mathematica = mathematica;
  }

  /** Mathematica syntax shows itself by a capitalised function with square brackets. */
  static boolean isMathematica(List<Token> tokens) {
    for (int at = 1; at < tokens.size(); at++) {
      String before = tokens.get(at - 1).text();
      if (tokens.get(at).is("[")
          && before.length() > 1
          && Character.isUpperCase(before.charAt(0))) {
        return true;
      }
    }
    return false;
  }

  @Override
  Syntax expression() {
    boolean outer = insideBars;
    insideBars = false;
    Syntax tree = sum();
    insideBars = outer;
    return tree;
  }

  @Override
  Syntax product() {
    List<Syntax> factors = new ArrayList<>(List.of(signed()));
    boolean afterDivisor = false;
    while (true) {
      if (peek().is("*") || peek().is("/")) {
        afterDivisor = next().is("/");
        factors.add(afterDivisor ? reciprocal(signed()) : signed());
      } else if (startsOperand()) {
        if (afterDivisor) {
          notes.add("a/b c is (a/b)*c: put a longer denominator in brackets");
        }
        factors.add(juxtaposed());
      } else {
        return gathered("*", factors);
      }
    }
  }

  private boolean startsOperand() {
    Token token = peek();
    return token.isName()
        || token.isNumber()
        || OPENERS.contains(token.text())
        || (token.is("|") && !insideBars);
  }

  /** A factor with no sign before it. */
  private Syntax juxtaposed() {
    if (peek().isNumber() && peek(-1).isNumber() && !peek(-2).is("^")) {
      throw peek().fault("two numbers stand side by side with no operator");
    }
    if (peek().isNumber() && peek(-1).isName()) {
      notes.add("a number after a name is a factor: write ^ for a power");
    }
    return signed();
  }

  @Override
  Syntax power() {
    Syntax base = atom();
    if (!take("^")) {
      return base;
    }
    int from = position();
    Syntax exponent = signed();
    boolean bare = peek(-1).isName() || peek(-1).isNumber();
    if (bare && !peek().spaced() && peek().isName() && (!base.isName("x") || peek().is("x"))) {
      notes.add("a^b c is (a^b)*c: put a longer exponent in brackets");
    } else if (position() - from <= 2 && peek(-1).is("1") && peek().is("/") && peek(1).isNumber()) {
      notes.add("a^1/2 is (a^1)/2: put a fractional exponent in brackets");
    }
    return new Apply("^", base, exponent);
  }

  private Syntax atom() {
    if (peek().isNumber()) {
      if (peek().text().contains("e") || peek().text().contains("E")) {
        notes.add(peek() + " is a number in scientific notation");
      }
      return number(next());
    }
    if (peek().isName()) {
      return named(next());
    }
    if (!OPENERS.contains(peek().text()) && !peek().is("|")) {
      throw unexpected("");
    }
    Token opener = next();
    return switch (opener.text()) {
      case "(" -> enclosed(")");
      case "[" -> enclosed("]");
      case "{" -> braces();
      case "|" -> absolute();
      case "\\frac" -> new Apply("*", latexArgument(), reciprocal(latexArgument()));
      case "\\sqrt" -> latexRoot();
      default -> root(Objects.requireNonNull(ROOTS.get(opener.text())));
    };
  }

  /** Braces group, as in LaTeX, unless they hold a list. */
  private Syntax braces() {
    List<Syntax> items = items("}", this::expression);
    return items.size() == 1 ? items.get(0) : new Apply(Call.LIST, items);
  }

  private Syntax absolute() {
    boolean outer = insideBars;
    insideBars = true;
    Syntax inner = sum();
    insideBars = outer;
    expect("|");
    return new Apply("abs", inner);
  }

  private Syntax root(int degree) {
    Syntax radicand = nested();
    if (peek().is("^") || (!peek(-1).is(")") && startsOperand() && !peek().spaced())) {
      notes.add(
          "a root sign covers one number, name or bracket: put the whole radicand in brackets");
    }
    return new Apply("^", radicand, new Literal(Num.of(1, degree)));
  }

  private Syntax latexRoot() {
    Syntax degree = take("[") ? enclosed("]") : new Literal(Num.TWO);
    return new Apply("^", latexArgument(), reciprocal(degree));
  }

  /** A group, or else a single character, as in {@code \frac12}. */
  private Syntax latexArgument() {
    Token token = peek();
    if (token.isNumber() && token.text().matches("\\d\\d+")) {
      replaceNext(token.as(Kind.NUMBER, token.text().substring(1)));
      return number(token.as(Kind.NUMBER, token.text().substring(0, 1)));
    }
    if (!token.isName() || Spellings.function(token.text()) != null) {
      return nested();
    }
    if (!Names.isUsualSymbol(token.text()) && Syntax.constant(token.text()) == null) {
      throw token.fault("put the arguments of a LaTeX command in braces, not as " + token);
    }
    return new Name(next().text());
  }

  private Syntax nested() {
    descend();
    Syntax tree = atom();
    ascend();
    return tree;
  }

  private Syntax named(Token name) {
    String function =
        name.text().length() > 1 || name.is("Γ") ? Spellings.function(name.text()) : null;
    if (function != null && Spellings.isElementary(function)) {
      return elementary(function, name);
    }
    if (function != null && opensArguments()) {
      return applied(function, arguments(function), name);
    }
    if (function != null && !Names.isUsualSymbol(name.text()) && !mathematica) {
      notes.add(name + " has no bracket after it, so it is a symbol and not the function");
    }
    if (name.is("If") && peek(1).is(VERSION)) {
      return newestBranch(name);
    }
    if (peek().is("[")
        && !peek().spaced()
        && !name.is("x")
        && Syntax.constant(name.text()) == null) {
      notes.add(name + " is an unknown function");
      List<Syntax> args = new ArrayList<>();
      while (peek().is("[")) { // as in Derivative[1][f][x]
        args.addAll(arguments(""));
      }
      return new Apply(name.text(), args);
    }
    if (peek().is("(") && !mathematica) {
      checkFactorBeforeBracket(name);
    }
    return new Name(name.text());
  }

  private boolean opensArguments() {
    return peek().is("(") || peek().is("[");
  }

  private void checkFactorBeforeBracket(Token name) {
    if (name.is("x") || Syntax.constant(name.text()) != null) {
      return;
    }
    boolean looksApplied = !peek().spaced() && peek(1).isName() && peek(2).is(")");
    if (looksApplied || !Names.isUsualSymbol(name.text())) {
      throw name.fault("unknown function " + name + " (for a product, write * before the bracket)");
    }
    if (!peek().spaced()) {
      notes.add(name + " before a bracket is a factor, not a function");
    }
  }

  /** An elementary function may have a base or a power before its argument, and no brackets. */
  private Syntax elementary(String function, Token name) {
    Syntax base = function.equals("log") && take("_") ? latexBase() : null;
    Syntax exponent = take("^") ? exponentOfFunction() : null;
    List<Syntax> args = opensArguments() ? arguments(function) : List.of(bareArgument(name));
    if (base != null) {
      requireArity(name, args, 1, 1);
    }
    if (exponent instanceof Literal literal && literal.value().equals(Num.MINUS_ONE)) {
      if (!Spellings.isTrigonometric(function)) {
        throw name.fault(
            name.text() + "^-1 may be the inverse or the reciprocal; write out the one you mean");
      }
      notes.add(name.text() + "^-1 is the inverse function, a" + function);
      return applied("a" + function, args, name);
    }
    Syntax value =
        base != null ? new Apply("log", base, args.get(0)) : applied(function, args, name);
    return exponent == null ? value : new Apply("^", value, exponent);
  }

  private Syntax latexBase() {
    Syntax base = peek().isName() ? new Name(next().text()) : nested();
    return base.isName("e") ? new Name("E") : base;
  }

  private Syntax exponentOfFunction() {
    boolean negative = take("-");
    Syntax exponent = peek().isName() ? new Name(next().text()) : nested();
    return negative ? negative(exponent) : exponent;
  }

  /** The argument in {@code sin 2x cos x} runs to the next operator, bracket or function. */
  private Syntax bareArgument(Token name) {
    if (peek().is("{") || peek().is("|")) {
      Syntax argument = nested();
      if (peek().is("^")) {
        notes.add("the power after the argument of " + name.text() + " is a power of the function");
      }
      return argument;
    }
    if (!startsOperand()) {
      throw name.fault(name.text() + " needs an argument");
    }
    int from = position();
    List<Syntax> factors = new ArrayList<>(List.of(signed()));
    while (peek().isName() && Spellings.function(peek().text()) == null) {
      factors.add(signed());
    }
    if (position() - from > 1 || peek().is("/")) {
      notes.add(
          "without brackets, the argument of "
              + name.text()
              + " ends at the next operator, bracket or function");
    }
    return gathered("*", factors);
  }

  private List<Syntax> arguments(String function) {
    String closer = next().is("(") ? ")" : "]";
    KnownFunction known = KnownFunction.named(function);
    boolean single =
        known != null && (known.maxArity() == 1 || (known.minArity() == 1 && closer.equals(")")));
    return items(closer, () -> argument(function, single));
  }

  /** Where one argument is usual, as in log(1,5*x), a comma between digits is not taken for two. */
  private Syntax argument(String function, boolean single) {
    if (function.equals("hyp_pfq") && take("{")) {
      return new Apply(Call.LIST, items("}", this::expression));
    }
    Syntax argument = expression();
    if (single && atDecimalComma()) {
      throw unexpected("");
    }
    return argument;
  }

  private Syntax applied(String function, List<Syntax> args, Token name) {
    KnownFunction known = KnownFunction.named(function);
    if (known != null && args.size() == 2 && !mathematica && function.equals("log")) {
      // Systems disagree on the order, but a base is far more often the number.
      boolean baseLast = args.get(1) instanceof Literal && !(args.get(0) instanceof Literal);
      notes.add("the " + (baseLast ? "second" : "first") + " argument of log is its base");
      return call(known, baseLast ? Lists.reverse(args) : args, name);
    }
    if (known != null) {
      if (args.size() == 2 && !mathematica && function.equals("atan")) {
        notes.add("atan(u, v) is the angle of the point (u, v)");
      }
      return call(known, args, name);
    }
    int arity = function.equals("pow") ? 2 : 1;
    requireArity(name, args, arity, arity);
    return switch (function) {
      case "pow" -> new Apply("^", args);
      case "cbrt" -> new Apply("^", args.get(0), new Literal(Num.of(1, 3)));
      case "log2" -> new Apply("log", new Literal(Num.TWO), args.get(0));
      case "log10" -> new Apply("log", new Literal(Num.of(10)), args.get(0));
      default -> args.get(0); // Expand and its like keep the value
    };
  }

  /** Takes from {@code If[$VersionNumber >= 8, u, v]} the branch for the newest version. */
  private Syntax newestBranch(Token name) {
    expect("[");
    expect(VERSION);
    boolean holds = take(">") || take(">=");
    if (!holds && !take("<=")) {
      expect("<");
    }
    List<Syntax> args = items("]", this::expression);
    requireArity(name, args, 3, 3);
    return args.get(holds ? 1 : 2);
  }

  @Override
  SyntaxException unexpected(String wanted) {
    return atDecimalComma()
        ? peek().fault("a decimal needs a point, as in 0.5, but there is a comma")
        : super.unexpected(wanted);
  }

  private boolean atDecimalComma() {
    return peek().is(",") && peek(-1).isNumber() && peek(1).isNumber() && !peek(1).spaced();
  }
}
