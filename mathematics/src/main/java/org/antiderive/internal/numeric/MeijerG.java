package org.antiderive.internal.numeric;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;

/**
 * Meijer's G function, by Slater's sum of hypergeometric series. The sum has no value where poles
 * coincide, so it is averaged over a small circle of parameters, on which G is analytic.
 */
final class MeijerG {
  private static final int POINTS = 8;

  private MeijerG() {}

  /** The parameters of the gamma functions above the line and below it. */
  private record Row(List<Complex> above, List<Complex> below) {
    Row mirrored() {
      return new Row(map(above, Complex::complement), map(below, Complex::complement));
    }

    int size() {
      return above.size() + below.size();
    }
  }

  static Estimate of(Evaluation evaluation, Call call) {
    Row a = row(evaluation, call.arg(0));
    Row b = row(evaluation, call.arg(1));
    Complex z = evaluation.of(call.arg(2)).value();
    if (z.isZero()) {
      throw new ArithmeticException("meijer_g is not evaluated at 0");
    }
    boolean isMirrored = a.size() == b.size() ? z.abs() > 1 : a.size() > b.size();
    return isMirrored ? mean(b.mirrored(), a.mirrored(), z.log().negate()) : mean(a, b, z.log());
  }

  private static Row row(Evaluation evaluation, Term lists) {
    if (lists.args().size() != 2
        || !lists.args().stream().allMatch(list -> list.isCall(Call.LIST))) {
      throw new ArithmeticException("meijer_g takes two lists of two lists of parameters");
    }
    Function<Term, List<Complex>> values =
        list -> evaluation.ofEach(list.args()).stream().map(Estimate::value).toList();
    return new Row(values.apply(lists.arg(0)), values.apply(lists.arg(1)));
  }

  private static Estimate mean(Row a, Row b, Complex logarithm) {
    double radius = Math.pow(logarithm.epsilon(), 1.0 / POINTS) / 4;
    List<Estimate> terms = new ArrayList<>(List.of(Estimate.of(logarithm.of(0), 0)));
    for (int point = 0; point < POINTS; point++) {
      Complex step = logarithm.pi().times(2 * point + 1).over(POINTS).timesI().exp().times(radius);
      List<Complex> moved =
          IntStream.range(0, b.above.size())
              .mapToObj(j -> b.above.get(j).plus(step.times(j + 1)))
              .toList();
      for (int h = 0; h < moved.size(); h++) {
        terms.add(series(a, new Row(moved, b.below), h, logarithm));
      }
    }
    Estimate sum = Estimate.sum(terms);
    double mass = terms.stream().mapToDouble(term -> term.value().abs()).sum();
    double cut =
        Math.pow(radius * b.above.size() * (4 + logarithm.abs()), POINTS) * sum.value().abs();
    return Estimate.of(
        sum.value().over(POINTS), sum.error() + cut + 256 * logarithm.epsilon() * mass);
  }

  /** The residues at the poles of one gamma function. */
  private static Estimate series(Row a, Row b, int h, Complex logarithm) {
    Scope.check();
    Complex pole = b.above.get(h);
    List<Complex> others = new ArrayList<>(b.above);
    others.remove(h);
    Complex factor = logarithm.times(pole).exp();
    for (Complex argument :
        Iterables.concat(
            map(others, c -> c.minus(pole)), map(a.above, c -> pole.minus(c).plus(1)))) {
      factor = factor.times(gamma(argument));
    }
    for (Complex argument :
        Iterables.concat(
            map(a.below, c -> c.minus(pole)), map(b.below, c -> pole.minus(c).plus(1)))) {
      factor = factor.over(gamma(argument));
    }
    others.addAll(b.below);
    UnaryOperator<Complex> shift = c -> pole.minus(c).plus(1);
    Complex z = logarithm.exp().times((a.below.size() + b.above.size()) % 2 == 0 ? 1 : -1);
    List<Complex> upper = map(Stream.concat(a.above.stream(), a.below.stream()).toList(), shift);
    return Hypergeometric.general(upper, map(others, shift), z).times(factor);
  }

  /** Stirling's series after a shift, which is far quicker than the library at complex points. */
  private static Complex gamma(Complex z) {
    double digits = -Math.log10(z.epsilon());
    Complex shifted = z;
    Complex product = z.of(1);
    while (shifted.re() < 0.7 * digits) {
      Scope.tick();
      product = product.times(shifted);
      shifted = shifted.plus(1);
    }
    Complex sum = shifted.minus(0.5).times(shifted.log()).minus(shifted);
    Complex power = shifted.reciprocal();
    Complex step = power.squared();
    for (int k = 2; k < 1.2 * digits + 2; k += 2) {
      sum = sum.plus(power.times(z.of(Zeta.bernoulli(k).divide(Num.of((long) k * (k - 1))))));
      power = power.times(step);
    }
    return sum.exp().times(z.pi().times(2).sqrt()).over(product);
  }

  private static List<Complex> map(List<Complex> values, UnaryOperator<Complex> change) {
    return values.stream().map(change).toList();
  }
}
