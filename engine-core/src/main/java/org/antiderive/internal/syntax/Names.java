package org.antiderive.internal.syntax;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Token.Kind;

/** Takes apart names that are really products written without spaces, such as ax and xsinx. */
final class Names {
  private static final int LONGEST_SPLIT = 24;
  private static final int MOST_LETTERS = 3;

  private final String variable;
  private final Set<String> notes;

  Names(String variable, Set<String> notes) {
    this.variable = variable;
    this.notes = notes;
  }

  /** Whether the name is one letter or a Greek one, with or without an index. */
  static boolean isUsualSymbol(String name) {
    int end = 0;
    while (end < name.length() && Character.isLetter(name.charAt(end))) {
      end++;
    }
    return end == 1 || Spellings.GREEK.contains(name.substring(0, end));
  }

  /** The tokens with every such name split. In Mathematica syntax a name is always one symbol. */
  List<Token> split(List<Token> tokens, boolean mathematica) {
    List<Token> result = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (!token.isName()
          || isSettled(token.text())
          || tokens.get(at + 1).is("[")
          || Lexicon.current().operator(token.text()) != null) {
        result.add(token);
        continue;
      }
      List<String> pieces = pieces(token.text());
      if (!mathematica && isProduct(pieces, tokens.get(at + 1).is("("))) {
        notes.add(token + " is " + String.join(" ", pieces) + ", not one name");
        int start = token.start();
        for (String piece : pieces) {
          Kind kind = Character.isDigit(piece.charAt(0)) ? Kind.NUMBER : Kind.NAME;
          result.add(new Token(kind, piece, start, token.spaced() && start == token.start()));
          start += piece.length();
        }
      } else {
        if (token.text().contains(variable) || pieces.stream().anyMatch(Names::isFunction)) {
          notes.add(token + " is one symbol, and so a constant");
        }
        result.add(token);
      }
    }
    return result;
  }

  private boolean isSettled(String name) {
    return name.length() == 1
        || name.equals(variable)
        || Syntax.constant(name) != null
        || Spellings.GREEK.contains(name)
        || Spellings.function(name) != null;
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

  private static boolean isFunction(String piece) {
    return Lexicon.current().isBare(Spellings.function(piece));
  }

  private boolean isProduct(List<String> pieces, boolean beforeBracket) {
    int letters = 0;
    int strangers = 0;
    boolean hasFunction = false;
    String previous = "";
    for (String piece : pieces) {
      if (Character.isDigit(piece.charAt(0))) {
        if (!isFunction(previous) || piece.equals(Iterables.getLast(pieces))) {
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
