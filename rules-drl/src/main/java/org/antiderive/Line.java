package org.antiderive;

import java.util.List;
import java.util.Optional;

/**
 * One line of a worked solution, written in one {@link Format}.
 *
 * @param title the rule's name, or what else the line does
 * @param step the rule firing that a line of kind {@code RULE} shows
 * @param depth the number of steps between the problem and this line
 * @param asides the number of side calculations that the line is inside
 * @param identity the rule's identity; empty where the form is a bare slot, and on other lines
 * @param values an equation for each name in the identity
 * @param substitution such as {@code u = x^2} and {@code du = 2*x dx}; on the way back, the first
 * @param parts equations for u, dv, du and v, in an integration by parts
 * @param conditions what a step of a definite integral assumes
 * @param before the part of the expression that the line changes, in the variable of the moment
 * @param after what that part becomes
 * @param whole the whole expression, or side calculation, after the line; empty where too large
 */
public record Line(
    Kind kind,
    String title,
    Optional<Step> step,
    int depth,
    int asides,
    String identity,
    List<String> values,
    List<String> substitution,
    List<String> parts,
    List<String> conditions,
    String before,
    String after,
    String whole) {
  /** What a line does. */
  public enum Kind {
    /** States the problem. */
    PROBLEM,
    /** Applies a rule. */
    RULE,
    /** States an integral that a step computed with. The lines that do it follow. */
    ASIDE,
    /** Uses the value of an integral that an earlier line did. */
    EARLIER,
    /** Returns from the variable of a substitution. */
    BACK_SUBSTITUTION,
    /** Works out the values at the bounds. */
    EVALUATION,
    /** Gives the answer its final spelling, which may differ by a constant. */
    TIDYING
  }

  /** Copies the lists. */
  public Line {
    values = List.copyOf(values);
    substitution = List.copyOf(substitution);
    parts = List.copyOf(parts);
    conditions = List.copyOf(conditions);
  }
}
