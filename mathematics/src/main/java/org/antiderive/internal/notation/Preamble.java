package org.antiderive.internal.notation;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Lexer;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.jspecify.annotations.Nullable;

/**
 * The statements that come before an integral in a program: imports, declarations of symbols,
 * assumptions and definitions.
 */
final class Preamble {
  /** The most tokens that a statement may have once the definitions are put in. */
  private static final int MAX_TOKENS = 100_000;

  private static final int MAX_DEFINITIONS = 100;
  private static final ImmutableSet<String> WITHOUT_MATHEMATICS =
      ImmutableSet.of(
          "from",
          "import",
          "using",
          "restart",
          "with",
          "load",
          "kill",
          "clear",
          "clc",
          "pkg",
          "Clear",
          "ClearAll",
          "init_printing",
          "forget");
  private static final ImmutableSet<String> DECLARING =
      ImmutableSet.of("syms", "sym", "var", "symbols", "Symbol", "variables");

  private final List<List<Token>> assumptions;
  private final Map<String, Definition> definitions = new HashMap<>();

  /** A name's value, or a function of one parameter. */
  private record Definition(@Nullable Token parameter, List<Token> body) {}

  private Preamble(List<List<Token>> assumptions) {
    this.assumptions = assumptions;
  }

  /**
   * The last statement with the definitions put in. What the others assume is added to the list.
   */
  static List<Token> last(List<List<Token>> statements, List<List<Token>> assumptions) {
    Preamble preamble = new Preamble(assumptions);
    statements.subList(0, statements.size() - 1).forEach(preamble::read);
    return preamble.expanded(Spans.last(statements));
  }

  private void read(List<Token> statement) {
    if (statement.isEmpty() || WITHOUT_MATHEMATICS.contains(statement.get(0).text())) {
      return;
    }
    Token first = statement.get(0);
    int sign = Spans.find(statement, "=", ":");
    List<Token> value = Spans.from(statement, sign + 1);
    if ((first.is("assume")
            || first.is("assumeAlso")
            || first.is("declare")
            || first.is("additionally"))
        && Spans.isGroup(Spans.from(statement, 1))) {
      assumptions.add(Spans.inside(statement, 1));
    } else if (isDeclaration(statement)) {
      declare(Spans.from(statement, first.is("@") ? 2 : 1));
    } else if (sign > 0
        && isDeclaration(value)
        && Spans.at(value, 2).kind() == Kind.STRING
        && Character.isLetter(Spans.at(value, 2).text().concat(" ").charAt(0))) {
      declare(Spans.from(value, 1));
    } else if (sign > 0
        && first.isName()
        && !value.isEmpty()
        && value.stream().noneMatch(IntegralCalls::isIntegral)) {
      define(statement.subList(0, sign), value);
    } else {
      throw first.fault(
          "only declarations, assumptions and definitions may come before the one integral");
    }
  }

  private static boolean isDeclaration(List<Token> tokens) {
    return DECLARING.contains(Spans.at(tokens, Spans.at(tokens, 0).is("@") ? 1 : 0).text());
  }

  /** Reads {@code a b positive}, {@code a::positive} or {@code ("a b", positive=True)}. */
  private void declare(List<Token> tokens) {
    if (Spans.has(tokens, ":")) {
      Spans.split(tokens, ",").stream()
          .filter(item -> Spans.has(item, ":"))
          .forEach(assumptions::add);
      return;
    }
    List<Token> subjects = new ArrayList<>();
    boolean isCall = Spans.has(tokens, "(");
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (Conditions.isKind(token)) {
        boolean isDenied = Spans.at(tokens, at + 2).is("False");
        if (isDenied) {
          throw token.fault("say what holds of the symbols, not what does not");
        }
        subjects.forEach(subject -> assumptions.add(List.of(subject, token)));
        Conditions.refuseSize(assumptions.size(), token);
      } else if (token.kind() == Kind.STRING) {
        Lexer.tokens(token.text(), Dialect.PLAIN).stream()
            .filter(Token::isName)
            .forEach(name -> subjects.add(token.name(name.text(), Style.SYMBOL)));
      } else if (token.isName() && !isCall) {
        subjects.add(token);
      }
    }
  }

  private void define(List<Token> left, List<Token> value) {
    Token name = left.get(0);
    boolean isCall =
        Spans.isGroup(Spans.from(left, 1)) && left.get(2).isName() && !Spans.has(left, ",");
    if (left.size() > 1 && !isCall) {
      throw name.fault("a definition is of one name, or of a function of one parameter,");
    }
    if (definitions.size() == MAX_DEFINITIONS) {
      throw name.fault("limit passed: there are more than " + MAX_DEFINITIONS + " definitions");
    }
    Lambda lambda = Lambda.of(value);
    if (lambda.parameters().size() > 1) {
      throw name.fault("a defined function has one parameter");
    }
    definitions.put(
        name.text(),
        new Definition(
            isCall ? left.get(2) : Iterables.getFirst(lambda.parameters(), null),
            expanded(lambda.body())));
  }

  private List<Token> expanded(List<Token> tokens) {
    List<Token> result = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      Definition found = token.isName() ? definitions.get(token.text()) : null;
      Token parameter = found == null ? null : found.parameter;
      if (found == null || (at == 0 && Spans.at(tokens, 1).is("="))) {
        result.add(token);
      } else if (parameter == null) {
        result.addAll(grouped(token, found.body));
      } else if (Spans.at(tokens, at + 1).nesting() > 0) {
        List<Token> argument = grouped(token, expanded(Spans.inside(tokens, at + 1)));
        List<Token> body = new ArrayList<>();
        for (Token part : found.body) {
          body.addAll(part.is(parameter.text()) ? argument : List.of(part));
          refuseGrowth(body, token);
        }
        result.addAll(grouped(token, body));
        at = Spans.after(tokens, at + 1) - 1;
      } else { // the function itself, as in quad(f, 0, 1)
        boolean isArgument = Spans.at(tokens, at - 1).is("(") && Spans.at(tokens, at + 1).is(",");
        result.addAll(isArgument ? List.of(parameter, token.sign("->")) : List.of());
        result.addAll(grouped(token, found.body));
      }
      if (found != null) {
        refuseGrowth(result, token);
      }
    }
    return result;
  }

  private static void refuseGrowth(List<Token> tokens, Token place) {
    if (tokens.size() > MAX_TOKENS) {
      throw place.fault(
          "limit passed: the definitions stand for more than " + MAX_TOKENS + " tokens");
    }
  }

  private static List<Token> grouped(Token place, List<Token> tokens) {
    return Spans.refuseDepth(Spans.group(place.sign("("), List.of(tokens)));
  }
}
