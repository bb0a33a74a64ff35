package org.antiderive.internal.syntax;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The ways of writing a function that are more than another name for it, such as {@code J_{n}(z)}
 * or Maple's {@code EllipticK(k)}. They come from the declarations: each template that a printer
 * fills is read back, and {@code @reads} gives more.
 */
final class Readings {
  private static final Declarations.Key<Readings> KEY = new Declarations.Key<>(Readings::new);
  private static final ImmutableMap<String, Dialect> PRINTED =
      ImmutableMap.of(
          "mathematica",
          Dialect.MATHEMATICA,
          "latex",
          Dialect.LATEX,
          "sympy",
          Dialect.SYMPY,
          "maxima",
          Dialect.MAXIMA);

  private final Map<String, List<Source>> byHead = new HashMap<>();
  private final Map<String, List<Way>> compiled = new ConcurrentHashMap<>();

  private record Source(Set<Dialect> dialects, String pattern, String meaning) {}

  /**
   * One way of writing. In its tokens a string is a hole, named by its text.
   *
   * @param dialects the systems that write so; none if it is common to all
   */
  record Way(Set<Dialect> dialects, List<Token> pattern, List<Token> meaning, String text) {}

  private Readings(Declarations declarations) {
    for (Declaration function : declarations.all()) {
      PRINTED.forEach(
          (notation, dialect) -> addPrinted(function, function.annotation(notation), dialect));
      for (String equation :
          Splitter.on(';')
              .trimResults()
              .omitEmptyStrings()
              .split(Strings.nullToEmpty(function.annotation("reads")))) {
        add(read(equation));
      }
    }
  }

  static Readings current() {
    return Declarations.current().get(KEY);
  }

  private void addPrinted(Declaration function, @Nullable String spelling, Dialect dialect) {
    if (spelling == null || function.has("operator") || function.annotation("infix") != null) {
      return;
    }
    Signature signature = function.signature();
    boolean isTemplate = spelling.indexOf('#') >= 0;
    if (!isTemplate && dialect != Dialect.LATEX) {
      return; // the lexicon has it
    }
    List<String> holes = new ArrayList<>();
    List<String> args = new ArrayList<>();
    for (String parameter : signature.parameters()) {
      boolean repeats = signature.isVariadic() && holes.size() == signature.parameters().size() - 1;
      holes.add((repeats ? "#*" : "#") + parameter);
      args.add(
          !repeats && spelling.contains("#*" + parameter)
              ? "{#" + parameter + "}"
              : "#" + parameter);
    }
    add(
        new Source(
            Set.of(dialect),
            isTemplate ? spelling : spelling + listed(holes),
            function.name() + listed(args)));
  }

  private static String listed(List<String> items) {
    return items.isEmpty() ? "" : "(" + String.join(", ", items) + ")";
  }

  /** Reads an equation such as {@code maple, matlab: dilog(#z) = polylog(2, 1 - #z)}. */
  static Source read(String equation) {
    int colon = equation.indexOf(':');
    int equals = equation.lastIndexOf(" = ");
    if (equals < colon || equals < 0) {
      throw new IllegalArgumentException(
          "'" + equation + "' is not an equation such as maple: Li(#z) = li(#z)");
    }
    Set<Dialect> dialects = EnumSet.noneOf(Dialect.class);
    for (String name :
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .split(equation.substring(0, Math.max(colon, 0)))) {
      dialects.add(
          Enums.getIfPresent(Dialect.class, Ascii.toUpperCase(name))
              .toJavaUtil()
              .orElseThrow(() -> new IllegalArgumentException("there is no system " + name)));
    }
    return new Source(
        dialects,
        equation.substring(colon + 1, equals).strip(),
        equation.substring(equals + 3).strip());
  }

  private void add(Source source) {
    byHead.computeIfAbsent(head(source.pattern), head -> new ArrayList<>()).add(source);
  }

  /** The text of a pattern's first token, found without the cost of cutting up every pattern. */
  private static String head(String pattern) {
    if (pattern.startsWith("{}_")) {
      return Prescripts.HYPERGEOMETRIC;
    }
    String text = pattern.startsWith("\\left") ? pattern.substring("\\left".length()) : pattern;
    int end = 1;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end))
            || (text.charAt(end) == '_'
                && end > 1
                && text.charAt(0) != '\\'
                && !text.startsWith("_{", end)))) {
      end++;
    }
    String word = text.substring(0, end);
    if (word.charAt(0) != '\\') {
      return word;
    }
    if (Spellings.FONTS.containsKey(word.substring(1))) {
      return text.substring(end + 1, Math.max(end + 1, text.indexOf('}'))).replace("\\_", "_");
    }
    return word.equals("\\Pi")
        ? "Π"
        : Objects.requireNonNullElse(Spellings.sign(word), word.substring(1));
  }

  /** The readings that begin with this token, those with the most fixed tokens first. */
  List<Way> startingWith(String head) {
    List<Source> sources = byHead.get(head);
    if (sources == null) {
      return List.of();
    }
    return compiled.computeIfAbsent(
        head,
        unused ->
            sources.stream()
                .map(
                    source ->
                        new Way(
                            source.dialects,
                            tokens(source.pattern, source.dialects),
                            tokens(source.meaning, Set.of()),
                            (source.pattern + " is " + source.meaning)
                                .replace("#*", "")
                                .replace("#", "")))
                .sorted(Comparator.comparingInt(reading -> -reading.pattern.size()))
                .toList());
  }

  private static List<Token> tokens(String pattern, Set<Dialect> dialects) {
    String quoted =
        pattern
            .replaceAll("#\\((\\w+)\\)", "#$1")
            .replaceAll("#\\+?(\\*?[A-Za-z][A-Za-z0-9]*)", "\"$1\"");
    return Prescripts.named(
        Subscripts.braced(
            Lexer.tokens(
                quoted, dialects.contains(Dialect.LATEX) ? Dialect.LATEX : Dialect.PLAIN)));
  }
}
