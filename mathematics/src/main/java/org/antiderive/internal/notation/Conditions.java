package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.term.Term;

/** Spells the assumptions that come with an integral as they are given apart from one. */
final class Conditions {
  /** The words and sets that say of what kind a symbol is, in lower case. */
  private static final ImmutableMap<String, String> KINDS =
      Phrases.table(
          "real: real, reals, realcons",
          "positive: positive, positivereals, realpositive",
          "negative: negative, negativereals",
          "nonnegative: nonnegative, nonnegativereals",
          "nonpositive: nonpositive, nonpositivereals",
          "nonzero: nonzero",
          "integer: integer, integers",
          "even: even",
          "odd: odd",
          "natural: natural, naturals, nonnegint, nonnegativeintegers",
          "positive integer: posint, positiveintegers",
          "negative integer: negint, negativeintegers");

  private static final ImmutableSet<String> LINKS =
      ImmutableSet.of("∈", ":", "is", "are", "in", "a", "an");

  private static final int MAX_TOKENS = 2000;

  private final Function<List<Token>, Term> reader;
  private final List<String> symbols;
  private final List<String> facts = new ArrayList<>();

  /** The names that wait for a kind or a comparison, as m does in {@code m, n > 0}. */
  private final List<String> subjects = new ArrayList<>();

  private Conditions(Function<List<Token>, Term> reader, List<String> symbols) {
    this.reader = reader;
    this.symbols = symbols;
  }

  /**
   * A kind with no subject, as in Maple's {@code assuming positive}, is that of all the symbols.
   */
  static List<String> of(
      Iterable<List<Token>> written, Function<List<Token>, Term> reader, List<String> symbols) {
    Conditions conditions = new Conditions(reader, symbols);
    int size = 0;
    for (List<Token> tokens : written) {
      size += tokens.size();
      refuseSize(size, Spans.at(tokens, 0));
      conditions.add(tokens);
      if (!conditions.subjects.isEmpty()) {
        throw Spans.at(tokens, 0)
            .fault("this assumption says nothing of " + conditions.subjects.get(0));
      }
    }
    return conditions.facts;
  }

  static void refuseSize(int size, Token place) {
    if (size > MAX_TOKENS) {
      throw place.fault(
          "limit passed: the assumptions have more than " + MAX_TOKENS + " words and signs");
    }
  }

  static boolean isKind(Token token) {
    return KINDS.containsKey(Ascii.toLowerCase(token.text()));
  }

  /** Whether the tokens compare, or say of what kind something is, outside brackets. */
  static boolean isCondition(List<Token> tokens) {
    return Spans.find(tokens, "<", "<=", ">", ">=", "!=", "∈") > 0
        || (tokens.size() > 1 && isKind(Spans.last(tokens)));
  }

  private void add(List<Token> tokens) {
    if (Spans.isGroup(tokens)) {
      add(Spans.inside(tokens, 0));
      return;
    }
    for (String separator : List.of(",", "&&", "and", "&")) {
      if (Spans.find(tokens, separator) >= 0) {
        Spans.split(tokens, separator).stream().filter(part -> !part.isEmpty()).forEach(this::add);
        return;
      }
    }
    boolean isCall = Spans.isGroup(Spans.from(tokens, 1));
    if (isCall && (tokens.get(0).is("Element") || tokens.get(0).is("And"))) {
      add(Spans.inside(tokens, 1));
    } else if (!tokens.isEmpty() && isKind(Spans.last(tokens))) {
      addKinds(tokens);
    } else if (Spans.find(tokens, "|") == 1 && tokens.get(0).isName()) {
      Spans.split(tokens, "|").forEach(this::add); // Element[m | n, Integers]
    } else {
      addComparison(reader.apply(tokens));
    }
  }

  private void addKinds(List<Token> tokens) {
    int end = tokens.size();
    List<String> kinds = new ArrayList<>();
    while (end > 0 && isKind(tokens.get(end - 1))) {
      kinds.add(0, KINDS.getOrDefault(Ascii.toLowerCase(tokens.get(--end).text()), ""));
    }
    while (end > 1
        && LINKS.contains(tokens.get(end - 1).text())
        && !(tokens.get(end - 1).is("a") && !tokens.get(end - 2).is("is"))) {
      end--;
    }
    if (end > 0) {
      add(tokens.subList(0, end));
    }
    (subjects.isEmpty() ? symbols : subjects)
        .forEach(subject -> facts.add(subject + " " + String.join(" ", kinds)));
    subjects.clear();
  }

  private void addComparison(Term term) {
    if (term.isCall("all_of")) {
      term.args().forEach(this::addComparison);
    } else if (term.is("condition")
        || term.toString().equals("True")
        || term.toString().equals("False")) {
      String text = Printers.MATHEMATICA.print(term);
      if (term.is("relation")) {
        String rest = text.substring(Printers.MATHEMATICA.print(term.arg(0)).length());
        subjects.forEach(subject -> facts.add(subject + rest));
        subjects.clear();
      }
      facts.addAll(text.equals("True") ? List.of() : List.of(text));
    } else {
      subjects.add(Printers.MATHEMATICA.print(term));
    }
  }
}
