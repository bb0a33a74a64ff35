package org.antiderive.internal.formula;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.syntax.KnownFunction;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Literal;
import org.antiderive.internal.syntax.Syntax.Name;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A rule's condition or result, compiled once.
 *
 * <p>Beside arithmetic, known functions and the vocabulary it has three special forms: {@code
 * defined(u)}, {@code if(condition, u, v)} and {@code sum(u, k, first, last)}.
 */
public final class Formula {
  private static final Scope.Key<Map<Use, Optional<Term>>> REMEMBERED =
      new Scope.Key<>(HashMap::new);

  private static final int MAX_SUMMANDS = 5000;

  private final String text;
  private final Vocabulary vocabulary;
  private final Set<String> names = new LinkedHashSet<>();
  private final Node root;

  /** A part of a formula. Having no value is common in conditions, so it is null and not thrown. */
  private interface Node {
    @Nullable Term value(Bindings bindings);
  }

  /** A part without names, which is computed once. */
  private record Fixed(Term term) implements Node {
    @Override
    public Term value(Bindings bindings) {
      return term;
    }
  }

  /** One call of a method. Comparing by hand spares a cold start the record's generated code. */
  private record Use(String signature, List<Term> args) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Use use && signature.equals(use.signature) && args.equals(use.args);
    }

    @Override
    public int hashCode() {
      return args.isEmpty()
          ? 0
          : signature.hashCode()
              + args.get(0).hashCode()
              + 31 * args.get(args.size() - 1).hashCode();
    }
  }

  /** Compiles the text; throws {@link IllegalArgumentException} on a bad one. */
  public Formula(String text, Vocabulary vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
    this.root = compile(Parser.formula(text));
  }

  public String text() {
    return text;
  }

  /** The names that the formula needs values for. */
  public Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  /** The value; throws {@link ArithmeticException} where there is none. */
  public Term value(Bindings bindings) {
    Term value = root.value(bindings);
    if (value == null) {
      throw new NoValueException(text);
    }
    return value;
  }

  /** Whether the condition holds. One that has no value does not. */
  public boolean holds(Bindings bindings) {
    try {
      return Boolean.TRUE.equals(test(root, bindings));
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  private @Nullable Boolean test(Node node, Bindings bindings) {
    Term value = node.value(bindings);
    if (value == null) {
      return null;
    }
    if (value.equals(Vocabulary.TRUE)) {
      return true;
    }
    if (!value.equals(Vocabulary.FALSE)) {
      throw new IllegalArgumentException("'" + text + "' is not a condition");
    }
    return false;
  }

  private static @Nullable Term truth(@Nullable Boolean value) {
    return value == null ? null : value ? Vocabulary.TRUE : Vocabulary.FALSE;
  }

  private Node compile(Syntax tree) {
    if (tree instanceof Literal literal) {
      return new Fixed(literal.value());
    }
    if (tree instanceof Name name) {
      Term constant = Syntax.constant(name.name());
      if (constant != null) {
        return new Fixed(constant);
      }
      String slot = name.name();
      names.add(slot);
      return bindings -> bindings.get(slot);
    }
    Apply apply = (Apply) tree;
    List<Syntax> args = apply.args();
    return switch (apply.head()) {
      case "==" -> compile(new Apply("equal", args));
      case "!=" -> compile(new Apply("not", new Apply("equal", args)));
      case "<" -> compile(new Apply("less", args));
      case ">" -> compile(new Apply("less", Lists.reverse(args)));
      case "<=" -> compile(new Apply("atMost", args));
      case ">=" -> compile(new Apply("atMost", Lists.reverse(args)));
      case "and", "or" -> junction(apply.head().equals("or"), compileAll(apply, -1));
      case "not" ->
          choice(
              compileAll(apply, 1).get(0), new Fixed(Vocabulary.FALSE), new Fixed(Vocabulary.TRUE));
      case "if" -> {
        List<Node> parts = compileAll(apply, 3);
        yield choice(parts.get(0), parts.get(1), parts.get(2));
      }
      case "defined" -> defined(compileAll(apply, 1).get(0));
      case "sum" -> summation(apply);
      default -> application(apply);
    };
  }

  private List<Node> compileAll(Apply apply, int arity) {
    if (arity >= 0 && apply.args().size() != arity) {
      throw new IllegalArgumentException(
          apply.head() + " takes " + arity + " arguments, not " + apply.args().size());
    }
    List<Node> nodes = new ArrayList<>();
    for (Syntax arg : apply.args()) {
      nodes.add(compile(arg));
    }
    return nodes;
  }

  private Node junction(boolean decisive, List<Node> operands) {
    return bindings -> {
      for (int at = 0; at < operands.size(); at++) {
        Boolean holds = test(operands.get(at), bindings);
        if (holds == null || holds == decisive) {
          return truth(holds);
        }
      }
      return truth(!decisive);
    };
  }

  private Node choice(Node condition, Node whenTrue, Node whenFalse) {
    return bindings -> {
      Boolean holds = test(condition, bindings);
      return holds == null ? null : (holds ? whenTrue : whenFalse).value(bindings);
    };
  }

  private static Node defined(Node operand) {
    return bindings -> {
      try {
        return truth(operand.value(bindings) != null);
      } catch (ArithmeticException undefined) {
        return Vocabulary.FALSE;
      }
    };
  }

  private Node summation(Apply apply) {
    if (apply.args().size() != 4 || !(apply.args().get(1) instanceof Name index)) {
      throw new IllegalArgumentException("a sum is written sum(u, k, first, last)");
    }
    boolean usedOutside = names.contains(index.name());
    List<Node> parts = compileAll(apply, 4);
    if (!usedOutside) {
      names.remove(index.name());
    }
    return bindings -> {
      if (!(parts.get(2).value(bindings) instanceof Num first
          && parts.get(3).value(bindings) instanceof Num last)) {
        return null;
      }
      if ((long) last.intValue() - first.intValue() >= MAX_SUMMANDS) {
        throw new LimitException("an expansion has more than " + MAX_SUMMANDS + " summands");
      }
      List<Term> terms = new ArrayList<>();
      for (long k = first.intValue(); k <= last.intValue(); k++) {
        Scope.check();
        Term term = parts.get(0).value(bindings.with(index.name(), Num.of(k)));
        if (term == null) {
          return null;
        }
        terms.add(term);
      }
      return Terms.sum(terms);
    };
  }

  private Node application(Apply apply) {
    String head = apply.head();
    Vocabulary.Word word = vocabulary.find(head);
    List<Node> operands = compileAll(apply, word == null ? -1 : word.arity());
    if (word != null) {
      Vocabulary.Body body = word.remembered() ? args -> remembered(word, args) : word.body();
      return bindings -> call(body, operands, bindings);
    }
    if (Form.isFunctionSlot(head)) {
      names.add(head);
      return bindings ->
          call(args -> Syntax.apply(bindings.get(head).toString(), args), operands, bindings);
    }
    if (KnownFunction.named(head) == null && !List.of("+", "*", "^", Call.LIST).contains(head)) {
      throw new IllegalArgumentException(
          head.equals("?") ? "'?' belongs only in a form" : "there is no function named " + head);
    }
    if (operands.stream().allMatch(Fixed.class::isInstance)) {
      try {
        return new Fixed(
            Syntax.apply(head, Lists.transform(operands, node -> ((Fixed) node).term)));
      } catch (ArithmeticException undefined) {
        // Like any value that is undefined, this one counts only when it is asked for.
      }
    }
    Vocabulary.Body operator = args -> Syntax.apply(head, args);
    return bindings -> call(operator, operands, bindings);
  }

  /** Applies a function to the values of some operands, if they all have one. */
  private static @Nullable Term call(
      Vocabulary.Body function, List<Node> operands, Bindings bindings) {
    Term[] values = new Term[operands.size()];
    for (int at = 0; at < values.length; at++) {
      Term value = operands.get(at).value(bindings);
      if (value == null) {
        return null;
      }
      values[at] = value;
    }
    return function.apply(Arrays.asList(values));
  }

  private static @Nullable Term remembered(Vocabulary.Word word, List<Term> args) {
    Map<Use, Optional<Term>> known = REMEMBERED.get();
    Use key = new Use(word.signature(), args);
    Optional<Term> value = known.get(key);
    if (value == null) {
      value = Optional.ofNullable(word.body().apply(args));
      known.put(key, value);
    }
    return value.orElse(null);
  }
}
