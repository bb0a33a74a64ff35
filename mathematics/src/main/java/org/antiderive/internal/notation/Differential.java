package org.antiderive.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.jspecify.annotations.Nullable;

/**
 * A run of tokens that may be a differential, such as {@code dx}, {@code d{x}} or {@code {\rm d}x}.
 *
 * @param isMarked whether a font or braces show that it is no product with a symbol d
 */
record Differential(int start, int end, List<Token> variable, boolean isMarked) {
  static @Nullable Differential at(List<Token> tokens, int start) {
    Token first = Spans.at(tokens, start);
    if (first.is("{")
        && Spans.at(tokens, start + 1).is("d")
        && Spans.at(tokens, start + 2).is("}")) {
      return afterLetter(tokens, start, start + 3, true);
    }
    if (first.is("{")) {
      Differential inner = at(tokens, start + 1);
      return inner != null && Spans.at(tokens, inner.end).is("}")
          ? new Differential(start, inner.end + 1, inner.variable, true)
          : null;
    }
    if (!first.isName()
        || first.style() == Style.SYMBOL
        || first.style() == Style.LETTER
        || !first.text().startsWith("d")) {
      return null;
    }
    boolean upright = first.style() == Style.UPRIGHT;
    if (first.is("d")) {
      return afterLetter(tokens, start, start + 1, upright);
    }
    String name = first.text().substring(1);
    if (!Names.isUsualSymbol(name) || !Character.isLetter(name.charAt(0))) {
      return null;
    }
    int end = afterSubscript(tokens, start + 1);
    return new Differential(
        start,
        end,
        Spans.joined(List.of(first.name(name, Style.SYMBOL)), tokens.subList(start + 1, end)),
        upright);
  }

  private static @Nullable Differential afterLetter(
      List<Token> tokens, int start, int at, boolean isMarked) {
    Token next = Spans.at(tokens, at);
    boolean grouped = next.is("{") || next.is("(");
    int name = grouped ? at + 1 : at;
    int end = afterSubscript(tokens, name + 1);
    if (!Spans.at(tokens, name).isName()
        || !Names.isUsualSymbol(tokens.get(name).text())
        || (grouped && Spans.at(tokens, end).nesting() >= 0)) {
      return null;
    }
    return new Differential(
        start, grouped ? end + 1 : end, tokens.subList(name, end), isMarked || next.is("{"));
  }

  private static int afterSubscript(List<Token> tokens, int at) {
    return Spans.at(tokens, at).is("_") && at + 1 < tokens.size()
        ? Spans.after(tokens, at + 1)
        : at;
  }

  /** The tokens with a 1 in its place if it stood alone, and else without it. */
  List<Token> removedFrom(List<Token> tokens) {
    List<Token> rest = new ArrayList<>(tokens.subList(0, start));
    Token next = Spans.at(tokens, end);
    if (!Spans.at(tokens, start - 1).endsOperand()
        && !(next.isName() || next.isNumber() || next.nesting() > 0)) {
      rest.add(tokens.get(start).name("", Style.PLAIN).as(Kind.NUMBER, "1"));
    }
    rest.addAll(Spans.from(tokens, end));
    return rest;
  }
}
