package org.antiderive.workbench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.antiderive.rules.Outline;
import org.antiderive.rules.RuleInfo;
import org.antiderive.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * One rule of a DRL text, as the form shows it.
 *
 * @param text the whole text, with the values that were sent
 * @param rules the names of the text's rules; none if it does not parse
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

  static RuleForm of(Request request, RuleSet running) {
    String text = request.text();
    Outline before = running.outline(text);
    List<RuleInfo> rules = before.rules();
    if (rules.isEmpty()) {
      return new RuleForm(text, List.of(), 0, List.of(), null, messages(before, ""));
    }
    int index = Math.max(0, Math.min(index(request, rules), rules.size() - 1));
    RuleInfo rule = rules.get(index);
    // A copy of the rule may stand above it in a comment.
    int start = text.lastIndexOf(rule.source(), lineEnd(text, rule.line()));
    RuleText fields = new RuleText(rule.source());
    String edited =
        text.substring(0, start)
            + fields.with(request.values())
            + text.substring(start + rule.source().length());
    Outline after = running.outline(edited);
    RuleInfo changed = after.rules().size() == rules.size() ? after.rules().get(index) : null;
    return new RuleForm(
        edited,
        (changed == null ? rules : after.rules()).stream().map(RuleInfo::name).toList(),
        index,
        fields.fields().stream().map(field -> input(field, request)).toList(),
        changed == null ? null : RuleMathematics.ifReadable(changed).orElse(null),
        messages(after, changed == null ? "" : changed.name()));
  }

  private static Input input(RuleText.Field field, Request request) {
    return new Input(
        field.key(),
        field.role().name().toLowerCase(Locale.ROOT),
        request.values().getOrDefault(field.key(), field.value()));
  }

  private static int index(Request request, List<RuleInfo> rules) {
    return request.rule() != null
        ? request.rule()
        : (int) rules.stream().filter(rule -> rule.line() <= request.line()).count() - 1;
  }

  private static int lineEnd(String text, int line) {
    return text.lines().limit(line).mapToInt(each -> each.length() + 1).sum() - 1;
  }

  /** The faults of one rule, and those outside any. */
  private static List<String> messages(Outline outline, String rule) {
    return outline.findings().stream()
        .filter(fault -> fault.rule().isEmpty() || fault.rule().equals(rule))
        .map(fault -> (fault.line() > 0 ? "line " + fault.line() + ": " : "") + fault.message())
        .toList();
  }
}
