package org.antiderive.internal.definite;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.assume.Assumptions;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.SamplePoint;
import org.jspecify.annotations.Nullable;

/** Values of the parameters that satisfy some assumptions. */
public final class Witnesses {
  private static final int SAMPLES = 8;

  private Witnesses() {}

  /** One such point, with positive values where that is possible; null if none is found. */
  public static @Nullable Point first(Assumptions assumptions) {
    return of(assumptions).findFirst().orElse(null);
  }

  /** A few such points, of both signs. */
  public static Stream<Point> of(Assumptions assumptions) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(index -> assumptions.admit(new SamplePoint(2 * index, index)))
        .filter(Objects::nonNull);
  }
}
