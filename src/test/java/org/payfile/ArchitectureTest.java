package org.payfile;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.payfile");

  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "text", "model", "syntax", "field", "expr", "engine", "bind", "sample", "load", "tape",
          "sheet", "api");

  @Test
  void dependenciesPointOneWay() {
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      String[] later =
          LAYERS.subList(i + 1, LAYERS.size()).stream()
              .map(name -> "org.payfile.internal." + name)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.payfile.internal." + LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
    assertThat(CLASSES.getPackage("org.payfile.internal").getSubpackages())
        .extracting(each -> each.getRelativeName())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
  }

  @Test
  void onlyLayoutsReachesInside() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.payfile.internal..")
        .and()
        .doNotBelongToAnyOf(Layouts.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.payfile.internal..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeedsNothingOfTheCommandLineOrOfAnyRuleSet() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.payfile.cli", "org.payfile.rules")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "com.fasterxml..", "org.payfile.cli", "org.payfile.rules")
        .check(CLASSES);
  }

  @Test
  void everyLayoutFileIsInTheIndexUnderItsOwnId() throws IOException {
    Path root = Path.of("src/main/resources/layouts");
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(
              files
                  .map(file -> root.relativize(file).toString().replace('\\', '/'))
                  .filter(name -> name.matches("(?!parts/)[^_]+\\.yaml"))
                  .map(name -> name.replace(".yaml", "")))
          .containsExactlyInAnyOrderElementsOf(
              Layouts.ids().stream().map(id -> Layouts.get(id).id()).toList());
    }
  }
}
