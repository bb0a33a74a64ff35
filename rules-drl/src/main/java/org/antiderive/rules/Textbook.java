package org.antiderive.rules;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.function.Supplier;
import org.antiderive.internal.rules.TextbookFiles;
import org.kie.api.KieBase;

/** A calculus course's methods: a layer of rules between the built-in ones and the user's. */
final class Textbook {
  private static final Supplier<List<RuleInfo>> SOURCES = Suppliers.memoize(Textbook::read);
  private static final Supplier<UserRules> COMPILED = Suppliers.memoize(Textbook::compile);

  private Textbook() {}

  static boolean has(String rule) {
    return SOURCES.get().stream().anyMatch(source -> source.name().equals(rule));
  }

  /** The rules that the user's do not replace. */
  static List<RuleInfo> rulesUnder(UserRules user) {
    return SOURCES.get().stream().filter(rule -> !user.replaced().contains(rule.name())).toList();
  }

  static void addTo(KieBase base, UserRules user) {
    COMPILED.get().addTo(base);
    for (String name : Sets.union(user.replaced(), user.switchedOff())) {
      if (has(name)) {
        base.removeRule(TextbookFiles.PACKAGE, name);
      }
    }
  }

  private static List<RuleInfo> read() {
    return TextbookFiles.read().stream()
        .flatMap(file -> new DrlReader(file, true).rules().stream())
        .map(ParsedRule::info)
        .toList();
  }

  private static UserRules compile() {
    UserRules rules = UserRules.compile(TextbookFiles.read(), List.of());
    if (!rules.findings().isEmpty()) {
      throw new IllegalStateException(rules.findings().get(0).toString());
    }
    return rules;
  }
}
