package org.antiderive.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Writes terms as a person would: with quotients, differences and roots. */
public abstract class Printer {
  @SuppressWarnings("ClassInitializationDeadlock") // the subclasses are reached only through these
  public static final Printer PLAIN = new LinePrinter(false, Sym.X);

  @SuppressWarnings("ClassInitializationDeadlock")
  public static final Printer MATHEMATICA = new LinePrinter(true, Sym.X);

  @SuppressWarnings("ClassInitializationDeadlock")
  public static final Printer LATEX = new LatexPrinter(Sym.X);

  private final Sym variable;

  Printer(Sym variable) {
    this.variable = variable;
  }

  /** A printer that exchanges the names of x and this symbol, and still orders terms by x. */
  public abstract Printer callingX(Sym name);

  /** The text of a term. An {@code int(u)} with no second argument is an integral in x. */
  public final String print(Term term) {
    if (!(term instanceof Sum)) {
      return (isNegative(term) ? "-" : "") + unsigned(term);
    }
    List<Term> terms = ReadingOrder.terms(term);
    if (terms.size() == 2 && isNegative(terms.get(0)) && !isNegative(terms.get(1))) {
      Collections.reverse(terms);
    }
    StringBuilder text = new StringBuilder(print(terms.get(0)));
    for (Term next : terms.subList(1, terms.size())) {
      text.append(isNegative(next) ? " - " : " + ").append(unsigned(next));
    }
    return text.toString();
  }

  private static boolean isNegative(Term term) {
    return term.coefficient().signum() < 0;
  }

  /** A term that is not a sum, without its sign. */
  private String unsigned(Term term) {
    BigInteger top = term.coefficient().numerator().abs();
    BigInteger bottom = term.coefficient().denominator();
    List<Written> above = new ArrayList<>();
    List<Written> below = new ArrayList<>();
    for (Term factor :
        term instanceof Num ? List.<Term>of() : ReadingOrder.factors(term.monomial())) {
      Term base = factor.base();
      Term exponent = factor.exponent();
      if (base instanceof Num radicand
          && exponent instanceof Num fraction
          && radicand.signum() > 0
          && bottom.mod(radicand.numerator()).signum() == 0) {
        // sqrt(2)/2 reads better as 1/sqrt(2).
        bottom = bottom.divide(radicand.numerator());
        below.add(new Written(base, Num.ONE.subtract(fraction)));
      } else if (exponent instanceof Num number && number.signum() < 0 && !base.equals(Sym.E)) {
        below.add(new Written(base, number.negate()));
      } else {
        above.add(new Written(base, exponent));
      }
    }
    if (!top.equals(BigInteger.ONE) || above.isEmpty()) {
      above.add(0, new Written(Num.of(top), Num.ONE));
    }
    if (!bottom.equals(BigInteger.ONE)) {
      below.add(0, new Written(Num.of(bottom), Num.ONE));
    }
    return quotient(above, below);
  }

  /** A factor as it is written above or below the line. */
  record Written(Term base, Term exponent) {}

  /** The text of a factor, in brackets if it is a sum. */
  final String factor(Written factor) {
    Term base = factor.base;
    Term exponent = factor.exponent;
    if (exponent.isOne()) {
      if (base instanceof Num number) {
        return number.numerator().toString();
      }
      return base instanceof Sym symbol
          ? symbol(symbol.hasX() ? variable : symbol.equals(variable) ? Sym.X : symbol)
          : base instanceof Call call ? call(call) : bracketed(print(base));
    }
    if (exponent.equals(Num.HALF) && !base.equals(Sym.E)) {
      return base.equals(Num.MINUS_ONE) ? imaginaryUnit() : squareRoot(print(base));
    }
    return power(base, exponent);
  }

  /** The text of a term, in brackets unless it is one word or one call. */
  final String operand(Term term) {
    boolean bare =
        term instanceof Sym || term instanceof Call || (term.isInteger() && !isNegative(term));
    return bare ? print(term) : bracketed(print(term));
  }

  final String joined(List<Term> terms) {
    return terms.stream().map(this::print).collect(Collectors.joining(", "));
  }

  abstract String quotient(List<Written> above, List<Written> below);

  abstract String power(Term base, Term exponent);

  abstract String squareRoot(String radicand);

  abstract String imaginaryUnit();

  abstract String symbol(Sym symbol);

  abstract String call(Call call);

  abstract String bracketed(String text);
}
