package org.antiderive;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.antiderive.internal.notation.Reading;
import org.antiderive.internal.syntax.Dialect;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieRuntime;

/**
 * An integral to be done, and the fact to insert into a KIE session. After {@code fireAllRules()}
 * it holds its result, and rules can match {@code Problem(finished)}.
 */
public final class Problem {
  private static final int MAX_DIGITS = 1000;

  private final String integrand;
  private final @Nullable String variable;
  private @Nullable Expression expression;
  private Duration timeout = Duration.ofSeconds(10);
  private List<String> bounds = List.of();
  private String assumptions = "";
  private @Nullable Dialect dialect;
  private boolean real;
  private boolean textbook;
  private boolean principalValue;
  private int digits;
  private boolean ignoresBounds;
  private boolean started;
  private @Nullable Result result;

  /** An integral in x, unless the text names another variable or has only another, as t^2 has. */
  public Problem(String integrand) {
    this.integrand = Objects.requireNonNull(integrand);
    this.variable = null;
  }

  /** An integral in the named variable. */
  public Problem(String integrand, String variable) {
    this.integrand = Objects.requireNonNull(integrand);
    this.variable = Objects.requireNonNull(variable);
  }

  /** An integral in x. */
  public Problem(Expression integrand) {
    this(integrand, "x");
  }

  /** An integral in the named variable. */
  public Problem(Expression integrand, String variable) {
    this(integrand.toString(), variable);
    this.expression = integrand;
  }

  /** Says which system the text is written for. By default its spelling decides. */
  public Problem input(InputSystem system) {
    dialect = system.dialect();
    return this;
  }

  /** Sets the time limit, which is ten seconds by default. */
  public Problem timeout(Duration limit) {
    timeout = Objects.requireNonNull(limit);
    return this;
  }

  /** Makes the integral definite. A bound is a real expression, {@code inf} or {@code -inf}. */
  public Problem between(String from, String to) {
    bounds = List.of(from, to);
    return this;
  }

  /** Makes the integral definite. The expression {@code Infinity} is a bound too. */
  public Problem between(Expression from, Expression to) {
    return between(from.toString(), to.toString());
  }

  /** Sets what may be assumed of the symbols, as in {@code "a > 0, 0 < n < 1"}. */
  public Problem assuming(String comparisons) {
    assumptions = Objects.requireNonNull(comparisons);
    return this;
  }

  /** Asks for a form that is real where the integrand is, such as {@code log(abs(x))}. */
  public Problem real(boolean wanted) {
    real = wanted;
    return this;
  }

  /**
   * Asks for a calculus course's methods and forms. An {@link Integrator} supplies the rules; in a
   * session of your own, take them from {@link org.antiderive.rules.RuleSet#withTextbook()}.
   */
  public Problem textbook(boolean wanted) {
    textbook = wanted;
    return this;
  }

  /** Asks for Cauchy's principal value where a definite integral crosses a pole. */
  public Problem principalValue(boolean wanted) {
    principalValue = wanted;
    return this;
  }

  /**
   * Sets how many significant digits a definite integral's decimal is to have, from 1 to 1000. It
   * has fewer if no more can be vouched for.
   */
  public Problem digits(int count) {
    digits = checkDigits(count);
    return this;
  }

  static int checkDigits(int count) {
    if (count < 1 || count > MAX_DIGITS) {
      throw new IllegalArgumentException(
          "the count of digits must be from 1 to " + MAX_DIGITS + ", not " + count);
    }
    return count;
  }

  public String getIntegrand() {
    return integrand;
  }

  /** The variable that was asked for, or x. */
  public String getVariable() {
    return Objects.requireNonNullElse(variable, "x");
  }

  Reading read() {
    return expression == null
        ? Reading.of(integrand, variable, dialect)
        : new Reading(expression.term(), Reading.variable(getVariable()), List.of(), List.of());
  }

  public boolean isFinished() {
    return result != null;
  }

  /** The result; throws {@link IllegalStateException} until the problem is finished. */
  public Result getResult() {
    if (result == null) {
      throw new IllegalStateException(
          "the problem is not finished: insert it and call fireAllRules()");
    }
    return result;
  }

  Duration timeout() {
    return timeout;
  }

  /** The bounds that were given beside the text, in plain syntax. */
  List<String> bounds() {
    return bounds.stream().map(text -> Reading.bound(text, dialect)).toList();
  }

  String assumptions() {
    return assumptions;
  }

  boolean isPrincipal() {
    return principalValue;
  }

  /** The count that was asked for, or 0. */
  int digits() {
    return digits;
  }

  boolean ignoresBounds() {
    return ignoresBounds;
  }

  /** The same problem without any bounds that its text has. */
  Problem indefinite() {
    Problem copy = variable == null ? new Problem(integrand) : new Problem(integrand, variable);
    copy.ignoresBounds = true;
    copy.expression = expression;
    copy.dialect = dialect;
    return copy.timeout(timeout).assuming(assumptions).real(real).textbook(textbook);
  }

  boolean isReal() {
    return real || textbook;
  }

  boolean isTextbook() {
    return textbook;
  }

  void end(Result outcome) {
    result = outcome;
  }

  /** Begins the work. The driver's own rule calls this; applications have no need to. */
  public void start(KieRuntime session) {
    if (!started) {
      started = true;
      new Solving(
              this,
              session,
              finished -> {
                result = finished;
                session.update(session.getFactHandle(this), this);
              })
          .start();
    }
  }

  @Override
  public String toString() {
    return "int(" + integrand + ", " + getVariable() + ")";
  }
}
