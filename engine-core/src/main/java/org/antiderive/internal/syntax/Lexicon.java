package org.antiderive.internal.syntax;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** The declared functions, constants and operators, by every way in which they are spelled. */
public final class Lexicon {
  private static final Declarations.Key<Lexicon> KEY = new Declarations.Key<>(Lexicon::new);

  private final Declarations declarations;

  /** Functions by their plain or Mathematica name, as formulas spell them. */
  private final Map<String, String> strict = new HashMap<>();

  /** Functions by any spelling, in lower case. */
  private final Map<String, String> loose = new HashMap<>();

  private final Map<String, String> constants = new HashMap<>();
  private final Map<String, Declaration> operators = new HashMap<>();
  private final Map<String, Declaration> postfixes = new HashMap<>();

  private Lexicon(Declarations declarations) {
    this.declarations = declarations;
    for (Declaration declaration : declarations.all()) {
      List<String> spellings = new ArrayList<>(declaration.items("spellings"));
      String mathematica = declaration.annotation("mathematica");
      String infix = declaration.annotation("infix");
      if (mathematica != null
          && mathematica.indexOf('#') >= 0
          && (declaration.has("operator") || !declaration.has("binding"))) {
        mathematica = null; // a template is one of the readings, or is only written
      }
      if (mathematica != null) {
        spellings.add(head(mathematica));
      }
      for (String notation : List.of("sympy", "maxima")) {
        String name = declaration.annotation(notation);
        if (name != null && name.indexOf('#') < 0 && name.indexOf('(') < 0) {
          spellings.add(name);
        }
      }
      if (declaration.isConstant()) {
        spellings.forEach(spelling -> constants.put(spelling, declaration.name()));
        continue;
      }
      if (infix != null) {
        spellings.add(infix);
        spellings.forEach(spelling -> operators.put(spelling, declaration));
      } else if (mathematica != null) {
        strict.put(head(mathematica), declaration.name());
      }
      declaration.items("postfix").forEach(sign -> postfixes.put(sign, declaration));
      strict.put(declaration.name(), declaration.name());
      spellings.add(declaration.name());
      spellings.stream()
          .filter(spelling -> infix == null || Character.isUpperCase(spelling.charAt(0)))
          .forEach(spelling -> loose.put(Ascii.toLowerCase(spelling), declaration.name()));
    }
  }

  public static Lexicon current() {
    return Declarations.current().get(KEY);
  }

  /** The name with which a template begins. */
  private static String head(String template) {
    int end = CharMatcher.anyOf("[(").indexIn(template);
    return end <= 0 ? template : template.substring(0, end);
  }

  /** The plain name of a function that is written under that name or Mathematica's. */
  @Nullable String strictFunction(String spelling) {
    return strict.get(spelling);
  }

  /** The plain name of a function, however it is spelled and in either case. */
  public @Nullable String function(String spelling) {
    String name = strict.get(spelling);
    return name != null ? name : loose.get(Ascii.toLowerCase(spelling));
  }

  @Nullable String constant(String spelling) {
    return constants.get(spelling);
  }

  /** The operator that binds less tightly than a sum, such as a comparison. */
  @Nullable Declaration operator(String spelling) {
    return operators.get(spelling);
  }

  @Nullable Declaration postfix(String sign) {
    return postfixes.get(sign);
  }

  /** Whether this spells the natural logarithm, whose subscript is a base. */
  boolean isLogarithm(String spelling) {
    String function = function(spelling);
    return function != null && declarations.has(function, "naturalLogarithm");
  }

  /** Whether the function may be written with no brackets, as in {@code sin 2x}. */
  public boolean isBare(@Nullable String function) {
    return function != null && declarations.has(function, "bare");
  }

  /** The function whose spelling is nearest to an unknown name, if any is near. */
  Optional<String> nearest(String name) {
    List<String> shortestFirst =
        loose.keySet().stream()
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    return Suggestions.nearest(Ascii.toLowerCase(name), shortestFirst).map(loose::get);
  }
}
