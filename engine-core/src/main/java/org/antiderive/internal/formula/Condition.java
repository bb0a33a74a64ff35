package org.antiderive.internal.formula;

import java.util.List;
import java.util.function.Predicate;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** A part of a compiled formula that is true or false, or has no value. */
abstract class Condition extends Node {
  enum Truth {
    TRUE,
    FALSE,
    NO_VALUE;

    static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }
  }

  abstract Truth test(Bindings bindings);

  @Override
  final @Nullable Term value(Bindings bindings) {
    Truth truth = test(bindings);
    return truth == Truth.NO_VALUE
        ? null
        : truth == Truth.TRUE ? Vocabulary.TRUE : Vocabulary.FALSE;
  }

  /** A node where a condition must stand; the formula's text is for the error if it is none. */
  static Condition of(Node node, String text) {
    return node instanceof Condition condition ? condition : new Valued(node, text);
  }

  private static final class Valued extends Condition {
    private final Node node;
    private final String text;

    Valued(Node node, String text) {
      this.node = node;
      this.text = text;
    }

    @Override
    Truth test(Bindings bindings) {
      Term value = node.value(bindings);
      if (value == null) {
        return Truth.NO_VALUE;
      }
      if (!value.equals(Vocabulary.TRUE) && !value.equals(Vocabulary.FALSE)) {
        throw new IllegalArgumentException("'" + text + "' is not a condition");
      }
      return Truth.of(value.equals(Vocabulary.TRUE));
    }
  }

  /** A call of a predicate. */
  static final class Atom extends Condition {
    private final Predicate<List<Term>> predicate;
    private final Node[] operands;

    Atom(Predicate<List<Term>> predicate, Node[] operands) {
      this.predicate = predicate;
      this.operands = operands;
    }

    @Override
    Truth test(Bindings bindings) {
      Operands args = values(operands, bindings);
      return args == null ? Truth.NO_VALUE : Truth.of(predicate.test(args));
    }
  }

  static final class Not extends Condition {
    private final Condition operand;

    Not(Condition operand) {
      this.operand = operand;
    }

    @Override
    Truth test(Bindings bindings) {
      Truth truth = operand.test(bindings);
      return truth == Truth.NO_VALUE ? truth : Truth.of(truth == Truth.FALSE);
    }
  }

  /** {@code and}, which reads on past what is true, or {@code or}, past what is false. */
  static final class Junction extends Condition {
    private final Truth passed;
    private final Condition[] operands;

    Junction(Truth passed, Condition[] operands) {
      this.passed = passed;
      this.operands = operands;
    }

    @Override
    Truth test(Bindings bindings) {
      for (Condition operand : operands) {
        Truth truth = operand.test(bindings);
        if (truth != passed) {
          return truth;
        }
      }
      return passed;
    }
  }

  static final class Defined extends Condition {
    private final Node operand;

    Defined(Node operand) {
      this.operand = operand;
    }

    @Override
    Truth test(Bindings bindings) {
      try {
        return Truth.of(operand.value(bindings) != null);
      } catch (ArithmeticException undefined) {
        return Truth.FALSE;
      }
    }
  }
}
