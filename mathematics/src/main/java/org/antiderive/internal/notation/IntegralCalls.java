package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antiderive.internal.syntax.Lexicon;
import org.antiderive.internal.syntax.Names;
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

  /** Maple's options that need no value. */
  private static final ImmutableSet<String> FLAGS =
      ImmutableSet.of(
          "CauchyPrincipalValue", "numeric", "continuous", "AllSolutions", "allsolutions");

  private final Set<String> notes;
  private final List<List<Token>> assumptions = new ArrayList<>();
  private boolean isPrincipal;
  private boolean hasIntegral;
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

  boolean hasIntegral() {
    return hasIntegral;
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
      } else if (isIntegral(token) && Ascii.toLowerCase(token.text()).startsWith("integra")) {
        throw token.fault(token + " must come first, or have a bracket after it");
      } else {
        result.add(token);
      }
    }
    return result;
  }

  private List<Token> call(Token name, boolean outerFirst, List<Token> inside) {
    hasIntegral = true;
    Lambda function = Lambda.of(inside);
    List<List<Token>> args = new ArrayList<>();
    Spans.split(function.body(), ";").forEach(part -> args.addAll(Spans.split(part, ",")));
    dropOptions(args);
    List<Token> body = body(args.get(0));
    Token parameter =
        function.parameters().isEmpty()
            ? name.name(UNNAMED, Style.SYMBOL)
            : function.parameters().get(0);
    if ((args.size() == 2 && isDecimalComma(body, args.get(1)))
        || (args.size() == 3 && isDecimalComma(body, args.get(1)) && !isBound(args.get(2)))) {
      return Spans.call(
          name.name(INDEFINITE, Style.RESOLVED),
          List.of(Spans.group(name.sign("("), args))); // the grammar names the comma
    }
    List<List<Token>> rest = args.subList(1, args.size());
    List<Range> ranges =
        function.parameters().size() > 1
            ? ofSeveral(name, function.parameters(), rest)
            : new ArrayList<>(ranges(name, parameter, body, rest));
    if (!outerFirst) {
      body = withoutDifferentials(body, ranges);
    }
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

  /** The integrand may be a string, or a function's bare name, as in {@code quad(sin, 0, 1)}. */
  private static List<Token> body(List<Token> written) {
    List<Token> body = Spans.at(written, 0).is("@") ? Spans.from(written, 1) : written;
    Token only = Spans.at(body, 0);
    if (body.size() != 1) {
      return written;
    }
    if (only.kind() == Kind.STRING) {
      return Calls.unquoted(only);
    }
    return only.isWord()
            && !Names.isUsualSymbol(only.text())
            && Lexicon.current().function(only.text()) != null
        ? Spans.call(only, List.of(List.of(only.name("x", Style.PLAIN))))
        : written;
  }

  /** A call may have the differentials as well, as in {@code integrate(t^2 dt)}. */
  private List<Token> withoutDifferentials(List<Token> written, List<Range> ranges) {
    List<Token> body = written;
    for (int count = ranges.size(); count > 0 && body.size() > 1; count--) {
      Differential found = Differential.at(body, body.size() - 1);
      if (found == null || !Spans.last(body).spaced() || !body.get(body.size() - 2).endsOperand()) {
        break;
      }
      Token named = found.variable().get(0);
      if (ranges.get(0).variable.is(UNNAMED)) {
        ranges.set(0, new Range(named, ranges.get(0).bounds));
      } else if (ranges.stream().noneMatch(range -> range.variable.is(named.text()))) {
        throw named.fault("the differential is not that of the integral's variable");
      }
      notes.add("d" + named.text() + " names the variable, and is not a factor");
      body = found.removedFrom(body);
    }
    return body;
  }

  /**
   * The ranges of a function of several parameters, inner first. The outer bounds are written
   * first; SciPy lists the parameters from the inner, and MATLAB from the outer.
   */
  private static List<Range> ofSeveral(Token name, List<Token> parameters, List<List<Token>> args) {
    boolean isScipy = name.is("dblquad") || name.is("tplquad");
    if (args.size() != 2 * parameters.size() || !(isScipy || name.text().matches("integral\\d"))) {
      throw name.fault("expected a function of one parameter, or two bounds for each of several,");
    }
    List<Token> outerFirst = isScipy ? Lists.reverse(parameters) : parameters;
    List<Range> ranges = new ArrayList<>();
    for (int at = 0; at < outerFirst.size(); at++) {
      List<List<Token>> bounds = new ArrayList<>();
      for (List<Token> arg : args.subList(2 * at, 2 * at + 2)) {
        Lambda bound = Lambda.of(arg);
        if (bound.parameters().size() > at
            || !Lists.transform(bound.parameters(), Token::text)
                .equals(
                    Lists.transform(
                        outerFirst.subList(0, bound.parameters().size()), Token::text))) {
          throw arg.get(0)
              .fault("a bound's parameters must be named as the integrand's outer ones");
        }
        bounds.add(bound.body());
      }
      ranges.add(0, new Range(outerFirst.get(at), bounds));
    }
    return ranges;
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
    if (args.size() == 1 && Spans.find(args.get(0), "..") > 0 && !isNamedRange(args.get(0))) {
      return List.of(range(List.of(parameter), Spans.split(args.get(0), "..")));
    }
    if (!parameter.is(UNNAMED)) { // the points of a quadrature
      List<List<Token>> points =
          args.size() == 1 && Spans.isGroup(args.get(0))
              ? Spans.split(Spans.inside(args.get(0), 0), ",")
              : args;
      if (points.size() > 1
          && !Spans.at(points.get(0), 0).is(parameter.text())
          && (points.size() == 2 || !name.is("quad") || args.size() == 1)) {
        return List.of(range(List.of(parameter), points));
      }
    }
    List<List<Token>> last =
        Spans.isGroup(Spans.last(args))
            ? Spans.split(Spans.inside(Spans.last(args), 0), ",")
            : List.of();
    if (last.size() == 2
        && args.size() == 1
        && isName(last.get(0))
        && Spans.has(body, last.get(0).get(0).text())
        && Spans.at(args.get(0), 0).is("(")) {
      throw badRange(last.get(0));
    }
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
    for (Range range : ranges.subList(1, ranges.size())) {
      if (range.bounds.isEmpty() && !Names.isUsualSymbol(range.variable.text())) {
        throw range.variable.fault("the option " + range.variable + " is not known");
      }
    }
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
    // Points between the bounds only help a quadrature, unless they lead off the real line.
    if (bounds.size() == 1
        || (bounds.size() > 2 && bounds.stream().anyMatch(point -> Spans.has(point, "I")))) {
      throw badRange(variable);
    }
    return new Range(
        variable(variable), bounds.isEmpty() ? bounds : List.of(bounds.get(0), Spans.last(bounds)));
  }

  private static Token variable(List<Token> arg) {
    if (Spans.at(arg, 0).is("Symbol") && arg.size() == 4) {
      return arg.get(2);
    }
    if (Spans.at(arg, 0).is("Subscript") && arg.size() == 6) {
      return arg.get(0).as(Kind.NAME, arg.get(2).text() + "_" + arg.get(4).text());
    }
    if (arg.size() == 1 && arg.get(0).kind() == Kind.STRING) {
      return variable(Calls.unquoted(arg.get(0)));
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
  private void dropOptions(List<List<Token>> args) {
    List<List<Token>> kept = new ArrayList<>(args.subList(0, 1));
    Map<Boolean, List<Token>> namedBounds = new TreeMap<>();
    for (int at = 1; at < args.size(); at++) {
      List<Token> arg = args.get(at);
      Token key = Spans.at(arg, 0);
      if (Spans.at(arg, 1).is("=") && !isNamedRange(arg) && key.text().matches("a|b|lower|upper")) {
        namedBounds.put(key.is("b") || key.is("upper"), Spans.from(arg, 2));
      } else if (key.kind() == Kind.STRING && key.text().length() > 1) {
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
              || FLAGS.contains(key.text()))) {
        option(key, Spans.from(arg, 2));
      } else {
        kept.add(arg);
      }
    }
    if (namedBounds.size() == 1) {
      throw badRange(namedBounds.values().iterator().next());
    }
    args.clear();
    args.addAll(kept);
    args.addAll(namedBounds.values());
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
