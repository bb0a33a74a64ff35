package org.antiderive.internal.syntax;

import com.google.common.collect.ImmutableList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Sym;

/** Cuts text into tokens, and gives Unicode and LaTeX signs their plain spelling. */
final class Lexer {
  /** The most characters in an expression. */
  static final int MAX_LENGTH = 1_000_000;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟⁿⁱˣᵃᵇᶜᵈᵏᵐᵖᵗʸᶻ";
  private static final String PLAIN_SUPERSCRIPTS = "0123456789+-()/nixabcdkmptyz";
  private static final String SIGNS = "+-*/^()[]{},;|?&<>=_!'√∛∜∫";
  private static final ImmutableList<String> PAIRS = ImmutableList.of("<=", ">=", "==", "!=", "&&");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int start;
  private boolean spaced;

  private Lexer(String text) {
    this.text = text;
  }

  /** The tokens, the last of which is the end. */
  static List<Token> tokens(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new LimitException("the input is longer than " + MAX_LENGTH + " characters");
    }
    Lexer lexer = new Lexer(text);
    while (lexer.at < text.length()) {
      lexer.next();
    }
    lexer.start = text.length();
    lexer.add(Kind.END, "");
    return lexer.tokens;
  }

  private void next() {
    start = at;
    int c = text.codePointAt(at);
    if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
      number();
    } else if (isLatin(c) || ((c == '%' || c == '$') && isNamedWithPrefix())) {
      at++;
      skipWhile(
          next ->
              isLatin(next)
                  || isDigit(next)
                  || (next == '_' && isLatin(charAt(at + 1)) && at - start > 1));
      name(text.substring(start, at));
    } else if (c == '\\') {
      command();
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      superscript();
    } else if (c == '#') {
      at += charAt(at + 1) == '1' ? 2 : 1;
      add(Kind.NAME, Sym.ROOT.name());
    } else if (text.startsWith("**", at)) {
      at += 2;
      add(Kind.SIGN, "^");
    } else if (at + 1 < text.length() && PAIRS.contains(text.substring(at, at + 2))) {
      at += 2;
      add(Kind.SIGN, text.substring(start, at));
    } else {
      at += Character.charCount(c);
      character(c);
    }
  }

  private boolean isNamedWithPrefix() {
    return charAt(at) == '%' ? isLatin(charAt(at + 1)) : text.startsWith(InputGrammar.VERSION, at);
  }

  private void character(int c) {
    String spelling = Character.toString(c);
    String sign = SIGNS.indexOf(c) >= 0 ? spelling : Spellings.sign(spelling);
    if (sign != null) {
      add(Kind.SIGN, sign);
    } else if (isBlank(c) || (c == '.' && "*/^".indexOf(charAt(at)) >= 0)) { // as in x.^2
      spaced = true;
    } else if (Spellings.constant(spelling) != null || isGreek(c)) {
      name(spelling);
    } else {
      variant(c);
    }
  }

  /** Reads a typographic variant, such as an italic letter, a wide bracket or a fraction. */
  private void variant(int c) {
    String spelling = Character.toString(c);
    String plain = Normalizer.normalize(spelling, Normalizer.Form.NFKC);
    int bar = plain.indexOf('⁄');
    if (bar > 0 && bar < plain.length() - 1) {
      add(Kind.NUMBER, plain.replace('⁄', '/'));
    } else if (isSubscript(c)) {
      add(Kind.SIGN, "_");
      at = start;
      add(Kind.NUMBER, subscriptDigits());
    } else if (plain.length() == 1
        && !plain.equals(spelling)
        && Character.getType(c) != Character.MODIFIER_LETTER
        && !isDigit(plain.charAt(0))) {
      if (isLatin(plain.charAt(0))) {
        name(plain);
      } else {
        character(plain.charAt(0));
      }
    } else {
      String code = String.format(Locale.ROOT, "U+%04X", c);
      String shown = c < ' ' ? code : "'" + spelling + "'" + (c < 128 ? "" : " (" + code + ")");
      throw new SyntaxException("unexpected " + shown, start);
    }
  }

  private void number() {
    skipWhile(c -> isDigit(c) || c == '.');
    int digits = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
    if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigit(charAt(digits))) {
      at = digits;
      skipWhile(Lexer::isDigit);
    }
    add(Kind.NUMBER, text.substring(start, at));
  }

  /** Adds a name. A symbol's subscript becomes part of it; a function's is left to the grammar. */
  private void name(String spelling) {
    String constant = Spellings.constant(spelling);
    if (constant == null && spelling.startsWith("%")) {
      throw new SyntaxException("unexpected '%'", start);
    }
    boolean isLogarithm =
        (charAt(at) == '_' || isSubscript(charAt(at)))
            && Declarations.current()
                .has(
                    Objects.requireNonNullElse(Spellings.function(spelling), ""),
                    "naturalLogarithm");
    add(Kind.NAME, constant != null ? constant : isLogarithm ? spelling : spelling + subscript());
  }

  private String subscript() {
    if (isSubscript(charAt(at))) {
      return "_" + subscriptDigits();
    }
    if (charAt(at) != '_') {
      return "";
    }
    int mark = at++;
    boolean braced = charAt(at) == '{';
    int from = braced ? ++at : at;
    boolean numeric = !braced && isDigit(charAt(at));
    skipWhile(c -> isDigit(c) || (isLatin(c) && !numeric));
    String index = text.substring(from, at);
    if (index.isEmpty() || (braced && charAt(at++) != '}')) {
      throw new SyntaxException("a subscript must be letters or digits", mark);
    }
    return "_" + index;
  }

  private String subscriptDigits() {
    int from = at;
    skipWhile(Lexer::isSubscript);
    return Normalizer.normalize(text.substring(from, at), Normalizer.Form.NFKC);
  }

  private void superscript() {
    StringBuilder plain = new StringBuilder();
    for (; SUPERSCRIPTS.indexOf(charAt(at)) >= 0; at++) {
      plain.append(PLAIN_SUPERSCRIPTS.charAt(SUPERSCRIPTS.indexOf(charAt(at))));
    }
    add(Kind.SIGN, "^");
    add(Kind.SIGN, "(");
    for (Token token : tokens(plain.toString())) {
      if (token.kind() != Kind.END) {
        add(token.kind(), token.text());
      }
    }
    add(Kind.SIGN, ")");
  }

  private void command() {
    at++;
    skipWhile(Lexer::isLatin);
    at = Math.min(text.length(), Math.max(at, start + 2));
    String command = text.substring(start, at);
    String word = command.substring(1);
    String sign = Spellings.sign(command);
    if (sign != null) {
      add(Kind.SIGN, sign);
    } else if (Spellings.LAYOUT.contains(word)) {
      spaced = true;
    } else if (Spellings.FONTS.contains(word) && charAt(at) == '{') {
      int from = ++at;
      skipWhile(c -> isLatin(c) || isDigit(c) || c == ' ');
      String inner = text.substring(from, at).strip();
      if (inner.isEmpty()
          || !isLatin(inner.charAt(0))
          || inner.contains(" ")
          || charAt(at++) != '}') {
        throw new SyntaxException(command + " must hold one name", start);
      }
      name(Objects.requireNonNullElse(Spellings.constant(text.substring(start, at)), inner));
    } else if (Spellings.constant(command) != null) {
      name(command);
    } else if (Spellings.GREEK.contains(word) || Spellings.function(word) != null) {
      name(word);
    } else {
      throw new SyntaxException("unknown LaTeX command " + command, start);
    }
  }

  private void add(Kind kind, String spelling) {
    tokens.add(new Token(kind, spelling, start, spaced));
    spaced = false;
  }

  private void skipWhile(java.util.function.IntPredicate test) {
    while (at < text.length() && test.test(text.charAt(at))) {
      at++;
    }
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  /** White space of every width, and the dollars around LaTeX. */
  private static boolean isBlank(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT
        || c == '$';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSubscript(int c) {
    return c >= '₀' && c <= '₉';
  }

  private static boolean isLatin(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isGreek(int c) {
    return (c >= 'α' && c <= 'ω') || "ΓΔΘΛΞΣΦΨΩ".indexOf(c) >= 0;
  }
}
