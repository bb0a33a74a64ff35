package org.antiderive.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Runs typical commands, so that the launcher can list the classes that are worth archiving. */
final class Rehearsal {
  /** One from each method, since each brings classes of its own. */
  private static final String INTEGRANDS =
      """
      x^2*sqrt(a + b*x^3)
      x^n*(a + b*x^2)^p
      (a + b*x)^m*(c + d*x)^n*(e + f*x)^p
      (1 + 2*x)/((x^2 + x + 3)^2*(x^3 - 2))
      1/(x^5 + 3*x + 1)
      x/((a^2 - b^2*x^4)*(c + d*x))
      x^3/((d + e*x)*sqrt(a + b*x + c*x^2))
      x/sqrt(2 + 3*x^3)
      1/((3 + x^2)*sqrt(5 + x^4))
      sqrt(2 + sqrt(x))/x
      x^2*sin(a*x)*exp(x)
      1/(a + b*cos(x))^2
      x*atan(x)*log(x)
      exp(-x^2) + sin(x)/x + log(1 + x)/x
      ∫ 2x²√(1−x) dx
      exp(sin(x))*(1 + x*cos(x)) + (x + 1)*exp(x)/(x + log(x))
      (x^2 - 1)/((x^2 + 1)*sqrt(x^4 + 1))
      x^3*bessel_j(0, x) + abs(x - 1)
      Integrate[x*Sin[x]/(1 + x^2), {x, 0, Infinity}]
      int(sqrt(1 - x^2)*log(x), x, 0, 1)
      x^x
      x +
      """;

  private Rehearsal() {}

  public static void main(String[] args) {
    System.setIn(new ByteArrayInputStream(INTEGRANDS.getBytes(StandardCharsets.UTF_8)));
    RuleOptions.preload();
    run("batch", "--verify", "-");
    run("--steps", "--format", "latex", "--timeout", "5", "x*sqrt(a + b*x^4)");
    run("--json", "--from", "0", "--to", "inf", "--assume", "a>0", "--real", "1/(a + x^2)");
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(args, nowhere, nowhere);
  }
}
