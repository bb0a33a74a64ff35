package org.antiderive.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** A part of a compiled formula. Having no value is common, so it is null and not thrown. */
abstract class Node {
  abstract @Nullable Term value(Bindings bindings);

  /** The values of some nodes, if they all have one. */
  static @Nullable Operands values(Node[] nodes, Bindings bindings) {
    Term[] values = new Term[nodes.length];
    for (int at = 0; at < values.length; at++) {
      Node node = nodes[at];
      // Most operands are leaves, and a type test is cheaper than a virtual call.
      Term value =
          node instanceof Slot slot
              ? bindings.get(slot.name)
              : node instanceof Fixed fixed ? fixed.term : node.value(bindings);
      if (value == null) {
        return null;
      }
      values[at] = value;
    }
    return Operands.wrapping(values);
  }

  /** A part without names, which is computed once. */
  static final class Fixed extends Node {
    final Term term;

    Fixed(Term term) {
      this.term = term;
    }

    @Override
    Term value(Bindings bindings) {
      return term;
    }
  }

  static final class Slot extends Node {
    private final String name;

    Slot(String name) {
      this.name = name.intern();
    }

    @Override
    Term value(Bindings bindings) {
      return bindings.get(name);
    }
  }

  /** An operator or a known function, or the function that a slot of that name has taken. */
  static final class Operation extends Node {
    private final String head;
    private final boolean isSlot;
    private final @Nullable Declaration function;
    private final Node[] operands;

    Operation(String head, boolean isSlot, @Nullable Declaration function, Node[] operands) {
      this.function = function;
      this.head = head.intern();
      this.isSlot = isSlot;
      this.operands = operands;
    }

    @Override
    @Nullable Term value(Bindings bindings) {
      Operands args = values(operands, bindings);
      if (args == null) {
        return null;
      }
      return function != null
          ? function.call(args)
          : Syntax.apply(isSlot ? bindings.get(head).toString() : head, args);
    }
  }

  /** A call of a helper, or of a method, whose values are kept for the rest of the problem. */
  static final class Use extends Node {
    private static final Scope.Key<Map<Key, Optional<Term>>> REMEMBERED =
        new Scope.Key<>(HashMap::new);

    private final Vocabulary.Word word;
    private final Node[] operands;

    /** Comparing by hand spares a cold start the record's generated code. */
    private record Key(String signature, Operands args) {
      @Override
      public boolean equals(@Nullable Object other) {
        return other instanceof Key key && signature.equals(key.signature) && args.equals(key.args);
      }

      @Override
      public int hashCode() {
        return signature.hashCode() + args.hashCode();
      }
    }

    Use(Vocabulary.Word word, Node[] operands) {
      this.word = word;
      this.operands = operands;
    }

    @Override
    @Nullable Term value(Bindings bindings) {
      Operands args = values(operands, bindings);
      return args == null ? null : word.remembered() ? remembered(args) : word.body().apply(args);
    }

    private @Nullable Term remembered(Operands args) {
      Map<Key, Optional<Term>> known = REMEMBERED.get();
      Key key = new Key(word.signature(), args);
      Optional<Term> value = known.get(key);
      if (value == null) {
        value = Optional.ofNullable(word.body().apply(args));
        known.put(key, value);
      }
      return value.orElse(null);
    }
  }

  /** {@code if(condition, u, v)}. */
  static final class Choice extends Node {
    private final Condition condition;
    private final Node whenTrue;
    private final Node whenFalse;

    Choice(Condition condition, Node whenTrue, Node whenFalse) {
      this.condition = condition;
      this.whenTrue = whenTrue;
      this.whenFalse = whenFalse;
    }

    @Override
    @Nullable Term value(Bindings bindings) {
      Condition.Truth truth = condition.test(bindings);
      return truth == Condition.Truth.NO_VALUE
          ? null
          : (truth == Condition.Truth.TRUE ? whenTrue : whenFalse).value(bindings);
    }
  }

  /** {@code sum(u, k, first, last)}. */
  static final class Summation extends Node {
    private static final int MAX_SUMMANDS = 5000;

    private final Node summand;
    private final String index;
    private final Node from;
    private final Node to;

    Summation(Node summand, String index, Node from, Node to) {
      this.summand = summand;
      this.index = index;
      this.from = from;
      this.to = to;
    }

    @Override
    @Nullable Term value(Bindings bindings) {
      if (!(from.value(bindings) instanceof Num first && to.value(bindings) instanceof Num last)) {
        return null;
      }
      if ((long) last.intValue() - first.intValue() >= MAX_SUMMANDS) {
        throw new LimitException("an expansion has more than " + MAX_SUMMANDS + " summands");
      }
      List<Term> terms = new ArrayList<>();
      for (long k = first.intValue(); k <= last.intValue(); k++) {
        Scope.check();
        Term term = summand.value(bindings.with(index, Num.of(k)));
        if (term == null) {
          return null;
        }
        terms.add(term);
      }
      return Terms.sum(terms);
    }
  }
}
