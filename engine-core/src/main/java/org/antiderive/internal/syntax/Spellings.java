package org.antiderive.internal.syntax;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.regex.Pattern;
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
          "varrho",
          "varkappa",
          "varsigma",
          "ell",
          "hbar",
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
          "nolimits",
          "middle",
          "nonumber",
          "boxed",
          "scriptstyle",
          "bigm",
          "space",
          ">",
          "Biggl",
          "Biggr",
          "thinspace",
          "enspace",
          ",",
          ";",
          ":",
          "!",
          " ",
          "(",
          ")",
          "[",
          "]");

  /** LaTeX commands whose argument is a name, with what each says of it. */
  static final ImmutableMap<String, Token.Style> FONTS =
      ImmutableMap.copyOf(
          Maps.transformValues(
              table(
                  "UPRIGHT mathrm rm operatorname text textrm textup textnormal mathsf mathop mbox",
                  "BOLD mathbf",
                  "SYMBOL mathit"),
              Token.Style::valueOf));

  /** Words of statements. Between operators they can still be symbols. */
  static final ImmutableSet<String> KEYWORDS =
      ImmutableSet.of(
          "from",
          "to",
          "for",
          "of",
          "with",
          "wrt",
          "between",
          "where",
          "assuming",
          "if",
          "then",
          "else",
          "elseif",
          "otherwise",
          "mod",
          "end");

  /** Values that are no numbers, and constants that are not declared. */
  static final ImmutableSet<String> UNKNOWN_VALUES =
      ImmutableSet.of(
          "ans",
          "nan",
          "NaN",
          "zoo",
          "und",
          "ind",
          "undefined",
          "Undefined",
          "Indeterminate",
          "ComplexInfinity",
          "Null",
          "None",
          "Glaisher",
          "Khinchin",
          "khinchin",
          "glaisher",
          "twinprime",
          "mertens",
          "TribonacciConstant",
          "GoldenAngle");

  /** The bound symbol of a sum over roots, in notations that have no {@code #1}. */
  static final String ROOT = "_root";

  static final String QUOTED_ROOT = "Symbol('" + ROOT + "')";

  /** Mathematica's {@code \[Alpha]}. */
  static final Pattern NAMED_CHARACTER = Pattern.compile("\\\\\\[([A-Z][A-Za-z]+)]");

  /** The start of cases that are set as an array after a brace. */
  static final Pattern CASES_AS_ARRAY = Pattern.compile("\\\\\\{\\s*\\\\begin\\{array}\\{[lcr ]+}");

  /** Signs of two characters. */
  static final ImmutableMap<String, String> PAIRS =
      table(
          "^ ** .^",
          "* .*",
          "/ ./",
          "<= <=",
          ">= >=",
          "== ==",
          "!= != ~= <>",
          "&& &&",
          ".. ..",
          "-> ->",
          "// //",
          "= :=");

  /** The signs that give a system away. */
  static final ImmutableMap<String, Dialect> MARKS =
      ImmutableMap.of(
          "**",
          Dialect.SYMPY,
          ".^",
          Dialect.MATLAB,
          ".*",
          Dialect.MATLAB,
          "./",
          Dialect.MATLAB,
          "~=",
          Dialect.MATLAB,
          "..",
          Dialect.MAPLE);

  /** The names before a point that say whose function follows. */
  static final ImmutableMap<String, Dialect> MODULES =
      ImmutableMap.copyOf(
          Maps.transformValues(
              table(
                  "SYMPY sp sy sym smp sympy S mp mpmath",
                  "NUMPY np numpy math cmath sc scipy special integrate fractions",
                  "JULIA Base MathConstants SpecialFunctions QuadGK"),
              Dialect::valueOf));

  private static final ImmutableMap<String, String> SIGNS =
      table(
          "- − – — ‐ ‑ ‒",
          "* × · ⋅ ∙ ∗ • \\cdot \\times \\ast",
          "/ ÷ ∕ ⁄ \\div",
          "^ ˆ ↑",
          "<= ≤ \\le \\leq \\leqslant",
          ">= ≥ \\ge \\geq \\geqslant",
          "!= ≠ \\ne \\neq",
          "< \\lt",
          "> \\gt",
          "| ∣ \\vert \\mid",
          "|( \\lvert",
          ")| \\rvert",
          "( \\{ \\lbrace",
          ") \\} \\rbrace",
          "[ \\lbrack",
          "] \\rbrack",
          "⌊ \\lfloor",
          "⌋ \\rfloor",
          "⌈ \\lceil",
          "⌉ \\rceil",
          "∫ \\int \\intop",
          "' ′ ’ \\prime",
          "-> → \\to",
          "∈ ∈ \\in",
          "&& ∧ \\land \\wedge",
          "or ∨ \\lor \\vee",
          "not ¬ \\neg \\lnot",
          "\\frac \\frac \\dfrac \\tfrac \\cfrac \\nicefrac \\sfrac",
          "\\binom \\binom \\dbinom \\tbinom",
          "\\sqrt \\sqrt",
          "\\over \\over",
          "\\sum \\sum",
          "\\\\ \\\\");

  /** Commands that stand for other text. */
  private static final ImmutableMap<String, String> MACROS =
      table(
          "∫∫ \\iint",
          "∫∫∫ \\iiint",
          "∫ \\[Integral]",
          "ⅆ \\dd \\diff \\d \\dif \\ud \\rd \\differential \\differentialD \\[DifferentialD]",
          "Pi \\[Pi]",
          "E \\[ExponentialE] \\exponentialE",
          "I \\imaginaryI \\[ImaginaryI] \\[ImaginaryJ]",
          "Infinity \\[Infinity]",
          "Degree \\[Degree]",
          "<= \\[LessEqual]",
          ">= \\[GreaterEqual]",
          "!= \\[NotEqual]",
          "== \\[Equal]",
          "-> \\[Rule]",
          "∈ \\[Element]",
          "* \\[Times]",
          "√ \\[Sqrt]",
          "Reals \\mathbb{R} \\R",
          "Naturals \\mathbb{N} \\N",
          "PV \\mathcal{P}",
          "d \\partial",
          "Integers \\mathbb{Z} \\Z",
          "# \\hat{\\rho}",
          "cases( \\begin{cases} \\begin{dcases}",
          ") \\end{cases} \\end{dcases} \\end{array}");

  private static final ImmutableMap<String, String> NAMES =
      table("Pi π \\pi PI %pi", "E ℯ ⅇ %e", "I ⅈ %i ImaginaryUnit", "#1 " + ROOT);

  private Spellings() {}

  /** The operator or bracket that a character or a LaTeX command stands for. */
  static @Nullable String sign(String spelling) {
    return SIGNS.get(spelling);
  }

  static @Nullable String macro(String command) {
    return MACROS.get(command);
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
