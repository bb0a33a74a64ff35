package org.antiderive.internal.notation;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.jspecify.annotations.Nullable;

/** Rewrites the constructions of other systems that are neither calls nor arithmetic. */
final class Idioms {
  private static final int MAX_BRANCHES = 50;

  private final Dialect dialect;
  private final Set<String> notes;

  private Idioms(Dialect dialect, Set<String> notes) {
    this.dialect = dialect;
    this.notes = notes;
  }

  static List<Token> rewrite(List<Token> tokens, Dialect dialect, Set<String> notes) {
    Idioms idioms = new Idioms(dialect, notes);
    return Spans.rewrite(
        tokens,
        run ->
            idioms.inItems(
                idioms.signs(idioms.remainders(idioms.calls(Calls.rewrite(run, dialect, notes))))));
  }

  /** Applies the constructions that span a whole item to each item between commas. */
  private List<Token> inItems(List<Token> run) {
    if (Spans.find(run, "\\over", "if", "?", "∈") < 0 || Spans.find(run, "\\\\") >= 0) {
      return run;
    }
    List<Token> body = run.get(0).is("lambda") ? Lambda.of(run).body() : run;
    List<Token> all =
        Spans.group(run.get(0).sign("("), Lists.transform(Spans.split(body, ","), this::item));
    return Spans.joined(run.subList(0, run.size() - body.size()), all.subList(1, all.size() - 1));
  }

  private List<Token> item(List<Token> tokens) {
    List<Token> body = Lambda.of(tokens).body();
    if (Spans.at(tokens, 0).is("Assumptions")) {
      return tokens;
    }
    if (body.size() < tokens.size()) {
      return Spans.joined(tokens.subList(0, tokens.size() - body.size()), branches(body, 0));
    }
    return branches(tokens, 0);
  }

  private List<Token> branches(List<Token> tokens, int depth) {
    int at = Spans.find(tokens, "if", "?", "\\over", "∈");
    if (at < 0) {
      return tokens;
    }
    Token word = tokens.get(at);
    if (depth > MAX_BRANCHES) {
      throw word.fault("limit passed: a conditional has more than " + MAX_BRANCHES + " branches");
    }
    List<Token> before = tokens.subList(0, at);
    List<Token> after = Spans.from(tokens, at + 1);
    if (word.is("\\over")) {
      return Spans.joined(
          Spans.joined(grouped(word, before), List.of(word.sign("/"))), grouped(word, after));
    }
    if (word.is("∈")) {
      return Spans.joined(
          List.of(word.name("Element", Style.PLAIN)),
          Spans.group(word.sign("["), List.of(before, after)));
    }
    int otherwise = Spans.find(after, "else", "elseif", ":");
    int then = Spans.find(after, "then");
    if (otherwise < 0 || then > otherwise || (then < 0 && at == 0)) {
      throw word.fault("a conditional needs both of its branches");
    }
    List<Token> middle = after.subList(then + 1, otherwise);
    List<Token> rest =
        after.get(otherwise).is("elseif")
            ? Spans.joined(List.of(word), Spans.from(after, otherwise + 1))
            : Spans.from(after, otherwise + 1);
    if (then >= 0) { // Maxima's if c then u else v
      return Spans.joined(
          before,
          call(word, "If", List.of(after.subList(0, then), middle, branches(rest, depth + 1))));
    }
    return call(
        word,
        "If",
        word.is("?")
            ? List.of(before, middle, branches(rest, depth + 1))
            : List.of(middle, before, branches(rest, depth + 1)));
  }

  /**
   * LaTeX's cases, and the piecewise of Maple and MATLAB, which has each condition before its
   * value.
   */
  private List<Token> calls(List<Token> run) {
    List<Token> result = new ArrayList<>(run.size());
    for (int at = 0; at < run.size(); at++) {
      Token token = run.get(at);
      List<List<Token>> cases = null;
      if ((token.is("cases") || token.is("piecewise") || token.is("Which"))
          && Spans.at(run, at + 1).nesting() > 0) {
        cases =
            token.is("cases")
                ? rows(Spans.inside(run, at + 1))
                : alternating(Spans.split(Spans.inside(run, at + 1), ","));
      }
      if (cases == null) {
        result.add(token);
        continue;
      }
      List<List<Token>> pairs =
          Lists.partition(cases.subList(0, cases.size() / 2 * 2), 2).stream()
              .map(pair -> Spans.group(token.sign("{"), pair))
              .toList();
      List<Token> otherwise =
          cases.size() % 2 == 1 ? Spans.last(cases) : List.of(token.as(Kind.NUMBER, "0"));
      result.addAll(
          call(token, "Piecewise", List.of(Spans.group(token.sign("{"), pairs), otherwise)));
      at = Spans.after(run, at + 1) - 1;
    }
    return result;
  }

  /** Each value and then its condition; a last value may have none. */
  private static List<List<Token>> rows(List<Token> tokens) {
    List<List<Token>> cases = new ArrayList<>();
    for (List<Token> row : Spans.split(tokens, "\\\\")) {
      List<List<Token>> cells =
          Spans.split(
              row.stream().filter(token -> !token.is("if") && !token.is("for")).toList(), "&");
      cells.replaceAll(
          cell ->
              Spans.at(cell, cell.size() - 1).is(",") || Spans.at(cell, cell.size() - 1).is(".")
                  ? cell.subList(0, cell.size() - 1)
                  : cell);
      if (!row.isEmpty() && (cells.size() != 2 || cases.size() % 2 == 1)) {
        throw row.get(0).fault("each case is a value, then &, then its condition");
      }
      if (!row.isEmpty()) {
        cases.addAll(
            Spans.find(cells.get(1), "otherwise", "else") == 0 ? cells.subList(0, 1) : cells);
      }
    }
    return cases;
  }

  private static @Nullable List<List<Token>> alternating(List<List<Token>> args) {
    if (Spans.find(args.get(0), "<", "<=", ">", ">=", "=", "==", "!=", "&&", "and") < 0) {
      return null;
    }
    for (int at = 1; at < args.size(); at += 2) {
      Collections.swap(args, at - 1, at);
    }
    return args;
  }

  private List<Token> signs(List<Token> run) {
    List<Token> result = new ArrayList<>(run.size());
    for (int at = 0; at < run.size(); at++) {
      Token token = run.get(at);
      Token before = Spans.at(result, result.size() - 1);
      if (token.is("&") && dialect == Dialect.PLAIN && Spans.at(run, at + 1).is("(")) {
        result.add(token.sign("and"));
      } else if (token.is("//") && dialect == Dialect.JULIA) {
        result.add(token.sign("/"));
      } else if (dialect.isProgram()
          && dialect != Dialect.MATHEMATICA
          && (token.is("&") || token.is("|") || token.is("~"))) {
        result.add(token.sign(token.is("&") ? "and" : token.is("|") ? "or" : "not"));
        at += Spans.at(run, at + 1).is("|") ? 1 : 0;
      } else if (isImaginaryUnit(token, before)) {
        result.add(token.name("I", Style.RESOLVED));
      } else if (token.is("[") && dialect == Dialect.MATLAB) {
        result.addAll(Spans.group(token, row(Spans.inside(run, at))));
        at = Spans.after(run, at) - 1;
      } else {
        if (token.is("(") && token.style() == Style.LETTER) {
          notes.add("\\{ \\} are brackets; for the fractional part, write frac(u)");
        }
        if (token.is("[")
            && !dialect.isProgram()
            && !before.isName()
            && Spans.at(run, at + 1).isName()
            && Spans.at(run, at + 2).is("]")) {
          notes.add("[ ] are brackets; for the integer part, write floor(u)");
        }
        result.add(token);
      }
    }
    return result;
  }

  /** Python's {@code u % v} and {@code u // v}, which bind as a product does. */
  private List<Token> remainders(List<Token> run) {
    if (dialect == Dialect.MATHEMATICA || Spans.find(run, "%", "//") < 0) {
      return run;
    }
    List<Token> result = new ArrayList<>();
    int product = 0;
    for (int at = 0; at < run.size(); ) {
      Token token = run.get(at);
      int end = Spans.after(run, at);
      if (token.is("%") || (token.is("//") && dialect != Dialect.JULIA)) {
        while (end < run.size()
            && (end == at + 1
                || !(endsProduct(run, end) || run.get(end).text().matches("[*/%]+")))) {
          end = Spans.after(run, end);
        }
        List<Token> left = grouped(token, result.subList(product, result.size()));
        List<Token> right = grouped(token, run.subList(at + 1, end));
        result.subList(product, result.size()).clear();
        result.addAll(
            Spans.refuseDepth(
                token.is("%")
                    ? call(token, "mod", List.of(left, right))
                    : call(
                        token,
                        "floor",
                        List.of(
                            Spans.joined(Spans.joined(left, List.of(token.sign("/"))), right)))));
      } else {
        result.addAll(run.subList(at, end));
        product = endsProduct(run, at) ? result.size() : product;
      }
      at = end;
    }
    return result;
  }

  private static boolean endsProduct(List<Token> run, int at) {
    Token token = run.get(at);
    return (token.is("+") || token.is("-"))
        ? Spans.at(run, at - 1).endsOperand()
        : token.text().matches("[,:?&|]|[<>=!]=?|->|if|else|and|or");
  }

  private boolean isImaginaryUnit(Token token, Token before) {
    boolean isSuffix = before.isNumber() && !token.spaced();
    return token.isWord()
        && switch (dialect) {
          case SYMPY, NUMPY -> token.is("j") && isSuffix;
          case MATLAB -> token.is("i") || (token.is("j") && isSuffix);
          case SAGE -> token.is("i");
          case JULIA -> token.is("im");
          default -> false;
        };
  }

  /** MATLAB parts the items of a row by spaces too, as in [0 -1]. */
  private static List<List<Token>> row(List<Token> tokens) {
    List<List<Token>> items = new ArrayList<>();
    for (List<Token> part : Spans.split(tokens, ",")) {
      int from = 0;
      for (int at = 0; at < part.size(); at = Spans.after(part, at)) {
        Token token = part.get(at);
        boolean starts =
            token.isName()
                || token.isNumber()
                || token.nesting() > 0
                || (token.is("-") && !Spans.at(part, at + 1).spaced());
        if (at > 0 && starts && token.spaced() && part.get(at - 1).endsOperand()) {
          items.add(part.subList(from, at));
          from = at;
        }
      }
      items.add(Spans.from(part, from));
    }
    return items;
  }

  private static List<Token> grouped(Token place, List<Token> tokens) {
    return Spans.group(place.sign("("), List.of(tokens));
  }

  private static List<Token> call(Token place, String function, List<List<Token>> args) {
    return Spans.call(place.name(function, Style.RESOLVED), args);
  }
}
