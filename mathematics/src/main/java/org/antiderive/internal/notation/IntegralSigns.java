package org.antiderive.internal.notation;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Token.Kind;
import org.antiderive.internal.syntax.Token.Style;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites {@code ∫_a^b f dx}, wherever its differential stands, into the call {@code int(f, (x, a,
 * b))}.
 */
final class IntegralSigns {
  private static final Pattern RUN_TOGETHER = Pattern.compile("(\\w*?)((?:d[a-z])+)");

  private static final String MISPLACED =
      "a differential is d and one variable, before or after the integrand";

  private static final int MAX_DIFFERENTIALS = 200;

  private final Set<String> notes;

  /** What follows a sign and its bounds, in three parts. The variable is empty if none is named. */
  private record Extent(List<Token> body, List<Token> variable, List<Token> rest) {}

  private IntegralSigns(Set<String> notes) {
    this.notes = notes;
  }

  static List<Token> rewrite(List<Token> tokens, Dialect dialect, Set<String> notes) {
    IntegralSigns signs = new IntegralSigns(notes);
    if (Spans.has(tokens, "∫")) {
      return Spans.rewrite(apart(tokens), signs::inRun);
    }
    return dialect == Dialect.MATHEMATICA || tokens.stream().anyMatch(IntegralCalls::isIntegral)
        ? tokens
        : signs.withoutSign(tokens);
  }

  /** Parts the differentials from a name that ends the text, as in xdx. */
  private static List<Token> apart(List<Token> tokens) {
    Token last = Spans.last(tokens);
    Matcher found = RUN_TOGETHER.matcher(last.text());
    if (!last.isWord() || !found.matches() || Names.isUsualSymbol(last.text())) {
      return tokens;
    }
    List<Token> result = new ArrayList<>(tokens.subList(0, tokens.size() - 1));
    for (String part :
        Iterables.concat(List.of(found.group(1)), Splitter.fixedLength(2).split(found.group(2)))) {
      if (!part.isEmpty()) {
        result.add(last.as(Kind.NAME, part));
      }
    }
    return result;
  }

  /** With no sign, a differential must stand apart at one end, since c + dx is a sum. */
  private List<Token> withoutSign(List<Token> tokens) {
    List<Differential> all = factors(tokens);
    for (Differential found : all.size() > 1 ? List.of(Spans.last(all), all.get(0)) : all) {
      Token first = tokens.get(found.start());
      Token next = Spans.at(tokens, found.end());
      boolean oneWord =
          !Spans.at(tokens, found.start() + 1).spaced() || found.end() == found.start() + 1;
      boolean ends =
          next.isEnd()
              && found.start() > 0
              && (found.isMarked()
                  || (oneWord
                      && !Spans.at(tokens, found.start() + 1).is("(")
                      && tokens.get(found.start() - 1).endsOperand()
                      && (first.spaced()
                          || !(tokens.get(found.start() - 1).isNumber()
                              || tokens.get(found.start() - 1).isName()))));
      boolean leads =
          found.start() == 0
              && (found.isMarked()
                  || (oneWord
                      && next.spaced()
                      && (next.kind() != Kind.SIGN
                          || next.nesting() > 0
                          || next.text().startsWith("\\"))));
      if (ends || leads) {
        notes.add(
            "d" + found.variable().get(0).text() + " names the variable, and is not a factor");
        return Spans.call(
            first.name("int", Style.RESOLVED),
            List.of(found.removedFrom(tokens), found.variable()));
      }
    }
    return tokens;
  }

  /** Rewrites the signs that stand outside the run's brackets, from the innermost. */
  private List<Token> inRun(List<Token> given) {
    List<Integer> signs = new ArrayList<>();
    for (int at = 0; at < given.size(); at++) {
      if (given.get(at).is("∫")) {
        signs.add(at);
      }
      if (signs.size() > IntegralCalls.MAX_NESTED) {
        throw given.get(at).fault(IntegralCalls.TOO_MANY);
      }
    }
    List<Token> run = given;
    for (int open = signs.size(); open > 0; open--) {
      int at = signs.get(open - 1);
      Token sign = run.get(at);
      List<List<Token>> range = new ArrayList<>();
      Extent extent = extent(Spans.from(run, bounds(run, at + 1, range)), open);
      boolean isDoubled = open > 1 && run.get(signs.get(open - 2)).start() == sign.start();
      if ((signs.size() > 1 && extent.variable.isEmpty()) || (isDoubled && !range.isEmpty())) {
        throw sign.fault("each sign of a multiple integral needs its own bounds and differential");
      }
      if (!extent.variable.isEmpty()) {
        range.add(0, extent.variable);
      } else if (Spans.at(run, at + 1).is("_") && Spans.at(run, at + 4).is("=")) { // ∫_{t=0}^1
        range.add(0, List.of(run.get(at + 3)));
      }
      List<List<Token>> args =
          range.isEmpty()
              ? List.of(extent.body)
              : List.of(extent.body, Spans.group(sign.sign("("), range));
      run =
          Spans.joined(
              Spans.joined(run.subList(0, at), Spans.call(sign.name("int", Style.RESOLVED), args)),
              extent.rest);
    }
    return run;
  }

  /** Adds the two bounds, if there are any, and returns the index after them. */
  private int bounds(List<Token> run, int from, List<List<Token>> range) {
    int unmarked = unmarkedBounds(run, from, range);
    if (unmarked > from) {
      return unmarked;
    }
    Map<String, List<Token>> written = new HashMap<>();
    int at = from;
    while ((Spans.at(run, at).is("_") || Spans.at(run, at).is("^"))
        && at + 1 < run.size()
        && !written.containsKey(run.get(at).text())) {
      int end = Math.min(run.size(), afterBound(run, at + 1));
      List<Token> bound = run.subList(at + 1, end);
      written.put(run.get(at).text(), Spans.isGroup(bound) ? Spans.inside(bound, 0) : bound);
      if (run.get(from - 1).mark() == Dialect.LATEX && bound.get(0).text().matches("\\d\\d+")) {
        notes.add("the bound is all of " + bound.get(0) + ", of which LaTeX would take one digit");
      }
      at = end;
    }
    List<Token> low = written.getOrDefault("_", List.of());
    if (written.size() == 2) {
      for (List<Token> bound : List.of(low, written.getOrDefault("^", List.of()))) {
        range.add(withoutSide(Spans.at(bound, 1).is("=") ? Spans.from(bound, 2) : bound));
      }
    } else if (Spans.at(low, 0).is("Reals")
        && (low.size() == 1 || (withoutSide(low).size() == 1 && Spans.has(low, "+")))) {
      Token infinity = low.get(0).name("Infinity", Style.RESOLVED);
      range.add(
          low.size() == 1
              ? List.of(infinity.sign("-"), infinity)
              : List.of(infinity.as(Kind.NUMBER, "0")));
      range.add(List.of(infinity));
    } else if (Spans.isGroup(low) && Spans.split(Spans.inside(low, 0), ",").size() == 2) {
      range.addAll(Spans.split(Spans.inside(low, 0), ","));
    } else if (!written.isEmpty()) {
      throw Spans.at(run, at).fault("expected bounds such as _{0}^{1}");
    }
    return at;
  }

  /**
   * Bounds that have lost their marks in copying: {@code ∫0^1}, {@code ∫[0, 1]}, {@code ∫(0 to 1)}.
   */
  private int unmarkedBounds(List<Token> run, int from, List<List<Token>> range) {
    Token first = Spans.at(run, from);
    if (first.isNumber() && first.text().matches("0\\d+")) {
      throw first.fault("expected bounds such as _{0}^{1}");
    }
    if ((first.is("0") || first.is("1"))
        && Spans.at(run, from + 1).is("^")
        && from + 2 < run.size()) {
      int end = afterBound(run, from + 2);
      notes.add("the power after the sign is read as its two bounds");
      range.addAll(List.of(List.of(first), run.subList(from + 2, Math.min(end, run.size()))));
      return end;
    }
    if (first.is("0") && !first.spaced() && !Spans.at(run, from + 1).spaced()) {
      throw first.fault("expected bounds such as _{0}^{1}");
    }
    List<Token> inside = first.nesting() > 0 ? Spans.inside(run, from) : List.of();
    List<List<Token>> bounds =
        Spans.split(inside, first.is("[") && !Spans.has(inside, "to") ? "," : "to");
    if (bounds.size() != 2 || bounds.contains(List.of())) {
      return from;
    }
    range.addAll(bounds);
    return Spans.after(run, from);
  }

  /** An improper integral approaches its bounds from inside anyway, so {@code 0^+} is 0. */
  private static List<Token> withoutSide(List<Token> bound) {
    int mark = Spans.find(bound, "^", "_");
    List<Token> side = Spans.from(bound, mark + 1);
    side = Spans.isGroup(side) ? Spans.inside(side, 0) : side;
    return mark > 0 && side.size() == 1 && (side.get(0).is("+") || side.get(0).is("-"))
        ? bound.subList(0, mark)
        : bound;
  }

  private static int afterBound(List<Token> run, int from) {
    int at = run.get(from).is("-") || run.get(from).is("+") ? from + 1 : from;
    int parts =
        Spans.at(run, at).is("\\frac")
            ? 3
            : Spans.at(run, at).is("\\sqrt") || Spans.at(run, at).is("√") ? 2 : 1;
    for (int part = 0; part < parts; part++) {
      at = Spans.after(run, at);
    }
    return at;
  }

  /** Finds the sign's differential; as many signs are open, itself included, and each wants one. */
  private Extent extent(List<Token> tokens, int open) {
    List<Differential> all = factors(tokens);
    if (all.size() > MAX_DIFFERENTIALS) {
      throw tokens
          .get(all.get(MAX_DIFFERENTIALS).start())
          .fault(
              "limit passed: more than " + MAX_DIFFERENTIALS + " factors look like differentials");
    }
    Differential leading = all.isEmpty() || all.get(0).start() > 0 ? null : all.get(0);
    List<Differential> closing = new ArrayList<>();
    for (Differential found : all) {
      Token next = Spans.at(tokens, found.end());
      if (!closing.isEmpty()
          && Spans.last(closing).end() != found.start()
          && endsTerm(tokens, found, all)) {
        closing.clear();
      }
      if (endsTerm(tokens, found, all)
          && (found.start() == 0
              || tokens.get(found.start() - 1).endsOperand()
              || tokens.get(found.start() - 1).is("*")
              || tokens.get(found.start() - 1).is("-")
              || next.is("/"))) {
        closing.add(found);
      }
    }
    boolean leads =
        leading != null
            && !closing.contains(leading)
            && (leading.isMarked()
                || leading.variable().size() > 1
                || closing.stream()
                    .noneMatch(last -> last.isMarked() || tokens.get(last.start()).spaced())
                || closing.size() < open);
    if (leading != null && leads) {
      return new Extent(leading.removedFrom(tokens), leading.variable(), List.of());
    }
    Extent inFraction =
        closing.size() < open ? inNumerators(tokens, closing.isEmpty() ? open : 1) : null;
    if (inFraction != null || closing.isEmpty()) {
      return inFraction != null ? inFraction : withoutDifferential(tokens);
    }
    Differential own = closing.get(Math.max(0, closing.size() - open));
    if (closing.size() > open
        && tokens.get(closing.get(0).start()).text().matches("d\\p{L}")
        && tokens.get(closing.get(0).start()).spaced()) {
      throw tokens.get(own.start()).fault("there are more differentials than integrals");
    }
    int end = Spans.at(tokens, own.end()).is("/") ? tokens.size() : own.end();
    return new Extent(
        own.removedFrom(tokens.subList(0, end)), own.variable(), Spans.from(tokens, end));
  }

  /** Whether only further differentials, a divisor or another term follow. */
  private static boolean endsTerm(List<Token> tokens, Differential found, List<Differential> all) {
    int end = found.end();
    for (Differential other : all) {
      end = other.start() == end ? other.end() : end;
    }
    Token next = Spans.at(tokens, end);
    return next.isEnd()
        || next.is("/")
        || next.is("=")
        || ((next.is("+") || next.is("-"))
            && (found.isMarked() || Spans.has(Spans.from(tokens, end), "int")));
  }

  /**
   * Takes up to so many differentials from a numerator: the first is this sign's, and the rest
   * follow.
   */
  private static @Nullable Extent inNumerators(List<Token> tokens, int most) {
    List<List<Token>> variables = new ArrayList<>();
    List<Token> body = tokens;
    for (Extent found = inNumerator(body);
        found != null && variables.size() < most;
        found = inNumerator(body)) {
      variables.add(found.variable);
      body = found.body;
    }
    if (variables.isEmpty()) {
      return null;
    }
    variables.sort(Comparator.comparingInt(variable -> variable.get(0).start()));
    List<Token> rest = new ArrayList<>();
    for (List<Token> variable : variables.subList(1, variables.size())) {
      rest.add(variable.get(0).name("d", Style.UPRIGHT));
      rest.addAll(variable);
    }
    return new Extent(body, variables.get(0), rest);
  }

  /** As in {@code \frac{x\,dx}{1 + x}} and {@code (x dx)/(1 + x)}. */
  private static @Nullable Extent inNumerator(List<Token> tokens) {
    for (int at = 0; at < tokens.size(); at = Spans.after(tokens, at)) {
      boolean isNumerator =
          tokens.get(at).nesting() > 0
              && (Spans.at(tokens, at - 1).is("\\frac")
                  || Spans.at(tokens, Spans.after(tokens, at)).is("/")
                  || Spans.isGroup(tokens));
      List<Token> above = isNumerator ? Spans.inside(tokens, at) : List.of();
      Extent inner = above.isEmpty() || Spans.find(above, "+", "-") > 0 ? null : inProduct(above);
      if (inner != null) {
        return new Extent(
            Spans.joined(
                Spans.joined(tokens.subList(0, at + 1), inner.body),
                Spans.from(tokens, at + 1 + above.size())),
            inner.variable,
            List.of());
      }
    }
    return null;
  }

  private static @Nullable Extent inProduct(List<Token> tokens) {
    for (Differential found : Lists.reverse(factors(tokens))) {
      if (found.start() == 0 || found.end() == tokens.size()) {
        return new Extent(found.removedFrom(tokens), found.variable(), List.of());
      }
    }
    return inNumerator(tokens);
  }

  private static Extent withoutDifferential(List<Token> tokens) {
    Token last = Spans.at(tokens, tokens.size() - 1);
    if (tokens.size() > 1
        && last.style() == Style.SYMBOL
        && last.text().matches("d\\p{L}")) { // Maple's \mathit{dx}
      return new Extent(
          tokens.subList(0, tokens.size() - 1),
          List.of(last.as(Kind.NAME, last.text().substring(1))),
          List.of());
    }
    for (Differential found : factors(tokens)) {
      if (Spans.at(tokens, found.start() - 1).endsOperand() && tokens.get(found.start()).spaced()) {
        throw tokens.get(found.start()).fault(MISPLACED);
      }
    }
    for (int at = 0; at < tokens.size(); at = Spans.after(tokens, at)) {
      Token next = Spans.at(tokens, at + 1);
      if (tokens.get(at).is("d")
          && !next.isEnd()
          && (next.kind() != Kind.SIGN || next.nesting() > 0 || next.is("^"))) {
        throw tokens.get(at).fault(MISPLACED);
      }
    }
    return new Extent(tokens, List.of(), List.of());
  }

  /**
   * What may be a differential among the tokens outside brackets, other than an exponent or an
   * argument.
   */
  private static List<Differential> factors(List<Token> tokens) {
    List<Differential> all = new ArrayList<>();
    for (int at = 0; at < tokens.size(); ) {
      Token token = tokens.get(at);
      Differential found = Differential.at(tokens, at);
      int skipped =
          token.is("\\frac") ? 3 : token.is("^") || token.is("_") || token.is("\\sqrt") ? 2 : 1;
      if (found != null) {
        all.add(found);
        at = found.end();
      }
      for (int part = 0; found == null && part < skipped; part++) {
        at = Spans.after(tokens, at);
      }
    }
    return all;
  }
}
