package org.antiderive.internal.language;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Equations for one function, as in {@code "log(1) = 0; log(E^n) = n if rational(n)"}. A name on
 * the left takes any term, and the value {@code inf} says that the function is infinite there.
 */
public final class Equations {
  private static final String INFINITE = "inf";

  private final Declaration function;
  private final List<Equation> all = new ArrayList<>();

  /** One equation; its condition is empty where it has none. */
  public record Equation(
      Syntax.Apply left, String right, String condition, List<Shape> shapes, List<String> names) {
    public boolean isInfinite() {
      return right.equals(INFINITE);
    }
  }

  /** A fixed term, a name with a fixed factor, or a call or power with shapes for its operands. */
  record Shape(Term fixed, int name, String head, List<Shape> operands) {}

  /** Reads an annotation, if it is there. Throws {@link IllegalArgumentException} on a bad one. */
  public Equations(Declaration function, String annotation) {
    this.function = function;
    String text = Objects.requireNonNullElse(function.annotation(annotation), "");
    for (String equation : Splitter.on(';').trimResults().omitEmptyStrings().split(text)) {
      all.add(function.owner().use(() -> read(DeclaredFormulas.withoutX(equation))));
    }
  }

  private Equation read(String text) {
    int equals = text.indexOf('=');
    if (equals < 0
        || !(Parser.formula(text.substring(0, equals)) instanceof Syntax.Apply left)
        || !left.head().equals(function.name())
        || !function.signature().takes(left.args().size())) {
      throw new IllegalArgumentException(
          "'" + text + "' is not an equation such as " + function + " = 0");
    }
    List<String> names = new ArrayList<>();
    List<Shape> shapes = left.args().stream().map(arg -> shape(arg, names)).toList();
    int condition = text.indexOf(" if ", equals);
    return new Equation(
        left,
        text.substring(equals + 1, condition < 0 ? text.length() : condition).strip(),
        condition < 0 ? "" : text.substring(condition + " if ".length()).strip(),
        shapes,
        names);
  }

  private static Shape shape(Syntax tree, List<String> names) {
    if (!hasName(tree)) {
      return new Shape(tree.toTerm(), -1, "", List.of());
    }
    if (tree instanceof Syntax.Apply apply && !List.of("*", "+").contains(apply.head())) {
      return new Shape(
          Num.ONE, -1, apply.head(), apply.args().stream().map(arg -> shape(arg, names)).toList());
    }
    Term multiple = tree.toTerm();
    List<Term> free =
        multiple.factors().stream().filter(factor -> factor.any(Equations::isName)).toList();
    if (free.size() != 1 || !(free.get(0) instanceof Sym name)) {
      throw new IllegalArgumentException(
          "an argument on the left may be a multiple of one name, but not " + multiple);
    }
    if (!names.contains(name.name())) {
      names.add(name.name());
    }
    return new Shape(multiple.over(name), names.indexOf(name.name()), "", List.of());
  }

  private static boolean isName(Term term) {
    return term instanceof Sym symbol && Syntax.constant(symbol.name()) == null;
  }

  private static boolean hasName(Syntax tree) {
    return tree instanceof Syntax.Apply apply
        ? apply.args().stream().anyMatch(Equations::hasName)
        : tree instanceof Syntax.Name name && Syntax.constant(name.name()) == null;
  }

  public List<Equation> all() {
    return Collections.unmodifiableList(all);
  }

  /** The value that the first fitting equation gives, or null. Throws where that is infinite. */
  public @Nullable Term apply(List<Term> args) {
    for (int at = 0; at < all.size(); at++) {
      Equation equation = all.get(at);
      Term[] values = new Term[equation.names.size()];
      if (!matches(equation.shapes, args, values)) {
        continue;
      }
      Bindings bindings = new Bindings(equation.names, Operands.wrapping(values));
      if (equation.condition.isEmpty()
          || DeclaredFormulas.formula(function, equation.condition).holds(bindings)) {
        if (equation.isInfinite()) {
          throw new ArithmeticException(
              function.name() + "(" + Joiner.on(", ").join(args) + ") is infinite");
        }
        return DeclaredFormulas.formula(function, equation.right).value(bindings);
      }
    }
    return null;
  }

  private static boolean matches(List<Shape> shapes, List<Term> terms, Term[] values) {
    boolean matches = shapes.size() == terms.size();
    for (int at = 0; matches && at < shapes.size(); at++) {
      matches = matches(shapes.get(at), terms.get(at), values);
    }
    return matches;
  }

  private static boolean matches(Shape shape, Term term, Term[] values) {
    if (!shape.head.isEmpty()) {
      return (term instanceof Power ? shape.head.equals("^") : term.isCall(shape.head))
          && matches(shape.operands, term.args(), values);
    }
    if (shape.name < 0) {
      return shape.fixed.equals(term);
    }
    Term value = shape.fixed.isOne() ? term : term.over(shape.fixed);
    boolean agrees = values[shape.name] == null || values[shape.name].equals(value);
    values[shape.name] = value;
    return agrees;
  }
}
