package org.antiderive.internal.rules;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** Loads the kjar's compiled rules directly, which is several times faster than a KIE container. */
public final class BuiltInRules {
  private static final String MODEL_LIST = "/META-INF/kie/org.antiderive/rules-drl/drools-model";

  private BuiltInRules() {}

  /** A new KieBase with the same rules as the classpath container's. */
  public static KieBase load() {
    try {
      List<String> lines =
          Resources.readLines(
              Resources.getResource(BuiltInRules.class, MODEL_LIST), StandardCharsets.UTF_8);
      List<Model> models = new ArrayList<>();
      for (String name : lines.subList(1, lines.size())) { // the first line is Drools' version
        if (!name.isBlank()) {
          models.add(
              Class.forName(name.strip()).asSubclass(Model.class).getConstructor().newInstance());
        }
      }
      return KieBaseBuilder.createKieBaseFromModel(models);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(
          "the built-in rules cannot be loaded; rebuild with mvn package", e);
    }
  }
}
