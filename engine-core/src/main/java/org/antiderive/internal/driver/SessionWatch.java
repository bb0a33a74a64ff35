package org.antiderive.internal.driver;

import java.util.Objects;
import org.antiderive.internal.formula.Formulas;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AgendaEventListener;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieRuntime;

/** What derivations need from their session: its forms, and the rule that is firing. */
final class SessionWatch extends DefaultAgendaEventListener {
  private RuleForms forms;
  private @Nullable Rule firing;

  private SessionWatch(RuleForms forms) {
    this.forms = forms;
  }

  /**
   * The session's watch, which is added to it on first use, with the forms that its rules have now.
   */
  static SessionWatch of(KieRuntime session) {
    for (AgendaEventListener listener : session.getAgendaEventListeners()) {
      if (listener instanceof SessionWatch watch) {
        if (!watch.forms.isCurrent()) {
          watch.forms = RuleForms.of(session.getKieBase());
        }
        return watch;
      }
    }
    SessionWatch watch = new SessionWatch(RuleForms.of(session.getKieBase()));
    session.addEventListener(watch);
    return watch;
  }

  Stages stages(Goal goal, Formulas formulas) {
    return forms.stages(goal, formulas);
  }

  Rule firing() {
    return Objects.requireNonNull(firing, "rewrite belongs in the consequence of a rule");
  }

  @Override
  public void beforeMatchFired(BeforeMatchFiredEvent event) {
    firing = event.getMatch().getRule();
  }
}
