package org.antiderive.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the rules, or prints one. */
@Command(
    name = "rules",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Lists the rules by falling salience, or prints one as a DRL file to edit.",
    footer = {
      "",
      "Examples:",
      "  antiderive rules elliptic",
      "  antiderive rules binomial-003 > mine.drl",
      "  antiderive rules --json"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RulesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A rule's name or id, or text to look for in names, ids, forms and files.")
  private String name = "";

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Mixin private RuleOptions options;

  @Override
  public Integer call() {
    RuleSet rules =
        name.startsWith("textbook") ? options.ruleSet().withTextbook() : options.ruleSet();
    Optional<RuleInfo> named = rules.find(name);
    List<RuleInfo> shown =
        named.map(List::of).orElseGet(() -> rules.rules().stream().filter(this::mentions).toList());
    if (shown.isEmpty()) {
      throw new IllegalArgumentException(
          "no rule has '" + name + "' in its name, id, form or file");
    }
    PrintWriter out = spec.commandLine().getOut();
    if (named.isPresent() && !json) {
      out.println("// From " + named.get().file() + ", line " + named.get().line() + ".");
      out.print(named.get().standalone());
    } else {
      shown.forEach(rule -> out.println(json ? asJson(rule) : asLine(rule)));
    }
    return Exit.OK;
  }

  private boolean mentions(RuleInfo rule) {
    String wanted = name.toLowerCase(Locale.ROOT);
    return Stream.of(rule.name(), rule.id(), rule.form(), rule.file())
        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted));
  }

  private static String asLine(RuleInfo rule) {
    return String.format(
        Locale.ROOT,
        "%6d  %s%s%s",
        rule.salience(),
        rule.name(),
        rule.annotation("id").map(id -> " [" + id + "]").orElse(""),
        rule.enabled() ? "" : " (off)");
  }

  private static String asJson(RuleInfo rule) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", rule.name())
        .put("id", rule.id())
        .put("salience", rule.salience())
        .put("enabled", rule.enabled())
        .put("form", rule.form());
    rule.conditions().forEach(json.putArray("conditions")::add);
    rule.definitions().forEach(json.putArray("definitions")::add);
    json.put("result", rule.result())
        .put("example", rule.example().orElse(null))
        .put("why", rule.why())
        .put("file", rule.file())
        .put("line", rule.line());
    rule.annotations().forEach((key, text) -> json.putIfAbsent(key, json.textNode(text)));
    return json.toString();
  }
}
