package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Lexer;
import org.antiderive.internal.syntax.Lexicon;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;

/** Puts signs, numbers and names in place of English words. */
final class Phrases {
  /** What follows this sign, up to the next space, is the exponent. */
  private static final String POWER = "^";

  private static final int LONGEST = 6;
  private static final ImmutableMap<String, String> MEANINGS =
      table(
          "+: plus, positive",
          "-: minus, negative",
          "*: times, multiplied by",
          "/: divided by",
          "^2: squared",
          "^3: cubed",
          POWER
              + ": to the, to the power, to the power of, raised to, raised to the, raised to the power,"
              + " raised to the power of",
          "sqrt: square root, root",
          "∛: cube root, cube root of",
          "abs: absolute value, modulus",
          "log: natural log, natural logarithm, logarithm",
          "exp: exponential",
          "sin: sine",
          "cos: cosine",
          "tan: tangent",
          "cot: cotangent",
          "sec: secant",
          "csc: cosecant",
          "asin: arcsine, inverse sine",
          "acos: arccosine, inverse cosine",
          "atan: arctangent, inverse tangent",
          "sinh: hyperbolic sine",
          "cosh: hyperbolic cosine",
          "tanh: hyperbolic tangent",
          "0: zero",
          "1: one",
          "2: two",
          "3: three",
          "4: four",
          "5: five",
          "6: six",
          "7: seven",
          "8: eight",
          "9: nine",
          "10: ten",
          "(1/2): half, one half",
          "°: degrees",
          "wrt: with respect to, w . r . t ., w . r . t",
          "on: on the interval, over the interval, in the interval",
          "from - inf to inf: over the real line, on the real line, over the reals",
          "from: from, between, with limits, with bounds",
          "to: to, and, through, until",
          "for: for",
          "of: of",
          "over: over",
          ": the");

  private Phrases() {}

  /** Each row is a meaning, a colon, and the phrases for it with commas between them. */
  static ImmutableMap<String, String> table(String... rows) {
    ImmutableMap.Builder<String, String> meanings = ImmutableMap.builder();
    for (String row : rows) {
      int colon = row.indexOf(':');
      Splitter.on(',')
          .trimResults()
          .split(row.substring(colon + 1))
          .forEach(phrase -> meanings.put(phrase, row.substring(0, colon)));
    }
    return meanings.buildOrThrow();
  }

  static List<Token> spelledOut(List<Token> tokens) {
    List<Token> result = new ArrayList<>();
    boolean inExponent = false;
    for (int at = 0; at < tokens.size(); ) {
      Token token = tokens.get(at);
      int length =
          token.isWord() && !isCall(tokens, at) ? Math.min(LONGEST, tokens.size() - at) : 0;
      while (length > 0 && !MEANINGS.containsKey(phrase(tokens, at, length))) {
        length--;
      }
      String meaning = length == 0 ? null : MEANINGS.get(phrase(tokens, at, length));
      if (inExponent
          && token.spaced()
          && Spans.last(result).endsOperand()
          && (meaning == null || !meaning.startsWith(POWER) || meaning.equals(POWER))) {
        result.add(token.sign(")"));
        inExponent = false;
      }
      if (meaning == null) {
        int end = Spans.after(tokens, at);
        result.addAll(tokens.subList(at, end));
        at = end;
        continue;
      }
      at += length;
      if (meaning.equals("of")
          && !result.isEmpty()
          && Lexicon.current().function(Spans.last(result).text()) != null) {
        continue; // sin of x
      }
      Lexer.tokens(meaning, Dialect.PLAIN)
          .forEach(part -> result.add(token.as(part.kind(), part.text())));
      if (meaning.equals(POWER) && !inExponent) {
        inExponent = true;
        result.add(token.sign("("));
      }
    }
    if (inExponent) {
      result.add(Spans.last(tokens).sign(")"));
    }
    return result;
  }

  private static boolean isCall(List<Token> tokens, int at) {
    return tokens.get(at).is("root") && Spans.at(tokens, at + 1).is("(");
  }

  private static String phrase(List<Token> tokens, int from, int length) {
    return tokens.subList(from, from + length).stream()
        .map(token -> Ascii.toLowerCase(token.text()))
        .collect(Collectors.joining(" "));
  }
}
