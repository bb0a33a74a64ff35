package org.antiderive.internal.syntax;

import com.google.common.base.Ascii;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Sym;

/**
 * Cuts text into tokens, and gives Unicode, LaTeX and other systems' signs their plain spelling.
 */
public final class Lexer {
  /** The most characters in an expression. */
  static final int MAX_LENGTH = 1_000_000;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟⁿⁱˣᵃᵇᶜᵈᵉᵏᵐᵖᵗʸᶻ";
  private static final String PLAIN_SUPERSCRIPTS = "0123456789+-()/nixabcdekmptyz";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₖₘₙₓ";
  private static final String SIGNS = "+-*/%^()[]{},;:|?&<>=_!'.@~√∛∜∫⌊⌋⌈⌉";

  private static final Pattern THOUSAND = Pattern.compile("_\\d{3}(?!\\d)");

  private final String text;
  private final Dialect dialect;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int start;
  private int depth;
  private boolean spaced;
  private Style style = Style.PLAIN;
  private Dialect mark = Dialect.PLAIN;

  private Lexer(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /**
   * The tokens. A subscript is an underscore and a group in braces, until {@link Subscripts} joins
   * it.
   */
  public static List<Token> tokens(String text, Dialect dialect) {
    if (text.length() > MAX_LENGTH) {
      throw new LimitException("the input is longer than " + MAX_LENGTH + " characters");
    }
    Lexer lexer = new Lexer(text, dialect);
    while (lexer.at < text.length()) {
      lexer.next();
    }
    return lexer.tokens;
  }

  private void next() {
    start = at;
    int c = text.codePointAt(at);
    if (c == ' ' || (c == '~' && dialect == Dialect.LATEX)) {
      at++;
      spaced = true;
    } else if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
      number();
    } else if (isLatin(c)
        || (c == '%' && isLatin(charAt(at + 1)))
        || text.startsWith(InputGrammar.VERSION, at)
        || text.startsWith(Spellings.ROOT, at)) {
      word();
    } else if (c == '$' && dialect == Dialect.MAXIMA) {
      at++;
      add(Kind.SIGN, ";");
    } else if (c == '^'
        && (text.startsWith("\\circ", at + 1) || text.startsWith("{\\circ}", at + 1))) {
      at += charAt(at + 1) == '{' ? "^{\\circ}".length() : "^\\circ".length();
      name("°");
    } else if (c == '\\') {
      command();
    } else if (c == '#') {
      at += charAt(at + 1) == '1' ? 2 : 1;
      add(Kind.NAME, Sym.ROOT.name());
    } else if (c == '"' || (c == '\'' && opensString())) {
      string(c);
    } else if (c > 127 && SUPERSCRIPTS.indexOf(c) >= 0) {
      script("^", "(", SUPERSCRIPTS);
    } else if (c > 127 && SUBSCRIPTS.indexOf(c) >= 0) {
      script("_", "{", SUBSCRIPTS);
    } else if (!pair()) {
      at += Character.charCount(c);
      character(c);
    }
  }

  /** Reads a sign of two characters, if one stands here. */
  private boolean pair() {
    if (at + 2 > text.length() || "*^/=&.>".indexOf(charAt(at + 1)) < 0) {
      return false;
    }
    String pair = text.substring(at, at + 2);
    String sign = Spellings.PAIRS.get(pair);
    if (sign != null) {
      at += 2;
      mark = Spellings.MARKS.getOrDefault(pair, Dialect.PLAIN);
      add(Kind.SIGN, sign);
    }
    return sign != null;
  }

  private void word() {
    if (text.startsWith(Spellings.QUOTED_ROOT, at)) {
      at += Spellings.QUOTED_ROOT.length();
      name(Spellings.ROOT);
      return;
    }
    at++;
    while (isLatin(charAt(at)) || isDigit(charAt(at)) || joinsWords()) {
      at++;
    }
    String word = text.substring(start, at);
    Dialect library =
        charAt(at) == '.' && isLatin(charAt(at + 1)) ? Spellings.MODULES.get(word) : null;
    if (library != null) {
      at++;
      mark = library;
      return;
    }
    if (word.equals("tau") && mark == Dialect.NUMPY) { // math.tau
      embed("(2*Pi)");
      return;
    }
    if (word.charAt(0) == '%') {
      mark = Dialect.MAXIMA;
      if (Spellings.constant(word) == null && charAt(at) != '[') {
        throw new SyntaxException("unknown constant " + word, start);
      }
    }
    name(word);
  }

  /** An underscore is part of a name such as bessel_j, but not of a_n, or of anything in LaTeX. */
  private boolean joinsWords() {
    return charAt(at) == '_'
        && isLatin(charAt(at + 1))
        && at - start > 1
        && dialect != Dialect.LATEX;
  }

  /**
   * A quotation mark that follows no operand and has a partner; Maxima's lone one is passed over.
   */
  private boolean opensString() {
    return tokens.isEmpty()
        || (Spans.last(tokens).kind() == Kind.SIGN
            && !Spans.last(tokens).endsOperand()
            && !Spans.last(tokens).is("'"));
  }

  private void string(int quote) {
    int end = text.indexOf(quote, ++at);
    if (quote == '\''
        && (end < 0
            || !(text.substring(at, end).matches("[\\p{L}\\w ,.+-]*")
                || charAt(end + 1) == ')'
                || charAt(end + 1) == ','))) {
      mark = Dialect.MAXIMA;
    } else if (end < 0) {
      throw new SyntaxException("this quotation mark is never closed", start);
    } else {
      add(Kind.STRING, text.substring(at, end));
      at = end + 1;
    }
  }

  private void character(int c) {
    String spelling = Character.toString(c);
    String sign = SIGNS.indexOf(c) >= 0 ? spelling : Spellings.sign(spelling);
    if (sign != null) {
      add(Kind.SIGN, sign);
    } else if (isBlank(c)) {
      spaced = true;
    } else if (Spellings.constant(spelling) != null || isGreek(c)) {
      name(spelling);
    } else if (c == 'ⅆ') {
      style = Style.UPRIGHT;
      name("d");
    } else if (c == '∬' || c == '∭') {
      embed(c == '∬' ? "∫∫" : "∫∫∫");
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
    while (isDigit(charAt(at))
        || (charAt(at) == '.' && "*/^.".indexOf(charAt(at + 1)) < 0)
        || (charAt(at) == '_'
            && dialect != Dialect.LATEX
            && THOUSAND.matcher(text).region(at, text.length()).lookingAt())) {
      at++;
    }
    String digits = text.substring(start, at).replace("_", "");
    if (charAt(at) == '`') { // Mathematica's mark of precision
      mark = Dialect.MATHEMATICA;
      skipWhile(c -> c == '`' || c == '.' || isDigit(c));
    }
    boolean starred = text.startsWith("*^", at);
    boolean lettered =
        (charAt(at) == 'e'
                || charAt(at) == 'E'
                || (charAt(at) == 'b' && dialect == Dialect.MAXIMA)
                || (charAt(at) == 'f' && dialect == Dialect.JULIA)
                || ((charAt(at) == 'd' || charAt(at) == 'b') && digits.contains(".")))
            && dialect != Dialect.MATHEMATICA
            && dialect != Dialect.LATEX;
    int exponent = at + (starred ? 2 : 1);
    int first = exponent + (charAt(exponent) == '-' || charAt(exponent) == '+' ? 1 : 0);
    if ((starred || lettered) && isDigit(charAt(first))) {
      at = first;
      skipWhile(Lexer::isDigit);
      digits += "e" + text.substring(exponent, at);
      mark = starred ? Dialect.MATHEMATICA : mark;
    }
    add(Kind.NUMBER, digits);
  }

  private void name(String spelling) {
    String constant = style == Style.SYMBOL ? null : Spellings.constant(spelling);
    add(Kind.NAME, constant != null ? constant : spelling);
    if (charAt(at) == '_' && (isLatin(charAt(at + 1)) || isDigit(charAt(at + 1)))) {
      int from = ++at;
      boolean numeric = isDigit(charAt(at));
      if (dialect == Dialect.LATEX && !numeric) {
        at++;
      } else {
        skipWhile(c -> isDigit(c) || (isLatin(c) && !numeric));
      }
      start = from;
      add(Kind.SIGN, "_");
      add(Kind.SIGN, "{");
      add(numeric ? Kind.NUMBER : Kind.NAME, text.substring(from, at));
      add(Kind.SIGN, "}");
    }
  }

  private void script(String sign, String opener, String characters) {
    StringBuilder plain = new StringBuilder();
    for (; characters.indexOf(charAt(at)) >= 0; at++) {
      int raised = SUPERSCRIPTS.indexOf(charAt(at));
      plain.append(
          raised >= 0
              ? String.valueOf(PLAIN_SUPERSCRIPTS.charAt(raised))
              : Normalizer.normalize(String.valueOf(charAt(at)), Normalizer.Form.NFKC));
    }
    embed(sign + opener + plain + (opener.equals("(") ? ")" : "}"));
  }

  /** Adds the tokens of another text, all at the present place. */
  private void embed(String other) {
    for (Token token : tokens(other, Dialect.PLAIN)) {
      spaced |= token.spaced();
      style = token.style();
      add(token.kind(), token.text());
    }
  }

  private void command() {
    Matcher named = Spellings.NAMED_CHARACTER.matcher(text).region(at, text.length());
    if (charAt(at + 1) == '[' && named.lookingAt()) {
      at = named.end();
      mark = Dialect.MATHEMATICA;
      namedCharacter(named.group(1));
      return;
    }
    at++;
    skipWhile(Lexer::isLatin);
    at = Math.min(text.length(), Math.max(at, start + 2));
    String command = text.substring(start, at);
    String word = command.substring(1);
    String sign = Spellings.sign(command);
    mark = Dialect.LATEX;
    if (word.matches("m?(left|right)")) {
      sizedBar(word.endsWith("left"));
    } else if (sign != null) {
      style = command.equals("\\{") ? Style.LETTER : Style.PLAIN;
      add(Kind.SIGN, sign);
    } else if (Spellings.LAYOUT.contains(word)) {
      spaced = true;
      mark = dialect == Dialect.LATEX ? Dialect.PLAIN : mark;
    } else if (Spellings.FONTS.containsKey(word)) {
      inFont(command, Objects.requireNonNull(Spellings.FONTS.get(word)));
    } else if (word.equals("Pi")) { // the capital letter, and not the constant
      style = Style.LETTER;
      name("Π");
    } else if (Spellings.GREEK.contains(word)) {
      style = Style.LETTER;
      name(word);
    } else if (word.matches("d[a-z]") && Spellings.macro(command) == null) { // a paper's own \dx
      style = Style.UPRIGHT;
      name(word);
    } else if (Spellings.constant(command) != null) {
      name(command);
    } else if (Spellings.function(word) != null) {
      name(word);
    } else {
      macro(command);
    }
  }

  /** Bars that have a side pair up without guessing. A point is no bracket at all. */
  private void sizedBar(boolean isLeft) {
    int bar = text.startsWith("\\vert", at) ? "\\vert".length() : charAt(at) == '|' ? 1 : 0;
    if (bar > 0) {
      add(Kind.SIGN, isLeft ? "|(" : ")|");
    }
    at += charAt(at) == '.' ? 1 : bar;
    Matcher array = Spellings.CASES_AS_ARRAY.matcher(text).region(at, text.length());
    if (isLeft && array.lookingAt()) {
      at = array.end();
      embed("cases(");
    }
  }

  /** A command that stands for other text, with its argument if that decides. */
  private void macro(String command) {
    int end = charAt(at) == '{' ? text.indexOf('}', at) + 1 : 0;
    String whole = end > 0 ? text.substring(start, end) : command;
    String meaning = Spellings.macro(whole);
    if (meaning != null) {
      at = Math.max(at, end);
    } else if (charAt(at) == ' '
        && (meaning = Spellings.macro(command + "{" + charAt(at + 1) + "}")) != null) {
      at += 2;
    } else if ((meaning = Spellings.macro(command)) == null) {
      throw new SyntaxException(
          "unknown LaTeX command " + (command.equals("\\begin") ? whole : command), start);
    }
    embed(meaning);
  }

  private void inFont(String command, Style font) {
    skipWhile(c -> c == ' ' || c == '*');
    boolean braced = charAt(at) == '{';
    int from = braced ? ++at : at;
    if (braced) {
      skipWhile(c -> c != '}' && c != '{');
    } else if (isLatin(charAt(at))) {
      at++;
    }
    String inner =
        text.substring(from, at).replace("\\_", "_").replace("\\,", " ").replace('~', ' ').strip();
    if ((braced && charAt(at++) != '}') || inner.isEmpty()) {
      throw new SyntaxException(command + " must hold one name", start);
    }
    style = font;
    if (font == Style.UPRIGHT && (inner.equals("e") || inner.equals("i"))) {
      style = Style.RESOLVED;
      name(Ascii.toUpperCase(inner));
    } else if (inner.matches("\\p{L}\\w*")) {
      name(inner);
    } else {
      spaced = true;
      embed(inner);
    }
  }

  /** Mathematica's {@code \[Alpha]}, which may begin a longer name. */
  private void namedCharacter(String name) {
    String letter =
        name.startsWith("Capital")
            ? name.substring("Capital".length())
            : Ascii.toLowerCase(name).replace("curly", "var");
    String meaning = Spellings.macro("\\[" + name + "]");
    if (Spellings.GREEK.contains(letter)) {
      int from = at;
      skipWhile(c -> isLatin(c) || isDigit(c));
      style = Style.SYMBOL;
      name(letter + text.substring(from, at));
    } else if (meaning != null) {
      embed(meaning);
    } else {
      throw new SyntaxException("unknown character \\[" + name + "]", start);
    }
  }

  private void add(Kind kind, String spelling) {
    Token token = new Token(kind, spelling, start, spaced, style, mark);
    depth += token.nesting();
    if (depth > Grammar.MAX_NESTING) {
      throw token.fault(Grammar.TOO_DEEP);
    }
    depth = Math.max(depth, 0);
    tokens.add(token);
    spaced = false;
    style = Style.PLAIN;
    mark = Dialect.PLAIN;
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

  private static boolean isLatin(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isGreek(int c) {
    return (c >= 'α' && c <= 'ω') || "ΓΔΘΛΞΠΣΦΨΩ".indexOf(c) >= 0;
  }
}
