package org.antiderive;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.RealForm;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.steps.Identity;
import org.antiderive.internal.steps.Move;
import org.antiderive.internal.steps.Parts;
import org.antiderive.internal.steps.Substitution;
import org.antiderive.internal.steps.Working;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Writes the worked solution of a result in one notation. */
final class Narration implements Working.Style {
  private static final Duration TIME = Duration.ofSeconds(10);
  private static final ImmutableList<String> NAMES_OF_PARTS =
      ImmutableList.of("uv", "fg", "pq", "UV");

  private final Result result;
  private final List<Firing> trace;
  private final Variable variable;
  private final Format format;
  private final Map<Integer, Integer> numbers = new HashMap<>();

  Narration(Result result, List<Firing> trace, Format format) {
    this.result = result;
    this.trace = trace;
    this.variable = result.variable();
    this.format = format;
  }

  List<Line> lines() {
    if (trace.isEmpty()) {
      return List.of();
    }
    List<Line> lines = new ArrayList<>();
    String problem = print(trace.get(0).goal(), Sym.X, format);
    lines.add(plain(Line.Kind.PROBLEM, "the problem", problem, problem));
    String last = "";
    for (Move move : moves()) {
      Line line = line(move);
      lines.add(line);
      last = line.asides() == 0 ? line.whole() : last;
    }
    String answer = result.answer(format).orElse(last);
    if (result.status() == Status.SOLVED && !answer.equals(last)) {
      boolean onlyConstant =
          result.bounds(format).isEmpty()
              && result.antiderivative(format).equals(Optional.of(last));
      lines.add(
          plain(
              Line.Kind.TIDYING,
              onlyConstant ? "add the constant of integration" : "tidy",
              last,
              answer));
    }
    return List.copyOf(lines);
  }

  /**
   * Where retelling the steps passes a limit or meets a faulty @substitutes, they are listed as
   * they were made.
   */
  private List<Move> moves() {
    Scope scope = new Scope(TIME);
    scope.put(Assumptions.CURRENT, result.setting().assumptions());
    try {
      return scope.run(() -> Working.of(trace, variable.symbol(), this));
    } catch (OutOfTimeException
        | LimitException
        | ArithmeticException
        | IllegalArgumentException
        | StackOverflowError e) {
      return Working.listed(trace);
    }
  }

  @Override
  public Term shape(Term integrand, Term antiderivative) {
    return variable.isTextbook()
        ? RealForm.of(integrand, antiderivative, Assumptions.NONE)
        : antiderivative;
  }

  private static Line plain(Line.Kind kind, String title, String before, String after) {
    return new Line(
        kind,
        title,
        Optional.empty(),
        0,
        0,
        "",
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        before,
        after,
        after);
  }

  private Line line(Move move) {
    Sym letter = move.place().letter();
    Firing firing = trace.get(move.firing());
    boolean isRule = move.kind() == Move.Kind.RULE;
    if (isRule) {
      numbers.put(move.firing(), numbers.size() + 1);
    }
    Identity identity =
        isRule && !firing.form().matches("\\w+") ? Identity.of(firing, name(letter).name()) : null;
    // After a substitution the terms are ordered by its letter.
    Sym main =
        isRule && !move.substitutions().isEmpty() ? move.substitutions().get(0).letter() : letter;
    return new Line(
        Line.Kind.valueOf(move.kind().name()),
        title(move),
        isRule ? Optional.of(result.steps().get(move.firing())) : Optional.empty(),
        move.place().depth(),
        move.place().asides(),
        identity == null
            ? ""
            : format == Format.LATEX ? identity.latex(symbol(name(letter))) : identity.plain(),
        identity == null ? List.of() : values(identity, letter),
        move.substitutions().stream().flatMap(change -> equations(change, isRule, letter)).toList(),
        move.parts().map(parts -> equations(parts, move)).orElse(List.of()),
        isRule ? conditions(firing) : List.of(),
        print(move.before(), letter, format),
        print(move.after(), main, format),
        move.whole() == null ? "" : print(move.whole(), main, format));
  }

  private String title(Move move) {
    String number = String.valueOf(numbers.get(move.firing()));
    return switch (move.kind()) {
      case RULE -> trace.get(move.firing()).rule().getName();
      case ASIDE -> "step " + number + " needs this integral";
      case EARLIER -> "as from step " + number;
      case BACK_SUBSTITUTION -> "substitute back";
      case EVALUATION -> "evaluate";
    };
  }

  private List<String> values(Identity identity, Sym letter) {
    List<String> equations = new ArrayList<>();
    identity
        .values()
        .forEach(
            (slot, value) -> {
              String left = format == Format.LATEX ? symbol(Sym.of(slot)) : slot;
              String function = Variable.functionName(value, format);
              String right =
                  function != null
                      ? function
                      : inLetter(Conditional.of(Results.value(value)).value(), letter);
              if (!left.equals(right)) {
                equations.add(left + " = " + right);
              }
            });
    return equations;
  }

  private List<String> conditions(Firing firing) {
    return Conditional.of(Results.value(firing.result())).conditions().stream()
        .map(fact -> fact.print(term -> variable.print(term, format)))
        .toList();
  }

  private Stream<String> equations(Substitution change, boolean forwards, Sym old) {
    if (!forwards) {
      return Stream.of(symbol(change.letter()) + " = " + print(change.value(), old, format));
    }
    String left = symbol(name(change.left()));
    return Stream.of(
        left + " = " + print(change.right(), change.variable(), format),
        "d" + left + " = " + differential(change.slope(), change.variable()));
  }

  private List<String> equations(Parts parts, Move move) {
    Sym letter = move.place().letter();
    Term context = variable.swap(Terms.list(move.before(), Terms.list(move.place().letters())));
    String names =
        NAMES_OF_PARTS.stream()
            .filter(
                pair ->
                    pair.chars()
                        .noneMatch(name -> context.contains(Sym.of(Character.toString(name)))))
            .findFirst()
            .orElse("FG");
    return List.of(
        names.charAt(0) + " = " + inLetter(parts.u(), letter),
        "d" + names.charAt(1) + " = " + differential(parts.dv().replace(Sym.X, letter), letter),
        "d" + names.charAt(0) + " = " + differential(parts.du().replace(Sym.X, letter), letter),
        names.charAt(1) + " = " + inLetter(parts.v(), letter));
  }

  private String differential(Term slope, Sym letter) {
    String step = "d" + symbol(name(letter));
    if (slope.isOne() || slope.negate().isOne()) {
      return (slope.isOne() ? "" : "-") + step;
    }
    String factor = print(slope, letter, format);
    boolean isLatex = format == Format.LATEX;
    String bracketed = isLatex ? "\\left(" + factor + "\\right)" : "(" + factor + ")";
    return (slope instanceof Sum ? bracketed : factor) + (isLatex ? " \\, " : " ") + step;
  }

  /** The symbol that the user knows a letter by. */
  private Sym name(Sym letter) {
    return letter.hasX() ? variable.symbol() : letter;
  }

  private String symbol(Sym symbol) {
    return format.printer().print(symbol);
  }

  private String inLetter(Term term, Sym letter) {
    return print(term.replace(Sym.X, letter), letter, format);
  }

  @Override
  public String print(Term written, Sym letter) {
    return print(written, letter, Format.PLAIN);
  }

  private String print(Term written, Sym letter, Format notation) {
    if (written.any(Results::isDivergent)) {
      return notation == Format.LATEX ? "\\text{diverges}" : "diverges";
    }
    if (letter.hasX()) {
      return variable.print(written, notation);
    }
    Variable inner = new Variable(letter, variable.isTextbook());
    return inner.print(inner.swap(variable.swap(written)), notation);
  }
}
