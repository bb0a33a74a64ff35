package org.antiderive.workbench;

import java.time.Duration;
import java.util.List;
import org.antiderive.Integrator;
import org.antiderive.Step;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;
import org.antiderive.workbench.LiveRules.Snapshot;

/**
 * The routes that integrate, explain a step, and plot. It uses internals for the clock of a plot.
 */
final class Solver {
  private static final Duration PLOTTING_TIME = Duration.ofSeconds(10);

  private final LiveRules live;
  private final Catalogue catalogue;

  Solver(LiveRules live, Catalogue catalogue) {
    this.live = live;
    this.catalogue = catalogue;
  }

  /** Names a step by its place in the derivation, from 0, which is the same on every run. */
  record StepQuery(Question problem, int step) {
    StepQuery {
      Json.required(problem, "problem");
    }
  }

  /** An answer, and why the rule files do not load if another program has broken them. */
  record Reply(Answer answer, String fault) {}

  Reply integrate(Question question) {
    Snapshot now = live.current();
    Answer answer = Answer.to(question, now.integrator());
    catalogue.count(answer);
    return new Reply(answer, now.fault());
  }

  List<Obstacle> whyNot(StepQuery query) {
    Integrator integrator = live.current().integrator();
    List<Step> steps = integrator.integrate(query.problem().toProblem()).steps();
    if (query.step() < 0 || query.step() >= steps.size()) {
      throw new IllegalArgumentException("the derivation has no such step");
    }
    return Notation.withFunctionsOf(
        integrator.ruleSet(), () -> Obstacle.of(integrator.whyNot(steps.get(query.step()))));
  }

  Preview preview(Question question) {
    return Notation.withFunctionsOf(live.current().rules(), () -> Preview.of(question));
  }

  OwnAnswer verify(OwnAnswer.Request request) {
    Integrator integrator = live.current().integrator();
    return Notation.withFunctionsOf(integrator.ruleSet(), () -> OwnAnswer.of(request, integrator));
  }

  Plot.Curves plot(Plot plot) {
    try {
      return Notation.withFunctionsOf(
          live.current().rules(), () -> new Scope(PLOTTING_TIME).run(plot::sample));
    } catch (OutOfTimeException e) {
      throw new IllegalArgumentException(
          "this plot takes over " + PLOTTING_TIME.toSeconds() + " seconds", e);
    }
  }
}
