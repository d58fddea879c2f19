package org.upliftexplorer;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.upliftexplorer.";
  private static final List<String> LAYERS =
      List.of(
          "tolerance",
          "market",
          "solver",
          "clearing",
          "settlement",
          "pricing",
          "study",
          "io",
          "charts",
          "report",
          "api",
          "cli",
          "ui.model",
          "ui.controller",
          "ui.view");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.upliftexplorer");

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    checkOrder(LAYERS);
    checkOrder(
        Stream.of("grid", "mapping", "time", "layout", "columns", "assembly")
            .map(part -> "io.tables." + part)
            .toList());
    checkOrder(
        Stream.of("network", "resource", "formulation", "decomposition", "diagnosis", "search")
            .map(part -> "clearing." + part)
            .toList());
    checkOrder(List.of("solver.program", "solver.engine", "solver.duality"));
  }

  private static void checkOrder(List<String> layers) {
    for (int k = 0; k < layers.size() - 1; k++) {
      String[] later =
          layers.subList(k + 1, layers.size()).stream()
              .map(layer -> ROOT + layer + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ROOT + layers.get(k) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheEnginePackageKnowsTheEngines() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "solver.engine")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.ojalgo..", "com.google.ortools..", "com.sun.jna..")
        .check(PRODUCT);
  }

  @Test
  void nothingOfOursUsesADeprecatedForwarder() {
    noClasses()
        .that(not(belongTo(annotatedWith(Deprecated.class))))
        .and()
        .doNotHaveSimpleName("Relaxation")
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + ".").and(belongTo(annotatedWith(Deprecated.class))))
        .check(PRODUCT);
  }

  @Test
  void onlyTheWindowKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
  }

  @Test
  void theAuditSharesNoCodeWithTheModels() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "study.audit")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            ".*\\.((solver|clearing\\.[a-z]+|pricing\\.[a-z]+)\\..*|BestResponse|Charges|MeritOrder|UnitRules)")
        .check(PRODUCT);
  }
}
