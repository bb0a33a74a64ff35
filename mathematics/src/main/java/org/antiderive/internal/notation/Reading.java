package org.antiderive.internal.notation;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.syntax.Spans;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.syntax.Token;
import org.antiderive.internal.syntax.Translation;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * How the text of an integral was understood.
 *
 * @param bounds the two bounds that were written with it, in plain syntax, or none
 * @param assumptions the conditions that were written with it
 * @param isPrincipal whether it asks for the principal value
 * @param notes a sentence for each choice between two meanings, and then the integral as it was
 *     read; empty where there was no choice to make
 */
public record Reading(
    Term integrand,
    Sym variable,
    List<String> bounds,
    List<String> assumptions,
    boolean isPrincipal,
    List<String> notes) {
  private static final int MAX_NOTES = 8;
  private static final int MAX_ECHO = 400;
  private static final ImmutableSet<String> USUAL_VARIABLES =
      ImmutableSet.of("r", "s", "t", "u", "v", "w", "y", "z", "X", "theta", "θ", "phi", "φ");

  /** An integral with nothing written around it. */
  public Reading(Term integrand, Sym variable, List<String> bounds, List<String> notes) {
    this(integrand, variable, bounds, List.of(), false, notes);
  }

  /**
   * Reads an integral in the evident system; the variable is null unless the user has chosen one.
   */
  public static Reading of(String text, @Nullable String chosenVariable) {
    return of(text, chosenVariable, null);
  }

  /** The same, in the system that the user has chosen, if any. */
  public static Reading of(
      String text, @Nullable String chosenVariable, @Nullable Dialect chosenSystem) {
    Set<String> notes = new LinkedHashSet<>();
    Statement statement = Statement.of(text, chosenSystem, notes);
    Dialect dialect = statement.dialect();
    List<Token> signless =
        BareFormula.is(statement.tokens(), dialect)
            ? statement.tokens()
            : IntegralSigns.rewrite(
                Idioms.rewrite(Prose.rewrite(statement.tokens(), notes), dialect, notes),
                dialect,
                notes);
    IntegralCalls calls = new IntegralCalls(notes);
    List<Token> tokens = calls.rewrite(Translation.of(signless, dialect, notes));

    Sym variable =
        variable(
            Objects.requireNonNullElse(
                calls.variable(), Objects.requireNonNullElse(chosenVariable, "x")));
    if (chosenVariable != null && !variable.equals(variable(chosenVariable))) {
      notes.add("the integral names its own variable, " + variable);
    }
    boolean keepsNames =
        dialect == Dialect.MATHEMATICA
            || (dialect.isProgram() && (chosenSystem != null || calls.variable() != null));
    tokens = new Names(variable.name(), notes).split(tokens, keepsNames);
    Names.refuseKeywords(tokens);
    Outermost integral =
        Outermost.of(
            Parser.expression(tokens, text.length(), dialect, notes),
            tokens,
            calls.hasIntegral(),
            notes);
    refuseNonExpressions(integral.integrand());
    if (chosenVariable == null && calls.variable() == null && !Spans.has(tokens, "x")) {
      variable = inPlaceOfX(integral.integrand(), notes);
    }
    if (chosenSystem == null || !dialect.isProgram() || dialect == Dialect.SAGE) {
      integral = Letters.constants(integral, variable, tokens, dialect, notes);
    }
    List<String> assumptions =
        statement.assumptions().isEmpty() && calls.assumptions().isEmpty()
            ? List.of()
            : Conditions.of(
                Iterables.concat(statement.assumptions(), calls.assumptions()),
                condition -> expression(condition, text.length(), dialect),
                parameters(integral, variable));
    String name = variable.name();
    if (integral.bounds().isEmpty()
        && statement.assumptions().stream().anyMatch(condition -> Spans.has(condition, name))) {
      notes.add("a condition on " + name + " is an assumption, and gives no bounds");
    }
    return new Reading(
        integral.integrand(),
        variable,
        integral.bounds().stream().map(Printers.PLAIN::print).toList(),
        assumptions,
        statement.isPrincipal() || calls.isPrincipal(),
        withEcho(notes, integral.integrand(), variable));
  }

  /** Reads an expression in the chosen or the evident system, with no guess about its names. */
  public static Term expression(String text, @Nullable Dialect chosenSystem) {
    Statement statement = Statement.of(text, chosenSystem, new HashSet<>());
    if (!statement.assumptions().isEmpty()) {
      throw new IllegalArgumentException("an expression takes no assumptions");
    }
    return expression(statement.tokens(), text.length(), statement.dialect());
  }

  /** A bound in plain syntax; text that is no expression is left for its reader to refuse. */
  public static String bound(String text, @Nullable Dialect chosenSystem) {
    try {
      return Printers.PLAIN.print(expression(text, chosenSystem));
    } catch (IllegalArgumentException | ArithmeticException e) {
      return text;
    }
  }

  private static Term expression(List<Token> written, int length, Dialect dialect) {
    Set<String> notes = new HashSet<>();
    List<Token> tokens = Translation.of(Idioms.rewrite(written, dialect, notes), dialect, notes);
    Names.refuseKeywords(tokens);
    return Parser.expression(tokens, length, dialect, notes).toTerm();
  }

  private static List<String> parameters(Outermost integral, Sym variable) {
    Set<Sym> symbols = symbols(integral.integrand());
    integral.bounds().forEach(bound -> symbols.addAll(symbols(bound)));
    return symbols.stream()
        .filter(symbol -> !symbol.equals(variable) && symbol.constant() == null)
        .map(Sym::name)
        .sorted()
        .toList();
  }

  private static Set<Sym> symbols(Term term) {
    Set<Sym> symbols = new HashSet<>();
    term.visit(
        part -> {
          if (part instanceof Sym symbol && !symbol.isNumber()) {
            symbols.add(symbol);
          }
        });
    return symbols;
  }

  private static void refuseNonExpressions(Term integrand) {
    refuseLists(integrand);
    if (integrand.is("condition")) {
      throw new IllegalArgumentException("an integrand is an expression, not a condition");
    }
  }

  /**
   * The symbol of this name; throws {@link IllegalArgumentException} if it cannot be a variable.
   */
  public static Sym variable(String name) {
    if (name.equals("x")) {
      return Sym.X;
    }
    try {
      if (Parser.parse(name) instanceof Sym symbol
          && !symbol.isNumber()
          && symbol.constant() == null
          && !symbol.equals(Sym.ROOT)) {
        return symbol;
      }
    } catch (SyntaxException | ArithmeticException e) {
      throw notVariable(name); // a position would be taken for one in the integrand
    }
    throw notVariable(name);
  }

  private static IllegalArgumentException notVariable(String name) {
    return new IllegalArgumentException(
        "'" + Ascii.truncate(name, 40, "...") + "' cannot be a variable");
  }

  private static void refuseLists(Term term) {
    if (term.isCall(Call.LIST)) {
      throw new IllegalArgumentException("an integrand is one expression, not a list");
    }
    Declaration function = term instanceof Call call ? call.declaration() : null;
    for (int at = 0; at < term.args().size(); at++) {
      if (function == null || !function.signature().isList(at)) {
        refuseLists(term.arg(at));
      }
    }
  }

  /** The variable of an integrand with no x: its one customary letter, if it has exactly one. */
  private static Sym inPlaceOfX(Term integrand, Set<String> notes) {
    Set<Sym> symbols = symbols(integrand);
    List<Sym> usual =
        symbols.stream().filter(symbol -> USUAL_VARIABLES.contains(symbol.name())).toList();
    if (usual.size() == 1) {
      notes.add("there is no x, so the variable is " + usual.get(0));
      return usual.get(0);
    }
    if (!symbols.isEmpty()) {
      notes.add(
          "there is no x, so the integrand is a constant; name another variable if you meant one");
    }
    return Sym.X;
  }

  private static List<String> withEcho(Set<String> notes, Term integrand, Sym variable) {
    if (notes.isEmpty()) {
      return List.of();
    }
    return ImmutableList.<String>builder()
        .addAll(Iterables.limit(notes, MAX_NOTES))
        .add(
            "read as int("
                + Ascii.truncate(Printers.PLAIN.print(integrand), MAX_ECHO, "...")
                + ", "
                + variable
                + ")")
        .build();
  }
}
