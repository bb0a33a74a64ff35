package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.syntax.Lexicon;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;

/** Turns an integral in words, such as {@code integrate x^2 from 0 to 3}, into one with a sign. */
final class Prose {
  private static final ImmutableSet<String> FILLERS =
      ImmutableSet.of(
          "please",
          "find",
          "compute",
          "evaluate",
          "calculate",
          "determine",
          "solve",
          "what",
          "is",
          "the",
          "an",
          "definite",
          "indefinite",
          "improper",
          "following",
          "value",
          "of",
          ":");

  /** The words that begin a clause. */
  private static final String[] CLAUSES = {"from", "to", "for", "wrt", "of", "on", "in", ","};

  /** Short words, which would otherwise pass for symbols. */
  private static final ImmutableSet<String> SHORT_WORDS =
      ImmutableSet.of("by", "is", "as", "it", "all", "per", "sum", "use", "via");

  private Prose() {}

  static List<Token> rewrite(List<Token> all, Set<String> notes) {
    int first = 0;
    while (FILLERS.contains(Ascii.toLowerCase(Spans.at(all, first).text()))) {
      first += Spans.at(all, first + 1).is("'") ? 3 : 1; // what's
    }
    Token head = Spans.at(all, first);
    List<Token> rest = Spans.from(all, first + 1);
    if (!IntegralCalls.isIntegral(head)) {
      boolean hasBounds =
          Spans.has(all, "from") && Spans.find(all, "from") > 0 && Spans.find(all, "to") > 0;
      return hasBounds && all.stream().noneMatch(IntegralCalls::isIntegral)
          ? signed(all.get(0), all, notes)
          : all;
    }
    boolean isCall = head.isName() && Spans.isGroup(rest) && !rest.get(0).is("{");
    if (head.isName()
        && !isCall
        && Spans.split(rest, "..").size() > 2) { // several ranges, as in a call
      return Spans.call(head, List.of(rest));
    }
    return isCall || (head.is("∫") && Spans.find(rest, "from") < 0) || hasCalls(head, rest)
        ? Spans.from(all, first)
        : signed(head, rest, notes);
  }

  /** Whether the word begins a call that something follows, as in {@code int(x, x) + 1}. */
  private static boolean hasCalls(Token head, List<Token> rest) {
    return head.isName()
        && Spans.at(rest, 0).nesting() > 0
        && Spans.find(Spans.inside(rest, 0), ",") >= 0;
  }

  private static boolean isFunction(Token token) {
    return token.text().length() > 1 && Lexicon.current().function(token.text()) != null;
  }

  /** "Over" names a range or a variable where one follows, and is otherwise a division. */
  private static List<Token> withoutOver(List<Token> tokens, Set<String> notes) {
    List<Token> result = new ArrayList<>(tokens);
    for (int at = 0; at < tokens.size(); at++) {
      Token word = tokens.get(at);
      if (!word.is("over")) {
        continue;
      }
      Token next = Spans.at(tokens, at + 1);
      Token second = Spans.at(tokens, at + 2);
      boolean isVariable =
          next.isName()
              && (second.is("=")
                  || second.is("in")
                  || (second.is("from")
                      && at > 0
                      && Spans.has(tokens.subList(0, at), next.text())
                      && tokens.subList(0, at).stream().noneMatch(Prose::isFunction)));
      if (isVariable) {
        notes.add("'over " + next.text() + "' names the variable; for a division, write /");
      }
      boolean isInterval = next.nesting() > 0 && Spans.find(Spans.inside(tokens, at + 1), ",") > 0;
      boolean isRange = second.is("to") && !Spans.has(tokens, "from");
      result.set(
          at,
          isVariable || isInterval || isRange
              ? word.as(Kind.NAME, isVariable ? "for" : isInterval ? "on" : "from")
              : word.sign("/"));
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
      String key =
          word.is("in") && Spans.isGroup(clause)
              ? "on"
              : word.is("in") || word.is(",") || word.is("wrt") ? "for" : word.text();
      if (!(clause.isEmpty() && word.is(",")) && clauses.put(key, clause) != null) {
        throw word.fault("unexpected " + word);
      }
      if (end < 0) {
        return clauses;
      }
      word = rest.get(end);
      rest = Spans.from(rest, end + 1);
    }
  }

  private static List<Token> signed(Token head, List<Token> words, Set<String> notes) {
    List<Token> spelled = withoutOver(Phrases.spelledOut(words), notes);
    if (spelled.stream().filter(Token::isWord).count()
        != words.stream().filter(Token::isWord).count()) {
      notes.add("words are read as the signs that they stand for, with no brackets added");
    }
    Map<String, List<Token>> clauses = clauses(spelled);
    List<Token> body = Spans.joined(take(clauses, ""), take(clauses, "of"));
    List<Token> variable = take(clauses, "for");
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
    List<List<Token>> range =
        Spans.isGroup(clauses.getOrDefault("on", List.of())) && from.isEmpty()
            ? Spans.split(Spans.inside(take(clauses, "on"), 0), ",")
            : Spans.split(from, "..");
    if (range.size() == 2 && to.isEmpty()) {
      from = range.get(0);
      to = range.get(1);
    }
    int end = body.isEmpty() ? endOfBound(to) : to.size();
    if (end > 1
        && end == to.size()
        && Differential.at(to, end - 1) != null
        && Spans.last(to).spaced()) {
      end--; // from 0 to 1 dx
    }
    body.addAll(Spans.from(to, end));
    to = to.subList(0, end);
    if (!clauses.isEmpty()
        || body.isEmpty()
        || from.isEmpty() != to.isEmpty()
        || variable.size() > 1
        || range.size() > 2) {
      throw head.fault("expected words such as: integrate x^2 with respect to x from 0 to 1");
    }
    Iterables.concat(body, from, to).forEach(Prose::refuseUnknownWord);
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

  /** Where the integrand begins in {@code from 0 to 1 x^2 dx}: at a space between two operands. */
  private static int endOfBound(List<Token> tokens) {
    int at = 0;
    while (at < tokens.size()
        && !(at > 0
            && tokens.get(at).spaced()
            && tokens.get(at - 1).endsOperand()
            && (tokens.get(at).kind() != Kind.SIGN || tokens.get(at).nesting() > 0))) {
      at = Spans.after(tokens, at);
    }
    return at;
  }

  private static void refuseUnknownWord(Token word) {
    if (word.isWord()
        && (word.spaced() || word.start() == 0)
        && (SHORT_WORDS.contains(word.text()) || word.text().matches("[A-Za-z][a-z]{3,}"))
        && !Names.isName(word.text())
        && !word.text().contains("x")) {
      throw word.fault("unknown word " + word);
    }
  }

  private static List<Token> take(Map<String, List<Token>> clauses, String word) {
    return Objects.requireNonNullElse(clauses.remove(word), List.of());
  }
}
