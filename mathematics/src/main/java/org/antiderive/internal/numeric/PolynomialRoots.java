package org.antiderive.internal.numeric;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** All complex roots of a polynomial, by the Weierstrass iteration at the working precision. */
public final class PolynomialRoots {
  private static final int MAX_DEGREE = 200;
  private static final int MAX_ROUNDS = 600;

  private PolynomialRoots() {}

  /** The roots in the symbol. Throws {@link ArithmeticException} if the term is no polynomial. */
  public static List<Estimate> of(Term polynomial, Sym symbol, Evaluation evaluation) {
    List<Estimate> coefficients = new ArrayList<>(coefficients(polynomial, symbol, evaluation));
    while (coefficients.size() > 1 && coefficients.get(coefficients.size() - 1).value().isZero()) {
      coefficients.remove(coefficients.size() - 1);
    }
    int degree = coefficients.size() - 1;
    Complex lead = coefficients.get(degree).value();
    double radius = 0;
    for (int at = 0; at < degree; at++) {
      radius =
          Math.max(
              radius,
              Math.pow(coefficients.get(at).value().abs() / lead.abs(), 1.0 / (degree - at)));
    }
    List<Complex> roots = new ArrayList<>();
    for (int at = 0; at < degree; at++) {
      double angle = 0.7 + 2 * Math.PI * at / degree;
      roots.add(lead.of(Math.cos(angle), Math.sin(angle)).times(radius > 0 ? radius : 1));
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Estimate> settled = improve(coefficients, roots);
      if (settled.size() == degree) {
        return settled;
      }
    }
    throw new ArithmeticException("the roots of " + polynomial + " were not found");
  }

  /** Moves every root once, and returns those at which the polynomial is lost in its own error. */
  private static List<Estimate> improve(List<Estimate> coefficients, List<Complex> roots) {
    Scope.tick();
    List<Estimate> settled = new ArrayList<>();
    for (int at = 0; at < roots.size(); at++) {
      Complex root = roots.get(at);
      Complex value = root.of(0);
      double error = 0;
      for (Estimate coefficient : Lists.reverse(coefficients)) {
        value = value.times(root).plus(coefficient.value());
        error = error * root.abs() + coefficient.error() + 4 * root.epsilon() * value.abs();
      }
      Complex slope = coefficients.get(roots.size()).value();
      for (int other = 0; other < roots.size(); other++) {
        slope = other == at ? slope : slope.times(root.minus(roots.get(other)));
      }
      roots.set(at, root.minus(value.over(slope)));
      if (value.abs() <= error + Double.MIN_NORMAL) {
        settled.add(Estimate.of(roots.get(at), 2 * error / slope.abs()));
      }
    }
    return settled;
  }

  /** The coefficients, the constant first. */
  private static List<Estimate> coefficients(Term term, Sym symbol, Evaluation evaluation) {
    if (!term.contains(symbol)) {
      return List.of(evaluation.of(term));
    }
    Estimate zero = evaluation.of(Num.ZERO);
    if (term.equals(symbol)) {
      return List.of(zero, evaluation.of(Num.ONE));
    }
    List<Term> operands = term.args();
    if (term instanceof Power && term.exponent() instanceof Num n && n.isInt() && n.signum() > 0) {
      operands = Collections.nCopies(n.intValue(), term.base());
    } else if (!(term instanceof Sum || term instanceof Product)) {
      throw new ArithmeticException(term + " is not a polynomial");
    }
    List<Estimate> total = List.of(term instanceof Sum ? zero : evaluation.of(Num.ONE));
    for (Term operand : operands) {
      List<Estimate> next = coefficients(operand, symbol, evaluation);
      total = term instanceof Sum ? add(total, next, 0, zero) : multiply(total, next, zero);
      if (total.size() > MAX_DEGREE + 1) {
        throw new ArithmeticException("the degree is too high");
      }
    }
    return total;
  }

  private static List<Estimate> add(
      List<Estimate> first, List<Estimate> second, int shift, Estimate zero) {
    List<Estimate> sum = new ArrayList<>(first);
    while (sum.size() < second.size() + shift) {
      sum.add(zero);
    }
    for (int at = 0; at < second.size(); at++) {
      sum.set(at + shift, Estimate.sum(List.of(sum.get(at + shift), second.get(at))));
    }
    return sum;
  }

  private static List<Estimate> multiply(
      List<Estimate> first, List<Estimate> second, Estimate zero) {
    List<Estimate> product = List.of();
    for (int at = 0; at < second.size(); at++) {
      product = add(product, first.stream().map(second.get(at)::times).toList(), at, zero);
    }
    return product;
  }
}
