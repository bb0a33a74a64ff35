package org.antiderive.internal.holonomic;

import java.util.Set;
import java.util.function.Function;
import org.antiderive.internal.elementary.Trig;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.language.Equations;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes functions in other functions, by what their declarations say. */
public final class Respelling {
  private static final Declaration.Key<Equations> EQUATIONS =
      new Declaration.Key<>(function -> new Equations(function, "rewrite"));

  private static final Set<String> IN_LOGARITHMS = Set.of("atan", "acot", "atanh", "acoth");

  private Respelling() {}

  /** The term with its calls of x written by their {@code @rewrite}; null if none can be. */
  public static @Nullable Term writtenOut(Term term) {
    return changed(term, Respelling::simpler);
  }

  /**
   * The term with its calls of x written by their {@code @value}; null if none has one. The rules
   * know the circular and hyperbolic functions and their inverses better than their values, so
   * those stay, except where a polynomial in inverse functions becomes one in logarithms of
   * rational functions.
   */
  public static @Nullable Term byValue(Term term) {
    boolean polynomial =
        !term.any(
            part ->
                part instanceof Power
                    && !(part.exponent().isInteger() && part.exponent().coefficient().signum() > 0)
                    && part.any(inner -> inner.hasX() && inner.is("logLike")));
    return changed(
        term,
        call -> {
          Declaration function = call.declaration();
          String value = function == null ? null : function.annotation("value");
          boolean stays =
              (Trig.of(call) != null || (call.is("elementary") && call.is("logLike")))
                  && call.args().size() == 1
                  && !(polynomial && IN_LOGARITHMS.contains(call.name()));
          return function == null || value == null || stays
              ? null
              : ofConstants(DeclaredFormulas.value(function, value, call.args()));
        });
  }

  private static @Nullable Term changed(Term term, Function<Call, @Nullable Term> change) {
    Term result = everywhere(term, change);
    return result.equals(term) ? null : result;
  }

  private static Term everywhere(Term term, Function<Call, @Nullable Term> change) {
    if (!term.hasX() || term.is("binding")) {
      return term;
    }
    Term value = term instanceof Call call ? change.apply(call) : null;
    return value != null ? value : term.map(part -> everywhere(part, change));
  }

  /** Works out constants such as gamma(5/2), so that they can cancel. */
  static Term ofConstants(Term term) {
    Term value = term instanceof Call call && !call.hasX() ? byEquation(call) : null;
    return value != null ? ofConstants(value) : term.map(Respelling::ofConstants);
  }

  private static @Nullable Term byEquation(Call call) {
    Declaration function = call.declaration();
    return function == null ? null : function.get(EQUATIONS).apply(call.args());
  }

  /** Where two neighbours on a call's ladder are simpler, the recurrence makes it so too. */
  private static @Nullable Term simpler(Call call) {
    Term value = byEquation(call);
    Ladder ladder = Ladder.from(call);
    if (value != null || ladder == null) {
      return value == null ? null : ofConstants(value);
    }
    int lowest = ladder.lowestPositive();
    for (int from = lowest; from >= lowest - 1; from--) {
      try {
        Term first = known(ladder.rung(from), call.name());
        Term second = known(ladder.rung(from + 1), call.name());
        if (first != null && second != null) {
          return Basis.collect(ladder.express(0, from, first, second));
        }
      } catch (ArithmeticException beyondAPole) {
        // The other pair may still be reached.
      }
    }
    return null;
  }

  private static @Nullable Term known(Term rung, String name) {
    Term value = rung instanceof Call call && call.isCall(name) ? byEquation(call) : rung;
    return value == null || value.any(part -> part.isCall(name)) ? null : value;
  }
}
