package org.antiderive.internal.syntax;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.jspecify.annotations.Nullable;

/** Rewrites each call that has one of the {@link Readings} into the call of a declared function. */
public final class Translation {
  /** The meaning of a reading that is only there to be refused. */
  private static final String NOT_KNOWN = "nan";

  private final Readings readings = Readings.current();
  private final Lexicon lexicon = Lexicon.current();
  private final Dialect dialect;
  private final Set<String> notes;

  private record Match(Readings.Way reading, Map<String, List<Token>> holes, int end) {}

  private Translation(Dialect dialect, Set<String> notes) {
    this.dialect = dialect;
    this.notes = notes;
  }

  /** The tokens in the declared names, with their subscripts joined. */
  public static List<Token> of(List<Token> tokens, Dialect dialect, Set<String> notes) {
    List<Token> braced =
        Spans.has(tokens, "_") ? Prescripts.named(Subscripts.braced(tokens)) : tokens;
    return Subscripts.joined(new Translation(dialect, notes).translated(braced));
  }

  /** Throws {@link IllegalArgumentException} if a declaration's {@code @reads} cannot be read. */
  public static void check(Declaration function) {
    Splitter.on(';')
        .trimResults()
        .omitEmptyStrings()
        .split(Strings.nullToEmpty(function.annotation("reads")))
        .forEach(Readings::read);
  }

  private List<Token> translated(List<Token> tokens) {
    List<Token> result = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); ) {
      Token token = tokens.get(at);
      boolean isCandidate =
          token.style() != Style.SYMBOL
              && token.style() != Style.RESOLVED
              && token.kind() != Kind.STRING;
      Match match = isCandidate ? choose(tokens, at) : null;
      if (match == null) {
        result.add(token);
        at++;
      } else {
        fill(match, token, result);
        at = match.end;
      }
    }
    return result;
  }

  /**
   * The evident system's reading; or else, for a name that means nothing here, the others' if they
   * agree.
   */
  private @Nullable Match choose(List<Token> tokens, int at) {
    Token head = tokens.get(at);
    Dialect system = head.mark() == Dialect.PLAIN || !head.isWord() ? dialect : head.mark();
    List<Match> foreign = new ArrayList<>(0);
    for (Readings.Way reading : readings.startingWith(head.text())) {
      Match match = match(reading, tokens, at);
      if (match != null && (reading.dialects().isEmpty() || reading.dialects().contains(system))) {
        if ((isAmbiguous(head, match) || head.style() == Style.BOLD)
            && system != Dialect.MATHEMATICA
            && !isOurs(head, reading)) {
          notes.add(
              (reading.dialects().isEmpty() ? "" : "as in " + system + ", ") + reading.text());
        }
        return match;
      }
      if (match != null && !isAmbiguous(head, match)) {
        foreign.add(match);
      }
    }
    if (foreign.isEmpty()) {
      return null;
    }
    Match first = foreign.get(0);
    for (Match other : foreign) {
      if (other.reading.pattern().size() == first.reading.pattern().size()
          && !texts(other.reading.meaning()).equals(texts(first.reading.meaning()))) {
        throw head.fault("systems disagree on " + head + "; name yours with --input");
      }
    }
    return first;
  }

  private static List<String> texts(List<Token> tokens) {
    return Lists.transform(tokens, Token::text);
  }

  /** Whether the same tokens could be a symbol, a product, or another function of ours. */
  private boolean isAmbiguous(Token head, Match match) {
    List<Token> pattern = match.reading.pattern();
    if (!head.isName() || head.is("Gamma")) {
      return false;
    }
    if (Names.isUsualSymbol(head.text())
        || (pattern.size() == 1 && !match.reading.dialects().isEmpty())) {
      return head.style() != Style.UPRIGHT && head.style() != Style.BOLD;
    }
    String function = lexicon.function(head.text());
    return function != null
        && Spans.isGroup(Spans.from(pattern, 1))
        && Declarations.current().find(function, Spans.split(Spans.inside(pattern, 1), ",").size())
            != null;
  }

  /** Whether the way of writing means what it would in plain syntax. */
  private boolean isOurs(Token head, Readings.Way way) {
    return way.meaning().get(0).text().equals(lexicon.function(head.text()))
        && head.style() != Style.LETTER
        && texts(Spans.from(way.meaning(), 1)).equals(texts(Spans.from(way.pattern(), 1)));
  }

  private static @Nullable Match match(Readings.Way reading, List<Token> tokens, int start) {
    List<Token> pattern = reading.pattern();
    Map<String, List<Token>> holes = new HashMap<>();
    int at = start;
    for (int index = 0; index < pattern.size(); index++) {
      Token wanted = pattern.get(index);
      if (wanted.kind() != Kind.STRING) {
        if (!fits(wanted, Spans.at(tokens, at++), index == 0)) {
          return null;
        }
        continue;
      }
      boolean isList = wanted.text().startsWith("*");
      int end = endOfHole(tokens, at, Spans.at(pattern, index + 1), isList);
      List<Token> content = tokens.subList(at, end);
      if ((end == at && !isList)
          || holes.put(wanted.text().substring(isList ? 1 : 0), content) != null) {
        return null;
      }
      at = end;
    }
    return isCoefficient(tokens, start, at) ? null : new Match(reading, holes, at);
  }

  /**
   * A letter that stands apart from a sum in brackets, as in {@code \zeta (1 + x)}, is its
   * coefficient.
   */
  private static boolean isCoefficient(List<Token> tokens, int start, int end) {
    Token head = tokens.get(start);
    int opener = start + Math.max(0, Spans.find(tokens.subList(start, end), "("));
    return head.isName()
        && head.style() != Style.UPRIGHT
        && Names.isUsualSymbol(head.text())
        && !head.is("Gamma")
        && !head.is("delta")
        && tokens.get(opener).is("(")
        && tokens.get(opener).spaced()
        && Spans.find(Spans.inside(tokens, opener), ",") < 0
        && Spans.find(Spans.inside(tokens, opener), "+", "-") > 0;
  }

  private static boolean fits(Token wanted, Token found, boolean isHead) {
    boolean isLetter = isHead && wanted.isName() && Names.isUsualSymbol(wanted.text());
    boolean sameFont =
        wanted.style() == found.style()
            || (wanted.style() == Style.PLAIN && found.style() == Style.UPRIGHT);
    return found.is(wanted.text()) && (!isLetter || sameFont);
  }

  /** A hole ends at the token that follows it, and holds no separator unless it is a list. */
  private static int endOfHole(List<Token> tokens, int from, Token next, boolean isList) {
    int at = from;
    for (; at < tokens.size(); at = Spans.after(tokens, at)) {
      Token token = tokens.get(at);
      if (token.is(next.text())
          || token.nesting() < 0
          || token.is(";")
          || (token.is(",") && !isList)) {
        break;
      }
    }
    return at;
  }

  private void fill(Match match, Token place, List<Token> result) {
    List<Token> meaning = match.reading.meaning();
    if (meaning.get(0).is(NOT_KNOWN)) {
      throw place.fault(
          "what " + place + " with these arguments means in " + dialect + " is not known here");
    }
    boolean isCall = Spans.isGroup(Spans.from(meaning, 1)) || meaning.size() == 1;
    List<Token> filled = new ArrayList<>();
    for (int at = 0; at < meaning.size(); at++) {
      Token token = meaning.get(at);
      if (token.kind() != Kind.STRING) {
        filled.add(
            token.isName()
                ? place.name(token.text(), Style.RESOLVED)
                : place.sign("").as(token.kind(), token.text()));
        continue;
      }
      List<Token> content =
          translated(Objects.requireNonNull(match.holes.get(token.text()), token.text()));
      boolean isArgument =
          isSeparator(Spans.at(meaning, at - 1)) && isSeparator(Spans.at(meaning, at + 1));
      filled.addAll(isArgument ? content : Spans.group(place.sign("("), List.of(content)));
    }
    result.addAll(isCall ? filled : Spans.group(place.sign("("), List.of(filled)));
    if (result.size() > Lexer.MAX_LENGTH) {
      throw new LimitException("the input stands for more than " + Lexer.MAX_LENGTH + " tokens");
    }
  }

  private static boolean isSeparator(Token token) {
    return token.nesting() != 0 || token.is(",");
  }
}
