package org.antiderive.internal.syntax;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The other ways in which people, and other systems, write signs and letters. */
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
          "' ′ ’",
          "&& ∧ \\land \\wedge",
          "or ∨ \\lor \\vee",
          "not ¬ \\neg \\lnot",
          "< \\lt",
          "> \\gt",
          "\\frac \\frac \\dfrac \\tfrac \\cfrac",
          "\\sqrt \\sqrt");

  private static final ImmutableMap<String, String> NAMES =
      table("Pi π \\pi PI %pi", "E ℯ ⅇ %e \\mathrm{e}", "I ⅈ %i \\mathrm{i}", "inf ∞ \\infty");

  private Spellings() {}

  /** The operator or bracket that a character or a LaTeX command stands for. */
  static @Nullable String sign(String spelling) {
    return SIGNS.get(spelling);
  }

  /** The constant that a character, a name or a LaTeX command stands for. */
  static @Nullable String constant(String spelling) {
    String name = NAMES.get(spelling);
    return name != null ? name : Lexicon.current().constant(spelling);
  }

  /** The plain name of a function, however it is spelled and in either case. */
  static @Nullable String function(String spelling) {
    return Lexicon.current().function(spelling);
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
