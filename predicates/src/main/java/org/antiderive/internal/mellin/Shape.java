package org.antiderive.internal.mellin;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.series.GammaQuotient;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a function's {@code @mellin} or {@code @series}, such as {@code "log(1 + z): ... for
 * -1 < s < 0"}. It speaks of a product that holds the function, in the function's last parameter.
 *
 * @param side -1 if the product is cut off above 1, 1 if below 1, and else 0
 * @param value the formula, and for a transform the two edges of its strip, as a list
 */
record Shape(Declaration function, Term product, int side, Term value) {
  static final Sym S = Sym.of("#s");
  static final Sym Z = Sym.of("#z");
  static final Declaration.Key<List<Shape>> MELLIN =
      new Declaration.Key<>(function -> read(function, "mellin"));
  static final Declaration.Key<List<Shape>> SERIES =
      new Declaration.Key<>(function -> read(function, "series"));

  private static final Pattern ENTRY =
      Pattern.compile("(.+?)(?: (below|above) 1)?:(.+?)(?: for (?:(.+)< *)?s(?: *<(.+))?)?");

  /** The product found in an integrand, with its argument and what it leaves of the integrand. */
  record Match(Shape shape, Term argument, Term value, Term rest) {}

  /** Each way in which an entry for a call among the factors fits the integrand. */
  static List<Match> matches(
      Declaration.Key<List<Shape>> key, Term call, Term integrand, PositiveForm form) {
    Declaration function = call instanceof Call declared ? declared.declaration() : null;
    return function == null
        ? List.of()
        : function.get(key).stream()
            .map(shape -> shape.match(call, integrand, form))
            .filter(Objects::nonNull)
            .toList();
  }

  private @Nullable Match match(Term call, Term integrand, PositiveForm form) {
    Term own =
        product.factors().stream()
            .filter(factor -> factor.base().isCall(function.name()))
            .findFirst()
            .orElseThrow();
    Term pattern = last(own.base());
    Term constant = pattern.base().replace(Z, Num.ZERO);
    Term z =
        last(call)
            .pow(pattern.exponent().pow(-1))
            .minus(constant)
            .over(GammaQuotient.slope(pattern.base(), Z));
    Map<Term, Term> names = new HashMap<>(Map.of(Z, form.of(z)));
    if (!pattern.exponent().isOne() && !form.of(pattern.replace(names)).equals(last(call))) {
      return null;
    }
    Term rest = bind(own.base(), call, names) ? divided(integrand, call, own.exponent()) : null;
    for (Term factor : product.factors()) {
      if (rest != null && !factor.equals(own) && factor.base() instanceof Call other) {
        Term from = rest;
        rest =
            from.factors().stream()
                .map(Term::base)
                .filter(
                    base ->
                        base.isCall(other.name())
                            && last(base).equals(last(call))
                            && bind(other, base, names))
                .findFirst()
                .map(base -> divided(from, base, factor.exponent()))
                .orElse(null);
      }
    }
    if (rest == null) {
      return null;
    }
    for (Term factor : product.factors()) {
      rest = factor.base() instanceof Call ? rest : rest.over(form.of(factor.replace(names)));
    }
    try {
      return new Match(this, form.of(z), value.replace(names), form.of(rest));
    } catch (ArithmeticException noValueForTheseParameters) {
      return null;
    }
  }

  private static @Nullable Term divided(Term integrand, Term call, Term times) {
    Term rest = integrand.over(call.pow(times));
    return rest.factors().some(factor -> factor.base().equals(call) && !isWholePower(factor))
        ? null
        : rest;
  }

  static boolean isWholePower(Term factor) {
    return factor.exponent().isInteger() && factor.exponent().coefficient().signum() > 0;
  }

  private static Term last(Term call) {
    return call.arg(call.args().size() - 1);
  }

  private static boolean bind(Term pattern, Term call, Map<Term, Term> names) {
    boolean fits = pattern.args().size() == call.args().size();
    for (int at = 0; fits && at < call.args().size() - 1; at++) {
      Term given = call.arg(at);
      Term bound =
          pattern.arg(at) instanceof Sym
              ? names.computeIfAbsent(pattern.arg(at), name -> given)
              : pattern.arg(at);
      fits = !given.hasX() && bound.equals(given);
    }
    return fits;
  }

  private static List<Shape> read(Declaration function, String key) {
    List<String> parameters = function.signature().parameters();
    Map<Term, Term> names = new HashMap<>(Map.of(Sym.of("s"), S));
    names.put(Sym.of(parameters.get(parameters.size() - 1)), Z);
    Function<String, Term> parse =
        text -> function.owner().use(() -> Parser.formula(text).toTerm().replace(names));
    List<Shape> shapes = new ArrayList<>();
    String text = Objects.requireNonNullElse(function.annotation(key), "");
    for (String line : Splitter.on(';').trimResults().omitEmptyStrings().split(text)) {
      Matcher entry = ENTRY.matcher(line);
      if (!entry.matches()
          || !parse
              .apply(entry.group(1))
              .factors()
              .some(factor -> factor.base().isCall(function.name()))) {
        throw new IllegalArgumentException(
            "@"
                + key
                + " of "
                + function.name()
                + ": '"
                + line
                + "' does not begin as '"
                + function
                + ":' does");
      }
      List<Term> value = new ArrayList<>(List.of(parse.apply(entry.group(3))));
      for (int edge : new int[] {4, 5}) {
        value.add(entry.group(edge) == null ? Bound.INFINITY : parse.apply(entry.group(edge)));
      }
      int side = entry.group(2) == null ? 0 : entry.group(2).equals("below") ? -1 : 1;
      shapes.add(new Shape(function, parse.apply(entry.group(1)), side, Terms.list(value)));
    }
    return shapes;
  }
}
