package org.antiderive.internal.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes terms as a person would: with quotients, differences and roots. */
public abstract class Printer implements Cloneable {
  private final String notation;
  private final Sym variable;
  private boolean textbook;

  /** The notation is the annotation under which declarations give their spelling. */
  protected Printer(String notation, Sym variable) {
    this.notation = notation;
    this.variable = variable;
  }

  /** A printer that exchanges the names of x and this symbol, and still orders terms by x. */
  public abstract Printer callingX(Sym name);

  /** This printer with a calculus course's habits: descending powers, and names such as ln. */
  public final Printer asTextbook() {
    try {
      Printer copy = (Printer) super.clone();
      copy.textbook = true;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  protected final boolean isTextbook() {
    return textbook;
  }

  /** A function's name or template in this notation, if its declaration has one. */
  protected final @Nullable String spelling(Declaration function) {
    String own = textbook ? function.annotation(notation + "Textbook") : null;
    return own != null ? own : function.annotation(notation);
  }

  public final String print(Term term) {
    if (!(term instanceof Sum)) {
      return (isNegative(term) ? "-" : "") + unsigned(term);
    }
    List<Term> terms = textbook ? ReadingOrder.descending(term) : ReadingOrder.terms(term);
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
    String fraction =
        term instanceof Num number && !number.isInteger() ? fraction(number.abs()) : null;
    if (fraction != null) {
      return fraction;
    }
    BigInteger top = term.coefficient().numerator().abs();
    BigInteger bottom = term.coefficient().denominator();
    List<Written> above = new ArrayList<>();
    List<Written> below = new ArrayList<>();
    for (Term factor :
        term instanceof Num ? List.<Term>of() : ReadingOrder.factors(term.monomial())) {
      Term base = factor.base();
      Term exponent = factor.exponent();
      if (base instanceof Num radicand
          && exponent instanceof Num share
          && radicand.signum() > 0
          && bottom.mod(radicand.numerator()).signum() == 0) {
        // sqrt(2)/2 reads better as 1/sqrt(2).
        bottom = bottom.divide(radicand.numerator());
        below.add(new Written(base, Num.ONE.subtract(share)));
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

  /** A positive fraction that stands alone, where this notation cannot write it as a quotient. */
  protected @Nullable String fraction(Num number) {
    return null;
  }

  /** The name that x is printed under. */
  protected final Sym variable() {
    return variable;
  }

  /** What to print for a function that has no spelling in this notation; null for its call. */
  protected @Nullable Term substitute(Declaration function, List<Term> args) {
    return null;
  }

  /** A factor as it is written above or below the line. */
  public record Written(Term base, Term exponent) {}

  /** The text of a factor, in brackets if it is a sum. */
  protected final String factor(Written factor) {
    Term base = factor.base;
    Term exponent = factor.exponent;
    if (exponent.isOne()) {
      if (base instanceof Num number) {
        return number.numerator().toString();
      }
      return base instanceof Sym symbol
          ? named(symbol)
          : base instanceof Call call ? call(call) : bracketed(print(base));
    }
    if (exponent.equals(Num.HALF) && !base.equals(Sym.E)) {
      return base.equals(Num.MINUS_ONE) ? imaginaryUnit() : squareRoot(print(base));
    }
    return power(base, exponent);
  }

  /** The text of a term, in brackets unless it is one word or one call. */
  protected final String operand(Term term) {
    boolean bare =
        term instanceof Sym
            || (term instanceof Call && precedence(term) == 0)
            || (term.isInteger() && !isNegative(term));
    return bare ? print(term) : bracketed(print(term));
  }

  private String named(Sym symbol) {
    Declaration constant = symbol.constant();
    String spelling = constant == null ? null : constant.annotation(notation);
    Term other = constant == null || spelling != null ? null : substitute(constant, List.of());
    if (other != null) {
      return operand(other);
    }
    return spelling != null
        ? spelling
        : symbol(symbol.hasX() ? variable : symbol.equals(variable) ? Sym.X : symbol);
  }

  protected String call(Call call) {
    Declaration function = call.declaration();
    if (function == null) {
      return call.isCall(Call.LIST) ? list(call.args()) : undefined(call);
    }
    String spelling = spelling(function);
    if (spelling != null && spelling.indexOf('#') >= 0) {
      return Template.fill(spelling, function.signature(), arguments(call, function), this);
    }
    Term other = spelling == null ? substitute(function, call.args()) : null;
    if (other != null) {
      return operand(other);
    }
    String operator = function.annotation("infix");
    if (operator != null) {
      return infix(spelling != null ? spelling : operator, call);
    }
    return applied(spelling != null ? spelling : unnamed(function), arguments(call, function));
  }

  /** A textbook gives the argument of an even function a positive leading term: abs(x - 3). */
  private List<Term> arguments(Call call, Declaration function) {
    boolean turns =
        textbook
            && call.args().size() == 1
            && "even".equals(function.annotation("parity"))
            && isNegative(ReadingOrder.descending(call.arg(0)).get(0));
    return turns ? List.of(call.arg(0).negate()) : call.args();
  }

  private String infix(String operator, Call call) {
    List<String> operands = new ArrayList<>();
    for (Term arg : call.args()) {
      boolean loose =
          precedence(arg) > 0 && (precedence(arg) <= precedence(call) || bracketsOperandsOf(call));
      operands.add(loose ? bracketed(print(arg)) : print(arg));
    }
    return operands.size() == 1
        ? operator + " " + operands.get(0)
        : String.join(" " + operator + " ", operands);
  }

  /** Whether an operator binds tighter in this notation than its declaration says. */
  protected boolean bracketsOperandsOf(Call operator) {
    return operator.args().size() == 1;
  }

  /** How tightly an operator below the sum binds; 0 for any other term. */
  private static int precedence(Term term) {
    Declaration function = term instanceof Call call ? call.declaration() : null;
    String precedence = function == null ? null : function.annotation("precedence");
    return precedence == null ? 0 : Integer.parseInt(precedence);
  }

  /** The literal text of a template, as this notation writes it. */
  protected String literal(String text) {
    return text;
  }

  protected final String joined(List<Term> terms) {
    return terms.stream().map(this::print).collect(Collectors.joining(", "));
  }

  protected abstract String quotient(List<Written> above, List<Written> below);

  protected abstract String power(Term base, Term exponent);

  protected abstract String squareRoot(String radicand);

  protected abstract String imaginaryUnit();

  protected abstract String symbol(Sym symbol);

  /** A function's usual call, under the name that this notation has for it. */
  protected abstract String applied(String name, List<Term> args);

  /** The name of a function whose declaration has none for this notation. */
  protected abstract String unnamed(Declaration function);

  protected abstract String undefined(Call call);

  protected abstract String list(List<Term> items);

  protected abstract String bracketed(String text);
}
