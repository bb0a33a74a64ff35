package org.antiderive.workbench;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import io.javalin.http.HttpStatus;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.rules.FunctionInfo;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** The routes that show the rule base, with how often each rule has fired. */
final class Catalogue {

  private final RuleStore store;
  private final LiveRules live;
  private final Multiset<String> firings = ConcurrentHashMultiset.create();

  Catalogue(RuleStore store, LiveRules live) {
    this.store = store;
    this.live = live;
  }

  /**
   * A line of the index. The id and the example are empty where the rule has none; {@code table}
   * names the decision table that holds it, if one does.
   */
  record Summary(
      String name,
      String id,
      String family,
      int salience,
      boolean enabled,
      boolean yours,
      String form,
      String example,
      String file,
      @Nullable String table,
      int firings) {}

  /** All of a rule; {@code annotations} holds those that the summary does not. */
  record Detail(
      Summary summary,
      String why,
      RuleMathematics mathematics,
      Map<String, String> words,
      Map<String, String> annotations,
      String drl) {}

  static RuleInfo find(RuleSet rules, String name) {
    return rules
        .find(name)
        .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "there is no rule named " + name));
  }

  void count(Answer answer) {
    answer.steps().forEach(step -> firings.add(step.rule()));
  }

  /** Every rule, by falling salience. */
  List<Summary> index() {
    return live.current().rules().rules().stream().map(this::summary).toList();
  }

  /** Every function and constant, the user's first. */
  List<FunctionInfo> functions() {
    return live.current().rules().functions().stream()
        .sorted(
            Comparator.comparing(FunctionInfo::builtIn)
                .thenComparing(FunctionInfo::signature, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  Detail detail(String name) {
    RuleInfo rule = find(live.current().rules(), name);
    Map<String, String> annotations = new LinkedHashMap<>(rule.annotations());
    annotations.keySet().removeAll(Set.of("id", "example"));
    return new Detail(
        summary(rule),
        rule.why(),
        RuleMathematics.of(rule),
        Glossary.of(
            Iterables.concat(rule.conditions(), rule.definitions(), List.of(rule.result()))),
        annotations,
        rule.source());
  }

  private Summary summary(RuleInfo rule) {
    return new Summary(
        rule.name(),
        rule.annotation("id").orElse(""),
        family(rule),
        rule.salience(),
        rule.enabled(),
        !rule.builtIn(),
        rule.form(),
        rule.example().orElse(""),
        rule.file(),
        FileKind.of(rule.file())
            .filter(FileKind::isTable)
            .map(kind -> store.nameOf(rule.file()))
            .orElse(null),
        firings.count(rule.name()));
  }

  /** A built-in rule's family is its folder. */
  private static String family(RuleInfo rule) {
    if (!rule.builtIn()) {
      return "your rules";
    }
    String path = rule.file().replaceFirst("^rules/", "");
    return path.replaceFirst("/[^/]*$|\\.drl$", "").replace("/", " / ").replace('-', ' ');
  }
}
