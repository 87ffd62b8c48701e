package org.payfile;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.internal.api.Syntaxes;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Layouts.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String INTERNAL = "org.payfile.internal.";
  private static final String SYNTAX = "syntax";

  /** Each may use only those before it. All the syntaxes are one layer. */
  private static final List<String> LAYERS =
      List.of(
          "text",
          "quick",
          "model",
          "problem",
          "line",
          "markup",
          "field",
          "expr",
          "plan",
          "compile",
          "check",
          "read",
          "write",
          "bind",
          "sample",
          "yaml",
          "load",
          "beanio",
          SYNTAX,
          "container.sheet",
          "container.tape",
          "container",
          "convert",
          "reconcile",
          "draft",
          "api",
          "report");

  private static String layer(JavaClass type) {
    String name = type.getPackageName().substring(INTERNAL.length());
    return name.startsWith(SYNTAX + ".") ? SYNTAX : name;
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith(INTERNAL);
  }

  /** Returns the uses of one internal package by another. */
  private static Stream<Dependency> crossings() {
    return CLASSES.stream()
        .filter(ArchitectureTest::isInternal)
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> isInternal(use.getTargetClass()))
        .filter(
            use ->
                !use.getOriginClass()
                    .getPackageName()
                    .equals(use.getTargetClass().getPackageName()));
  }

  @Test
  void everyPackageIsALayer() {
    assertThat(
            CLASSES.stream()
                .filter(ArchitectureTest::isInternal)
                .map(ArchitectureTest::layer)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
  }

  @Test
  void dependenciesPointOneWay() {
    assertThat(crossings())
        .isNotEmpty()
        .filteredOn(
            use ->
                LAYERS.indexOf(layer(use.getTargetClass()))
                    >= LAYERS.indexOf(layer(use.getOriginClass())))
        .isEmpty();
  }

  @Test
  void onlyTheTableRefersToASyntax() {
    assertThat(crossings().filter(use -> layer(use.getTargetClass()).equals(SYNTAX)))
        .extracting(use -> use.getOriginClass().getName())
        .containsOnly(Syntaxes.class.getName());
  }

  @Test
  void noSyntaxRefusesAnOperation() {
    noClasses()
        .that()
        .resideInAnyPackage(INTERNAL + "line..", INTERNAL + "syntax..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(UnsupportedOperationException.class)
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main/java", "src/test/java"})
  void noPackageHasMoreThanThirtyFiles(String root) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(root))) {
      Map<Path, Long> counts =
          files
              .filter(Files::isRegularFile)
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
      assertThat(counts)
          .isNotEmpty()
          .allSatisfy(
              (folder, count) -> assertThat(count).as("%s", folder).isLessThanOrEqualTo(30));
    }
  }

  @Test
  void onlyTheEntryPointsReachInside() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.payfile.internal..")
        .and()
        .doNotBelongToAnyOf(BeanStreams.class, Conversions.class, Layouts.class, Reconciler.class)
        .should()
        .dependOnClassesThat(
            resideInAPackage(INTERNAL + ".").and(not(resideInAPackage(INTERNAL + "report"))))
        .check(CLASSES);
  }

  @Test
  void reportsUseOnlyThePublicApi() {
    assertThat(crossings().filter(use -> layer(use.getOriginClass()).equals("report"))).isEmpty();
  }

  @Test
  void theLibraryNeedsNothingOfTheCommandLineOrOfAnyRuleSet() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.payfile.cli", "org.payfile.rules")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "picocli..",
            "com.fasterxml.jackson.core..",
            "com.fasterxml.jackson.databind..",
            "org.payfile.cli",
            "org.payfile.rules")
        .check(CLASSES);
  }

  @Test
  void onlyTheArbitrariesNeedJqwik() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.payfile.jqwik")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("net.jqwik..", "org.payfile.jqwik")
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
