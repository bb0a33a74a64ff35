package org.antiderive.internal.functions;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.calculus.Partials;
import org.antiderive.internal.calculus.Recurrence;
import org.antiderive.internal.calculus.Wronskian;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.language.Equations;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Evaluation;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Compares what a declaration says of a function with its numeric value, at fixed points. */
public final class DeclarationCheck {
  private static final int DIGITS = 45;
  private static final double TOLERANCE = 1e-7;

  /** The step of central differences. Its square is the error, and doubles still resolve it. */
  private static final Num STEP = Num.of(1, 100_000);

  /** The last arguments: of both signs, inside and outside the unit circle, and off the axes. */
  private static final ImmutableList<Term> POINTS =
      ImmutableList.of(
          Num.of(3, 10),
          Num.of(-2, 5),
          Num.of(17, 10),
          Num.of(-23, 10),
          Num.of(3, 5).plus(Terms.I.times(Num.of(7, 10))));

  private final Declaration function;
  private int comparisons;

  /** How two values compare. */
  private enum Comparison {
    AGREE,
    DIFFER,
    UNKNOWN
  }

  public DeclarationCheck(Declaration function) {
    this.function = function;
  }

  /** Whether {@link #refutation} found nothing that it could compare. */
  public boolean isUntested() {
    return comparisons == 0
        && (!Partials.formulas(function).isEmpty()
            || function.parity() != 0
            || function.annotation("special") != null);
  }

  /** The first claim that the values refute. */
  public Optional<String> refutation() {
    if (function.isConstant()
        || function.signature().isVariadic()
        || function.has("binding")
        || function.has("cases")
        || function.annotation("definition") != null) {
      return Optional.empty();
    }
    for (List<Term> args : samples(function)) {
      Optional<String> fault =
          derivatives(args)
              .or(() -> parity(args))
              .or(() -> recurrence(args))
              .or(() -> wronskians(args));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Stream.of("special", "rewrite")
        .flatMap(key -> new Equations(function, key).all().stream())
        .flatMap(equation -> special(equation).stream())
        .findFirst();
  }

  /** Whether two declarations have the same values, and have some. */
  static boolean agree(Declaration one, Declaration other) {
    List<Comparison> all =
        samples(one).stream().map(args -> compare(at(one, args), at(other, args))).toList();
    return all.contains(Comparison.AGREE) && !all.contains(Comparison.DIFFER);
  }

  /** Arguments about which nothing is known. */
  static List<Term> symbols(Declaration function) {
    List<Term> symbols = new ArrayList<>();
    for (int at = 0; at < function.signature().parameters().size(); at++) {
      Term symbol = Sym.of("z" + at);
      symbols.add(function.signature().isList(at) ? Terms.list(symbol) : symbol);
    }
    return symbols;
  }

  /** The arguments before the last are fractions, and then whole numbers, which orders may need. */
  private static List<List<Term>> samples(Declaration function) {
    List<List<Term>> samples = new ArrayList<>();
    int count = function.signature().parameters().size();
    for (boolean whole : count > 1 ? List.of(false, true) : List.of(false)) {
      for (Term point : function.has("piecewise") ? POINTS.subList(0, POINTS.size() - 1) : POINTS) {
        samples.add(
            IntStream.range(0, count)
                .mapToObj(
                    at ->
                        at == count - 1
                            ? point
                            : whole ? Num.of(2 + at) : Num.of(3 + 4L * at * at, 11))
                .toList());
      }
    }
    return samples;
  }

  /**
   * The call at numbers, which are put in only as it is evaluated, so that nothing simplifies it.
   */
  private static Term at(Declaration function, List<Term> args) {
    return function.isConstant()
        ? function.constant()
        : withNumbers(function.call(symbols(function)), args);
  }

  private static Term withNumbers(Term term, List<Term> args) {
    Term value = term;
    for (int at = 0; at < args.size(); at++) {
      value = Terms.call("subst", value, Sym.of("z" + at), args.get(at));
    }
    return value;
  }

  private Optional<String> derivatives(List<Term> args) {
    for (Map.Entry<Integer, String> partial : Partials.formulas(function).entrySet()) {
      int index = partial.getKey();
      Term declared =
          withNumbers(
              DeclaredFormulas.value(function, partial.getValue(), symbols(function)), args);
      // Richardson's extrapolation of two central differences leaves an error of the fourth order.
      Term slope =
          difference(args, index, STEP)
              .times(Num.of(4, 3))
              .minus(difference(args, index, STEP.multiply(Num.TWO)).over(Num.of(3)));
      if (differ(declared, slope)) {
        return Optional.of(
            "the derivative in "
                + function.signature().parameters().get(index)
                + " is false: at "
                + call(args)
                + " it is "
                + shown(declared)
                + ", but the value has the slope "
                + shown(slope));
      }
    }
    return Optional.empty();
  }

  private Term difference(List<Term> args, int index, Num step) {
    Term above = at(function, with(args, index, args.get(index).plus(step)));
    Term below = at(function, with(args, index, args.get(index).minus(step)));
    return above.minus(below).over(step.multiply(Num.TWO));
  }

  private Optional<String> parity(List<Term> args) {
    int last = args.size() - 1;
    Term mirrored = at(function, with(args, last, args.get(last).negate()));
    return function.parity() != 0
            && differ(mirrored, at(function, args).times(Num.of(function.parity())))
        ? Optional.of(
            "the parity is false: "
                + call(args)
                + " is "
                + shown(at(function, args))
                + ", and its mirror image "
                + shown(mirrored))
        : Optional.empty();
  }

  private Optional<String> recurrence(List<Term> args) {
    Recurrence recurrence = Recurrence.of(function);
    if (recurrence == null) {
      return Optional.empty();
    }
    List<Term> c = recurrence.coefficients(symbols(function));
    Term below = function.call(recurrence.shifted(symbols(function), -1));
    Term right = c.get(0).times(function.call(symbols(function))).plus(c.get(1).times(below));
    List<Term> above = recurrence.shifted(args, 1);
    return differ(withNumbers(right.plus(c.get(2)), args), at(function, above))
        ? Optional.of("the recurrence is false for " + call(above))
        : Optional.empty();
  }

  private Optional<String> wronskians(List<Term> args) {
    Sym z = Sym.of("z" + (args.size() - 1));
    if (function.annotation("wronskian") != null
        && function.call(symbols(function)) instanceof Call y) {
      for (Wronskian pair : Wronskian.of(y)) {
        Term left = y.times(Derivative.of(pair.partner(), z));
        Term right = pair.value().plus(Derivative.of(y, z).times(pair.partner()));
        if (differ(withNumbers(left, args), withNumbers(right, args))) {
          return Optional.of("a Wronskian is false at " + call(args));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> special(Equations.Equation equation) {
    if (equation.isInfinite() || !function.signature().lists().isEmpty()) {
      return Optional.empty();
    }
    for (Term first :
        Iterables.concat(
            POINTS.subList(0, 4), List.of(Num.ZERO, Num.ONE, Num.of(4), Num.of(-3), Num.HALF))) {
      List<Term> values =
          IntStream.range(0, equation.names().size())
              .mapToObj(at -> first.plus(Num.of(at)))
              .toList();
      Bindings bindings = new Bindings(equation.names(), values);
      Map<Term, Term> bound = new HashMap<>();
      bindings.asMap().forEach((name, value) -> bound.put(Sym.of(name), value));
      try {
        if (equation.condition().isEmpty()
            || DeclaredFormulas.formula(function, equation.condition()).holds(bindings)) {
          List<Term> args =
              equation.left().args().stream().map(arg -> arg.toTerm().replace(bound)).toList();
          Term claimed = DeclaredFormulas.formula(function, equation.right()).value(bindings);
          if (differ(claimed, at(function, args))) {
            return Optional.of(
                "a special value is false: "
                    + call(args)
                    + " is "
                    + shown(at(function, args))
                    + ", not "
                    + claimed);
          }
        }
      } catch (ArithmeticException outsideItsDomain) {
        // The next values may lie inside.
      }
    }
    return Optional.empty();
  }

  private static List<Term> with(List<Term> args, int index, Term value) {
    List<Term> changed = new ArrayList<>(args);
    changed.set(index, value);
    return changed;
  }

  private boolean differ(Term one, Term other) {
    Comparison comparison = compare(one, other);
    comparisons += comparison == Comparison.UNKNOWN ? 0 : 1;
    return comparison == Comparison.DIFFER;
  }

  /** Doubles can only confirm; a difference counts at the higher precision. */
  private static Comparison compare(Term one, Term other) {
    Comparison quick = compare(one, other, Evaluation.DOUBLES);
    return quick == Comparison.AGREE ? quick : compare(one, other, DIGITS);
  }

  private static Comparison compare(Term one, Term other, int digits) {
    Estimate first = Numeric.estimate(one, Point.NONE, digits);
    Estimate second = Numeric.estimate(other, Point.NONE, digits);
    if (first == null || second == null) {
      return Comparison.UNKNOWN;
    }
    double distance =
        Math.hypot(
            first.value().re() - second.value().re(), first.value().im() - second.value().im());
    if (distance <= TOLERANCE * (1e-3 + first.value().abs())) {
      return Comparison.AGREE;
    }
    return distance > 8 * (first.error() + second.error()) ? Comparison.DIFFER : Comparison.UNKNOWN;
  }

  private String call(List<Term> args) {
    return function.name() + "(" + Joiner.on(", ").join(args) + ")";
  }

  private static String shown(Term constant) {
    Complex value = Objects.requireNonNull(Numeric.estimate(constant, Point.NONE, DIGITS)).value();
    return String.format(Locale.ROOT, "%.6g", value.re())
        + (value.isReal() ? "" : String.format(Locale.ROOT, "%+.6g*I", value.im()));
  }
}
