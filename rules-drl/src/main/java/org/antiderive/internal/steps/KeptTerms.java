package org.antiderive.internal.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.definite.Results;
import org.antiderive.internal.driver.Firing;
import org.antiderive.internal.rules.RuleOrigin;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Tidies an answer around the terms that users' rules wrote, which stay as they were written. */
public final class KeptTerms {
  private KeptTerms() {}

  /** The antiderivative that a trace ends in, tidied. */
  public static Term tidied(Term raw, List<Firing> firings, UnaryOperator<Term> tidy) {
    if (firings.stream().noneMatch(firing -> RuleOrigin.keepsSpelling(firing.rule()))) {
      return tidy.apply(raw);
    }
    Set<Term> written = Expansion.linearParts(fromUsers(firings)).keySet();
    List<Term> kept = new ArrayList<>();
    List<Term> rest = new ArrayList<>();
    Expansion.linearParts(raw)
        .forEach(
            (part, coefficient) ->
                (part.hasX() && written.contains(part) ? kept : rest)
                    .add(Simplify.simplify(coefficient).times(part)));
    return Terms.sum(kept).plus(tidy.apply(Terms.sum(rest)));
  }

  /** What the answer would be if the other rules' own terms were left out. */
  private static Term fromUsers(List<Firing> firings) {
    Trace trace = new Trace(firings);
    Map<Term, Term> shares = new HashMap<>();
    Term share = Num.ZERO;
    for (int index : trace.inOrderOfFinishing()) {
      Firing firing = trace.get(index);
      try {
        share = filled(firing.result(), shares);
        if (!RuleOrigin.keepsSpelling(firing.rule())) {
          share = Expansion.collect(share.minus(filled(firing.result(), Map.of())));
        }
      } catch (ArithmeticException notLinearInItsIntegrals) {
        share = Num.ZERO;
      }
      shares.put(firing.goal(), share);
    }
    return share;
  }

  private static Term filled(Term result, Map<Term, Term> values) {
    return Results.assemble(withValues(result, values));
  }

  private static Term withValues(Term term, Map<Term, Term> values) {
    return Trace.isGoal(term)
        ? values.getOrDefault(term, Num.ZERO)
        : term.map(arg -> withValues(arg, values));
  }
}
