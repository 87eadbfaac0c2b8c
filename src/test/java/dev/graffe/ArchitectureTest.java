package dev.graffe;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> TOP_DOWN =
      List.of(
          "dev.graffe.lucene",
          "dev.graffe",
          "dev.graffe.field",
          "dev.graffe.match",
          "dev.graffe.search",
          "dev.graffe.complete",
          "dev.graffe.learn",
          "dev.graffe.fit",
          "dev.graffe.correct",
          "dev.graffe.words",
          "dev.graffe.build",
          "dev.graffe.store",
          "dev.graffe.entry",
          "dev.graffe.dictionary",
          "dev.graffe.automaton",
          "dev.graffe.trie",
          "dev.graffe.io",
          "dev.graffe.language",
          "dev.graffe.hunspell",
          "dev.graffe.model",
          "dev.graffe.channel",
          "dev.graffe.distance",
          "dev.graffe.text");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("dev.graffe");

  @Test
  void importsPointDownTheList() {
    classes().should().resideInAnyPackage(TOP_DOWN.toArray(String[]::new)).check(LIBRARY);
    for (int i = 1; i < TOP_DOWN.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(TOP_DOWN.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(TOP_DOWN.subList(0, i).toArray(String[]::new))
          .check(LIBRARY);
    }
  }

  @Test
  void queriesNeverWriteAndEnginesStayApart() {
    noClasses()
        .that()
        .resideInAnyPackage("..match", "dev.graffe.search", "..complete", "..correct", "..words")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.graffe.build")
        .check(LIBRARY);
    noClasses()
        .that()
        .resideInAnyPackage("..match", "dev.graffe.search", "..complete")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.graffe.correct")
        .check(LIBRARY);
  }

  @Test
  void distancesKnowNothingOfLucene() {
    noClasses()
        .that()
        .resideInAPackage("dev.graffe.distance")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.lucene..")
        .check(LIBRARY);
  }
}
