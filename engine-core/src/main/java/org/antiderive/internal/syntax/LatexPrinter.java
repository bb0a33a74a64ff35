package org.antiderive.internal.syntax;

import java.math.BigInteger;
import java.util.List;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** LaTeX for mathematics mode. */
final class LatexPrinter extends Printer {
  LatexPrinter(Sym variable) {
    super(variable);
  }

  @Override
  public Printer callingX(Sym name) {
    return new LatexPrinter(name);
  }

  @Override
  String quotient(List<Written> above, List<Written> below) {
    // An integral stands after the fraction, where it keeps its full size.
    List<Written> after = above.stream().filter(LatexPrinter::isIntegral).toList();
    List<Written> rest = above.stream().filter(factor -> !isIntegral(factor)).toList();
    String front =
        below.isEmpty()
            ? product(rest)
            : "\\frac{" + (rest.isEmpty() ? "1" : half(rest)) + "}{" + half(below) + "}";
    return (front + " " + product(after)).strip();
  }

  private static boolean isIntegral(Written factor) {
    return factor.exponent().isOne()
        && (factor.base().isCall("int") || factor.base().isCall("subst"));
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
  String power(Term base, Term exponent) {
    if (exponent instanceof Num number
        && !base.equals(Sym.E)
        && number.numerator().equals(BigInteger.ONE)) {
      return "\\sqrt[" + number.denominator() + "]{" + print(base) + "}";
    }
    return operand(base)
        + "^{"
        + (exponent instanceof Num ? exponent.toString() : print(exponent))
        + "}";
  }

  @Override
  String squareRoot(String radicand) {
    return "\\sqrt{" + radicand + "}";
  }

  @Override
  String imaginaryUnit() {
    return "\\mathrm{i}";
  }

  @Override
  String symbol(Sym symbol) {
    String name = symbol.name();
    if (symbol.equals(Sym.E) || symbol.equals(Sym.PI) || symbol.equals(Sym.ROOT)) {
      return symbol.equals(Sym.E) ? "\\mathrm{e}" : symbol.equals(Sym.PI) ? "\\pi" : "\\rho";
    }
    if (name.equals("Infinity")) {
      return "\\infty";
    }
    if (name.matches("\\p{L}(\\d+|_\\w+)")) {
      return name.charAt(0) + "_{" + name.substring(1).replace("_", "") + "}";
    }
    return name.length() == 1
        ? name
        : Spellings.GREEK.contains(name) ? "\\" + name : "\\mathit{" + escaped(name) + "}";
  }

  @Override
  String call(Call call) {
    List<Term> args = call.args();
    KnownFunction function = KnownFunction.named(call.name());
    String name =
        function == null ? "\\operatorname{" + escaped(call.name()) + "}" : function.latex();
    return switch (call.name()) {
      case Call.LIST -> "\\left\\{" + joined(args) + "\\right\\}";
      case "abs" -> "\\left|" + joined(args) + "\\right|";
      case "floor" -> "\\left\\lfloor " + joined(args) + "\\right\\rfloor";
      case "int" ->
          "\\int "
              + (args.get(0) instanceof Sum ? operand(args.get(0)) : print(args.get(0)))
              + " \\, d"
              + print(args.size() > 1 ? args.get(1) : Sym.X);
      case "definite" ->
          "\\int_{"
              + print(args.get(1))
              + "}^{"
              + print(args.get(2))
              + "} "
              + (args.get(0) instanceof Sum ? operand(args.get(0)) : print(args.get(0)))
              + " \\, d"
              + print(Sym.X);
      case "#limit" ->
          "\\lim_{"
              + print(Sym.X)
              + " \\to {"
              + print(args.get(1))
              + "}"
              + (args.get(2).isZero() ? "" : args.get(2).isOne() ? "^+" : "^-")
              + "} "
              + operand(args.get(0));
      case "subst" ->
          "\\left["
              + print(args.get(0))
              + "\\right]_{"
              + print(args.get(1))
              + " \\to "
              + print(args.get(2))
              + "}";
      case "root_sum" -> bracketed("\\sum_{" + print(args.get(0)) + " = 0} " + print(args.get(1)));
      case "polylog", "expint" ->
          name + "_{" + print(args.get(0)) + "}" + bracketed(print(args.get(1)));
      case "elliptic_f", "elliptic_e", "elliptic_pi" ->
          name
              + bracketed(
                  args.size() == 1
                      ? joined(args)
                      : joined(args.subList(0, args.size() - 1))
                          + " \\,\\middle|\\, "
                          + print(args.get(args.size() - 1)));
      case "hyp2f1" ->
          name
              + bracketed(
                  joined(args.subList(0, 2))
                      + "; "
                      + print(args.get(2))
                      + "; "
                      + print(args.get(3)));
      default -> name + bracketed(joined(args));
    };
  }

  private static String escaped(String name) {
    return name.replace("_", "\\_").replace("$", "\\$");
  }

  @Override
  String bracketed(String text) {
    return "\\left(" + text + "\\right)";
  }
}
