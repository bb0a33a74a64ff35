package org.antiderive.internal.syntax;

import com.google.common.base.Joiner;
import java.math.BigInteger;
import java.util.List;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.UndefinedFunction;
import org.jspecify.annotations.Nullable;

/** LaTeX for mathematics mode. */
final class LatexPrinter extends Printer {
  LatexPrinter(Sym variable) {
    super("latex", variable);
  }

  @Override
  public Printer callingX(Sym name) {
    return new LatexPrinter(name);
  }

  @Override
  protected String quotient(List<Written> above, List<Written> below) {
    // An operator such as an integral stands after the fraction, where it keeps its full size.
    List<Written> after = above.stream().filter(LatexPrinter::isOperator).toList();
    List<Written> rest = above.stream().filter(factor -> !isOperator(factor)).toList();
    String front =
        below.isEmpty()
            ? product(rest)
            : "\\frac{" + (rest.isEmpty() ? "1" : half(rest)) + "}{" + half(below) + "}";
    return (front + " " + product(after)).strip();
  }

  private static boolean isOperator(Written factor) {
    return factor.exponent().isOne() && factor.base().is("operator");
  }

  /** A numerator or a denominator, where a lone sum needs no brackets. */
  private String half(List<Written> factors) {
    return factors.size() == 1 && factors.get(0).exponent().isOne()
        ? print(factors.get(0).base())
        : product(factors);
  }

  private String product(List<Written> factors) {
    StringBuilder text = new StringBuilder();
    for (Written written : factors) {
      String next = factor(written);
      text.append(text.isEmpty() ? "" : Character.isDigit(next.charAt(0)) ? " \\cdot " : " ")
          .append(next);
    }
    return text.toString();
  }

  @Override
  protected String power(Term base, Term exponent) {
    if (exponent instanceof Num number
        && !base.equals(Sym.E)
        && number.numerator().equals(BigInteger.ONE)) {
      return "\\sqrt[" + number.denominator() + "]{" + print(base) + "}";
    }
    String raised = "^{" + (exponent instanceof Num ? exponent.toString() : print(exponent)) + "}";
    String name = bareName(base);
    return name == null ? operand(base) + raised : name + raised + argument(base.arg(0));
  }

  @Override
  protected String call(Call call) {
    String name = bareName(call);
    return name == null ? super.call(call) : name + argument(call.arg(0));
  }

  /** The name of a function that a textbook writes as in cos x, with a power on the name. */
  private @Nullable String bareName(Term term) {
    Declaration function = term instanceof Call call ? call.declaration() : null;
    String name =
        isTextbook() && function != null && function.has("bare") ? spelling(function) : null;
    return name == null || name.contains("#") ? null : name;
  }

  private String argument(Term argument) {
    if (argument instanceof Sym) {
      return " " + print(argument);
    }
    String text = print(argument);
    return argument instanceof Call && text.startsWith("\\left|") ? text : bracketed(text);
  }

  @Override
  protected String squareRoot(String radicand) {
    return "\\sqrt{" + radicand + "}";
  }

  @Override
  protected String imaginaryUnit() {
    return "\\mathrm{i}";
  }

  @Override
  protected String symbol(Sym symbol) {
    String name = symbol.name();
    if (symbol.equals(Sym.E) || symbol.equals(Sym.PI) || symbol.equals(Sym.ROOT)) {
      return symbol.equals(Sym.E) ? "\\mathrm{e}" : symbol.equals(Sym.PI) ? "\\pi" : "\\rho";
    }
    if (name.matches("\\p{L}(\\d+|_\\w+)")) {
      return name.charAt(0) + "_{" + name.substring(1).replace("_", "") + "}";
    }
    return name.length() == 1
        ? name
        : Spellings.GREEK.contains(name) ? "\\" + name : "\\mathit{" + escaped(name) + "}";
  }

  @Override
  protected String applied(String name, List<Term> args) {
    return name + bracketed(joined(args));
  }

  @Override
  protected String unnamed(Declaration function) {
    return upright(function.name());
  }

  @Override
  protected String undefined(Call call) {
    UndefinedFunction function = UndefinedFunction.of(call);
    String name =
        Names.isUsualSymbol(function.name())
            ? symbol(Sym.of(function.name()))
            : upright(function.name());
    List<Integer> orders = function.orders();
    if (function.isDerivative()) {
      name +=
          orders.size() == 1 && orders.get(0) <= 3
              ? "'".repeat(orders.get(0))
              : "^{(" + Joiner.on(", ").join(orders) + ")}";
    }
    return applied(name, call.args());
  }

  @Override
  protected String list(List<Term> items) {
    return "\\left\\{" + joined(items) + "\\right\\}";
  }

  /** A template's round brackets grow with what they hold. */
  @Override
  protected String literal(String text) {
    return text.replace("(", "\\left(").replace(")", "\\right)");
  }

  private static String upright(String name) {
    return "\\operatorname{" + escaped(name) + "}";
  }

  private static String escaped(String name) {
    return name.replace("_", "\\_").replace("$", "\\$");
  }

  @Override
  protected String bracketed(String text) {
    return "\\left(" + text + "\\right)";
  }
}
