package org.antiderive;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.antiderive.internal.calculus.Derivative;
import org.antiderive.internal.interval.Decimals;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.numeric.Verifier;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.ReadingOrder;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mathematical expression in canonical form: numbers are exact, sums and products are
 * flat, like terms are merged, and {@code u/v} is {@code u*v^-1}. Two are equal if that form is the
 * same.
 *
 * <p>An operation with no value, such as a division by zero, throws {@link ArithmeticException}.
 */
public final class Expression {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final Variable X = new Variable(Sym.X);

  private final Term term;

  /** The symbol by whose powers the terms of a sum are written. */
  private final Variable subject;

  /** What stands at the top of an expression. */
  public enum Kind {
    /** A rational number. */
    NUMBER,
    /** A symbol, or a constant such as pi. */
    SYMBOL,
    SUM,
    PRODUCT,
    /** A base and an exponent; roots, {@code exp} and {@code I} are powers. */
    POWER,
    /** A function applied to arguments, or a list. */
    CALL
  }

  private Expression(Term term, Variable subject) {
    this.term = term;
    this.subject = subject;
  }

  static Expression of(Term term) {
    return new Expression(term, X);
  }

  /** A term of the rules, under the user's names. */
  static Expression of(Term term, Variable variable) {
    return new Expression(variable.restore(term), variable);
  }

  /** An integer. */
  public static Expression of(long number) {
    return of(Num.of(number));
  }

  /**
   * Reads an expression in the built-in functions, with every name one symbol; {@link
   * Integrator#parse} knows a user's functions too. Throws {@link IllegalArgumentException}, with
   * the position, on bad text.
   */
  public static Expression parse(String text) {
    return parse(text, Declarations.current());
  }

  static Expression parse(String text, Declarations functions) {
    try {
      return of(functions.use(() -> limited(() -> Reading.expression(text, null))));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** What stands at the top. */
  public Kind kind() {
    if (term.args().isEmpty() && !(term instanceof Call)) {
      return term instanceof Num ? Kind.NUMBER : Kind.SYMBOL;
    }
    return term instanceof Sum
        ? Kind.SUM
        : term instanceof Product ? Kind.PRODUCT : term instanceof Power ? Kind.POWER : Kind.CALL;
  }

  /** The name of the function or the symbol, the text of the number, or one of + * ^. */
  public String head() {
    return term.head();
  }

  /** The operands, in the order in which they are read; none for a number or a symbol. */
  public List<Expression> operands() {
    List<Term> operands =
        term instanceof Sum
            ? ReadingOrder.terms(term)
            : term instanceof Product ? ReadingOrder.factors(term) : term.args();
    return operands.stream().map(operand -> new Expression(operand, subject)).toList();
  }

  /** The names of the symbols that need a value, in alphabetical order. */
  public List<String> symbols() {
    return Numeric.symbols(term).stream().map(Sym::name).toList();
  }

  /** Whether this is an integer. */
  public boolean isInteger() {
    return term.isInteger();
  }

  /** The sum. */
  public Expression plus(Expression other) {
    return computed(() -> term.plus(other.term));
  }

  /** The difference. */
  public Expression minus(Expression other) {
    return computed(() -> term.minus(other.term));
  }

  /** The product. */
  public Expression times(Expression other) {
    return computed(() -> term.times(other.term));
  }

  /** The quotient. */
  public Expression over(Expression other) {
    return computed(() -> term.over(other.term));
  }

  /** The principal power. */
  public Expression pow(Expression exponent) {
    return computed(() -> term.pow(exponent.term));
  }

  /** This expression with a value put for a symbol. */
  public Expression substitute(String symbol, Expression value) {
    return substitute(Map.of(symbol, value));
  }

  /** This expression with values put for several symbols at once. */
  public Expression substitute(Map<String, Expression> values) {
    Map<Term, Term> terms = new HashMap<>();
    values.forEach((name, value) -> terms.put(Reading.variable(name), value.term));
    return computed(() -> term.replace(terms));
  }

  /** The derivative in a symbol. */
  public Expression derivative(String symbol) {
    Variable variable = new Variable(Reading.variable(symbol));
    return computed(() -> variable.swap(Derivative.of(variable.swap(term))));
  }

  /** The value, if this is a real constant within the range of doubles. */
  public OptionalDouble evaluate() {
    return evaluate(Map.of());
  }

  /** The value at these values of the symbols, if it has one there that is real and a double. */
  public OptionalDouble evaluate(Map<String, Double> values) {
    Map<Sym, Double> point = new HashMap<>();
    values.forEach((name, value) -> point.put(Reading.variable(name), value));
    Complex value = limited(() -> Numeric.value(term, Point.of(point), 1e-14));
    return value != null && value.isReal() ? OptionalDouble.of(value.re()) : OptionalDouble.empty();
  }

  /**
   * A constant's value to so many digits, such as {@code 0.5} or {@code 1 + 0.5*I}, if it has one.
   */
  public Optional<String> decimal(int digits) {
    Problem.checkDigits(digits);
    return limited(() -> Optional.ofNullable(Decimals.of(term, digits)));
  }

  /**
   * Differentiates this expression and compares it with an integrand, as the answers are checked.
   */
  public Verification verifyAsAntiderivativeOf(Expression integrand, String symbol) {
    Variable variable = new Variable(Reading.variable(symbol));
    return Verification.of(
        Verifier.check(
            variable.swap(integrand.term), variable.swap(term), point -> point, TIME_LIMIT));
  }

  private Expression computed(Supplier<Term> work) {
    return new Expression(limited(work), subject);
  }

  private static <T> T limited(Supplier<T> work) {
    try {
      return new Scope(TIME_LIMIT).run(work);
    } catch (LimitException | OutOfTimeException e) {
      throw new ArithmeticException("limit passed: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new ArithmeticException("limit passed: an expression is nested too deeply");
    }
  }

  Term term() {
    return term;
  }

  /** The text in a notation. */
  public String toString(Format format) {
    return subject.print(subject.swap(term), format);
  }

  /** The text in plain syntax, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return toString(Format.PLAIN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression expression && term.equals(expression.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }
}
