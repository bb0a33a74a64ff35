package org.antiderive.internal.language;

import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.text.ClassPathFolder;

/** Supplies the few functions that the tests of this module write. */
public final class SmallLanguage implements Declarations.Provider {
  @Override
  public Declarations declarations() {
    String file = "functions/small.drl";
    return declared(ClassPathFolder.drlBeside(SmallLanguage.class, file).get(file));
  }

  static Declarations declared(String drl) {
    return Simplifiers.NO_DECLARATIONS.plus(DeclarationReader.read("test.drl", drl));
  }
}
