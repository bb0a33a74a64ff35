package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Lexer;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;

/** Turns an integral in words, such as {@code integrate x^2 from 0 to 3}, into one with a sign. */
final class Prose {
  private static final ImmutableSet<String> FILLERS =
      ImmutableSet.of(
          "find",
          "compute",
          "evaluate",
          "calculate",
          "what",
          "is",
          "the",
          "definite",
          "indefinite");
  private static final ImmutableMap<String, String> ARITHMETIC =
      ImmutableMap.<String, String>builder()
          .put("plus", "+")
          .put("minus", "-")
          .put("negative", "-")
          .put("times", "*")
          .put("over", "/")
          .put("squared", "^2")
          .put("cubed", "^3")
          .buildOrThrow();

  /** The words that begin a clause. */
  private static final String[] CLAUSES = {
    "from", "to", "between", "and", "for", "with", "wrt", "of"
  };

  private Prose() {}

  static List<Token> rewrite(List<Token> all) {
    int first = 0;
    while (FILLERS.contains(Ascii.toLowerCase(Spans.at(all, first).text()))) {
      first++;
    }
    Token head = Spans.at(all, first);
    List<Token> rest = Spans.from(all, first + 1);
    boolean isCall = head.isName() && Spans.isGroup(rest) && !rest.get(0).is("{");
    if (!IntegralCalls.isIntegral(head)
        || isCall
        || (head.is("∫") && Spans.find(rest, "from") < 0)
        || hasCalls(head, rest)) {
      return all;
    }
    return signed(head, clauses(spelledOut(rest)));
  }

  /** Whether the word begins a call that something follows, as in {@code int(x, x) + 1}. */
  private static boolean hasCalls(Token head, List<Token> rest) {
    return head.isName()
        && Spans.at(rest, 0).nesting() > 0
        && Spans.find(Spans.inside(rest, 0), ",") >= 0;
  }

  private static List<Token> spelledOut(List<Token> tokens) {
    List<Token> result = new ArrayList<>();
    for (Token token : tokens) {
      String sign = token.isWord() ? ARITHMETIC.get(token.text()) : null;
      if (sign == null) {
        result.add(token);
      } else {
        Lexer.tokens(sign, Dialect.PLAIN)
            .forEach(part -> result.add(token.as(part.kind(), part.text())));
      }
    }
    return result;
  }

  /**
   * The text after each word that begins a clause; the empty word has what comes before them all.
   */
  private static Map<String, List<Token>> clauses(List<Token> tokens) {
    Map<String, List<Token>> clauses = new HashMap<>();
    Token word = Spans.at(List.of(), 0);
    for (List<Token> rest = tokens; ; ) {
      int end = Spans.find(rest, CLAUSES);
      List<Token> clause = end < 0 ? rest : rest.subList(0, end);
      if (Spans.at(clause, clause.size() - 1).is(",")) {
        clause = clause.subList(0, clause.size() - 1);
      }
      if (clauses.put(word.is("between") ? "from" : word.is("and") ? "to" : word.text(), clause)
          != null) {
        throw word.fault("unexpected " + word);
      }
      if (end < 0) {
        return clauses;
      }
      boolean respect =
          rest.get(end).is("with")
              && Spans.at(rest, end + 1).is("respect")
              && Spans.at(rest, end + 2).is("to");
      word = respect ? rest.get(end).as(Kind.NAME, "wrt") : rest.get(end);
      rest = Spans.from(rest, end + (respect ? 3 : 1));
    }
  }

  private static List<Token> signed(Token head, Map<String, List<Token>> clauses) {
    List<Token> body = Spans.joined(take(clauses, ""), take(clauses, "of"));
    List<Token> variable = Spans.joined(take(clauses, "wrt"), take(clauses, "for"));
    List<Token> from = take(clauses, "from");
    List<Token> to = take(clauses, "to");
    if (from.isEmpty() && Spans.at(variable, 1).is("=")) { // for x = 0 to 1
      from = variable;
    }
    if (Spans.at(from, 1).is("=")) {
      variable = from.subList(0, 1);
      from = Spans.from(from, 2);
      to = Spans.at(to, 1).is("=") ? Spans.from(to, 2) : to;
    }
    if (to.size() > 1
        && Differential.at(to, to.size() - 1) != null
        && Spans.last(to).spaced()) { // from 0 to 1 dx
      body.add(Spans.last(to));
      to = to.subList(0, to.size() - 1);
    }
    if (!clauses.isEmpty() || from.isEmpty() != to.isEmpty() || variable.size() > 1) {
      throw head.fault("expected words such as: integrate x^2 with respect to x from 0 to 1");
    }
    for (Token word : Iterables.concat(body, from, to)) {
      if (word.isWord()
          && word.spaced()
          && word.text().matches("[a-z]{4,}")
          && !Names.isName(word.text())
          && !word.text().contains("x")) {
        throw word.fault("unknown word " + word);
      }
    }
    List<Token> tokens = new ArrayList<>(List.of(head.sign("∫")));
    if (!from.isEmpty()) {
      tokens.addAll(
          Spans.joined(List.of(head.sign("_")), Spans.group(head.sign("{"), List.of(from))));
      tokens.addAll(
          Spans.joined(List.of(head.sign("^")), Spans.group(head.sign("{"), List.of(to))));
    }
    tokens.addAll(body);
    if (!variable.isEmpty() && !Spans.last(tokens).is("d" + variable.get(0).text())) {
      tokens.addAll(List.of(head.name("d", Style.UPRIGHT), variable.get(0)));
    }
    return tokens;
  }

  private static List<Token> take(Map<String, List<Token>> clauses, String word) {
    return Objects.requireNonNullElse(clauses.remove(word), List.of());
  }
}
