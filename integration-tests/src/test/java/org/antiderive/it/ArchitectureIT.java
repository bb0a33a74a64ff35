package org.antiderive.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** What the modules' dependencies alone do not keep apart. */
class ArchitectureIT {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.antiderive");

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theMathematicsKnowsNothingOfDrools() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..internal.algebra",
            "..internal.assume",
            "..internal.calculus",
            "..internal.limit",
            "..internal.numeric",
            "..internal.tidy")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.kie..", "org.drools..", "..internal.driver")
        .check(PRODUCT);
  }
}
