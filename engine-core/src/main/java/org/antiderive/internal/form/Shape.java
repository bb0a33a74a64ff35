package org.antiderive.internal.form;

import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A form compiled for matching. Slots are numbered by their {@link Form}. */
sealed interface Shape {
  /** Matches only an equal term. */
  record Exact(Term term) implements Shape {}

  /** Binds a name to a term, which must be free of x if the slot is constant. */
  record Slot(int index, boolean constant, boolean optional) implements Shape {}

  /** A constant expression in other slots, such as 2*n, compared once those are bound. */
  record Derived(Term expression) implements Shape {}

  /** A power; an optional exponent may be an unwritten 1. */
  record Raised(Shape base, Shape exponent) implements Shape {}

  /** A call of a named function or, where the index is not -1, of the function that it binds. */
  record Applied(String name, int index, List<Shape> args) implements Shape {}

  /** A factor that may be missing; its slots then take the given values. */
  record Omissible(Shape shape, List<Map.Entry<Slot, Term>> whenMissing) implements Shape {}

  /**
   * A sum or a product in any order.
   *
   * @param parts each takes one operand
   * @param constant takes every operand that is free of x
   * @param rest share the remaining operands: each takes one, and the last takes all the others
   */
  record Gathered(boolean isSum, List<Shape> parts, @Nullable Shape constant, List<Slot> rest)
      implements Shape {}
}
