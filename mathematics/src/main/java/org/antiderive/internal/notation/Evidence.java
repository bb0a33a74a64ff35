package org.antiderive.internal.notation;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.regex.Pattern;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;

/** Tells from its habits which system a text was written for. */
final class Evidence {
  private static final ImmutableMap<String, Dialect> WORDS =
      ImmutableMap.<String, Dialect>builder()
          .put("minf", Dialect.MAXIMA)
          .put("then", Dialect.MAXIMA)
          .put("quad_qags", Dialect.MAXIMA)
          .put("GAMMA", Dialect.MAPLE)
          .put("assuming", Dialect.MAPLE)
          .put("evalf", Dialect.MAPLE)
          .put("quadgk", Dialect.JULIA)
          .put("ifelse", Dialect.JULIA)
          .put("syms", Dialect.MATLAB)
          .put("vpa", Dialect.MATLAB)
          .put("vpaintegral", Dialect.MATLAB)
          .put("numerical_integral", Dialect.SAGE)
          .put("Rational", Dialect.SYMPY)
          .put("doit", Dialect.SYMPY)
          .put("Piecewise", Dialect.SYMPY)
          .put("symbols", Dialect.SYMPY)
          .put("dblquad", Dialect.NUMPY)
          .put("restart", Dialect.MAPLE)
          .put("var", Dialect.SAGE)
          .put("Integral", Dialect.SYMPY)
          .put("quad", Dialect.NUMPY)
          .buildOrThrow();

  /** Maxima's dollar, as against one that opens or closes LaTeX. */
  private static final Pattern ENDS_STATEMENT = Pattern.compile("^[^$]*[\\w)]\\$");

  private Evidence() {}

  static Dialect of(String text, List<Token> tokens) {
    Dialect found = Dialect.evident(tokens);
    if (found == Dialect.MATHEMATICA || found == Dialect.LATEX) {
      return found;
    }
    String line = text.strip();
    if (line.startsWith("sage:") || line.startsWith("julia>")) {
      return line.startsWith("sage:") ? Dialect.SAGE : Dialect.JULIA;
    }
    if (line.startsWith("(%i") || (line.indexOf('$') > 0 && ENDS_STATEMENT.matcher(line).find())) {
      return Dialect.MAXIMA;
    }
    boolean isPython = found == Dialect.SYMPY || found == Dialect.NUMPY;
    for (int at = 0; at < tokens.size(); at++) {
      Dialect habit = habit(tokens, at, isPython);
      found = habit.compareTo(found) < 0 ? habit : found;
    }
    if (found == Dialect.PLAIN && text.contains("import ")) {
      return Dialect.SYMPY;
    }
    return found == Dialect.PLAIN ? ofCall(text, tokens) : found;
  }

  private static Dialect habit(List<Token> tokens, int at, boolean isPython) {
    Token token = tokens.get(at);
    Token next = Spans.at(tokens, at + 1);
    if (token.isWord() && !Spans.at(tokens, at - 1).is(".") && WORDS.containsKey(token.text())) {
      return WORDS.getOrDefault(token.text(), Dialect.PLAIN);
    }
    if (token.is("@")) {
      return next.is("syms") || next.is("variables") ? Dialect.JULIA : Dialect.MATLAB;
    }
    if (token.is("->") || (token.is("//") && !isPython && Spans.at(tokens, at - 1).isNumber())) {
      return Dialect.JULIA;
    }
    if (token.is(".") && next.is("integral")) {
      return Dialect.SAGE;
    }
    return token.is("S")
            && next.is("(")
            && Spans.at(tokens, at + 2).isNumber()
            && Spans.at(tokens, at + 3).is(")")
        ? Dialect.SYMPY
        : Dialect.PLAIN;
  }

  /** Where nothing else tells, the name of the call and the shape of its range do. */
  private static Dialect ofCall(String text, List<Token> tokens) {
    if (!Spans.at(tokens, 1).is("(") || !IntegralCalls.isIntegral(tokens.get(0))) {
      return Dialect.PLAIN;
    }
    List<List<Token>> args = Spans.split(Spans.inside(tokens, 1), ",");
    if (tokens.get(0).is("int") || tokens.get(0).is("Int")) {
      for (int at = 2; at < tokens.size() - 1; at++) {
        String word = tokens.get(at).text();
        if (word.matches("[A-Z][a-z]+[A-Z]\\w*") && tokens.get(at + 1).is("(")) {
          return Dialect.MAPLE;
        }
      }
      return args.size() == 3 || text.contains("Inf") || Spans.has(tokens, "[")
          ? Dialect.MATLAB
          : Dialect.PLAIN;
    }
    if (tokens.get(0).is("integral")) {
      return Dialect.SAGE;
    }
    return text.contains("oo") && args.size() > 1 && Spans.isGroup(args.get(1))
        ? Dialect.SYMPY
        : Dialect.PLAIN;
  }
}
