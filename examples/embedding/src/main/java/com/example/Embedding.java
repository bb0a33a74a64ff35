package com.example;

import org.antiderive.Problem;
import org.kie.api.KieServices;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;

/** Integrates through the KIE API. The fact is the only class of Antiderive's that it imports. */
public final class Embedding {
  private Embedding() {}

  public static void main(String[] args) {
    KieContainer container = KieServices.get().getKieClasspathContainer();

    try (KieSession session = container.newKieSession("antiderive")) {
      session.addEventListener(
          new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
              String rule = event.getMatch().getRule().getName();
              if (!rule.startsWith("driver: ")) {
                System.out.println("fired: " + rule);
              }
            }
          });
      Problem problem = new Problem("x^2*sqrt(a + b*x^3)");
      session.insert(problem);
      session.fireAllRules();
      System.out.println("answer: " + problem.getResult());
    }

    // This session's KieBase, in META-INF/kmodule.xml, includes Antiderive's and adds report.drl.
    try (KieSession session = container.newKieSession("reporting")) {
      session.insert(new Problem("1/x"));
      session.insert(new Problem("3*t^2", "t"));
      session.fireAllRules();
    }
  }
}
