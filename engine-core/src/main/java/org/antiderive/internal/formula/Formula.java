package org.antiderive.internal.formula;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.formula.Node.Fixed;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Literal;
import org.antiderive.internal.syntax.Syntax.Name;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.text.Suggestions;

/**
 * A rule's condition or result, compiled once.
 *
 * <p>Beside arithmetic, known functions and the vocabulary it has three special forms: {@code
 * defined(u)}, {@code if(condition, u, v)} and {@code sum(u, k, first, last)}.
 */
public final class Formula {

  private final String text;
  private final Vocabulary vocabulary;
  private final Set<String> names = new LinkedHashSet<>();
  private final Node root;
  private final Condition condition;

  /** Compiles the text; throws {@link IllegalArgumentException} on a bad one. */
  public Formula(String text, Vocabulary vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
    this.root = compile(Parser.formula(text));
    this.condition = Condition.of(root, text);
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
      return condition.test(bindings) == Condition.Truth.TRUE;
    } catch (ArithmeticException undefined) {
      return false;
    }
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
      names.add(name.name());
      return new Node.Slot(name.name());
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
      case "and" -> new Condition.Junction(Condition.Truth.TRUE, conditions(apply, -1));
      case "or" -> new Condition.Junction(Condition.Truth.FALSE, conditions(apply, -1));
      case "not" -> new Condition.Not(conditions(apply, 1)[0]);
      case "if" -> {
        Node[] parts = compileAll(apply, 3);
        yield new Node.Choice(Condition.of(parts[0], text), parts[1], parts[2]);
      }
      case "defined" -> new Condition.Defined(compileAll(apply, 1)[0]);
      case "sum" -> summation(apply);
      default -> application(apply);
    };
  }

  private Node[] compileAll(Apply apply, int arity) {
    if (arity >= 0 && apply.args().size() != arity) {
      throw new IllegalArgumentException(
          apply.head() + " takes " + arity + " arguments, not " + apply.args().size());
    }
    Node[] nodes = new Node[apply.args().size()];
    for (int at = 0; at < nodes.length; at++) {
      nodes[at] = compile(apply.args().get(at));
    }
    return nodes;
  }

  private Condition[] conditions(Apply apply, int arity) {
    return Arrays.stream(compileAll(apply, arity))
        .map(node -> Condition.of(node, text))
        .toArray(Condition[]::new);
  }

  private Node summation(Apply apply) {
    if (apply.args().size() != 4 || !(apply.args().get(1) instanceof Name index)) {
      throw new IllegalArgumentException("a sum is written sum(u, k, first, last)");
    }
    boolean usedOutside = names.contains(index.name());
    Node[] parts = compileAll(apply, 4);
    if (!usedOutside) {
      names.remove(index.name());
    }
    return new Node.Summation(parts[0], index.name(), parts[2], parts[3]);
  }

  private Node quoted(Syntax tree) {
    return tree instanceof Apply apply
            && List.of("and", "<", "<=", ">", ">=", "!=").contains(apply.head())
        ? new Node.Operation(
            apply.head(), false, null, apply.args().stream().map(this::quoted).toArray(Node[]::new))
        : compile(tree);
  }

  private Node application(Apply apply) {
    String head = apply.head();
    Declaration function = Declarations.current().find(head, apply.args().size());
    Vocabulary.Word word = vocabulary.find(head);
    if (word != null
        && function != null
        && word.arity() >= 0
        && word.arity() != apply.args().size()) {
      word = null;
    }
    Node[] operands = compileAll(apply, word == null ? -1 : word.arity());
    if (word != null) {
      if (word.body() instanceof Vocabulary.Quoting) {
        operands[0] = quoted(apply.args().get(0));
      }
      return word.body() instanceof Vocabulary.Test test
          ? new Condition.Atom(test.predicate(), operands)
          : new Node.Use(word, operands);
    }
    if (function == null && Form.isFunctionSlot(head)) {
      names.add(head);
      return new Node.Operation(head, true, null, operands);
    }
    if (function == null && !List.of("+", "*", "^", Call.LIST).contains(head)) {
      throw new IllegalArgumentException(whyUnknown(head, operands.length));
    }
    if (Arrays.stream(operands).allMatch(Fixed.class::isInstance)) {
      try {
        return new Fixed(
            Syntax.apply(head, Arrays.stream(operands).map(node -> ((Fixed) node).term).toList()));
      } catch (ArithmeticException undefined) {
        // Like any value that is undefined, this one counts only when it is asked for.
      }
    }
    return new Node.Operation(head, false, function, operands);
  }

  private String whyUnknown(String head, int arity) {
    if (head.equals("?")) {
      return "'?' belongs only in a form";
    }
    Declarations functions = Declarations.current();
    if (!functions.named(head).isEmpty()) {
      return head
          + " takes the arguments of "
          + Joiner.on(" or ").join(functions.named(head))
          + ", not "
          + arity;
    }
    Iterable<String> known =
        Iterables.concat(
            Lists.transform(vocabulary.words(), Vocabulary.Word::name),
            Lists.transform(functions.all(), Declaration::name));
    return "there is no function named "
        + head
        + Suggestions.nearest(head, known).map(near -> "; did you mean " + near + "?").orElse("");
  }
}
