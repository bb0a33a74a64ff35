package org.antiderive.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;

/** Takes runs of tokens apart at their brackets, and puts them together. */
public final class Spans {
  private Spans() {}

  /** The token at an index; beyond either end, one that is nothing. */
  public static Token at(List<Token> tokens, int index) {
    if (index >= 0 && index < tokens.size()) {
      return tokens.get(index);
    }
    return new Token(
        Kind.END,
        "",
        tokens.isEmpty() ? 0 : last(tokens).start() + 1,
        false,
        Style.PLAIN,
        Dialect.PLAIN);
  }

  /** The last of some tokens, or of some runs of them. */
  public static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }

  /** The index after the token, and after all that it encloses if it opens a bracket. */
  public static int after(List<Token> tokens, int index) {
    int at = index;
    for (int depth = at(tokens, at++).nesting(); depth > 0; at++) {
      if (at == tokens.size()) {
        throw at(tokens, at)
            .fault("expected '" + tokens.get(index).closer() + "' but found the end");
      }
      depth += tokens.get(at).nesting();
    }
    return at;
  }

  /** What the bracket at the index encloses. */
  public static List<Token> inside(List<Token> tokens, int opener) {
    return tokens.subList(opener + 1, after(tokens, opener) - 1);
  }

  /** Whether the tokens are one bracket with its content. */
  public static boolean isGroup(List<Token> tokens) {
    return at(tokens, 0).nesting() > 0 && after(tokens, 0) == tokens.size();
  }

  /** The index of the first such token outside brackets, or -1. */
  public static int find(List<Token> tokens, String... texts) {
    for (int at = 0; at < tokens.size(); at = after(tokens, at)) {
      for (String text : texts) {
        if (tokens.get(at).is(text)) {
          return at;
        }
      }
    }
    return -1;
  }

  /** The runs between the separators that stand outside brackets. */
  public static List<List<Token>> split(List<Token> tokens, String separator) {
    List<List<Token>> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < tokens.size(); at = after(tokens, at)) {
      if (tokens.get(at).is(separator)) {
        parts.add(tokens.subList(from, at));
        from = at + 1;
      }
    }
    parts.add(from(tokens, from));
    return parts;
  }

  public static List<Token> from(List<Token> tokens, int index) {
    return tokens.subList(Math.min(index, tokens.size()), tokens.size());
  }

  public static boolean has(List<Token> tokens, String text) {
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).is(text)) {
        return true;
      }
    }
    return false;
  }

  /** The parts with commas between them, in the bracket that this opens. */
  public static List<Token> group(Token opener, List<List<Token>> parts) {
    List<Token> tokens = new ArrayList<>(List.of(opener));
    for (int at = 0; at < parts.size(); at++) {
      if (at > 0) {
        tokens.add((parts.get(at).isEmpty() ? last(tokens) : at(tokens, tokens.size())).sign(","));
      }
      tokens.addAll(parts.get(at));
    }
    tokens.add(last(tokens).sign(opener.closer()));
    return tokens;
  }

  public static List<Token> call(Token name, List<List<Token>> args) {
    return joined(List.of(name), group(name.sign("("), args));
  }

  public static List<Token> joined(List<Token> first, List<Token> second) {
    List<Token> tokens = new ArrayList<>(first);
    tokens.addAll(second);
    return tokens;
  }

  /** The tokens, unless a rewriting has nested their brackets too deeply. */
  public static List<Token> refuseDepth(List<Token> tokens) {
    int depth = 0;
    for (Token token : tokens) {
      depth += token.nesting();
      if (depth > Grammar.MAX_NESTING) {
        throw token.fault(Grammar.TOO_DEEP);
      }
    }
    return tokens;
  }

  /** Changes the content of every bracket, the innermost first, and then the whole. */
  public static List<Token> rewrite(List<Token> tokens, UnaryOperator<List<Token>> change) {
    List<Token> changed = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      changed.add(tokens.get(at));
      if (tokens.get(at).nesting() > 0) {
        List<Token> inner = inside(tokens, at);
        changed.addAll(rewrite(inner, change));
        at += inner.size() + 1;
        changed.add(tokens.get(at));
      }
    }
    return change.apply(changed);
  }
}
