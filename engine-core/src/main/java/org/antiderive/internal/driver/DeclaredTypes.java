package org.antiderive.internal.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antiderive.internal.language.DeclarationReader;
import org.antiderive.internal.term.Declaration;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.type.FactType;

/** Reads the declarations of functions out of a compiled rule base. */
public final class DeclaredTypes {
  private DeclaredTypes() {}

  /** The base's {@code declare} blocks that declare a function or a constant, by name. */
  public static List<Declaration.Source> of(KieBase base) {
    List<Declaration.Source> sources = new ArrayList<>();
    for (KiePackage compiled : base.getKiePackages()) {
      for (FactType type : compiled.getFactTypes()) {
        Map<String, String> annotations = new TreeMap<>();
        if (type != null && type.getMetaData() != null) {
          type.getMetaData()
              .forEach(
                  (key, value) ->
                      annotations.put(key, DeclarationReader.valueOf(String.valueOf(value))));
          sources.add(new Declaration.Source(annotations, "", type.getName(), 0));
        }
      }
    }
    return sources.stream()
        .filter(Declaration.Source::isDeclaration)
        .sorted(Comparator.comparing(Declaration.Source::file))
        .toList();
  }
}
