package org.antiderive.internal.definite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.term.Scope;

/** What is kept of definite integrals for the rest of a problem, by {@link Integral#key}. */
public final class Memory {
  public static final Scope.Key<Memory> CURRENT = new Scope.Key<>(Memory::new);

  private final Map<List<Object>, Partition> partitions = new HashMap<>();
  private final Map<List<Object>, Optional<Total>> totals = new HashMap<>();

  Map<List<Object>, Partition> partitions() {
    return partitions;
  }

  Map<List<Object>, Optional<Total>> totals() {
    return totals;
  }
}
