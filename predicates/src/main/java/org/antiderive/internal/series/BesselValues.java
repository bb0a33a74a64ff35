package org.antiderive.internal.series;

import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.language.Equations;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes out a function of half-integer order by its declared equations and recurrence. */
final class BesselValues {
  private static final int LARGEST_ORDER = 12;
  private static final Declaration.Key<Equations> REWRITES =
      new Declaration.Key<>(function -> new Equations(function, "rewrite"));

  private BesselValues() {}

  static Term of(Call call) {
    Declaration function = call.declaration();
    if (function == null) {
      return call;
    }
    Term value = halfInteger(function, call.arg(0), call.arg(1));
    return value == null ? call : value;
  }

  private static @Nullable Term halfInteger(Declaration function, Term order, Term z) {
    if (!(order instanceof Num n)
        || !n.add(Num.HALF).isInt()
        || Math.abs(n.doubleValue()) > LARGEST_ORDER
        || function.annotation("recurrence") == null) {
      return null;
    }
    Equations rewrites = function.get(REWRITES);
    Term known = rewrites.apply(List.of(n, z));
    if (known != null || n.abs().equals(Num.HALF)) {
      return known;
    }
    // The recurrence gives f(k + 1) from f(k) and f(k - 1), and is solved for the one wanted.
    Num middle = n.subtract(Num.of(n.signum()));
    Term wanted = function.call(List.of(n, z));
    String recurrence = Objects.requireNonNull(function.annotation("recurrence"));
    Term relation =
        DeclaredFormulas.value(
                function, recurrence.substring(recurrence.indexOf('=') + 1), List.of(middle, z))
            .minus(function.call(List.of(middle.add(Num.ONE), z)));
    Term rest = relation.replace(wanted, Num.ZERO);
    Term slope = Simplify.together(relation.replace(wanted, Num.ONE).minus(rest));
    return ClosedForms.distribute(ClosedForms.functions(rest.over(slope).negate()));
  }
}
