package org.antiderive.internal.powers;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Splits a polynomial factor so that each part, times the rest, is x^k times a function of x^n. */
public final class ResidueClasses {
  private ResidueClasses() {}

  /** The sum over the classes; null where there is only one. */
  public static @Nullable Term of(Term u) {
    List<Term> polynomials = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    for (Term factor : u.factors()) {
      if (factor.exponent().hasX()) {
        return null;
      }
      (Expansion.isExpandable(factor) && Expansion.isPolynomial(factor) ? polynomials : others)
          .add(factor);
    }
    GeneralisedPolynomial.Family family =
        polynomials.isEmpty()
            ? null
            : GeneralisedPolynomial.read(Lists.transform(others, Term::base));
    if (family == null
        || !(family.step() instanceof Num step && step.isInt() && step.intValue() > 1)) {
      return null;
    }
    NavigableMap<Integer, Term> coefficients =
        Objects.requireNonNull(Expansion.coefficients(Terms.product(polynomials)));
    // Even and odd terms part first, since the even ones may still be best taken together.
    boolean byParity =
        step.intValue() % 2 == 0
            && coefficients.keySet().stream().map(degree -> degree % 2).distinct().count() > 1;
    int modulus = byParity ? 2 : step.intValue();
    Map<Integer, NavigableMap<Integer, Term>> classes = new TreeMap<>();
    coefficients.forEach(
        (degree, coefficient) ->
            classes
                .computeIfAbsent(degree % modulus, key -> new TreeMap<>())
                .put(degree, coefficient));
    List<Term> parts = new ArrayList<>();
    for (NavigableMap<Integer, Term> members : classes.values()) {
      List<Term> terms = new ArrayList<>();
      members.forEach(
          (degree, coefficient) ->
              terms.add(coefficient.times(Sym.X.pow(degree - members.firstKey()))));
      parts.add(Terms.product(others).times(Sym.X.pow(members.firstKey())).times(Terms.sum(terms)));
    }
    return parts.size() < 2 ? null : Terms.sum(parts);
  }
}
