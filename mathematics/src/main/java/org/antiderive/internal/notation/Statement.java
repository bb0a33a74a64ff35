package org.antiderive.internal.notation;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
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
 * prompts, delimiters, declarations of symbols, an assignment, and commands that only show the
 * result.
 *
 * @param assumptions the conditions that came with it
 */
record Statement(
    List<Token> tokens, Dialect dialect, List<List<Token>> assumptions, boolean isPrincipal) {
  private static final Pattern WRAPPING =
      Pattern.compile(
          "^\\s*(>+|sage:|julia>|In ?\\[\\d+]:?=?|\\(%i\\d+\\))|\\\\(begin|end)\\{(equation|align|displaymath|gather)\\*?}|\\\\(label|tag|hspace)\\{[^{}]*}|\\(\\*[^*]*\\*\\)");
  private static final ImmutableSet<String> DECLARATIONS =
      ImmutableSet.of("syms", "var", "symbols", "restart");
  private static final ImmutableSet<String> SHOWING =
      ImmutableSet.of(
          "doit",
          "evalf",
          "n",
          "simplify",
          "full_simplify",
          "expand",
          "N",
          "Simplify",
          "FullSimplify",
          "Expand",
          "Together");

  /** Reads the text as the chosen system's, or else as the evident one's. */
  static Statement of(String written, @Nullable Dialect chosen) {
    String text =
        mayBeWrapped(written)
            ? WRAPPING.matcher(written).replaceAll(found -> " ".repeat(found.group().length()))
            : written;
    List<Token> tokens = Lexer.tokens(text, Dialect.PLAIN);
    Dialect dialect = chosen != null ? chosen : Evidence.of(written, tokens);
    if (dialect == Dialect.LATEX) {
      tokens = Names.splitLetters(Lexer.tokens(text, dialect));
    } else if (dialect == Dialect.MAXIMA
        || (dialect == Dialect.MATHEMATICA
            && tokens.stream().anyMatch(token -> token.isNumber() && token.text().contains("e")))) {
      tokens = Lexer.tokens(text, dialect);
    }
    List<List<Token>> assumptions = new ArrayList<>();
    tokens =
        withoutAssumptions(
            withoutMethods(withoutAssignment(last(trimmed(tokens), assumptions))), assumptions);
    int sign = Spans.find(tokens, "∫");
    boolean isPrincipal =
        sign > 0
            && sign < 5
            && tokens.subList(0, sign).stream()
                .map(Token::text)
                .collect(Collectors.joining())
                .matches("(?i)p\\.?v\\.?");
    return new Statement(
        isPrincipal ? Spans.from(tokens, sign) : tokens, dialect, assumptions, isPrincipal);
  }

  private static boolean mayBeWrapped(String text) {
    return text.indexOf('>') >= 0
        || text.indexOf(':') >= 0
        || text.indexOf('\\') >= 0
        || text.indexOf('%') >= 0
        || text.contains("(*");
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

  /** The last of several statements; those before it may only declare symbols or assume. */
  private static List<Token> last(List<Token> tokens, List<List<Token>> assumptions) {
    if (!Spans.has(tokens, ";")) {
      return tokens;
    }
    List<List<Token>> statements = Spans.split(tokens, ";");
    for (List<Token> statement : statements.subList(0, statements.size() - 1)) {
      if (Spans.at(statement, 0).is("assume") && Spans.isGroup(Spans.from(statement, 1))) {
        assumptions.addAll(Spans.split(Spans.inside(statement, 1), ","));
      } else if (statement.stream().noneMatch(token -> DECLARATIONS.contains(token.text()))) {
        throw Spans.at(statement, 0).fault("give one statement, the integral");
      } else if (statement.stream()
          .anyMatch(token -> token.text().matches("positive|negative|integer|nonnegative"))) {
        throw statement
            .get(0)
            .fault("say what holds of the symbols with --assume, not in their declaration");
      }
    }
    return Spans.last(statements);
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

  /** Drops {@code .doit()} and {@code // N}, and makes {@code f.integrate(x)} a call. */
  private static List<Token> withoutMethods(List<Token> tokens) {
    int last = tokens.size() - 1;
    if (Spans.at(tokens, last - 1).is("//") && SHOWING.contains(tokens.get(last).text())) {
      return withoutMethods(tokens.subList(0, last - 1));
    }
    if (last > 4
        && IntegralCalls.isIntegral(tokens.get(0))
        && tokens.get(last).is("]")
        && tokens.get(last - 2).is("[")
        && tokens.get(last - 3).is(")")
        && tokens
            .get(last - 1)
            .is(tokens.get(0).is("quadgk") || tokens.get(0).text().contains("_qag") ? "1" : "0")) {
      return tokens.subList(0, last - 2); // the value, of a quadrature's value and error
    }
    if (!Spans.has(tokens, ".")) {
      return tokens;
    }
    List<List<Token>> chain = Spans.split(tokens, ".");
    List<Token> value = chain.get(0);
    for (List<Token> method : chain.subList(1, chain.size())) {
      Token name = Spans.at(method, 0);
      boolean isCall = Spans.isGroup(Spans.from(method, 1));
      if (isCall
          && IntegralCalls.isIntegral(name)
          && (Spans.isGroup(value) || value.size() == 1 || Spans.isGroup(Spans.from(value, 1)))) {
        value =
            Spans.call(
                name,
                method.size() == 3 ? List.of(value) : List.of(value, Spans.inside(method, 1)));
      } else if (!isCall || !SHOWING.contains(name.text())) {
        return tokens; // the grammar says what is wrong with the point
      }
    }
    return value;
  }

  /**
   * Takes off Mathematica's {@code Assuming[conditions, ...]} and Maple's {@code ... assuming
   * conditions}.
   */
  private static List<Token> withoutAssumptions(List<Token> tokens, List<List<Token>> assumptions) {
    if (Spans.at(tokens, 0).is("Assuming") && Spans.isGroup(Spans.from(tokens, 1))) {
      List<List<Token>> args = Spans.split(Spans.inside(tokens, 1), ",");
      if (args.size() == 2) {
        assumptions.add(args.get(0));
        return args.get(1);
      }
    }
    int word = Spans.has(tokens, "assuming") ? Spans.find(tokens, "assuming") : -1;
    if (word > 0) {
      assumptions.addAll(Spans.split(Spans.from(tokens, word + 1), ","));
    }
    return word > 0 ? tokens.subList(0, word) : tokens;
  }
}
