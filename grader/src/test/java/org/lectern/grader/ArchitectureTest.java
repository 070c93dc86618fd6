package org.lectern.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction in which an answer travels: command line, grader, worker, kind, verdict. */
class ArchitectureTest {
  private static final String ROOT = "org.lectern.grader";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Grader.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "verdict, ''",
    "text, ''",
    "course, text",
    "mysql, text",
    "kind, course verdict",
    "quiz, course verdict",
    "report, verdict",
    "sql, kind course verdict text mysql",
    "http, kind",
    "java, kind course verdict text mysql http jsp",
    "javascript, kind course verdict text",
    "roster, text",
    "jsp, kind course verdict text http",
    "authoring, course text",
    "submission, Grader course report verdict text",
    "sandbox, kind course verdict sql java javascript jsp",
    "check, Grader kind course verdict quiz report",
    "cli, Grader authoring roster submission check course verdict report text"
  })
  void packageUsesOnlyThoseBeneathIt(String name, String allowed) {
    List<String> used =
        CLASSES.stream()
            .filter(type -> part(type.getName()).equals(name))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> part(dependency.getTargetClass().getBaseComponentType().getName()))
            .filter(part -> !part.isEmpty())
            .distinct()
            .toList();
    assertThat(CLASSES.containPackage(ROOT + "." + name)).isTrue();
    assertThat(used).isSubsetOf((name + " " + allowed).split(" "));
  }

  @Test
  void onlyAWorkerTouchesTheKinds() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            ROOT + ".sql..",
            ROOT + ".java..",
            ROOT + ".javascript..",
            ROOT + ".jsp..",
            ROOT + ".mysql..")
        .and()
        .doNotHaveSimpleName("Judges")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            ROOT + ".sql..",
            ROOT + ".java..",
            ROOT + ".javascript..",
            ROOT + ".jsp..",
            ROOT + ".mysql..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  private static String part(String className) {
    return className.startsWith(ROOT + ".")
        ? className.substring(ROOT.length() + 1).split("[.$]")[0]
        : "";
  }
}
