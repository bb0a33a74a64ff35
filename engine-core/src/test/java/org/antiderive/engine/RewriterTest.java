package org.antiderive.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.drools.model.codegen.ExecutableModelProject;
import org.junit.jupiter.api.Test;
import org.kie.api.KieBase;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.internal.utils.KieHelper;

/** Runs the rules of examples/logic. */
class RewriterTest {
  private static final Path RULES =
      Path.of("../examples/logic/src/main/resources/com/example/logic.drl");

  private static KieHelper helper() throws IOException {
    return new KieHelper().addContent(Files.readString(RULES), ResourceType.DRL);
  }

  private static Language logic(KieBase base) {
    return Language.of(base)
        .plus(
            Word.predicate(
                "literal(u)",
                "at most one function",
                u -> u.get(0).toString().matches("(not )?\\w")))
        .plus(Word.helper("clause(u)", "has no value", u -> Optional.empty()));
  }

  @Test
  void bothOfDroolsCompilersKeepTheDeclarations() throws IOException {
    for (KieBase base : List.of(helper().build(), helper().build(ExecutableModelProject.class))) {
      Language logic = logic(base);
      try (KieSession session = base.newKieSession()) {
        Rewriting result =
            logic.rewriter(session).rewrite(logic.parse("nnf(not implies(p, q and not r))"));

        assertThat(logic.goals()).containsExactly("cnf", "nnf");
        assertThat(logic.functions()).contains("neg(u)").hasSize(6);
        assertThat(result.isComplete()).isTrue();
        assertThat(result.value()).hasToString("p and (not q or r)");
        assertThat(result.steps().get(0).rule()).isEqualTo("nnf: spell out a failed implication");
        assertThat(session.getFactCount()).isZero();
      }
    }
  }

  @Test
  void aGoalThatNoRuleTakesStaysInTheValue() throws IOException {
    KieBase base = helper().build();
    Language logic = logic(base);
    try (KieSession session = base.newKieSession()) {
      Rewriter rewriter = logic.rewriter(session);
      Rewriting result = rewriter.rewrite(logic.parse("cnf(p and (q or r))"));

      assertThat(result.isComplete()).isFalse();
      assertThat(result.value()).isEqualTo(logic.parse("p and cnf(q or r)"));
      assertThat(rewriter.rewrite(logic.parse("nnf(p)"), Duration.ofSeconds(-1)).failure())
          .contains("the time limit was reached");
      assertThatThrownBy(() -> rewriter.rewrite(logic.parse("p"))).hasMessage("p is not a goal");
      assertThatThrownBy(() -> logic.parse("sin(p)")).hasMessageContaining("unknown function");
    }
  }

  @Test
  void aTermCanBeWalkedAndChanged() throws IOException {
    Language logic = logic(helper().build());
    Expr formula = logic.parse("not p or q");

    assertThat(formula.head()).isEqualTo("either");
    assertThat(formula.operands()).containsExactly(logic.parse("not p"), logic.parse("q"));
    assertThat(formula.replace(logic.parse("p"), logic.parse("not r"))).hasToString("r or q");
  }
}
