package org.groverscope;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Imports point down the list of layers, and only the window knows JavaFX. */
class ArchitectureTest {
  /** From the top down. Packages on one line do not know each other. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli.."),
          List.of("app"),
          List.of("app.view.."),
          List.of("app.control.."),
          List.of("app.model.."),
          List.of("lesson.."),
          List.of("io.."),
          List.of("slide.."),
          List.of("figure.."),
          List.of("ensemble.."),
          List.of("scenario.."),
          List.of("quantum.."),
          List.of("hardware..", "theory.."),
          List.of("problem.."),
          List.of("support.."));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ArchitectureTest::isProduct)
          .importPackages("org.groverscope");

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS, "")).check(PRODUCT);
  }

  @Test
  void importsPointDown() {
    for (int depth = 1; depth < LAYERS.size(); depth++) {
      for (String layer : LAYERS.get(depth)) {
        noClasses()
            .that()
            .resideInAPackage("org.groverscope." + layer)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages(LAYERS.subList(0, depth + 1), layer))
            .allowEmptyShould(true)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void onlyTheWindowKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.groverscope.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "atlantafx..", "org.fxyz3d..", "org.kordamp..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(home -> home.isAnnotatedWith(NullMarked.class));
  }

  private static boolean isProduct(Location location) {
    String source = location.asURI().toString().replaceFirst(".*/(org/groverscope/[^$.]*).*", "$1");
    return Files.exists(Path.of("src/main/java", source + ".java"));
  }

  private static String[] packages(List<List<String>> layers, String except) {
    return layers.stream()
        .flatMap(List::stream)
        .filter(layer -> !layer.equals(except))
        .map(layer -> "org.groverscope." + layer)
        .toArray(String[]::new);
  }
}
