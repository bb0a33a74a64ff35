package org.antiderive.internal.form;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Name;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * A pattern such as {@code (c?*x)^m? * (a + b?*x^n)^p}.
 *
 * <p>Slots named u, v, w, P or Q, with or without digits, take any term; F, G and H before a
 * bracket take a function; all others take terms free of x. A slot marked {@code ?} may be absent:
 * it is then 0 in a sum and 1 in a product or an exponent. A power in brackets marked {@code ?} may
 * be missing from a product, with exponent 0.
 */
public final class Form {
  private static final String OMISSIBLE = "?";

  private static final Pattern TERM_SLOT = Pattern.compile("[uvwPQ]\\d*");

  private final String text;
  private final List<String> names = new ArrayList<>();
  private final String[] nameArray;
  private final Shape shape;

  private Form(String text) {
    this.text = text;
    this.shape = compile(marked(Parser.formula(text)).toTerm());
    this.nameArray = names.toArray(String[]::new);
  }

  /** Reads a form; throws {@link IllegalArgumentException} on a bad one. */
  public static Form parse(String text) {
    return new Form(text);
  }

  public String text() {
    return text;
  }

  /** The names that a match binds, in the order of its values. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The same as an array, which the caller must not change. */
  public String[] nameArray() {
    return nameArray;
  }

  /** Every way in which the term matches, in an order that is the same on every run. */
  public List<List<Term>> match(Term term) {
    return new Matcher(names).run(shape, term);
  }

  Shape shape() {
    return shape;
  }

  /** Whether a slot of this name takes only terms free of x. */
  public static boolean isConstantSlot(String name) {
    return !TERM_SLOT.matcher(name).matches() && !isFunctionSlot(name);
  }

  /** Whether a slot of this name takes a function. */
  public static boolean isFunctionSlot(String name) {
    return name.length() == 1 && "FGH".contains(name);
  }

  /** Moves the mark of an optional slot into its name, so that it survives the canonical form. */
  private static Syntax marked(Syntax tree) {
    if (!(tree instanceof Apply apply)) {
      return tree;
    }
    if (apply.head().equals("?") && apply.args().get(0) instanceof Name slot) {
      return new Name(slot.name() + "?");
    }
    return new Apply(apply.head(), apply.args().stream().map(Form::marked).toList());
  }

  private static String bare(Sym slot) {
    return slot.name().replace("?", "");
  }

  private static boolean isSlot(Term term) {
    return term instanceof Sym symbol && !symbol.hasX() && !symbol.isNumber();
  }

  private static boolean varies(Term pattern) {
    return pattern.hasX() || pattern.any(part -> isSlot(part) && !isConstantSlot(bare((Sym) part)));
  }

  private int index(String name) {
    if (!names.contains(name)) {
      names.add(name.intern()); // equal names are then quick to compare
    }
    return names.indexOf(name);
  }

  private Shape compile(Term pattern) {
    if (isSlot(pattern)) {
      return slot((Sym) pattern);
    }
    if (!pattern.any(
        part ->
            isSlot(part)
                || part.isCall(OMISSIBLE)
                || (part instanceof Call call && isFunctionSlot(call.name())))) {
      return pattern instanceof Sum || pattern instanceof Product
          ? gathered(pattern)
          : new Shape.Exact(pattern);
    }
    if (pattern instanceof Call call && !call.isCall(OMISSIBLE)) {
      List<Declaration> namesakes = Declarations.current().named(call.name());
      if (call.declaration() == null && !namesakes.isEmpty()) {
        throw new IllegalArgumentException(
            call.name() + " takes the arguments of " + Joiner.on(" or ").join(namesakes));
      }
      int index = isFunctionSlot(call.name()) ? index(call.name()) : -1;
      return new Shape.Applied(
          call.name(), index, call.args().stream().map(this::compile).toList());
    }
    if (pattern.isCall(OMISSIBLE)) {
      return omissible(pattern.arg(0));
    }
    if (!varies(pattern)) {
      return new Shape.Derived(unmarked(pattern));
    }
    return pattern instanceof Power
        ? new Shape.Raised(compile(pattern.base()), compile(pattern.exponent()))
        : gathered(pattern);
  }

  private static Term unmarked(Term pattern) {
    return isSlot(pattern) ? Sym.of(bare((Sym) pattern)) : pattern.map(Form::unmarked);
  }

  private Shape.Slot slot(Sym slot) {
    return new Shape.Slot(index(bare(slot)), isConstantSlot(bare(slot)), slot.name().endsWith("?"));
  }

  private Shape omissible(Term power) {
    if (!isSlot(power.exponent())) {
      throw new IllegalArgumentException(
          "in " + text + ", '?' must follow a slot, or a power with a slot for its exponent");
    }
    List<Map.Entry<Shape.Slot, Term>> values = new ArrayList<>();
    power
        .base()
        .visit(
            part -> {
              if (isSlot(part) && !part.equals(power.exponent())) {
                values.add(Map.entry(slot((Sym) part), Num.ONE));
              }
            });
    values.add(Map.entry(slot((Sym) power.exponent()), Num.ZERO));
    return new Shape.Omissible(compile(power), values);
  }

  private Shape gathered(Term pattern) {
    List<Term> constants = new ArrayList<>();
    List<Shape> parts = new ArrayList<>();
    List<Shape.Slot> rest = new ArrayList<>();
    for (Term operand :
        pattern instanceof Sum ? ReadingOrder.terms(pattern) : ReadingOrder.factors(pattern)) {
      if (!varies(operand)) {
        constants.add(operand);
      } else if (isSlot(operand)) {
        rest.add(slot((Sym) operand));
      } else {
        parts.add(compile(operand));
      }
    }
    if (parts.isEmpty() && rest.isEmpty()) {
      return new Shape.Exact(pattern);
    }
    parts.sort(Comparator.comparing(part -> part instanceof Shape.Omissible));
    Shape constant = constants.isEmpty() ? null : compile(pattern.with(constants));
    return new Shape.Gathered(pattern instanceof Sum, parts, constant, rest);
  }
}
