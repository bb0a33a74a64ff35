package org.antiderive.internal.rules;

import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** Loads the kjar's compiled rules directly, which is several times faster than a KIE container. */
public final class BuiltInRules {
  private BuiltInRules() {}

  /** A new KieBase with the same rules as the classpath container's. */
  public static KieBase load() {
    return KieBaseBuilder.createKieBaseFromModel(BuiltInModels.load());
  }
}
