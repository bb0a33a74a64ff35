package org.antiderive.rules;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.internal.text.ClassPathFolder;

/** The DRL text that the kjar carries beside its compiled rules, parsed on first use. */
final class BuiltInSources {
  /** The driver's two rules, which are not integration rules. */
  private static final String DRIVER = "rules/driver.drl";

  private static final Supplier<List<ParsedRule>> RULES = Suppliers.memoize(BuiltInSources::read);

  private BuiltInSources() {}

  /** Every built-in integration rule, in the order of the files. */
  static List<ParsedRule> rules() {
    return RULES.get();
  }

  private static List<ParsedRule> read() {
    List<ParsedRule> rules = new ArrayList<>();
    ClassPathFolder.drlBeside(BuiltInSources.class, DRIVER)
        .forEach(
            (name, text) -> {
              if (!name.equals(DRIVER)) {
                DrlReader reader = new DrlReader(RuleFile.drl(name, text), true);
                if (!reader.faults().isEmpty()) {
                  throw new IllegalStateException(reader.faults().get(0).toString());
                }
                rules.addAll(reader.rules());
              }
            });
    return List.copyOf(rules);
  }
}
