package org.antiderive.internal.driver;

import java.util.List;
import java.util.Objects;
import org.antiderive.internal.form.FormIndex;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AgendaEventListener;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieRuntime;

/** What derivations need from their session: its forms, and the rule that is firing. */
final class SessionWatch extends DefaultAgendaEventListener {
  private final List<FormIndex> stages;
  private @Nullable Rule firing;

  private SessionWatch(List<FormIndex> stages) {
    this.stages = stages;
  }

  /** The session's watch, which is added to it on first use. */
  static SessionWatch of(KieRuntime session) {
    for (AgendaEventListener listener : session.getAgendaEventListeners()) {
      if (listener instanceof SessionWatch watch) {
        return watch;
      }
    }
    SessionWatch watch = new SessionWatch(RuleForms.stages(session.getKieBase()));
    session.addEventListener(watch);
    return watch;
  }

  List<FormIndex> stages() {
    return stages;
  }

  Rule firing() {
    return Objects.requireNonNull(firing, "rewrite belongs in the consequence of a rule");
  }

  @Override
  public void beforeMatchFired(BeforeMatchFiredEvent event) {
    firing = event.getMatch().getRule();
  }
}
