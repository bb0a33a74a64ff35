package org.antiderive;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.definite.TanhSinh;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Decimals;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Draws integrands, bounds and parameters at many scales. The reference is tanh-sinh quadrature at
 * high precision, between break points that each family knows by construction.
 */
class DefinitePropertyTest {
  private static final int CASES = 36;
  private static final int BITS = 70;

  /**
   * An integrand in a centre c and a scale k, which is smooth but for its features at c.
   *
   * @param hasPole whether it diverges where c is in the interval
   */
  private record Family(String integrand, boolean hasPole) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family("1 + k*exp(-k^2*(x - c)^2)", false),
          new Family("x/(1 + k^2*(x - c)^2)", false),
          new Family("sech(k*(x - c))^2 + 1/(1 + x^2)", false),
          new Family("abs(x - c)*exp(-k*abs(x - c)) + 1/k^2", false),
          new Family("1/(cosh(x - c) - 1 + 1/k^2)", false),
          new Family("log(abs(x - c))*(1 + x/k)", false),
          new Family("sign(x - c)*atan(k*(x - c))", false),
          new Family("1/sqrt(abs(x - c) + 1/k)", false),
          new Family("1/(k*(x - c)) + x", true),
          new Family("exp(-x^2)/(x - c)^2", true),
          new Family("1/(exp((x - c)/k) - 1)", true),
          new Family("floor(tanh(k*(x - c)))", false));

  static Stream<Arguments> draws() {
    Random random = new Random(20_11);
    return IntStream.range(0, CASES)
        .mapToObj(
            at -> {
              Num centre = Num.of(random.nextInt(41) - 20L, 7);
              Num scale = Num.of(10).power(random.nextInt(12) - 2);
              // The centre lies inside or outside, and may be very near to the lower bound.
              Num gap =
                  Num.of(random.nextInt(4) == 0 ? -1 : 1, 3)
                      .multiply(Num.of(10).power(-random.nextInt(3) * 8));
              Num length =
                  Num.of(1 + random.nextInt(9)).multiply(Num.of(10).power(random.nextInt(2)));
              Num from = centre.subtract(gap);
              return Arguments.of(
                  FAMILIES.get(at % FAMILIES.size()),
                  centre,
                  scale,
                  from,
                  from.add(length),
                  random.nextInt(4) == 0);
            });
  }

  @ParameterizedTest
  @MethodSource("draws")
  void agreesWithQuadratureAtHighPrecision(
      Family family, Num centre, Num scale, Num from, Num to, boolean hidesScale) {
    Term shape = Parser.parse(family.integrand()).replace(Sym.of("c"), centre);
    Term integrand = shape.replace(Sym.of("k"), scale);
    Result result =
        Answers.INTEGRATOR.integrate(
            new Problem((hidesScale ? shape : integrand).toString())
                .between(from.toString(), to.toString())
                .assuming(hidesScale ? "k > 0" : "")
                .timeout(Duration.ofMinutes(2)));
    boolean isInside = from.compareValue(centre) < 0;
    if (hidesScale && (result.status() == Status.UNSOLVED || !holds(result, scale))) {
      return; // nothing is claimed for this value of the parameter
    }
    if (family.hasPole() && isInside) {
      assertThat(result.status()).isEqualTo(Status.DIVERGES);
      return;
    }
    assertThat(result.status()).as("%s", result).isIn(Status.SOLVED, Status.NUMERIC);
    Box reference =
        isInside
            ? side(integrand, centre, from).plus(side(integrand, centre, to))
            : side(integrand, from, to);
    Term answer =
        Parser.parse(result.answer(Format.PLAIN).orElseThrow()).replace(Sym.of("k"), scale);
    Box value = Values.at(Point.NONE).best(answer, BITS);
    int rightBits =
        result.status() == Status.SOLVED ? 55 : Decimals.bits(significantDigits(result) - 1) - 1;
    assertThat(reference.isZero() || reference.re().isAccurate(rightBits))
        .as("the reference %s", reference)
        .isTrue();
    assertThat(reference.widened(reference.size().shifted(-rightBits)).meets(value))
        .as("%s is not %s", result, reference)
        .isTrue();
  }

  private static int significantDigits(Result result) {
    return Math.max(
        6, new BigDecimal(result.value().orElseThrow().decimal().orElseThrow()).precision());
  }

  private static boolean holds(Result result, Num scale) {
    String conditions =
        Stream.concat(
                result.assumptions(Format.PLAIN).stream(), result.exceptions(Format.PLAIN).stream())
            .collect(Collectors.joining(", "));
    return Assumptions.NONE
        .with(FactReader.read(conditions))
        .holdAt(Point.of(Map.of(Sym.of("k"), scale.doubleValue())));
  }

  /** The area between a start, where any feature is, and an end on either side of it. */
  private static Box side(Term integrand, Num start, Num end) {
    Num direction = Num.of(end.compareValue(start));
    Term shifted =
        withoutSteps(integrand, start.add(end).multiply(Num.HALF))
            .replace(Sym.X, start.plus(direction.times(Sym.X)));
    return TanhSinh.of(shifted, end.subtract(start).abs(), Point.NONE, BITS);
  }

  /** The one floor in the families is -1 below the centre and 0 above it. */
  private static Term withoutSteps(Term integrand, Num middle) {
    return integrand.isCall("floor")
        ? Num.of(Math.min(0, Values.at(Point.NONE, middle).sign(integrand.arg(0))))
        : integrand;
  }
}
