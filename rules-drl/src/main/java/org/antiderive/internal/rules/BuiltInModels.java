package org.antiderive.internal.rules;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.drools.model.Model;

/** Finds the executable model that the build compiled from the kjar's DRL. */
final class BuiltInModels {
  private static final String MODEL_LIST = "/META-INF/kie/org.antiderive/rules-drl/drools-model";

  private BuiltInModels() {}

  static List<Model> load() {
    try {
      List<String> lines =
          Resources.readLines(
              Resources.getResource(BuiltInModels.class, MODEL_LIST), StandardCharsets.UTF_8);
      List<Model> models = new ArrayList<>();
      for (String name : lines.subList(1, lines.size())) { // the first line is Drools' version
        if (!name.isBlank()) {
          models.add(
              Class.forName(name.strip()).asSubclass(Model.class).getConstructor().newInstance());
        }
      }
      return models;
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(
          "the built-in rules cannot be loaded; rebuild with mvn package", e);
    }
  }
}
