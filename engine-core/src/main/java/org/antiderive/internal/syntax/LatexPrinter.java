package org.antiderive.internal.syntax;

import com.google.common.base.Joiner;
import java.math.BigInteger;
import java.util.List;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sum;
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

  private static boolean namesFunction(String name) {
    int mark = name.indexOf('_');
    return !Readings.current().startingWith(mark < 0 ? name : name.substring(0, mark)).isEmpty()
        || !Names.isUsualSymbol(name);
  }

  private String product(List<Written> factors) {
    StringBuilder text = new StringBuilder();
    boolean afterLetterOfFunction = false;
    for (Written written : factors) {
      String next = factor(written);
      boolean needsDot =
          Character.isDigit(next.charAt(0))
              || next.startsWith("{}_")
              || (afterLetterOfFunction && next.startsWith("\\left("));
      text.append(text.isEmpty() ? "" : needsDot ? " \\cdot " : " ").append(next);
      afterLetterOfFunction =
          written.base() instanceof Sym symbol
              && !symbol.isNumber()
              && namesFunction(symbol.name());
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
    if (Names.looksLikeEulersNumber(base, exponent)) {
      return "\\mathit{e}" + raised;
    }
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
    if (symbol.equals(Sym.E) || symbol.equals(Sym.PI) || symbol.equals(Sym.ROOT)) {
      return symbol.equals(Sym.E) ? "\\mathrm{e}" : symbol.equals(Sym.PI) ? "\\pi" : "\\hat{\\rho}";
    }
    String name = symbol.name();
    int mark = name.indexOf('_');
    if (mark < 0 || mark != name.lastIndexOf('_')) {
      return word(name);
    }
    String index = name.substring(mark + 1);
    return word(name.substring(0, mark))
        + "_{"
        + (index.matches("\\d+|i") ? index : word(index))
        + "}";
  }

  /** The italic font marks a name that would read as a product, or as the imaginary unit. */
  private static String word(String name) {
    if (name.length() == 1 && !name.equals("i")) {
      return name;
    }
    return Spellings.GREEK.contains(name) ? "\\" + name : "\\mathit{" + escaped(name) + "}";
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
        namesFunction(function.name())
            ? "\\mathit{" + escaped(function.name()) + "}"
            : symbol(Sym.of(function.name()));
    List<Integer> orders = function.orders();
    if (function.isDerivative()) {
      name +=
          orders.size() == 1 && orders.get(0) <= 3
              ? "'".repeat(orders.get(0))
              : "^{(" + Joiner.on(", ").join(orders) + ")}";
    }
    boolean evident =
        function.isDerivative()
            || call.args().size() != 1
            || UndefinedFunction.isEvident(
                function.name(), call.arg(0) instanceof Sym, call.arg(0) instanceof Sum);
    return evident
        ? applied(name, call.args())
        : name + "\\left[" + joined(call.args()) + "\\right]";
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
