package dev.graffe.benchmarks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> TOP_DOWN =
      List.of(
          "dev.graffe.benchmarks",
          "dev.graffe.benchmarks.speed",
          "dev.graffe.benchmarks.quality",
          "dev.graffe.benchmarks.engines",
          "dev.graffe.benchmarks.data");

  private static final JavaClasses BENCHMARKS =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("/jmh_generated/"))
          .importPackages("dev.graffe.benchmarks");

  @Test
  void importsPointDownTheList() {
    classes().should().resideInAnyPackage(TOP_DOWN.toArray(String[]::new)).check(BENCHMARKS);
    for (int i = 1; i < TOP_DOWN.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(TOP_DOWN.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(TOP_DOWN.subList(0, i).toArray(String[]::new))
          .check(BENCHMARKS);
    }
  }
}
