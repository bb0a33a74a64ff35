package org.antiderive.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Takes apart names that are really products written without spaces, such as ax and xsinx. */
public final class Names {
  private static final int LONGEST_SPLIT = 24;
  private static final int MOST_LETTERS = 3;
  private static final int MOST_LATEX_LETTERS = 6;

  private final String variable;
  private final Set<String> notes;

  public Names(String variable, Set<String> notes) {
    this.variable = variable;
    this.notes = notes;
  }

  /** Whether the name is one letter or a Greek one, with or without an index. */
  public static boolean isUsualSymbol(String name) {
    int end = 0;
    while (end < name.length() && Character.isLetter(name.charAt(end))) {
      end++;
    }
    return end == 1 || Spellings.GREEK.contains(name.substring(0, end));
  }

  /** The tokens with every such name split, unless the system takes each name for one symbol. */
  public List<Token> split(List<Token> tokens, boolean keepsNames) {
    List<Token> result = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (!token.isWord()
          || isSettled(token.text())
          || Spans.at(tokens, at + 1).is("[")
          || Lexicon.current().operator(token.text()) != null) {
        result.add(token);
        continue;
      }
      List<String> pieces = pieces(token.text());
      if (!keepsNames && isProduct(pieces, Spans.at(tokens, at + 1).is("("))) {
        notes.add(token + " is " + String.join(" ", pieces) + ", not one name");
        addPieces(token, pieces, result);
      } else {
        if (token.text().contains(variable) || pieces.stream().anyMatch(Names::isFunction)) {
          notes.add(token + " is one symbol, and so a constant");
        }
        result.add(token);
      }
    }
    return result;
  }

  /** In LaTeX letters side by side are a product, whichever of them is the variable. */
  public static List<Token> splitLetters(List<Token> tokens) {
    Names names = new Names("", new HashSet<>());
    List<Token> result = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      Token before = Spans.at(result, result.size() - 1);
      if (before.is("\\frac") && token.isNumber() && token.text().matches("\\d\\d")) {
        addPieces(token, List.of(token.text().substring(0, 1), token.text().substring(1)), result);
        continue;
      }
      boolean takesOneLetter = before.is("^") || before.is("\\frac") || before.is("\\sqrt");
      boolean splits =
          token.isWord()
              && token.mark() == Dialect.PLAIN
              && !names.isSettled(token.text())
              && !isKeyword(token.text())
              && !token.is("and");
      List<String> pieces = splits ? pieces(token.text()) : List.of();
      if (pieces.size() > 1
          && pieces.size() <= MOST_LATEX_LETTERS
          && (takesOneLetter || !token.text().matches("\\p{L}\\d+"))) {
        addPieces(token, pieces, result);
      } else {
        result.add(token);
      }
    }
    return result;
  }

  private static void addPieces(Token whole, List<String> pieces, List<Token> result) {
    int start = whole.start();
    for (String piece : pieces) {
      Kind kind = Character.isDigit(piece.charAt(0)) ? Kind.NUMBER : Kind.NAME;
      result.add(
          new Token(
              kind,
              piece,
              start,
              whole.spaced() && start == whole.start(),
              whole.style(),
              Dialect.PLAIN));
      start += piece.length();
    }
  }

  /** Whether plain input would take this name for anything but one symbol. */
  static boolean isMisread(String name, String variable) {
    Names names = new Names(variable, new HashSet<>());
    Lexicon lexicon = Lexicon.current();
    return name.length() > 1
        && (lexicon.isBare(lexicon.function(name))
            || Spellings.constant(name) != null
            || lexicon.operator(name) != null
            || isKeyword(name)
            || (!names.isSettled(name) && names.isProduct(pieces(name), false)));
  }

  /** Whether a power is one of the symbol e that a reader would take for an exponential. */
  static boolean looksLikeEulersNumber(Term base, Term exponent) {
    return base instanceof Sym symbol && symbol.name().equals("e") && exponent.hasX();
  }

  /** Whether a word is a function, a constant or a Greek letter. */
  public static boolean isName(String word) {
    return new Names("", new HashSet<>()).isSettled(word);
  }

  /** Refuses a word that has a meaning in some system which a symbol would hide. */
  public static void refuseKeywords(List<Token> tokens) {
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      Token next = Spans.at(tokens, at + 1);
      if (!token.isWord()
          || !isKeyword(token.text())
          || (next.nesting() > 0 && Spellings.function(token.text()) != null)) {
        continue;
      }
      if (Spellings.UNKNOWN_VALUES.contains(token.text())
          || Spans.at(tokens, at - 1).endsOperand()
          || next.isName()
          || next.isNumber()) {
        throw token.fault(token + " is not understood here, and is not taken for a symbol");
      }
    }
  }

  private static boolean isKeyword(String word) {
    return Spellings.KEYWORDS.contains(word) || Spellings.UNKNOWN_VALUES.contains(word);
  }

  private boolean isSettled(String name) {
    return name.length() == 1
        || name.equals(variable)
        || Syntax.constant(name) != null
        || Spellings.GREEK.contains(name)
        || Spellings.function(name) != null
        || (name.length() > 2 && !Readings.current().startingWith(name).isEmpty());
  }

  /** The longest elementary functions and pi, from the left, with letters and numbers between. */
  private static List<String> pieces(String name) {
    if (name.length() > LONGEST_SPLIT || name.contains("_")) {
      return List.of(name);
    }
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from < name.length(); ) {
      int to = name.length();
      while (to > from + 1 && !isPiece(name.substring(from, to))) {
        to--;
      }
      pieces.add(name.substring(from, to));
      from = to;
    }
    return pieces;
  }

  private static boolean isPiece(String text) {
    return text.equals("pi") || isFunction(text) || text.chars().allMatch(Character::isDigit);
  }

  /** Whether the word names an elementary function, which may be written without brackets. */
  public static boolean isFunction(String piece) {
    return Lexicon.current().isBare(Spellings.function(piece));
  }

  private boolean isProduct(List<String> pieces, boolean beforeBracket) {
    int letters = 0;
    int strangers = 0;
    boolean hasFunction = false;
    String previous = "";
    for (String piece : pieces) {
      if (Character.isDigit(piece.charAt(0))) {
        if (!isFunction(previous) || piece.equals(Spans.last(pieces))) {
          return false; // x2 is a name, and sin2x is not
        }
      } else if (isFunction(piece)) {
        hasFunction = true;
      } else if (!piece.equals("pi")) {
        letters++;
        strangers += piece.equals(variable) ? 0 : 1;
      }
      previous = piece;
    }
    if (pieces.size() == 1) {
      return false;
    }
    if (hasFunction) {
      return strangers <= 1
          && (isFunction(previous) || (!beforeBracket && pieces.contains(variable)));
    }
    return pieces.contains(variable) && letters <= (beforeBracket ? 2 : MOST_LETTERS);
  }
}
