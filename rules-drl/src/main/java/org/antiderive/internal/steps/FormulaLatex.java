package org.antiderive.internal.steps;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Literal;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/**
 * Typesets a rule's formula in the order in which its author wrote it. The printer of terms cannot:
 * a term has lost that order, and holds no comparisons or cases.
 */
public final class FormulaLatex {
  private static final ImmutableMap<String, String> RELATIONS =
      ImmutableMap.of("==", "=", "!=", "\\ne", "<", "<", ">", ">", "<=", "\\le", ">=", "\\ge");
  private static final ImmutableMap<String, String> SETS =
      ImmutableMap.of(
          "integer", "\\mathbb{Z}",
          "positiveInteger", "\\mathbb{Z}_{>0}",
          "negativeInteger", "\\mathbb{Z}_{<0}",
          "rational", "\\mathbb{Q}");
  private static final Pattern PLACEHOLDER = Pattern.compile("Z_\\{(\\d+)}");

  private FormulaLatex() {}

  public static String of(Syntax written) {
    Syntax tree = unmarked(written);
    if (!(tree instanceof Apply apply)) {
      return Printers.LATEX.print(tree.toTerm());
    }
    List<Syntax> args = apply.args();
    String relation = RELATIONS.get(apply.head());
    if (relation != null) {
      return joined(args, " " + relation + " ", FormulaLatex::of);
    }
    return switch (apply.head()) {
      case "+" -> joined(args, " + ", FormulaLatex::of).replace("+ -", "- ");
      case "*" -> product(apply);
      case "^" -> isReciprocal(apply) ? product(apply) : power(args.get(0), args.get(1));
      case "and", "or" -> joined(args, " \\text{ " + apply.head() + " }", FormulaLatex::clause);
      case "not" -> negation(args.get(0));
      default -> call(apply.head(), args);
    };
  }

  /** The names that a form marks as optional. */
  public static Stream<Syntax> optional(Syntax form) {
    if (!(form instanceof Apply apply)) {
      return Stream.of();
    }
    Stream<Syntax> inner = apply.args().stream().flatMap(FormulaLatex::optional);
    return apply.head().equals("?") ? Stream.concat(apply.args().stream(), inner) : inner;
  }

  private static Syntax unmarked(Syntax tree) {
    return tree instanceof Apply apply && apply.head().equals("?") ? apply.args().get(0) : tree;
  }

  private static boolean isOneOf(Syntax tree, String... heads) {
    return unmarked(tree) instanceof Apply apply && List.of(heads).contains(apply.head());
  }

  private static boolean isMinusOne(Syntax tree) {
    return tree instanceof Literal literal && literal.value().equals(Num.MINUS_ONE);
  }

  private static boolean isReciprocal(Syntax tree) {
    return tree instanceof Apply apply
        && apply.head().equals("^")
        && isMinusOne(apply.args().get(1));
  }

  private static Stream<Syntax> factors(Syntax tree) {
    return tree instanceof Apply apply && apply.head().equals("*")
        ? apply.args().stream().flatMap(FormulaLatex::factors)
        : Stream.of(tree);
  }

  private static String product(Syntax product) {
    boolean negative = false;
    List<Syntax> above = new ArrayList<>();
    List<Syntax> below = new ArrayList<>();
    List<Syntax> beside = new ArrayList<>();
    for (Syntax factor : factors(product).toList()) {
      if (factor instanceof Literal literal && literal.value().signum() < 0) {
        negative = !negative;
        if (!isMinusOne(factor)) {
          above.add(new Literal(literal.value().negate()));
        }
      } else if (isReciprocal(factor)) {
        factors(((Apply) factor).args().get(0)).forEach(below::add);
      } else {
        (isOneOf(factor, "int", "subst", "sum") ? beside : above).add(factor);
      }
    }
    String front;
    if (below.isEmpty()) {
      front = above.isEmpty() && !beside.isEmpty() ? "" : juxtaposed(above);
    } else {
      front = "\\frac{" + half(above) + "}{" + half(below) + "}";
    }
    return (negative ? "-" : "") + (front + " " + joined(beside, " ", FormulaLatex::of)).strip();
  }

  /** A numerator or a denominator, where a lone sum needs no brackets. */
  private static String half(List<Syntax> factors) {
    return factors.size() == 1 ? of(factors.get(0)) : juxtaposed(factors);
  }

  private static String juxtaposed(List<Syntax> factors) {
    StringBuilder text = new StringBuilder();
    for (Syntax factor : factors) {
      String next = summed(factor);
      text.append(text.isEmpty() ? "" : Character.isDigit(next.charAt(0)) ? " \\cdot " : " ");
      text.append(next);
    }
    return factors.isEmpty() ? "1" : text.toString();
  }

  private static String summed(Syntax tree) {
    String text = of(tree);
    return isOneOf(tree, "+") || text.startsWith("-") ? bracketed(text) : text;
  }

  private static String power(Syntax base, Syntax exponent) {
    String text = of(base);
    boolean bare =
        !isOneOf(base, "+", "*", "^", "exp", "at", "subst", "int", "sum", "derivative")
            && !text.startsWith("-")
            && !text.startsWith("\\frac");
    return (bare ? text : bracketed(text)) + "^{" + of(exponent) + "}";
  }

  private static String clause(Syntax condition) {
    return isOneOf(condition, "and", "or") ? bracketed(of(condition)) : of(condition);
  }

  private static String negation(Syntax condition) {
    return condition instanceof Apply test
            && test.args().size() == 1
            && SETS.containsKey(test.head())
        ? of(test.args().get(0)) + " \\notin " + SETS.get(test.head())
        : "\\text{not }"
            + (isOneOf(condition, "==", "!=", "<", ">", "<=", ">=")
                ? bracketed(of(condition))
                : clause(condition));
  }

  private static String call(String name, List<Syntax> args) {
    List<String> parts = args.stream().map(FormulaLatex::of).toList();
    if (SETS.containsKey(name)) {
      return String.join(", ", parts) + " \\in " + SETS.get(name);
    }
    return switch (name + "/" + args.size()) {
      case "int/1" ->
          "\\int "
              + (isOneOf(args.get(0), "+") ? bracketed(parts.get(0)) : parts.get(0))
              + " \\, dx";
      case "definite/3" ->
          "\\int_{%s}^{%s} %s \\, dx".formatted(parts.get(1), parts.get(2), summed(args.get(0)));
      case "derivative/1" ->
          (args.get(0) instanceof Apply ? bracketed(parts.get(0)) : parts.get(0)) + "'";
      case "at/2" -> "\\left[%s\\right]_{x = %s}".formatted(parts.get(0), parts.get(1));
      case "if/3" ->
          "\\begin{cases} %s & \\text{if } %s \\\\ %s & \\text{otherwise} \\end{cases}"
              .formatted(parts.get(1), parts.get(0), parts.get(2));
      case "sum/4" ->
          "\\sum_{%s = %s}^{%s} %s"
              .formatted(parts.get(1), parts.get(2), parts.get(3), summed(args.get(0)));
      default -> filled(name, parts);
    };
  }

  /** Has the printer of terms write the function around placeholders, then fills those in. */
  private static String filled(String name, List<String> parts) {
    if (name.length() > 2
        && !name.equals(Call.LIST)
        && Declarations.current().find(name, parts.size()) == null) {
      return "\\operatorname{"
          + name.replace("_", "\\_")
          + "}"
          + bracketed(String.join(", ", parts));
    }
    List<Term> placeholders =
        IntStream.range(0, parts.size()).<Term>mapToObj(at -> Sym.of("Z_" + at)).toList();
    return PLACEHOLDER
        .matcher(Printers.LATEX.print(Syntax.apply(name, placeholders)))
        .replaceAll(found -> Matcher.quoteReplacement(parts.get(Integer.parseInt(found.group(1)))));
  }

  private static String joined(
      List<Syntax> trees, String separator, Function<Syntax, String> latex) {
    return trees.stream().map(latex).collect(Collectors.joining(separator));
  }

  private static String bracketed(String text) {
    return "\\left(" + text + "\\right)";
  }
}
