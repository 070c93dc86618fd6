package org.lectern.grader;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Verdict;

/** Holds the grader to the arrows in docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.lectern.grader";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Grader.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "cli, author submission similar workshop kind course verdict text",
    "Grader, workshop verdict",
    "author, submission workshop kind course verdict text",
    "submission, similar workshop kind course verdict text",
    "workshop, sandbox kind runtime course verdict text",
    "sandbox, kind runtime course verdict text",
    "kind, runtime course verdict text",
    "runtime, course verdict text",
    "similar, text",
    "course, text",
    "verdict, text",
    "text, ''"
  })
  void aPartUsesOnlyThoseBeneathIt(String name, String allowed) {
    List<String> usable = List.of(("  " + name + " " + allowed).split(" "));
    List<JavaClass> members = CLASSES.stream().filter(type -> part(type).equals(name)).toList();
    assertThat(members).isNotEmpty();
    assertThat(members.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> !usable.contains(part(use.getTargetClass())))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching(ROOT + ".runtime.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noKindUsesAnother() {
    slices()
        .matching(ROOT + ".kind.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(resideInAnyPackage(ROOT + ".kind.registry"), alwaysTrue())
        .ignoreDependency(alwaysTrue(), resideInAnyPackage(ROOT + ".kind.shared.."))
        .check(CLASSES);
  }

  @Test
  void onlyTheRegistryNamesAKindOfExercise() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".kind.*..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(ROOT + ".kind.*..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        ROOT + ".kind.registry", ROOT + ".kind.quiz")))
        .check(CLASSES);
  }

  @Test
  void aRuntimeGivesNoVerdict() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".runtime..")
        .should()
        .dependOnClassesThat(belongToAnyOf(Verdict.class, Counterexample.class))
        .check(CLASSES);
  }

  @Test
  void sqlIsGradedThroughAnEngine() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".kind..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + ".runtime.database.mysql..", ROOT + ".runtime.database.derby..")
        .check(CLASSES);
  }

  @Test
  void graderHasOnlyTheDocumentedMethods() {
    assertThat(Stream.of(Grader.class.getDeclaredMethods()))
        .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
        .map(Method::getName)
        .containsExactlyInAnyOrder("open", "grade", "run", "close");
  }

  private static String part(JavaClass type) {
    String name = type.getBaseComponentType().getName();
    return name.startsWith(ROOT + ".") ? name.substring(ROOT.length() + 1).split("[.$]")[0] : "";
  }
}
