package org.antiderive.internal.language;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.formula.Bindings;
import org.antiderive.internal.formula.Formula;
import org.antiderive.internal.formula.Formulas;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Evaluates the formulas in a declaration, whose names are the function's parameters. */
public final class DeclaredFormulas {
  private static final Vocabulary WORDS = basicWords();
  private static final Declarations.Key<Formulas> FORMULAS =
      new Declarations.Key<>(table -> new Formulas(WORDS, table));

  private static final Declaration.Key<List<String>> PARAMETERS =
      new Declaration.Key<>(
          function ->
              function.signature().parameters().stream().map(DeclaredFormulas::withoutX).toList());

  private DeclaredFormulas() {}

  /** Compiles a formula, once; throws {@link IllegalArgumentException} on a bad one. */
  public static Formula formula(Declaration function, String text) {
    boolean namesX = function.signature().parameters().contains(Sym.X.name());
    return function.owner().get(FORMULAS).formula(namesX ? withoutX(text) : text);
  }

  /**
   * In a declaration x is a name like any other, while formulas take it for the subject variable.
   */
  static String withoutX(String text) {
    return text.indexOf('x') < 0 ? text : text.replaceAll("\\bx\\b", "x_0");
  }

  /**
   * The value of a formula at these arguments; throws {@link ArithmeticException} if it has none.
   */
  public static Term value(Declaration function, String formula, List<Term> args) {
    return formula(function, formula).value(bindings(function, args));
  }

  /** The parameters, as the names that the compiled formulas have. */
  public static List<String> names(Declaration function) {
    return function.get(PARAMETERS);
  }

  public static Bindings bindings(Declaration function, List<Term> args) {
    List<String> names = names(function);
    if (!function.signature().isVariadic()) {
      return new Bindings(names, args);
    }
    List<Term> values = new ArrayList<>(args.subList(0, names.size() - 1));
    values.add(Terms.list(args.subList(names.size() - 1, args.size())));
    return new Bindings(names, values);
  }

  /** The words that need no mathematics: they look at a term as it is written. */
  public static Vocabulary basicWords() {
    Vocabulary words = new Vocabulary();
    words.predicate("equal(u, v)", "u and v are the same term", a -> a.get(0).equals(a.get(1)));
    words.predicate(
        "less(u, v)",
        "u - v is a negative number",
        a -> a.get(0).minus(a.get(1)) instanceof Num n && n.signum() < 0);
    words.predicate(
        "atMost(u, v)",
        "u - v is a number that is not positive",
        a -> a.get(0).minus(a.get(1)) instanceof Num n && n.signum() <= 0);
    words.predicate(
        "integer(u, ...)", "each is an integer", a -> a.stream().allMatch(Term::isInteger));
    words.predicate(
        "rational(u, ...)",
        "each is a rational number",
        a -> a.stream().allMatch(Num.class::isInstance));
    words.predicate("free(u, ...)", "none holds x", a -> a.stream().noneMatch(Term::hasX));
    words.helper("numberIn(u)", "the rational factor of u", a -> a.get(0).coefficient());
    words.helper(
        "wholePart(n)",
        "the greatest integer that is not above the number n",
        a -> a.get(0) instanceof Num n ? n.floor() : null);
    words.helper(
        "replaced(u, v, w)", "u with w put for v", a -> a.get(0).replace(a.get(1), a.get(2)));
    words.helper(
        "productOf(list)",
        "the product of the items of a list",
        a -> Terms.product(a.get(0).args()));
    words.helper(
        "shifted(list, u)",
        "the list with u added to each item",
        a -> a.get(0).map(item -> item.plus(a.get(1))));
    return words;
  }
}
