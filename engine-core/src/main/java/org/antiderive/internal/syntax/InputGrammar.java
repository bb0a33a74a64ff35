package org.antiderive.internal.syntax;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Literal;
import org.antiderive.internal.syntax.Syntax.Name;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Signature;
import org.antiderive.internal.term.UndefinedFunction;
import org.jspecify.annotations.Nullable;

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
      ImmutableSet.of("(", "[", "{", "|(", "\\frac", "\\sqrt", "√", "∛", "∜");

  private final Set<String> notes;
  private final Dialect dialect;
  private final boolean mathematica;
  private final Lexicon lexicon = Lexicon.current();

  /** The names that have a prime somewhere, and so are functions everywhere. */
  private final Set<String> primed = new HashSet<>();

  private boolean insideBars;
  private boolean compared;

  InputGrammar(List<Token> tokens, Dialect dialect, Set<String> notes) {
    super(tokens);
    this.notes = notes;
    this.dialect = dialect;
    this.mathematica = dialect == Dialect.MATHEMATICA;
    for (int at = 1; at < tokens.size(); at++) {
      if (tokens.get(at).is("'")) {
        primed.add(tokens.get(at - 1).text());
      }
    }
  }

  @Override
  Syntax expression() {
    boolean outer = insideBars;
    insideBars = false;
    Syntax tree = operation(1);
    insideBars = outer;
    return tree;
  }

  /** Sums joined by the declared operators of this precedence or more, such as comparisons. */
  private Syntax operation(int least) {
    Declaration prefix = operator();
    Syntax left;
    if (prefix != null && prefix.signature().takes(1) && !prefix.signature().isVariadic()) {
      next();
      descend();
      left = new Apply(prefix.name(), operation(precedence(prefix)));
      ascend();
    } else {
      left = sum();
    }
    Syntax link = null;
    for (Declaration infix = operator();
        infix != null && infix.signature().takes(2) && precedence(infix) >= least;
        infix = operator()) {
      if (next().is("|")) {
        next();
      }
      compared = true;
      descend();
      Syntax right = operation(precedence(infix) + 1);
      ascend();
      Declaration and = lexicon.operator("and");
      left =
          link != null && infix.has("relation") && and != null
              ? new Apply(and.name(), left, new Apply(infix.name(), link, right)) // as in 0 < x < 1
              : new Apply(infix.name(), left, right);
      link = infix.has("relation") ? right : null;
    }
    return left;
  }

  private @Nullable Declaration operator() {
    boolean doubled =
        (compared || (peek().spaced() && peek(2).spaced()))
            && !insideBars
            && peek().is("|")
            && peek(1).is("|")
            && peek(-1).endsOperand();
    return lexicon.operator(doubled ? "||" : peek().text());
  }

  private static int precedence(Declaration operator) {
    return Integer.parseInt(Objects.requireNonNullElse(operator.annotation("precedence"), "1"));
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
    if (operator() != null) {
      return false;
    }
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
    if (peek().is("\\frac")
        && peek(-1).isNumber()
        && !peek(-2).is("^")
        && (peek(1).isNumber()
            || (peek(2).isNumber() && peek(3).is("}") && peek(5).isNumber() && peek(6).is("}")))) {
      notes.add("a number before a fraction is a factor: write + for a mixed number");
    }
    if (peek().isNumber() && peek(-1).isName()) {
      notes.add("a number after a name is a factor: write ^ for a power");
    }
    return signed();
  }

  @Override
  Syntax power() {
    Syntax base = atom();
    if (dialect == Dialect.JULIA
        && peek(-1).isNumber()
        && !peek().spaced()
        && (peek().isName() || peek().is("("))) {
      return new Apply("*", base, signed()); // a literal coefficient binds tighter than / and ^
    }
    Declaration postfix = lexicon.postfix(peek().text());
    if (postfix != null) {
      if (next().is(peek().text())) {
        throw peek(-1).fault("a doubled " + peek() + " is not known");
      }
      base = new Apply(postfix.name(), base);
    }
    if (!take("^")) {
      return base;
    }
    int from = position();
    noteLongExponent();
    Syntax exponent = signed();
    boolean bare = peek(-1).isName() || peek(-1).isNumber();
    if (bare && !peek().spaced() && peek().isName() && (!base.isName("x") || peek().is("x"))) {
      notes.add("a^b c is (a^b)*c: put a longer exponent in brackets");
    } else if (position() - from <= 2 && peek(-1).is("1") && peek().is("/") && peek(1).isNumber()) {
      notes.add("a^1/2 is (a^1)/2: put a fractional exponent in brackets");
    }
    return new Apply("^", base, exponent);
  }

  private void noteLongExponent() {
    if (dialect == Dialect.LATEX && peek().isNumber() && peek().text().length() > 1) {
      notes.add("the exponent is all of " + peek() + ", of which LaTeX would take one digit");
    }
  }

  private Syntax atom() {
    if (peek().isNumber()) {
      if (peek().text().contains("e") && !dialect.isProgram()) {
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
      case "|(" -> new Apply("abs", enclosed(")|"));
      case "\\frac" -> new Apply("*", latexArgument(), reciprocal(latexArgument()));
      case "\\sqrt" -> latexRoot();
      default -> root(Objects.requireNonNull(ROOTS.get(opener.text())));
    };
  }

  /** Braces group, as in LaTeX, unless they hold a list. */
  private Syntax braces() {
    List<Syntax> items = items("}", this::expression);
    boolean isList =
        items.size() != 1 || (items.get(0) instanceof Apply item && item.head().equals(Call.LIST));
    return !isList ? items.get(0) : new Apply(Call.LIST, items);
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
    if (!token.isName() || function(token) != null) {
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
    if ((name.is("Symbol") || name.is("Function")) && peek(1).kind() == Kind.STRING) {
      return named(quoted());
    }
    if (name.is("Subscript") && peek().is("[")) {
      return named(subscripted(name));
    }
    if (name.is("If") && peek(1).is(VERSION)) {
      return newestBranch(name);
    }
    if (name.is("Derivative") && peek().is("[")) {
      return derivative(name);
    }
    String function = function(name);
    if (function != null && lexicon.isBare(function)) {
      return elementary(function, name);
    }
    if (function != null
        && opensArguments()
        && (!Names.isUsualSymbol(name.text()) || takesWhatFollows(function))) {
      return applied(function, arguments(function), name);
    }
    if (function != null && !Names.isUsualSymbol(name.text()) && !mathematica) {
      if (!dialect.isProgram()
          && startsOperand()
          && Declarations.current().find(function, 1) != null) {
        return applied(function, List.of(bareArgument(name)), name);
      }
      notes.add(name + " has no bracket after it, so it is a symbol and not the function");
    }
    if (Syntax.constant(name.text()) != null) {
      return new Name(name.text());
    }
    if (peek().is("'")
        || (peek().is("[") && !peek().spaced())
        || (peek().is("(") && !mathematica && isUndefinedCall(name))) {
      return undefined(name);
    }
    return new Name(name.text());
  }

  /** A letter is a function only under its own name, or as in Mathematica's D[u, x]. */
  private @Nullable String function(Token name) {
    if (name.style() == Token.Style.SYMBOL || name.style() == Token.Style.LETTER) {
      return null;
    }
    if (name.text().length() > 1 || name.text().charAt(0) > 127) {
      return lexicon.function(name.text());
    }
    String function = lexicon.strictFunction(name.text());
    return name.text().equals(function) || peek().is("[") ? function : null;
  }

  /** {@code Symbol("ax")}, which is one symbol whatever its name. */
  private Token quoted() {
    next();
    Token name = next();
    if (!name.text().matches("\\p{L}[\\p{L}\\w]*")) {
      throw name.fault(name + " is not the name of a symbol");
    }
    expect(")");
    return name.name(name.text(), Token.Style.SYMBOL);
  }

  /** Mathematica's {@code Subscript[a, 1]}, which is a_1. */
  private Token subscripted(Token word) {
    List<String> parts = new ArrayList<>();
    do {
      next();
      if (!(peek().isName() || (!parts.isEmpty() && peek().text().matches("\\d+")))) {
        throw peek().fault("a subscript must be letters or digits");
      }
      parts.add(next().text());
    } while (peek().is(","));
    expect("]");
    return word.name(String.join("_", parts), Token.Style.SYMBOL);
  }

  private boolean opensArguments() {
    return peek().is("(") || peek().is("[");
  }

  /**
   * A Greek letter before a bracket, as in beta(1 - x), is no function that takes two arguments.
   */
  private boolean takesWhatFollows(String function) {
    return Declarations.current().find(function, 1 + countInBracket(",")) != null || peek().is("[");
  }

  /** How many of these signs stand at the top level of the bracket that opens next. */
  private int countInBracket(String... signs) {
    int count = 0;
    for (int ahead = 1, depth = 1; depth > 0 && peek(ahead).kind() != Kind.END; ahead++) {
      Token token = peek(ahead);
      depth += token.nesting();
      count +=
          depth == 1 && peek(ahead - 1).endsOperand() && List.of(signs).contains(token.text())
              ? 1
              : 0;
    }
    return count;
  }

  /** Decides between a function and a factor before a round bracket. */
  private boolean isUndefinedCall(Token name) {
    if (primed.contains(name.text())
        || peek(-4).is("Function")
        || (dialect == Dialect.MAXIMA && Names.isUsualSymbol(name.text()))) {
      return true;
    }
    if (!Names.isUsualSymbol(name.text()) && name.style() != Token.Style.SYMBOL) {
      if (dialect.isProgram() && !peek().spaced() && lexicon.nearest(name.text()).isEmpty()) {
        return true;
      }
      throw unknown(name, " (for a product, write * before the bracket)");
    }
    if (peek().spaced()) {
      return false;
    }
    if (countInBracket(",") > 0
        || UndefinedFunction.isEvident(
            name.text(),
            peek(1).isName()
                && (peek(2).is(")") || (peek(3).kind() == Kind.STRING && peek(5).is(")"))),
            countInBracket("+", "-") > 0)) {
      return true;
    }
    notes.add(name + " before a bracket is a factor, not a function");
    return false;
  }

  private SyntaxException unknown(Token name, String advice) {
    return name.fault(
        "unknown function "
            + name
            + lexicon
                .nearest(name.text())
                .map(near -> " (did you mean " + near + "?)")
                .orElse(advice));
  }

  /** A call such as f(x) or f''[x]. */
  private Syntax undefined(Token name) {
    if (name.text().length() > 3
        && name.isWord()
        && !Names.isUsualSymbol(name.text())
        && lexicon.nearest(name.text()).isPresent()) {
      throw unknown(name, "");
    }
    int order = 0;
    while (take("'")) {
      order++;
    }
    if (!opensArguments()) {
      throw name.fault("a derivative needs its argument, as in " + name.text() + "'(x),");
    }
    List<Syntax> args = arguments("");
    if (args.isEmpty() || (order > 0 && args.size() > 1)) {
      throw name.fault(
          name + (order > 0 ? " has a prime, and so takes one argument" : " needs an argument"));
    }
    return undefined(name, Collections.nCopies(args.size(), order), args);
  }

  /** {@code Derivative[1, 0][f][x, y]}. */
  private Syntax derivative(Token word) {
    List<Integer> orders = new ArrayList<>();
    for (Syntax order : arguments("")) {
      if (!(order instanceof Literal literal
          && literal.value().isInt()
          && literal.value().signum() >= 0)) {
        throw word.fault("the order of a derivative must be a whole number");
      }
      orders.add(literal.value().intValue());
    }
    expect("[");
    Token name = peek();
    if (!name.isName()
        || (lexicon.function(name.text()) != null && !Names.isUsualSymbol(name.text()))) {
      throw name.fault("expected the name of an undefined function; for another, write D[u, x]");
    }
    next();
    expect("]");
    List<Syntax> args = opensArguments() ? arguments("") : List.of();
    if (args.isEmpty() || args.size() != orders.size()) {
      throw word.fault("a derivative needs one argument for each order");
    }
    return undefined(name, orders, args);
  }

  private Syntax undefined(Token name, List<Integer> orders, List<Syntax> args) {
    notes.add(name + " is an unknown function");
    UndefinedFunction function =
        new UndefinedFunction(name.text(), Collections.nCopies(orders.size(), 0));
    for (int at = 0; at < orders.size(); at++) {
      function = function.derivative(at, orders.get(at));
    }
    return new Apply(function.head(), args);
  }

  /** An elementary function may have a base or a power before its argument, and no brackets. */
  private Syntax elementary(String function, Token name) {
    Syntax base = lexicon.isLogarithm(function) && take("_") ? latexBase() : null;
    Syntax exponent = take("^") ? exponentOfFunction() : null;
    List<Syntax> args =
        new ArrayList<>(opensArguments() ? arguments(function) : List.of(bareArgument(name)));
    if (exponent instanceof Literal literal && literal.value().equals(Num.MINUS_ONE)) {
      String inverse = Declarations.current().named(function).get(0).annotation("inverse");
      if (inverse == null) {
        throw name.fault(
            name.text() + "^-1 may be the inverse or the reciprocal; write out the one you mean");
      }
      notes.add(name.text() + "^-1 is the inverse function, " + inverse);
      return applied(inverse, args, name);
    }
    if (base != null) {
      args.add(0, base);
    }
    Syntax value = base != null ? call(function, args, name) : applied(function, args, name);
    return exponent == null ? value : new Apply("^", value, exponent);
  }

  private Syntax latexBase() {
    Syntax base = nested();
    return base.isName("e") ? new Name("E") : base;
  }

  private Syntax exponentOfFunction() {
    boolean negative = take("-");
    noteLongExponent();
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
    while (peek().isName()
        && function(peek()) == null
        && operator() == null
        && !atExponential()
        && !factors.contains(new Name(peek().text()))) {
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

  private boolean atExponential() {
    return (peek().is("e") || peek().is("E")) && peek(1).is("^");
  }

  private List<Syntax> arguments(String function) {
    String closer = next().is("(") ? ")" : "]";
    List<Signature> signatures =
        Lists.transform(Declarations.current().named(function), Declaration::signature);
    boolean single =
        signatures.stream().anyMatch(signature -> signature.takes(1) && !signature.isVariadic())
            && (signatures.size() == 1 || closer.equals(")"));
    int[] index = {0};
    return items(
        closer,
        () -> {
          int at = index[0]++;
          return argument(signatures.stream().anyMatch(signature -> signature.isList(at)), single);
        });
  }

  /** Where one argument is usual, as in log(1,5*x), a comma between digits is not taken for two. */
  private Syntax argument(boolean isList, boolean single) {
    if (peek().nesting() > 0
        && ((isList
                && (peek().is("{") || peek().is("[") || peek(1).is(")") || countInBracket(",") > 0))
            || (countInBracket(",") > 0 && !single))) {
      descend();
      Syntax list = new Apply(Call.LIST, items(next().closer(), () -> argument(false, false)));
      ascend();
      return list;
    }
    Syntax argument = expression();
    if (single && !dialect.isProgram() && atDecimalComma()) {
      throw unexpected("");
    }
    return isList ? new Apply(Call.LIST, argument) : argument;
  }

  private Syntax applied(String function, List<Syntax> args, Token name) {
    Declaration declared = Declarations.current().find(function, args.size());
    boolean isSettled = mathematica || name.style() == Token.Style.RESOLVED;
    if (declared != null && !isSettled && args.size() == 2 && lexicon.isLogarithm(function)) {
      // Systems disagree on the order, but a base is far more often the number.
      boolean baseLast = args.get(1) instanceof Literal && !(args.get(0) instanceof Literal);
      notes.add("the " + (baseLast ? "second" : "first") + " argument of log is its base");
      return call(function, baseLast ? Lists.reverse(args) : args, name);
    }
    String convention =
        declared == null || isSettled || name.text().contains("_")
            ? null
            : declared.annotation("convention");
    if (convention != null) {
      notes.add(convention);
    }
    return call(function, args, name);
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
    if (args.size() != 3) {
      throw name.fault("If takes 3 arguments");
    }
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
