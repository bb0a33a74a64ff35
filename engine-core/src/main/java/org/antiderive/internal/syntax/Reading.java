package org.antiderive.internal.syntax;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * How the text of an integral was understood.
 *
 * @param bounds the text of the two bounds that were written with it, or none
 * @param notes a sentence for each choice between two meanings, and then the integral as it was
 *     read; empty where there was no choice to make
 */
public record Reading(Term integrand, Sym variable, List<String> bounds, List<String> notes) {
  private static final int MAX_NOTES = 8;
  private static final int MAX_ECHO = 400;
  private static final ImmutableSet<String> USUAL_VARIABLES =
      ImmutableSet.of("r", "s", "t", "u", "v", "w", "y", "z", "X", "theta", "θ", "phi", "φ");
  private static final ImmutableSet<String> INFINITIES =
      ImmutableSet.of("inf", "oo", "Infinity", "infinity");

  /** Reads an integral; the variable is null unless the user has chosen one. */
  public static Reading of(String text, @Nullable String chosenVariable) {
    Set<String> notes = new LinkedHashSet<>();
    List<Token> all = Lexer.tokens(text);
    Unwrapped inner = Unwrapped.of(text, all, notes);
    Sym variable = chosenVariable == null ? Sym.X : variable(chosenVariable);
    if (inner.variable() != null) {
      Sym written = variable(inner.variable());
      if (chosenVariable != null && !written.equals(variable)) {
        notes.add("the integral names its own variable, " + written);
      }
      variable = written;
    }
    boolean mathematica = InputGrammar.isMathematica(all);
    List<Token> tokens = new Names(variable.name(), notes).split(inner.tokens(), mathematica);
    refuseNonExpressions(tokens);
    Term integrand = new InputGrammar(tokens, mathematica, notes).whole().toTerm();
    refuseLists(integrand);
    if (integrand.is("condition")) {
      throw new IllegalArgumentException("an integrand is an expression, not a condition");
    }
    if (chosenVariable == null
        && inner.variable() == null
        && tokens.stream().noneMatch(token -> token.is("x"))) {
      variable = inPlaceOfX(integrand, notes);
    }
    integrand = withEulersNumber(integrand, variable, mathematica, notes);
    return new Reading(integrand, variable, inner.bounds(), withEcho(notes, integrand, variable));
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

  private static void refuseNonExpressions(List<Token> tokens) {
    for (int at = 0; at < tokens.size() - 1; at++) {
      Token token = tokens.get(at);
      if (INFINITIES.contains(token.text())) {
        throw token.fault("an integrand cannot hold infinity");
      }
      boolean applied =
          token.isName() && (tokens.get(at + 1).is("(") || tokens.get(at + 1).is("["));
      String function = applied ? Spellings.function(token.text()) : null;
      if (token.is("∫") || "int".equals(function) || "subst".equals(function)) {
        throw token.fault("give one integral at a time; there is another inside it");
      }
    }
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
    Set<Sym> symbols = new HashSet<>();
    integrand.visit(
        part -> {
          if (part instanceof Sym symbol && !symbol.isNumber()) {
            symbols.add(symbol);
          }
        });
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

  /** In plain syntax e is Euler's number once it has the variable in its exponent. */
  private static Term withEulersNumber(
      Term integrand, Sym variable, boolean mathematica, Set<String> notes) {
    Sym e = Sym.of("e");
    if (variable.equals(e)
        || !integrand.any(part -> part.base().equals(e) && part.exponent().contains(variable))) {
      return integrand;
    }
    if (mathematica) {
      notes.add("e is an ordinary symbol in Mathematica syntax; Euler's number is E");
      return integrand;
    }
    notes.add("e is Euler's number");
    return integrand.replace(e, Sym.E);
  }

  private static List<String> withEcho(Set<String> notes, Term integrand, Sym variable) {
    if (notes.isEmpty()) {
      return List.of();
    }
    return ImmutableList.<String>builder()
        .addAll(Iterables.limit(notes, MAX_NOTES))
        .add(
            "read as int("
                + Ascii.truncate(integrand.toString(), MAX_ECHO, "...")
                + ", "
                + variable
                + ")")
        .build();
  }
}
