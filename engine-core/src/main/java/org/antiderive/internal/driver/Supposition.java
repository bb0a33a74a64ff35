package org.antiderive.internal.driver;

import java.util.function.Consumer;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * A goal that is to be derived in a scope of its own, such as one with further assumptions. Nothing
 * that was found outside that scope is used inside it, nor the other way round.
 *
 * @param label tells apart the suppositions of one goal in one step
 * @param setUp fills the new scope
 * @param isOptional whether the step can do without it, so that it gets only a share of the time
 */
public record Supposition(Term goal, Term label, Consumer<Scope> setUp, boolean isOptional) {
  Term key() {
    return Terms.list(goal, label);
  }
}
