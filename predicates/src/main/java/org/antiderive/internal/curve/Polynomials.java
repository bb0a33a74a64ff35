package org.antiderive.internal.curve;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.antiderive.internal.algebra.Poly;

/** Arithmetic on polynomials of type T, so that one algorithm runs exactly or modulo a prime. */
record Polynomials<T>(
    Function<Poly, T> reader,
    BinaryOperator<T> adder,
    BinaryOperator<T> subtracter,
    BinaryOperator<T> multiplier,
    BinaryOperator<T> divider,
    BinaryOperator<T> inverter,
    UnaryOperator<T> normaliser,
    ToIntFunction<T> measure) {

  static final Polynomials<Poly> EXACT =
      new Polynomials<>(
          Function.identity(),
          Poly::add,
          Poly::subtract,
          Poly::multiply,
          Poly::quotient,
          Poly::inverseModulo,
          Poly::monic,
          Poly::degree);

  static Polynomials<ModPoly> modulo(PrimeField field) {
    return new Polynomials<>(
        field::polynomial,
        ModPoly::plus,
        ModPoly::minus,
        ModPoly::times,
        ModPoly::quotient,
        ModPoly::inverseModulo,
        ModPoly::monic,
        ModPoly::degree);
  }

  T of(Poly polynomial) {
    return reader.apply(polynomial);
  }

  T add(T a, T b) {
    return adder.apply(a, b);
  }

  T subtract(T a, T b) {
    return subtracter.apply(a, b);
  }

  T multiply(T a, T b) {
    return multiplier.apply(a, b);
  }

  T quotient(T a, T b) {
    return divider.apply(a, b);
  }

  T remainder(T a, T b) {
    return degree(a) < degree(b) ? a : subtract(a, multiply(quotient(a, b), b));
  }

  T inverseModulo(T a, T modulus) {
    return inverter.apply(a, modulus);
  }

  T monic(T a) {
    return normaliser.apply(a);
  }

  /** The degree, which is -1 for zero. */
  int degree(T a) {
    return measure.applyAsInt(a);
  }
}
