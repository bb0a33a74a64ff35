package org.antiderive.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.assume.Fact;
import org.antiderive.internal.definite.Conditional;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Reads a product of two polynomials of one family, times the weight that the family declares. */
public final class Orthogonality {
  private Orthogonality() {}

  /**
   * The two degrees, the square of the norm of the first, and the weight; null for another
   * integrand.
   */
  public static @Nullable Term of(Term integrand, Term lo, Term hi) {
    List<Call> members = new ArrayList<>();
    for (Term factor : integrand.factors()) {
      if (factor.base() instanceof Call call
          && declared(call) != null
          && (factor.exponent().isOne() || factor.exponent().equals(Num.TWO))) {
        members.addAll(Collections.nCopies(factor.exponent().coefficient().intValue(), call));
      }
    }
    if (members.isEmpty() || members.size() > 2) {
      return null;
    }
    Call first = members.get(0);
    List<Term> arguments = new ArrayList<>(first.args());
    Term degree = members.size() == 2 ? members.get(1).arg(0) : Num.ZERO;
    arguments.set(0, degree);
    Term family =
        DeclaredFormulas.value(
            Objects.requireNonNull(first.declaration()),
            Objects.requireNonNull(declared(first)),
            first.args());
    Term scale =
        Simplify.together(integrand.over(first).over(first.with(arguments)).over(family.arg(0)));
    if (scale.hasX()
        || !arguments.get(arguments.size() - 1).equals(Sym.X)
        || !family.arg(1).equals(lo)
        || !family.arg(2).equals(hi)) {
      return null;
    }
    return Terms.list(first.arg(0), degree, scale.times(family.arg(3)), family.arg(0));
  }

  /** The value, on the condition that the degrees are whole and not negative. */
  public static Term forDegrees(List<Term> degrees, Term value) {
    List<Fact> facts = new ArrayList<>();
    for (Term degree : degrees) {
      facts.add(new Fact(degree, Fact.Relation.INTEGER));
      facts.add(new Fact(degree, Fact.Relation.AT_LEAST));
    }
    return new Conditional(value, facts).toTerm();
  }

  private static @Nullable String declared(Call call) {
    return call.declaration() == null ? null : call.declaration().annotation("orthogonal");
  }
}
