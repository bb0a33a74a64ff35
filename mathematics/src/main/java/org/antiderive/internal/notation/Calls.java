package org.antiderive.internal.notation;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Lexer;
import org.antiderive.internal.syntax.Lexicon;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;

/** Gives calls that are written without their usual brackets the form {@code f(u)}. */
final class Calls {
  /** The letters that name a family of functions when they have an index. */
  private static final String FAMILIES = "JYIKHTUPLE";

  private static final ImmutableSet<String> GREEK_FUNCTIONS =
      ImmutableSet.of("Gamma", "Γ", "zeta", "ζ", "psi", "ψ");
  private static final ImmutableSet<String> FROM_TEXT =
      ImmutableSet.of(
          "S",
          "sympify",
          "parse_expr",
          "Rational",
          "Fraction",
          "Float",
          "float",
          "sym",
          "str2sym",
          "SR",
          "mpf");
  private static final ImmutableMap<String, String> OPERATORS =
      ImmutableMap.of("Plus", "+", "Add", "+", "Times", "*", "Mul", "*");

  private Calls() {}

  /** Takes the tokens inside one bracket. */
  static List<Token> rewrite(List<Token> given, Dialect dialect, Set<String> notes) {
    List<Token> run = dialect == Dialect.LATEX ? withoutBraces(given) : given;
    List<Token> result = new ArrayList<>(run.size());
    for (int at = 0; at < run.size(); ) {
      Token token = run.get(at);
      Token next = Spans.at(run, at + 1);
      int end = Spans.after(run, at);
      int power = token.isName() && !dialect.isProgram() ? powerOfFunction(run, at) : -1;
      int operand = dialect.isProgram() ? -1 : afterLeibnizSign(run, at);
      if (operand > 0) {
        end = Spans.after(run, operand);
        Token last = run.get(operand - (token.is("d") ? 1 : 2));
        Token variable =
            last.name(last.text().substring(last.text().matches("d.") ? 1 : 0), Style.SYMBOL);
        result.addAll(
            Spans.call(
                token.name("diff", Style.RESOLVED),
                List.of(Spans.inside(run, operand), List.of(variable))));
      } else if (power > 0) {
        int opener = Spans.after(run, power + 1);
        end = Spans.after(run, opener);
        notes.add("the exponent after " + token + " is a power of the function's value");
        result.addAll(run.subList(at, power));
        result.addAll(run.subList(opener, end));
        result.addAll(run.subList(power, opener));
      } else if (token.isWord() && next.nesting() > 0 && OPERATORS.containsKey(token.text())) {
        end = Spans.after(run, at + 1);
        result.addAll(operation(token, Spans.split(Spans.inside(run, at + 1), ",")));
      } else if (next.is("(")
          && Spans.at(run, at + 2).kind() == Kind.STRING
          && Spans.at(run, at + 3).is(")")
          && FROM_TEXT.contains(token.text())) {
        end = at + 4;
        result.addAll(Spans.group(token.sign("("), List.of(unquoted(run.get(at + 2)))));
      } else if (dialect == Dialect.MATHEMATICA
          && token.isName()
          && next.is("@")
          && at + 2 < run.size()) {
        end = afterOperand(run, at + 2);
        result.add(token);
        result.addAll(
            Spans.group(
                token.sign("["), List.of(rewrite(run.subList(at + 2, end), dialect, notes))));
      } else {
        result.addAll(run.subList(at, end));
      }
      at = end;
    }
    return result;
  }

  /** The tokens of the expression in a string, all at the string's place. */
  static List<Token> unquoted(Token string) {
    try {
      return Lists.transform(
          Lexer.tokens(string.text(), Dialect.PLAIN), part -> string.as(part.kind(), part.text()));
    } catch (SyntaxException e) {
      throw string.fault(string + " is not an expression");
    }
  }

  /**
   * The index of the bracket after {@code \frac{d}{dx}} or {@code d/dx}, or -1. Any other quotient
   * of differentials is refused, since its d would cancel.
   */
  private static int afterLeibnizSign(List<Token> run, int at) {
    Token first = run.get(at);
    int end;
    if (first.is("d")
        && Spans.at(run, at + 1).is("/")
        && Spans.at(run, at + 2).text().matches("d[a-z]")) {
      end = at + 3;
    } else if (first.is("\\frac")
        && Spans.at(run, at + 1).is("{")
        && Spans.at(run, at + 2).is("d")) {
      int below = Spans.after(run, at + 1);
      Differential found = Spans.at(run, below).is("{") ? Differential.at(run, below + 1) : null;
      if (found == null
          || !(Spans.at(run, found.end()).is("}")
              || (Spans.at(run, found.end()).is("^") && Spans.at(run, at + 3).is("^")))) {
        return -1;
      }
      end = below == at + 4 && found.variable().size() == 1 ? found.end() + 1 : run.size();
    } else {
      return -1;
    }
    if (Spans.at(run, end).nesting() <= 0 || Spans.at(run, Spans.after(run, end)).is("^")) {
      throw first.fault("write a derivative as d/dx(u), with brackets, or as f'(x)");
    }
    return end;
  }

  /** The end of {@code x}, {@code f[x]} or {@code f@g@x}. */
  private static int afterOperand(List<Token> run, int from) {
    int at = Spans.after(run, from);
    for (int count = 0;
        Spans.at(run, at).is("[") || (Spans.at(run, at).is("@") && at + 1 < run.size());
        count++) {
      if (count > IntegralCalls.MAX_NESTED) {
        throw run.get(at).fault("limit passed: too many functions are applied with @");
      }
      at = Spans.after(run, run.get(at).is("@") ? at + 1 : at);
    }
    return at;
  }

  /** SymPy's LaTeX has braces around every bracket of arguments. */
  private static List<Token> withoutBraces(List<Token> run) {
    List<Token> result = new ArrayList<>(run.size());
    for (int at = 0; at < run.size(); at = Spans.after(run, at)) {
      Token before = Spans.at(run, at - 1);
      boolean isWrapped =
          run.get(at).is("{")
              && (before.isName() || before.is("}"))
              && Spans.at(run, at + 1).is("(")
              && Spans.after(run, at + 1) + 1 == Spans.after(run, at);
      result.addAll(isWrapped ? Spans.inside(run, at) : run.subList(at, Spans.after(run, at)));
    }
    return result;
  }

  /** The index of the sign in {@code J_0^2(x)} or {@code erf^2(x)}, or -1. */
  private static int powerOfFunction(List<Token> run, int at) {
    Token name = run.get(at);
    boolean hasIndex = Spans.at(run, at + 1).is("_") && at + 2 < run.size();
    int sign = hasIndex ? Spans.after(run, at + 2) : at + 1;
    if (!Spans.at(run, sign).is("^") || sign + 1 == run.size() || name.style() == Style.SYMBOL) {
      return -1;
    }
    int opener = Spans.after(run, sign + 1);
    boolean isNumber =
        run.get(sign + 1).isNumber()
            || (opener == sign + 4 && run.get(sign + 2).isNumber() && run.get(sign + 1).is("{"));
    if (!isNumber || !Spans.at(run, opener).is("(") || run.get(opener).spaced()) {
      return -1;
    }
    boolean isFunction =
        Names.isUsualSymbol(name.text())
            ? name.style() == Style.UPRIGHT
                || GREEK_FUNCTIONS.contains(name.text())
                || (hasIndex
                    ? FAMILIES.contains(name.text())
                    : "fg".contains(name.text()) && Spans.after(run, opener) == opener + 3)
            : Lexicon.current().function(name.text()) != null
                && !Lexicon.current().isBare(Lexicon.current().function(name.text()));
    return isFunction ? sign : -1;
  }

  private static List<Token> operation(Token name, List<List<Token>> operands) {
    List<Token> result = new ArrayList<>();
    for (List<Token> operand : operands) {
      if (!result.isEmpty()) {
        result.add(name.sign(OPERATORS.getOrDefault(name.text(), "")));
      }
      result.addAll(Spans.group(name.sign("("), List.of(operand)));
    }
    return Spans.group(name.sign("("), List.of(result));
  }
}
