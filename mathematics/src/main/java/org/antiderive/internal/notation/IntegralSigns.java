package org.antiderive.internal.notation;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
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
      if (!extent.variable.isEmpty()) {
        range.add(0, extent.variable);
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
        range.add(Spans.at(bound, 1).is("=") ? Spans.from(bound, 2) : bound);
      }
    } else if (low.size() == 1 && low.get(0).is("Reals")) {
      Token infinity = low.get(0).name("Infinity", Style.RESOLVED);
      range.addAll(List.of(List.of(infinity.sign("-"), infinity), List.of(infinity)));
    } else if (Spans.isGroup(low) && Spans.split(Spans.inside(low, 0), ",").size() == 2) {
      range.addAll(Spans.split(Spans.inside(low, 0), ","));
    } else if (!written.isEmpty()) {
      throw Spans.at(run, at).fault("expected bounds such as _{0}^{1}");
    }
    return at;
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
    Extent inFraction = closing.size() < open ? inNumerator(tokens) : null;
    if (inFraction != null || closing.isEmpty()) {
      return inFraction != null ? inFraction : withoutDifferential(tokens);
    }
    Differential own = closing.get(Math.max(0, closing.size() - open));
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
    for (int at = 0; at < tokens.size(); at = Spans.after(tokens, at)) {
      Token next = Spans.at(tokens, at + 1);
      if (tokens.get(at).is("d")
          && !next.isEnd()
          && (next.kind() != Kind.SIGN || next.nesting() > 0 || next.is("^"))) {
        throw tokens
            .get(at)
            .fault("a differential is d and one variable, before or after the integrand");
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
