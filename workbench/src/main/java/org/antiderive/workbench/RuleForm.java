package org.antiderive.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.antiderive.rules.Outline;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * One rule or declaration of a DRL text, as the form shows it.
 *
 * @param text the whole text, with the values that were sent
 * @param rules the names of the text's rules and declarations
 * @param rule the index of the one that the fields belong to
 * @param mathematics null while a formula does not parse
 */
record RuleForm(
    String text,
    List<String> rules,
    int rule,
    List<Input> fields,
    @Nullable RuleMathematics mathematics,
    List<String> faults) {
  record Input(String key, String role, String value) {}

  /**
   * A text, one of its rules, and other values for that rule's fields.
   *
   * @param rule the rule's index; without it, the rule that holds {@code line}
   */
  record Request(String text, @Nullable Integer rule, int line, Map<String, String> values) {
    Request {
      text = Json.required(text, "text").replace("\r\n", "\n");
      values = Objects.requireNonNullElse(values, Map.of());
      values.forEach((key, value) -> Json.required(value, "the value of " + key));
    }
  }

  /** A rule or a declaration, and where it stands in the text. */
  private record Block(String name, int start, int end, @Nullable RuleInfo rule) {}

  static RuleForm of(Request request, RuleSet running) {
    String text = request.text();
    Outline before = running.outline(text);
    List<Block> blocks = blocks(text, before);
    if (blocks.isEmpty()) {
      return new RuleForm(text, List.of(), 0, List.of(), null, messages(before, null));
    }
    int index = Math.max(0, Math.min(index(request, blocks), blocks.size() - 1));
    Block block = blocks.get(index);
    String source = text.substring(block.start(), block.end());
    DrlText fields = block.rule() == null ? new FunctionText(source) : new RuleText(source);
    String edited =
        text.substring(0, block.start())
            + fields.with(request.values())
            + text.substring(block.end());
    Outline after = running.outline(edited);
    List<Block> now = blocks(edited, after);
    RuleInfo changed = now.size() == blocks.size() ? now.get(index).rule() : null;
    return new RuleForm(
        edited,
        (now.size() == blocks.size() ? now : blocks).stream().map(Block::name).toList(),
        index,
        fields.fields().stream().map(field -> input(field, request)).toList(),
        changed == null ? null : RuleMathematics.ifReadable(changed).orElse(null),
        messages(after, changed));
  }

  private static List<Block> blocks(String text, Outline outline) {
    List<Block> blocks = new ArrayList<>();
    for (RuleInfo rule : outline.rules()) {
      // A copy of the rule may stand above it in a comment.
      int start = text.lastIndexOf(rule.source(), lineEnd(text, rule.line()));
      blocks.add(new Block(rule.name(), start, start + rule.source().length(), rule));
    }
    for (FunctionText.Block function : FunctionText.in(text)) {
      blocks.add(new Block("declare " + function.name(), function.start(), function.end(), null));
    }
    blocks.sort(Comparator.comparingInt(Block::start));
    return blocks;
  }

  private static Input input(DrlText.Field field, Request request) {
    return new Input(
        field.key(),
        field.role().name().toLowerCase(Locale.ROOT),
        request.values().getOrDefault(field.key(), field.value()));
  }

  private static int index(Request request, List<Block> blocks) {
    int cursor = lineEnd(request.text(), Math.max(1, request.line()));
    return request.rule() != null
        ? request.rule()
        : (int) blocks.stream().filter(block -> block.start() <= cursor).count() - 1;
  }

  private static int lineEnd(String text, int line) {
    return text.lines().limit(line).mapToInt(each -> each.length() + 1).sum() - 1;
  }

  /** The faults of one rule and those outside any, or without a rule all of them. */
  private static List<String> messages(Outline outline, @Nullable RuleInfo rule) {
    return outline.findings().stream()
        .filter(fault -> rule == null || fault.rule().isEmpty() || fault.rule().equals(rule.name()))
        .map(fault -> (fault.line() > 0 ? "line " + fault.line() + ": " : "") + fault.message())
        .toList();
  }
}
