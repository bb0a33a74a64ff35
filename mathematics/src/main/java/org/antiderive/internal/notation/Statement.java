package org.antiderive.internal.notation;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Lexer;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A line as it is pasted from a program or a page, without what is no part of its mathematics:
 * prompts, delimiters, comments, an assignment, commands that only show the result, and the value
 * that a table gives.
 *
 * @param assumptions the conditions that came with it
 */
record Statement(
    List<Token> tokens, Dialect dialect, List<List<Token>> assumptions, boolean isPrincipal) {
  private static final CharMatcher WRAPPING_SIGNS = CharMatcher.anyOf(">:\\%#∫").precomputed();
  private static final Pattern WRAPPING =
      Pattern.compile(
          String.join(
              "|",
              "(?m)^ *(>+|sage:|julia>|In ?\\[\\d+]:?=?|\\(%i\\d+\\))",
              "\\\\(begin|end)\\{(equation|align|displaymath|gather)\\*?}",
              "\\\\(label|tag|hspace|color|textcolor|mathop(?=\\{}))\\{[^{}]*}",
              "\\(\\*[^*]*\\*\\)",
              "/\\*[^*]*\\*/",
              "(?<=[);:]) {0,40}[#%] [A-Za-z]{2}[^\\n&\\[(]{0,200}$",
              "^ *(?i:(please|find|compute|evaluate|calculate|determine|solve|what|is|the|value|of|following"
                  + "|definite|indefinite|improper|integral)[ :]{1,3}){1,10}(?=[$\\\\∫])",
              "^(from \\w+ )?import [^;\\n]*"));

  private static final ImmutableSet<String> SHOWING =
      ImmutableSet.of(
          "doit",
          "evalf",
          "n",
          "simplify",
          "full_simplify",
          "simplify_full",
          "expand",
          "factor",
          "N",
          "Simplify",
          "FullSimplify",
          "Expand",
          "Together",
          "Factor",
          "FunctionExpand",
          "TraditionalForm",
          "InputForm",
          "Timing",
          "AbsoluteTiming",
          "vpa",
          "value",
          "show",
          "first",
          "numer",
          "nouns",
          "float",
          "bfloat",
          "ev",
          "pretty",
          "disp",
          "display",
          "println",
          "numerical_approx");

  /** What may stand between an integral and its conditions. */
  private static final ImmutableSet<String> BEFORE_CONDITIONS =
      ImmutableSet.of(",", "for", "if", "where", "when", "with", "given", "provided", "assuming");

  private static final int MAX_COMMANDS = 20;

  /** Reads the text as the chosen system's, or else as the evident one's. */
  static Statement of(String written, @Nullable Dialect chosen, Set<String> notes) {
    String text =
        mayBeWrapped(written)
            ? WRAPPING.matcher(written).replaceAll(found -> " ".repeat(found.group().length()))
            : written;
    List<Token> tokens = Lexer.tokens(text, Dialect.PLAIN);
    Dialect dialect = chosen != null ? chosen : Evidence.of(written, tokens);
    if (dialect == Dialect.LATEX) {
      tokens = Names.splitLetters(Lexer.tokens(text, dialect));
    } else if (dialect == Dialect.MAXIMA
        || dialect == Dialect.JULIA
        || (dialect == Dialect.MATHEMATICA
            && tokens.stream().anyMatch(token -> token.isNumber() && token.text().contains("e")))) {
      tokens = Lexer.tokens(text, dialect);
    }
    if (BareFormula.is(tokens, dialect)) {
      return new Statement(tokens, dialect, List.of(), false);
    }
    List<List<Token>> assumptions = new ArrayList<>();
    tokens = trimmed(tokens);
    if (tokens.stream().noneMatch(token -> IntegralCalls.isIntegral(token) || token.is("from"))) {
      return new Statement(
          withoutCommands(Preamble.last(Spans.split(tokens, ";"), assumptions), assumptions),
          dialect,
          assumptions,
          false);
    }
    while (Spans.at(tokens, 0).is("{") && Spans.isGroup(tokens) && dialect == Dialect.LATEX) {
      tokens = trimmed(Spans.inside(tokens, 0));
    }
    tokens = withoutAssignment(Preamble.last(statements(tokens, text, dialect), assumptions));
    tokens = withoutCommands(withoutConditions(tokens, text, assumptions), assumptions);
    tokens = withoutValue(tokens, notes);
    int sign = Spans.find(tokens, "∫");
    boolean isPrincipal =
        sign > 0
            && sign < 5
            && tokens.subList(0, sign).stream()
                .map(Token::text)
                .collect(Collectors.joining())
                .matches("(?i)p\\.?v\\.?|v\\.?p\\.?");
    return new Statement(
        isPrincipal ? Spans.from(tokens, sign) : tokens, dialect, assumptions, isPrincipal);
  }

  private static boolean mayBeWrapped(String text) {
    return WRAPPING_SIGNS.matchesAnyOf(text)
        || text.contains("(*")
        || text.contains("/*")
        || text.contains("import ");
  }

  /** Without the sign that ends a statement or a sentence. */
  private static List<Token> trimmed(List<Token> tokens) {
    int end = tokens.size();
    while (end > 1
        && tokens.get(end - 1).kind() == Kind.SIGN
        && ";:.,=?".contains(tokens.get(end - 1).text())) {
      end--;
    }
    return tokens.subList(0, end);
  }

  /**
   * A program's statements end at a semicolon or a new line, and in some systems at other signs.
   */
  private static List<List<Token>> statements(List<Token> tokens, String text, Dialect dialect) {
    List<List<Token>> statements = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < tokens.size(); at = Spans.after(tokens, at)) {
      Token token = tokens.get(at);
      Token before = Spans.at(tokens, at - 1);
      boolean ends =
          token.is(";")
              || (token.is(",") && tokens.get(from).is("syms"))
              || (token.is(":")
                  && dialect == Dialect.MAPLE
                  && !before.is(":")
                  && !Spans.at(tokens, at + 1).is(":"));
      if (ends) {
        statements.add(tokens.subList(from, at));
        from = at + 1;
      } else if (at > from
          && dialect.isProgram()
          && token.isName()
          && before.endsOperand()
          && gap(tokens, at, text).contains("\n")) {
        statements.add(tokens.subList(from, at));
        from = at;
      }
    }
    statements.add(Spans.from(tokens, from));
    return statements;
  }

  /** The text from the start of the token before this one up to this one. */
  private static String gap(List<Token> tokens, int at, String text) {
    int end = Math.min(tokens.get(at).start(), text.length());
    return text.substring(Math.min(tokens.get(at - 1).start(), end), end);
  }

  /** Without the name that an integral is given, as in {@code I = \int ...}. */
  private static List<Token> withoutAssignment(List<Token> tokens) {
    for (int at = 1; at < Math.min(tokens.size() - 1, 10) && tokens.get(0).isName(); at++) {
      if ((tokens.get(at).is("=") || tokens.get(at).is(":"))
          && tokens.subList(0, at).stream().noneMatch(IntegralCalls::isIntegral)
          && tokens.stream().anyMatch(IntegralCalls::isIntegral)) {
        return Spans.from(tokens, at + 1);
      }
    }
    return tokens;
  }

  /**
   * Takes off what follows the integral, as in {@code ..., a > 0} and {@code ... \quad (a > 0)}.
   */
  private static List<Token> withoutConditions(
      List<Token> tokens, String text, List<List<Token>> assumptions) {
    int tried = 0;
    for (int at = 0; at < tokens.size() && tried < MAX_COMMANDS; at = Spans.after(tokens, at)) {
      Token token = tokens.get(at);
      boolean isApart =
          at > 0
              && token.spaced()
              && (gap(tokens, at, text).contains("quad ")
                  || gap(tokens, at, text).contains("\\qquad")
                  || gap(tokens, at, text).endsWith("\\quad")
                  || (token.nesting() > 0
                      && Spans.after(tokens, at) == tokens.size()
                      && (Spans.has(tokens, "∫") || Spans.has(tokens, "from"))));
      if (at == 0 || !(isApart || BEFORE_CONDITIONS.contains(token.text()))) {
        continue;
      }
      tried++;
      int from = at;
      while (BEFORE_CONDITIONS.contains(Spans.at(tokens, from).text())) {
        from++;
      }
      List<Token> rest = Spans.from(tokens, from);
      if (token.is("assuming")
          || (Conditions.isCondition(Spans.isGroup(rest) ? Spans.inside(rest, 0) : rest)
              && Spans.find(rest, "from", "to", "=", "∫", "for", "where") < 0
              && tokens.subList(0, at).stream()
                  .anyMatch(part -> IntegralCalls.isIntegral(part) || part.is("from"))
              && !(isApart && Differential.at(rest, 0) != null))) {
        assumptions.add(rest);
        return trimmed(tokens.subList(0, at));
      }
    }
    return tokens;
  }

  /** Without the right side of {@code \int ... dx = value}. */
  private static List<Token> withoutValue(List<Token> tokens, Set<String> notes) {
    int sign = Spans.find(tokens, "=");
    if (sign < 1
        || Spans.find(tokens, "from", "between", "for", "to", "..", ",", "over") >= 0
        || tokens.subList(0, sign).stream().noneMatch(IntegralCalls::isIntegral)) {
      return tokens;
    }
    notes.add("what follows = is not read");
    return tokens.subList(0, sign);
  }

  private static List<Token> withoutCommands(List<Token> tokens, List<List<Token>> assumptions) {
    List<Token> rest = tokens;
    for (int count = 0, size = -1; count < MAX_COMMANDS && size != rest.size(); count++) {
      size = rest.size();
      rest = withoutCommand(rest, assumptions);
    }
    return withoutMethods(rest);
  }

  /** Drops {@code N[..., 20]}, {@code // N}, {@code N@}, {@code , numer} and their like. */
  private static List<Token> withoutCommand(List<Token> tokens, List<List<Token>> assumptions) {
    int last = tokens.size() - 1;
    Token first = Spans.at(tokens, 0);
    if ((Spans.at(tokens, last - 1).is("//") || Spans.at(tokens, last - 1).is(","))
        && SHOWING.contains(tokens.get(last).text())
        && !tokens.get(last).is("n")) {
      return tokens.subList(0, last - 1);
    }
    if (last > 4
        && IntegralCalls.isIntegral(first)
        && tokens.get(last).is("]")
        && tokens.get(last - 2).is("[")
        && tokens.get(last - 3).is(")")
        && tokens
            .get(last - 1)
            .is(first.is("quadgk") || first.text().contains("_qag") ? "1" : "0")) {
      return tokens.subList(0, last - 2); // the value, of a quadrature's value and error
    }
    if (!SHOWING.contains(first.text()) && !first.is("Assuming")) {
      return tokens;
    }
    if (Spans.at(tokens, 1).is("@")) {
      return Spans.from(tokens, 2);
    }
    int opener = first.is("evalf") && Spans.at(tokens, 1).is("[") ? Spans.after(tokens, 1) : 1;
    if (!Spans.isGroup(Spans.from(tokens, opener))) {
      return tokens;
    }
    List<List<Token>> args = Spans.split(Spans.inside(tokens, opener), ",");
    if (first.is("Assuming") && args.size() == 2) {
      assumptions.add(args.get(0));
      return args.get(1);
    }
    List<Token> option = args.size() == 2 ? args.get(1) : List.of();
    boolean assumes = first.text().endsWith("Simplify") && !option.isEmpty();
    boolean isHarmless =
        option.isEmpty()
            || (option.size() == 1 && (option.get(0).isNumber() || option.get(0).is("numer")));
    if (args.size() > 2
        || !(assumes || isHarmless)
        || args.get(0).stream().noneMatch(IntegralCalls::isIntegral)) {
      return tokens;
    }
    if (assumes) {
      assumptions.add(Lambda.of(option).body());
    }
    return args.get(0);
  }

  /** Drops {@code .doit()}, and makes {@code f.integrate(x)} a call. */
  private static List<Token> withoutMethods(List<Token> tokens) {
    if (!Spans.has(tokens, ".")) {
      return tokens;
    }
    List<List<Token>> chain = Spans.split(tokens, ".");
    List<Token> value = chain.get(0);
    for (List<Token> method : chain.subList(1, chain.size())) {
      Token name = Spans.at(method, 0);
      boolean isCall = Spans.isGroup(Spans.from(method, 1));
      boolean followsCall = Spans.isGroup(Spans.from(value, 1));
      if (isCall
          && IntegralCalls.isIntegral(name)
          && (Spans.isGroup(value) || value.size() == 1 || followsCall)) {
        value =
            Spans.refuseDepth(
                Spans.call(
                    name,
                    method.size() == 3 ? List.of(value) : List.of(value, Spans.inside(method, 1))));
      } else if (isCall && followsCall && name.is("principal_value")) {
        value =
            Spans.call(
                value.get(0),
                List.of(
                    Spans.inside(value, 1), List.of(name.as(Kind.NAME, "CauchyPrincipalValue"))));
      } else if (!isCall || !SHOWING.contains(name.text())) {
        return tokens; // the grammar says what is wrong with the point
      }
    }
    return value;
  }
}
