package org.cryio.corpus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> PACKAGES =
      Stream.of(
              "text",
              "structure",
              "symmetry",
              "geometry",
              "basis",
              "deck",
              "prediction",
              "parameters",
              "validation",
              "output",
              "properties",
              "run",
              "convert",
              "prepare")
          .map(name -> "org.cryio." + name + "..")
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cryio");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < PACKAGES.size(); i++) {
      String[] later =
          Stream.concat(PACKAGES.stream().skip(i + 1), Stream.of("org.cryio", "org.cryio.cli.."))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(PACKAGES.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void caseIsChangedOneLetterAtATime() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.cryio.corpus..")
        .should()
        .callMethod(String.class, "toUpperCase", Locale.class)
        .orShould()
        .callMethod(String.class, "toLowerCase", Locale.class)
        .because("these take quadratic time on some letters; use Letters")
        .check(CLASSES);
  }

  @Test
  void theLibraryPrintsNothingStartsNoProcessAndOpensNoDatabase() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.cryio.cli..", "org.cryio.corpus..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "org.sqlite..", "picocli..")
        .check(CLASSES);
  }
}
