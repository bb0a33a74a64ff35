package com.example;

import org.antiderive.engine.Expr;
import org.antiderive.engine.Language;
import org.antiderive.engine.Rewriter;
import org.antiderive.engine.Rewriting;
import org.antiderive.engine.Word;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;

/** Brings a formula of propositional logic into normal forms, with engine-core alone. */
public final class Logic {
  private Logic() {}

  public static void main(String[] args) {
    String formula = args.length > 0 ? args[0] : "implies(p or q, not (r or s))";
    try (KieSession session = KieServices.get().getKieClasspathContainer().newKieSession("logic")) {
      Language logic =
          Language.of(session.getKieBase())
              .plus(Word.predicate("literal(u)", "u is an atom, or not one", u -> literal(u.get(0))))
              .plus(Word.predicate("clause(u)", "u joins literals by or", u -> clause(u.get(0))));
      Rewriter rewriter = logic.rewriter(session);

      Rewriting negations = rewriter.rewrite(logic.parse("nnf(" + formula + ")"));
      negations.steps().forEach(step -> System.out.println(step.rule() + ": " + step.after()));
      Rewriting clauses = rewriter.rewrite(logic.parse("cnf(" + negations.value() + ")"));
      System.out.println("nnf: " + negations.value());
      System.out.println("cnf: " + clauses.value());
    }
  }

  private static boolean literal(Expr formula) {
    return (formula.head().equals("neg") ? formula.operands().get(0) : formula).operands().isEmpty();
  }

  private static boolean clause(Expr formula) {
    return formula.head().equals("either")
        ? formula.operands().stream().allMatch(Logic::clause)
        : literal(formula);
  }
}
