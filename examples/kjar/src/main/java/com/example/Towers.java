package com.example;

import org.antiderive.Problem;
import org.antiderive.Step;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;

/** Integrates a product: a rule of Antiderive's takes out the constant, and this kjar's does the rest. */
public final class Towers {
  private Towers() {}

  public static void main(String[] args) {
    try (KieSession session = KieServices.get().getKieClasspathContainer().newKieSession("towers")) {
      Problem problem = new Problem("3*x^(2*x)*(1 + log(x))");
      session.insert(problem);
      session.fireAllRules();
      for (Step step : problem.getResult().steps()) {
        System.out.println("step: " + step.rule());
      }
      System.out.println("answer: " + problem.getResult());
      System.out.println("facts left: " + session.getFactCount());
    }
  }
}
