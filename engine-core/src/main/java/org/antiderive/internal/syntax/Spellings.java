package org.antiderive.internal.syntax;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The other ways in which people, and other systems, write signs and functions. */
final class Spellings {
  static final ImmutableSet<String> GREEK =
      ImmutableSet.of(
          "alpha",
          "beta",
          "gamma",
          "delta",
          "epsilon",
          "varepsilon",
          "zeta",
          "eta",
          "theta",
          "vartheta",
          "iota",
          "kappa",
          "lambda",
          "mu",
          "nu",
          "xi",
          "rho",
          "sigma",
          "tau",
          "upsilon",
          "phi",
          "varphi",
          "chi",
          "psi",
          "omega",
          "Gamma",
          "Delta",
          "Theta",
          "Lambda",
          "Xi",
          "Sigma",
          "Phi",
          "Psi",
          "Omega");

  /** LaTeX commands that only set spacing or sizes. */
  static final ImmutableSet<String> LAYOUT =
      ImmutableSet.of(
          "left",
          "right",
          "big",
          "Big",
          "bigg",
          "Bigg",
          "bigl",
          "bigr",
          "Bigl",
          "Bigr",
          "biggl",
          "biggr",
          "quad",
          "qquad",
          "displaystyle",
          "textstyle",
          "limits",
          ",",
          ";",
          ":",
          "!",
          " ",
          "(",
          ")",
          "[",
          "]");

  /** LaTeX commands whose argument is a name. */
  static final ImmutableSet<String> FONTS =
      ImmutableSet.of("mathrm", "mathit", "operatorname", "text", "textrm", "mathop");

  private static final ImmutableMap<String, String> SIGNS =
      table(
          "- − – — ‐ ‑ ‒",
          "* × · ⋅ ∙ ∗ • \\cdot \\times \\ast",
          "/ ÷ ∕ ⁄ \\div",
          "^ ˆ ↑",
          "<= ≤ \\le \\leq",
          ">= ≥ \\ge \\geq",
          "!= ≠ \\ne \\neq",
          "| ∣ \\vert \\lvert \\rvert",
          "( \\{",
          ") \\}",
          "∫ \\int",
          "\\frac \\frac \\dfrac \\tfrac \\cfrac",
          "\\sqrt \\sqrt");

  private static final ImmutableMap<String, String> NAMES =
      table("Pi π \\pi PI %pi", "E ℯ ⅇ %e \\mathrm{e}", "I ⅈ %i \\mathrm{i}", "inf ∞ \\infty");

  private static final ImmutableMap<String, String> FUNCTIONS = functions();

  private Spellings() {}

  /** The operator or bracket that a character or a LaTeX command stands for. */
  static @Nullable String sign(String spelling) {
    return SIGNS.get(spelling);
  }

  /** The constant that a character, a name or a LaTeX command stands for. */
  static @Nullable String constant(String spelling) {
    return NAMES.get(spelling);
  }

  /** The plain name of a function, however it is spelled and in either case. */
  static @Nullable String function(String spelling) {
    String name = FUNCTIONS.get(spelling);
    return name != null ? name : FUNCTIONS.get(Ascii.toLowerCase(spelling));
  }

  /** Whether the function may be written with no brackets, as in {@code sin 2x}. */
  static boolean isElementary(String function) {
    return isTrigonometric(function.startsWith("a") ? function.substring(1) : function)
        || List.of("log", "log2", "log10", "exp", "sqrt", "cbrt", "abs").contains(function);
  }

  /** Whether this is one of the six circular or six hyperbolic functions. */
  static boolean isTrigonometric(String function) {
    return function.length() == (function.endsWith("h") ? 4 : 3)
        && List.of("sin", "cos", "tan", "cot", "sec", "csc").contains(function.substring(0, 3));
  }

  private static ImmutableMap<String, String> functions() {
    Map<String, String> names =
        new HashMap<>(
            table(
                "log ln",
                "log2 log2",
                "log10 log10",
                "cbrt cbrt",
                "pow pow power",
                "tan tg",
                "cot ctg cotan cotg",
                "csc cosec",
                "csch cosech",
                "atan arctg",
                "acot arcctg arccotan",
                "acsc arccosec",
                "sign sgn signum",
                "lambert_w lambertw",
                "gamma Γ uppergamma",
                "int integrate integral",
                "identity expand factor simplify together"));
    for (KnownFunction function : KnownFunction.all()) {
      names.put(function.name(), function.name());
      names.put(Ascii.toLowerCase(function.mathematica()), function.name());
      if (function.name().endsWith("h") && function.name().startsWith("a")) {
        names.put("ar" + function.name().substring(1), function.name());
      }
    }
    return ImmutableMap.copyOf(names);
  }

  /** Each row is a meaning followed by its spellings. */
  private static ImmutableMap<String, String> table(String... rows) {
    ImmutableMap.Builder<String, String> meanings = ImmutableMap.builder();
    for (String row : rows) {
      List<String> words = Splitter.on(' ').splitToList(row);
      for (String spelling : words.subList(1, words.size())) {
        meanings.put(spelling, words.get(0));
      }
    }
    return meanings.buildOrThrow();
  }
}
