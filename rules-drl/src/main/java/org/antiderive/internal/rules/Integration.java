package org.antiderive.internal.rules;

import com.google.common.collect.MapMaker;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.DeclaredTypes;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.vocabulary.Words;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/** Integration, as the generic driver sees it. */
public final class Integration {
  /** With the built-in functions and words alone. */
  public static final Theory THEORY = of(new Formulas(Words.standard(), Declarations.provided()));

  private static final Map<KieBase, Known> OF_BASE = new MapMaker().weakKeys().makeMap();

  /** A base's theory, and the declarations that it was made from; null if it was given. */
  private record Known(Theory theory, @Nullable List<Declaration.Source> declared) {}

  private Integration() {}

  private static Theory of(Formulas formulas) {
    return Theory.of(formulas, Results::assemble);
  }

  /**
   * With more functions and words. Throws {@link IllegalArgumentException} if a word's name is
   * taken.
   */
  public static Theory with(List<Declaration.Source> functions, List<Vocabulary.Word> words) {
    if (functions.isEmpty() && words.isEmpty()) {
      return THEORY;
    }
    Vocabulary vocabulary = THEORY.formulas().vocabulary().copy();
    words.forEach(vocabulary::add);
    return of(new Formulas(vocabulary, Declarations.provided().plus(functions)));
  }

  /** Says which theory a base's rules were checked against. */
  public static void register(KieBase base, Theory theory) {
    OF_BASE.put(base, new Known(theory, null));
  }

  /**
   * The theory that was registered for a base, or else the one with the functions that it declares
   * now.
   */
  public static Theory of(KieBase base) {
    Known known = OF_BASE.get(base);
    if (known != null && known.declared == null) {
      return known.theory;
    }
    List<Declaration.Source> declared = DeclaredTypes.of(base);
    if (known == null || !declared.equals(known.declared)) {
      known = new Known(with(declared, List.of()), declared);
      OF_BASE.put(base, known);
    }
    return known.theory;
  }
}
