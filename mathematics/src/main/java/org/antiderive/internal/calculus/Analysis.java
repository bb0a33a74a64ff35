package org.antiderive.internal.calculus;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** What a function's declaration says about its singular points and its expansions. */
public final class Analysis {
  private static final Splitter CLAUSES = Splitter.on(';').trimResults().omitEmptyStrings();

  private Analysis() {}

  /** The call in other functions, by its {@code @value}; null if it has none. */
  public static @Nullable Term value(Call call) {
    List<Term> formulas = formulas(call, "value");
    return formulas.isEmpty() ? null : formulas.get(0);
  }

  /** Terms that are real and not positive wherever the call is on a branch cut. */
  public static List<Term> cuts(Call call) {
    return formulas(call, "cuts");
  }

  /** Terms that are zero at the call's other singular points. */
  public static List<Term> poles(Call call) {
    return formulas(call, "poles");
  }

  /** Whether the declaration accounts for all the singular points. */
  public static boolean knowsSingularPoints(Call call) {
    return call.is("entire")
        || call.is("gammaPoles")
        || annotation(call, "cuts") != null
        || annotation(call, "poles") != null;
  }

  /**
   * The call as its {@code @expansion} writes it near a place, such as 0 or inf; null if it does
   * not.
   */
  public static @Nullable Term expansion(Call call, String place, List<Term> arguments) {
    for (String clause : clauses(call, "expansion")) {
      if (clause.startsWith(place + ":")) {
        return filled(call, clause.substring(place.length() + 1), arguments);
      }
    }
    return null;
  }

  /** The places for which the call has an expansion. */
  public static List<String> expandedAt(Call call) {
    return clauses(call, "expansion").stream()
        .map(clause -> clause.substring(0, Math.max(0, clause.indexOf(':'))))
        .toList();
  }

  /** The function at I*y for a positive y, by its {@code @imaginary}, which it must have. */
  public static Term onImaginaryAxis(Call call, Term y) {
    return DeclaredFormulas.value(
        Objects.requireNonNull(call.declaration()),
        Objects.requireNonNull(annotation(call, "imaginary")),
        List.of(y));
  }

  public static @Nullable String annotation(Call call, String key) {
    Declaration function = call.declaration();
    return function == null ? null : function.annotation(key);
  }

  private static List<String> clauses(Call call, String key) {
    String text = annotation(call, key);
    return text == null ? List.of() : CLAUSES.splitToList(text);
  }

  private static List<Term> formulas(Call call, String key) {
    return clauses(call, key).stream()
        .map(text -> filled(call, text, call.args()))
        .filter(Objects::nonNull)
        .toList();
  }

  private static @Nullable Term filled(Call call, String formula, List<Term> arguments) {
    try {
      return DeclaredFormulas.value(
          Objects.requireNonNull(call.declaration()), formula.strip(), arguments);
    } catch (ArithmeticException notForTheseArguments) {
      return null;
    }
  }
}
