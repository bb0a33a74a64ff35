package org.antiderive.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.antiderive.rules.FunctionInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the declared functions, or shows what is declared of some. */
@Command(
    name = "functions",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Lists the functions and constants, or shows all that is declared of one.",
    footer = {
      "",
      "Examples:",
      "  antiderive functions",
      "  antiderive functions polylog",
      "  antiderive functions --rules mine.drl --json"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class FunctionsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A function's name, or text to look for in declarations.")
  private String name = "";

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Mixin private RuleOptions options;

  @Override
  public Integer call() {
    List<FunctionInfo> all = options.ruleSet().functions();
    List<FunctionInfo> named =
        all.stream().filter(function -> function.name().equals(name)).toList();
    List<FunctionInfo> shown =
        named.isEmpty() ? all.stream().filter(this::mentions).toList() : named;
    if (shown.isEmpty()) {
      throw new IllegalArgumentException("no declaration mentions '" + name + "'");
    }
    PrintWriter out = spec.commandLine().getOut();
    for (FunctionInfo function : shown) {
      out.println(
          json
              ? asJson(function)
              : String.format(Locale.ROOT, "%-30s %s", function.signature(), function.why())
                  .strip());
      if (!json && !named.isEmpty()) {
        function.annotations().forEach((key, text) -> out.println("    @" + key + ": " + text));
      }
    }
    return Exit.OK;
  }

  private boolean mentions(FunctionInfo function) {
    return Ascii.toLowerCase(function.why() + function.annotations().values())
        .contains(Ascii.toLowerCase(name));
  }

  private static String asJson(FunctionInfo function) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", function.name())
        .put("signature", function.signature())
        .put("why", function.why())
        .put("file", function.file())
        .put("line", function.line());
    function.annotations().forEach(json.putObject("annotations")::put);
    return json.toString();
  }
}
