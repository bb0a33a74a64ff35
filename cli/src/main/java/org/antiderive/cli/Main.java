package org.antiderive.cli;

import org.antiderive.Integrator;

/** The antiderive command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Integrator integrator = Integrator.create();
    for (String integrand : args) {
      System.out.println(integrator.integrate(integrand));
    }
  }
}
