package org.antiderive.internal.elliptic;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.algebra.ZeroTest;
import org.antiderive.internal.assume.Roots;
import org.antiderive.internal.assume.Signs;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Sends the four branch points of the square root of a cubic or quartic to 0, 1, 1/m and infinity.
 * Of the 24 ways to do so it takes the one that promises the shortest real antiderivative.
 */
public final class CrossRatios {
  /** About the size of the algebraic term that a finite pole of the map brings with it. */
  private static final int ALGEBRAIC_TERM = 30;

  /** About the size of a term with an elliptic integral in it. */
  private static final int ELLIPTIC_TERM = 35;

  /** The price of an amplitude that is real where the integrand is imaginary. */
  private static final int NOT_REAL = 45;

  private final Term numerator;

  /** The product of the radicands over that of the forms. */
  private final Term multiple;

  private final List<Linear> forms;
  private final Term[][] resultants = new Term[4][4];

  /** Positions in the list of forms: those that vanish with sin, cos and delta, and the pole. */
  private record Order(int sine, int cosine, int delta, int pole) {}

  private CrossRatios(Radical radical, List<Linear> forms) {
    this.numerator = radical.numerator();
    this.multiple =
        forms.stream()
            .filter(form -> form.term().hasX())
            .map(Linear::slope)
            .reduce(radical.leadingCoefficient(), Term::over);
    this.forms = forms;
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < row; column++) {
        Term resultant = Simplify.simplify(forms.get(row).resultant(forms.get(column)));
        resultants[row][column] = resultant;
        resultants[column][row] = Num.MINUS_ONE.times(resultant);
      }
    }
  }

  /**
   * The list {s, 1 - s, 1 - m*s, m, L}, whose first three are constant multiples of linear factors
   * of the radicands over L, the fourth factor or 1. Null unless there are three or four different
   * factors and the numerator is that of a base integral. Even quartics have shorter forms, and so
   * have cubics with irrational zeros.
   */
  public static @Nullable Term of(Radical radical) {
    int degree = radical.degree();
    if (degree < 3 || degree > 4 || radical.isEven() || !isLow(radical.numerator(), degree)) {
      return null;
    }
    List<Linear> forms = new ArrayList<>();
    for (Term radicand : radical.radicands()) {
      for (Term factor : factors(radicand)) {
        Linear form = Linear.of(factor, 1);
        if (form != null) {
          forms.add(form);
        } else if (degree == 3 || !addQuadratic(factor, forms)) {
          return null;
        }
      }
    }
    if (degree == 3) {
      forms.add(Linear.ONE);
    }
    return forms.size() == 4 ? new CrossRatios(radical, forms).best() : null;
  }

  /** Whether there is at most one simple pole, and no more growth than the second kind has. */
  private static boolean isLow(Term numerator, int degree) {
    Term below = Simplify.denominator(numerator.varyingFactor());
    int poles = Radical.degree(below);
    int growth = Radical.degree(numerator.times(below)) - poles;
    return Expansion.isPolynomial(numerator.times(below))
        && poles <= 1
        && growth <= (degree == 3 ? 1 - poles : 2);
  }

  /** The factors with x, with signs such that their product looks like a positive multiple. */
  private static List<Term> factors(Term polynomial) {
    if (Radical.degree(polynomial) == 1) {
      return List.of(polynomial);
    }
    Term factored = Simplify.factor(polynomial);
    List<Term> factors = new ArrayList<>(factored.varyingFactor().factors());
    if (!Signs.looksPositive(factored.constantFactor())) {
      factors.sort(Comparator.comparing(Term::size));
      factors.add(factors.remove(factors.size() - 1).negate());
    }
    return factors;
  }

  private static boolean addQuadratic(Term polynomial, List<Linear> forms) {
    NavigableMap<Integer, Term> coefficients = Expansion.coefficients(polynomial);
    if (coefficients == null || coefficients.lastKey() != 2) {
      return false;
    }
    Term half = coefficients.getOrDefault(1, Num.ZERO).times(Num.HALF);
    Term leading = coefficients.lastEntry().getValue();
    Term discriminant = half.pow(2).minus(leading.times(coefficients.getOrDefault(0, Num.ZERO)));
    if (Signs.isPositive(discriminant.negate())) {
      return false;
    }
    Term root = Roots.root(discriminant, 2);
    for (Term slope : List.of(leading, leading.negate())) {
      Term constant = root.plus(half.times(slope).over(leading));
      Term form = Simplify.factor(constant.plus(slope.times(Sym.X))).varyingFactor();
      forms.add(Objects.requireNonNull(Linear.of(form, 1)));
    }
    return true;
  }

  private @Nullable Term best() {
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < row; column++) {
        if (ZeroTest.isZero(resultants[row][column])) {
          return null;
        }
      }
    }
    Term below = Simplify.denominator(numerator.varyingFactor());
    int pole = position(below);
    if (pole >= 0 && isCubic()) {
      return null;
    }
    int favoured = position(numerator.varyingFactor());
    Order best = null;
    int least = Integer.MAX_VALUE;
    for (List<Integer> at : Collections2.orderedPermutations(List.of(0, 1, 2, 3))) {
      Order order = new Order(at.get(0), at.get(1), at.get(2), at.get(3));
      int cost = cost(order, favoured);
      if (cost < least && (pole < 0 || pole == order.pole)) {
        least = cost;
        best = order;
      }
    }
    Order order = Objects.requireNonNull(best);
    return Terms.list(
        ratio(order.sine, order.cosine, order),
        ratio(order.cosine, order.sine, order),
        ratio(order.delta, order.sine, order),
        Simplify.simplify(parameter(order)),
        forms.get(order.pole).term());
  }

  /** The position of the form that a term is a multiple of, or -1. */
  private int position(Term term) {
    Linear form = term.hasX() ? Linear.of(term, 1) : null;
    for (int at = 0; form != null && at < 4; at++) {
      if (ZeroTest.isZero(form.resultant(forms.get(at)))) {
        return at;
      }
    }
    return -1;
  }

  private boolean isCubic() {
    return forms.get(3).equals(Linear.ONE);
  }

  /** An estimate of the size of the antiderivative. */
  private int cost(Order order, int favoured) {
    boolean finitePole = !isCubic() || order.pole != 3;
    Term sine = scale(order.sine, order.cosine, order);
    Term cosine = scale(order.cosine, order.sine, order);
    Term delta = scale(order.delta, order.sine, order);
    Term m = parameter(order);
    int cost = m.size() + sine.size() + (Signs.isPositive(m.minus(Num.ONE)) ? 4 : 0);
    cost += Signs.looksPositive(sine) ? 0 : rootCost(sine, order.sine);
    cost += rootCost(cosine, order.cosine) + rootCost(delta, order.delta);
    Term scales = sine.times(cosine).times(delta);
    cost += Signs.isPositive(scales.times(multiple).negate()) ? NOT_REAL : 0;
    if (isCubic() && finitePole) {
      cost += Signs.isPositive(m) ? 0 : ALGEBRAIC_TERM / 2;
      cost += numerator.hasX() ? 2 * ALGEBRAIC_TERM : ALGEBRAIC_TERM / 2;
    }
    return favoured == (finitePole ? order.pole : order.delta) ? cost - ELLIPTIC_TERM : cost;
  }

  /** What the root of a scaled form adds where it does not cancel the root of that form. */
  private int rootCost(Term scale, int form) {
    int roots = 2 * forms.get(form).term().size() + 8;
    return Signs.isPositive(scale) && forms.get(form).term().hasX()
        ? 0
        : roots + (Signs.looksPositive(scale) ? 0 : 2) + scale.size();
  }

  /** The constant that makes one form over the pole's form equal 1 at the zero of another. */
  private Term scale(int form, int unit, Order order) {
    return resultants[order.pole][unit].over(resultants[form][unit]);
  }

  private Term ratio(int form, int unit, Order order) {
    return Simplify.simplify(scale(form, unit, order))
        .times(forms.get(form).term())
        .over(forms.get(order.pole).term());
  }

  private Term parameter(Order order) {
    return scale(order.sine, order.delta, order).over(scale(order.sine, order.cosine, order));
  }
}
