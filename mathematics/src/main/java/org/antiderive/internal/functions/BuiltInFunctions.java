package org.antiderive.internal.functions;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.language.DeclarationReader;
import org.antiderive.internal.language.Simplifiers;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.text.ClassPathFolder;

/** Supplies the declarations that the kjar ships in its folder {@code functions}. */
public final class BuiltInFunctions implements Declarations.Provider {
  @Override
  public Declarations declarations() {
    List<Declaration.Source> sources = new ArrayList<>();
    ClassPathFolder.drlBeside(BuiltInFunctions.class, "functions/exponential.drl")
        .forEach((file, text) -> sources.addAll(DeclarationReader.read(file, text)));
    return Simplifiers.NO_DECLARATIONS.plus(sources);
  }
}
