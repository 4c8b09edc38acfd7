package org.spinney;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.spinney");

  /** From the top down. */
  private static final List<String> LAYERS =
      List.of(
          "cli spark",
          "server",
          "train corpus review",
          "pipeline",
          "uima api",
          "assembly",
          "ensemble rerank mbr enhance",
          "language segment tag cluster mst pcfg spinal neural",
          "decode",
          "constraint graph",
          "learn rewrite eval format files options store",
          "syntax");

  private static String[] packages(List<String> layers) {
    return layers.stream()
        .flatMap(layer -> Stream.of(layer.split(" ")))
        .map(name -> "org.spinney." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyClassIsInALayer() {
    ArchRuleDefinition.classes().should().resideInAnyPackage(packages(LAYERS)).check(MAIN);
  }

  @Test
  void packagesDependDownwardOnly() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, layer + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
          .check(MAIN);
    }
  }

  private static void requireApart(String some, String others) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(packages(List.of(some)))
        .and()
        .doNotHaveSimpleName("Evaluation")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of(others)))
        .check(MAIN);
  }

  /** The one exception is {@code Evaluation}, whose released methods take a {@code Treebank}. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "train corpus",
        "uima api",
        "ensemble rerank mbr enhance",
        "mst neural pcfg segment",
        "mst neural spinal"
      })
  void theseStandSideBySide(String names) {
    for (String name : names.split(" ")) {
      requireApart(name, names.replace(name, "").strip().replace("  ", " "));
    }
  }

  @Test
  void whatCombinesParsesKnowsNoParser() {
    requireApart("ensemble rerank mbr enhance", "segment tag cluster mst pcfg spinal neural");
  }

  @Test
  void packagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.spinney.(**)")
        .should()
        .beFreeOfCycles()
        .check(MAIN);
  }

  @Test
  void nothingBelowTheUimaLayerKnowsUima() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(LAYERS.indexOf("uima api") + 1, LAYERS.size())))
        .or()
        .resideInAPackage("org.spinney.api")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "org.dkpro..", "de.tudarmstadt..")
        .check(MAIN);
  }
}
