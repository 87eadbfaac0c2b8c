package dev.graffe.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.graffe.cli.process.StopSignals;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> TOP_DOWN =
      List.of(
          "dev.graffe.cli",
          "dev.graffe.cli.index",
          "dev.graffe.cli.query",
          "dev.graffe.cli.serve",
          "dev.graffe.cli.report",
          "dev.graffe.cli.train",
          "dev.graffe.cli.evaluate",
          "dev.graffe.cli.compare",
          "dev.graffe.cli.prompt",
          "dev.graffe.cli.batch",
          "dev.graffe.cli.options",
          "dev.graffe.cli.process",
          "dev.graffe.cli.output",
          "dev.graffe.cli.input.entries",
          "dev.graffe.cli.input.corpus",
          "dev.graffe.cli.input.log",
          "dev.graffe.cli.input.searches",
          "dev.graffe.cli.input.typos",
          "dev.graffe.cli.input.rows",
          "dev.graffe.cli.input.sheets",
          "dev.graffe.cli.input.lines");

  private static final JavaClasses COMMAND_LINE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("dev.graffe.cli");

  @Test
  void importsPointDownTheList() {
    classes()
        .that()
        .doNotHaveSimpleName("package-info")
        .should()
        .resideInAnyPackage(TOP_DOWN.toArray(String[]::new))
        .check(COMMAND_LINE);
    for (int i = 1; i < TOP_DOWN.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(TOP_DOWN.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(TOP_DOWN.subList(0, i).toArray(String[]::new))
          .check(COMMAND_LINE);
    }
  }

  @Test
  void theServerAndTerminalLibrariesStayInTheirPackages() {
    onlyUsedIn("dev.graffe.cli.serve", "io.javalin..", "org.eclipse.jetty..", "io.prometheus..");
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.graffe.cli.prompt")
        .and()
        .doNotBelongToAnyOf(StopSignals.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jline..")
        .check(COMMAND_LINE);
  }

  @Test
  void theLibrariesOfFileFormatsStayInTheirPackages() {
    onlyUsedIn("dev.graffe.cli.input.sheets", "org.dhatim..");
    onlyUsedIn("dev.graffe.cli.input.corpus", "org.jsoup..", "org.commonmark..");
  }

  private static void onlyUsedIn(String user, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(COMMAND_LINE);
  }
}
