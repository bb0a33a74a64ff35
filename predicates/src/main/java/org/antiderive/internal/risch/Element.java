package org.antiderive.internal.risch;

import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * An integrand as an element of its tower.
 *
 * @param value the integrand times the scale, which is what the tower's base integrates
 * @param scale the derivative of x in the tower
 * @param divisors the denominators that held roots before those were cleared
 * @param squares the radicands and denominators that are written as c + k*z^2
 * @param angles for each monomial that stands for sines and cosines, the first of two spare
 *     variables
 * @param parameters how many symbols the constants hold
 * @param deeper the next reading that would apply more relations, if any
 */
record Element(
    Tower tower,
    Ratio value,
    Ratio scale,
    List<Ratio> divisors,
    List<Square> squares,
    Map<Monomial, Integer> angles,
    int parameters,
    TowerReader.@Nullable Depth deeper) {}
