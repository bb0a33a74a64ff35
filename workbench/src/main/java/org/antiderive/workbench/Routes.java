package org.antiderive.workbench;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.antiderive.internal.term.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * The JSON routes, and the reply to every failure. It uses internals to know a limit that a plot
 * passes.
 */
final class Routes {
  private final RoutesConfig routes;
  private final Workers workers;

  Routes(RoutesConfig routes, Workers workers) {
    this.routes = routes;
    this.workers = workers;
  }

  private interface Work<T> {
    Object reply(T request) throws IOException;
  }

  void serve(RuleStore store, LiveRules live) {
    Catalogue catalogue = new Catalogue(store, live);
    Solver solver = new Solver(live, catalogue);
    Editing editing = new Editing(store, live);
    post("integrate", Question.class, solver::integrate);
    post("preview", Question.class, solver::preview);
    post("verify", OwnAnswer.Request.class, solver::verify);
    post("why-not", Solver.StepQuery.class, solver::whyNot);
    post("plot", Plot.class, solver::plot);
    get("rules", query -> catalogue.index());
    get("rule", query -> catalogue.detail(Json.required(query.get("name"), "name")));
    get("files", query -> editing.files());
    get("draft", editing::draft);
    post("check", Edit.class, edit -> editing.edit(edit, false));
    post("save", Edit.class, edit -> editing.edit(edit, true));
    get("table", query -> editing.table(query.get("file")));
    post("check-table", TableEdit.class, edit -> editing.edit(edit, false));
    post("save-table", TableEdit.class, edit -> editing.edit(edit, true));
    post("rename", Editing.Naming.class, editing::rename);
    post("delete", Editing.Naming.class, editing::delete);
    get("history", query -> live.history().list());
    get("difference", query -> Difference.of(live.history().change(number(query.get("save")))));
    post("restore", Editing.Restoring.class, editing::restore);
    post(
        "form",
        RuleForm.Request.class,
        form -> RuleForm.of(form, live.current().integrator().ruleSet()));
    post("typeset", RuleMathematics.Row.class, RuleMathematics.Row::typeset);
    get("words", query -> Glossary.all(live.current().rules()));
    get("functions", query -> catalogue.functions());
    post("scenario", Scenario.Request.class, new Scenario(live)::run);
    routes.exception(HttpResponseException.class, Routes::failed);
    routes.exception(Exception.class, Routes::failed);
  }

  private static int number(@Nullable String text) {
    return Json.required(text == null ? null : Ints.tryParse(text), "the number of a save");
  }

  private void get(String name, Work<Map<String, String>> work) {
    routes.get(
        "/api/" + name,
        request -> {
          Map<String, String> query = new HashMap<>();
          request
              .queryParamMap()
              .forEach((key, values) -> query.put(key, Iterables.getFirst(values, "")));
          Json.write(request, workers.run(() -> work.reply(query)));
        });
  }

  private <T> void post(String name, Class<T> type, Work<T> work) {
    routes.post(
        "/api/" + name,
        request -> {
          T body = Json.read(request, type);
          Json.write(request, workers.run(() -> work.reply(body)));
        });
  }

  private static void failed(Exception failure, Context request) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof Refusal refusal) {
      request.status(refusal.status());
    } else if (failure instanceof HttpResponseException response) {
      request.status(response.getStatus());
    } else if (failure instanceof IllegalArgumentException
        || failure instanceof LimitException
        || failure instanceof ArithmeticException) {
      request.status(HttpStatus.BAD_REQUEST);
    } else {
      request.status(HttpStatus.INTERNAL_SERVER_ERROR);
      message =
          failure instanceof IOException
              ? "reading or writing failed: " + failure
              : "internal error: " + failure;
    }
    Json.write(request, Map.of("message", message));
  }
}
