package org.antiderive.internal.rules;

import org.drools.base.definitions.rule.impl.RuleImpl;
import org.kie.api.definition.rule.Rule;

/** Tells a user's compiled rule from a built-in one. */
public final class RuleOrigin {
  public static final String BUILT_IN_PACKAGE = "rules";

  /** The annotation by which a rule hands its result over to be tidied. */
  public static final String TIDY = "tidy";

  private RuleOrigin() {}

  /**
   * Whether tidying must leave the rule's terms alone. A user's rule is in a package of its own, or
   * has been loaded ahead of the built-in ones.
   */
  public static boolean keepsSpelling(Rule rule) {
    boolean isUsers =
        !rule.getPackageName().equals(BUILT_IN_PACKAGE) || ((RuleImpl) rule).getLoadOrder() < 0;
    return isUsers
        && !rule.getPackageName().equals(TextbookFiles.PACKAGE)
        && !rule.getMetaData().containsKey(TIDY);
  }
}
