package org.antiderive.internal.calculus;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A function's {@code @recurrence}: f(p + s) = a*f(p) + b*f(p - s) + c, for a fixed step s in its
 * parameters p.
 */
public final class Recurrence {
  private static final Declaration.Key<Optional<Recurrence>> KEY =
      new Declaration.Key<>(
          function ->
              Optional.ofNullable(function.annotation("recurrence"))
                  .map(text -> function.owner().use(() -> new Recurrence(function, text))));

  private final List<Term> parameters = new ArrayList<>();
  private final List<Term> step = new ArrayList<>();
  private final List<Term> coefficients;

  private Recurrence(Declaration function, String text) {
    List<String> names = function.signature().parameters();
    int equals = text.indexOf('=');
    if (equals < 0
        || !(Parser.formula(text.substring(0, equals)) instanceof Syntax.Apply left)
        || !left.head().equals(function.name())
        || left.args().size() != names.size()) {
      throw malformed(function);
    }
    for (int at = 0; at < names.size(); at++) {
      parameters.add(Sym.of("p" + at));
      step.add(left.args().get(at).toTerm().minus(Sym.of(names.get(at))));
    }
    if (!step.stream().allMatch(Num.class::isInstance) || step.stream().allMatch(Term::isZero)) {
      throw malformed(function);
    }
    Sym middle = Sym.of("middle");
    Sym below = Sym.of("below");
    Term right =
        DeclaredFormulas.value(function, text.substring(equals + 1), parameters)
            .replace(
                Map.of(
                    function.call(parameters), middle,
                    function.call(shifted(parameters, -1)), below));
    coefficients =
        List.of(
            Derivative.of(right, middle),
            Derivative.of(right, below),
            right.replace(Map.of(middle, Num.ZERO, below, Num.ZERO)));
    if (coefficients.get(1).isZero()
        || Terms.list(coefficients)
            .any(
                part ->
                    part.equals(middle) || part.equals(below) || part.isCall(function.name()))) {
      throw malformed(function);
    }
  }

  private static IllegalArgumentException malformed(Declaration function) {
    return new IllegalArgumentException(
        "the @recurrence of "
            + function
            + " must be linear, and of the form f(n + 1, z) = a*f(n, z) + b*f(n - 1, z) + c");
  }

  /** Null if there is none; throws {@link IllegalArgumentException} on a bad one. */
  public static @Nullable Recurrence of(@Nullable Declaration function) {
    return function == null ? null : function.get(KEY).orElse(null);
  }

  public List<Term> step() {
    return Collections.unmodifiableList(step);
  }

  /** The index of the first parameter that the step changes. */
  public int moving() {
    return Iterables.indexOf(step, change -> !change.isZero());
  }

  /** The arguments after so many steps. */
  public List<Term> shifted(List<Term> args, int steps) {
    return IntStream.range(0, step.size())
        .mapToObj(at -> Terms.sum(List.of(args.get(at), step.get(at).times(Num.of(steps)))))
        .toList();
  }

  /** The a, b and c at these arguments; throws {@link ArithmeticException} at a pole of theirs. */
  public List<Term> coefficients(List<Term> args) {
    Map<Term, Term> values = new HashMap<>();
    for (int at = 0; at < args.size(); at++) {
      values.put(parameters.get(at), args.get(at));
    }
    return coefficients.stream().map(coefficient -> coefficient.replace(values)).toList();
  }
}
