package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Lexicon;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites each system's call for an integral into one of three: {@code int(f)}, {@code int(f, x)}
 * and {@code integral_over(f, x, a, b)}. It keeps what their options say.
 */
final class IntegralCalls {
  static final String INDEFINITE = "int";
  static final String DEFINITE = "integral_over";
  static final int MAX_NESTED = 6;
  static final String TOO_MANY = "limit passed: more than " + MAX_NESTED + " integrals are nested";

  /** Stands for the variable of a range that names none. */
  static final String UNNAMED = "#variable";

  private final Set<String> notes;
  private final List<List<Token>> assumptions = new ArrayList<>();
  private boolean isPrincipal;
  private @Nullable String variable;

  /** A variable with its two bounds, or with none. */
  private record Range(Token variable, List<List<Token>> bounds) {}

  IntegralCalls(Set<String> notes) {
    this.notes = notes;
  }

  static boolean isIntegral(Token token) {
    return token.is("∫")
        || (token.isName()
            && token.style() != Style.SYMBOL
            && token.text().length() > 2
            && INDEFINITE.equals(Lexicon.current().function(token.text())));
  }

  List<List<Token>> assumptions() {
    return assumptions;
  }

  boolean isPrincipal() {
    return isPrincipal;
  }

  /** The variable of the outermost integral, if it names one. */
  @Nullable String variable() {
    return variable;
  }

  List<Token> rewrite(List<Token> tokens) {
    List<Token> result = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (Spans.at(tokens, at + 1).nesting() > 0 && isIntegral(token)) {
        result.addAll(
            call(token, tokens.get(at + 1).is("["), rewrite(Spans.inside(tokens, at + 1))));
        at = Spans.after(tokens, at + 1) - 1;
      } else {
        result.add(token);
      }
    }
    return result;
  }

  private List<Token> call(Token name, boolean outerFirst, List<Token> inside) {
    List<List<Token>> args = withoutOptions(Spans.split(inside, ","));
    List<Token> body = args.get(0);
    int arrow = Spans.at(body, 0).is("@") ? 3 : Spans.find(body, "->", ":");
    Token parameter = name.name(UNNAMED, Style.SYMBOL);
    if (arrow > 0 && arrow < body.size()) { // @(x) f, x -> f, or lambda x: f
      parameter = body.get(arrow - 1);
      body = Spans.from(body, arrow + 1);
    }
    if ((args.size() == 2 && isDecimalComma(body, args.get(1)))
        || (args.size() == 3 && isDecimalComma(body, args.get(1)) && !isBound(args.get(2)))) {
      return Spans.call(
          name.name(INDEFINITE, Style.RESOLVED),
          List.of(Spans.group(name.sign("("), args))); // the grammar names the comma
    }
    List<Range> ranges = ranges(name, parameter, body, args.subList(1, args.size()));
    if (ranges.size() > MAX_NESTED) {
      throw name.fault(TOO_MANY);
    }
    for (Range range : outerFirst ? Lists.reverse(ranges) : ranges) {
      List<List<Token>> parts =
          new ArrayList<>(
              List.of(body, List.of(range.variable.name(range.variable.text(), Style.SYMBOL))));
      parts.addAll(range.bounds);
      body =
          Spans.call(
              name.name(range.bounds.isEmpty() ? INDEFINITE : DEFINITE, Style.RESOLVED), parts);
      variable = range.variable.is(UNNAMED) ? null : range.variable.text();
    }
    return body;
  }

  private static boolean isDecimalComma(List<Token> before, List<Token> after) {
    return Spans.at(before, before.size() - 1).isNumber()
        && Spans.at(after, 0).isNumber()
        && !after.get(0).spaced();
  }

  private static boolean isBound(List<Token> arg) {
    return !(arg.size() == 1 && arg.get(0).is("x"));
  }

  private static List<Range> ranges(
      Token name, Token parameter, List<Token> body, List<List<Token>> args) {
    if (args.isEmpty()) {
      return List.of(new Range(parameter, List.of()));
    }
    List<List<Token>> last =
        Spans.isGroup(Spans.last(args))
            ? Spans.split(Spans.inside(Spans.last(args), 0), ",")
            : List.of();
    if (last.size() == 2
        && !isNamedRange(last.get(0))
        && args.size() <= 2
        && !Spans.at(Spans.last(args), 0).is("{")) { // int(f, x, [a, b])
      return List.of(new Range(args.size() == 1 ? parameter : variable(args.get(0)), last));
    }
    if (args.stream().noneMatch(IntegralCalls::isRange)) {
      boolean endsInVariable =
          args.size() == 3
              && name.is("defint")
              && isName(args.get(2))
              && !(isName(args.get(0)) && Spans.has(body, args.get(0).get(0).text()));
      if (args.size() == 3) {
        return List.of(
            endsInVariable
                ? new Range(variable(args.get(2)), args.subList(0, 2))
                : new Range(variable(args.get(0)), args.subList(1, 3)));
      }
      if (args.size() == 2
          && !(isName(args.get(0)) && Spans.has(body, args.get(0).get(0).text()))) {
        return List.of(new Range(parameter, args));
      }
    }
    List<Range> ranges = new ArrayList<>();
    args.forEach(arg -> addRanges(arg, ranges));
    return ranges;
  }

  private static boolean isName(List<Token> arg) {
    return arg.size() == 1 && arg.get(0).isName();
  }

  private static boolean isNamedRange(List<Token> arg) {
    return Spans.at(arg, 1).is("=") && Spans.find(arg, "..") > 0;
  }

  private static boolean isRange(List<Token> arg) {
    return isNamedRange(arg) || (Spans.isGroup(arg) && Spans.find(Spans.inside(arg, 0), ",") > 0);
  }

  /** Adds x, (x, a, b), x = a..b, or a list of the last. */
  private static void addRanges(List<Token> arg, List<Range> ranges) {
    List<List<Token>> items =
        Spans.isGroup(arg) ? Spans.split(Spans.inside(arg, 0), ",") : List.of(arg);
    if (isNamedRange(items.get(0))) {
      for (List<Token> item : items) {
        List<List<Token>> bounds = Spans.split(Spans.from(item, 2), "..");
        ranges.add(range(isNamedRange(item) ? item.subList(0, 1) : item, bounds));
      }
    } else {
      ranges.add(range(items.get(0), items.subList(1, items.size())));
    }
  }

  private static Range range(List<Token> variable, List<List<Token>> bounds) {
    if (!bounds.isEmpty() && bounds.size() != 2) {
      throw badRange(variable);
    }
    return new Range(variable(variable), bounds);
  }

  private static Token variable(List<Token> arg) {
    if (Spans.at(arg, 0).is("Symbol") && arg.size() == 4) {
      return arg.get(2);
    }
    if (Spans.at(arg, 0).is("Subscript") && arg.size() == 6) {
      return arg.get(0).as(Kind.NAME, arg.get(2).text() + "_" + arg.get(4).text());
    }
    if (!isName(arg)) {
      throw badRange(arg);
    }
    return arg.get(0);
  }

  private static SyntaxException badRange(List<Token> place) {
    return Spans.at(place, 0).fault("expected a variable, alone or with two bounds,");
  }

  /**
   * Takes out options such as {@code Assumptions -> a > 0}, {@code meijerg=True} and {@code
   * 'RelTol', 1e-9}.
   */
  private List<List<Token>> withoutOptions(List<List<Token>> args) {
    List<List<Token>> kept = new ArrayList<>(args.subList(0, 1));
    for (int at = 1; at < args.size(); at++) {
      List<Token> arg = args.get(at);
      Token key = Spans.at(arg, 0);
      if (key.kind() == Kind.STRING && !key.text().equals("x")) {
        option(
            key,
            at + 1 < args.size() && Spans.at(args.get(at + 1), 0).kind() != Kind.STRING
                ? args.get(++at)
                : List.of());
      } else if (key.isName()
          && key.text().length() > 2
          && !isNamedRange(arg)
          && (Spans.at(arg, 1).is("->")
              || Spans.at(arg, 1).is("=")
              || key.is("CauchyPrincipalValue")
              || key.is("numeric"))) {
        option(key, Spans.from(arg, 2));
      } else {
        kept.add(arg);
      }
    }
    return kept;
  }

  private void option(Token key, List<Token> value) {
    if (key.is("Assumptions")) {
      assumptions.add(value);
    } else if (key.text().endsWith("PrincipalValue")) {
      isPrincipal = !Ascii.equalsIgnoreCase(Spans.at(value, 0).text(), "false");
    } else if (key.text().matches("weight|args|wvar|Waypoints")) {
      throw key.fault("the option " + key + " changes the integral, and is not known");
    } else {
      notes.add("the option " + key + " has no effect here");
    }
  }
}
