package org.lectern.web;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;

/** Holds the site to the arrows in docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.lectern.web";
  private static final String GRADER = "org.lectern.grader";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  /** From the top down. The empty name is the root package, with {@link Main}. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(""),
          List.of("serve"),
          List.of("learn", "teach", "account", "api", "lti"),
          List.of("access"),
          List.of("grading"),
          List.of("store"),
          List.of("http"));

  /** The grader's packages that every part may use. A final {@code .*} adds those within. */
  private static final String SHARED = "workshop.* course.* verdict.* text.* kind runtime.http.*";

  @Test
  void everyPartHasALayer() {
    assertThat(CLASSES.stream().map(ArchitectureTest::part).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS.stream().flatMap(List::stream).toList());
  }

  @Test
  void noPartUsesOneAboveIt() {
    assertThat(usesOf(ROOT))
        .filteredOn(use -> layer(use.getTargetClass()) < layer(use.getOriginClass()))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheStoreUsesSql() {
    assertThat(
            Stream.of("org.jdbi", "java.sql", "javax.sql", ROOT + ".store.database")
                .flatMap(ArchitectureTest::usesOf))
        .filteredOn(use -> !part(use.getOriginClass()).equals("store"))
        .filteredOn(
            use -> !use.getTargetClass().getName().matches(".*Store(Location.*|Outage|Database)"))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', sandbox.* cli.* author.* kind.registry",
    "serve, sandbox.* cli.* author.* kind.registry",
    "learn, ''",
    "teach, similar",
    "account, ''",
    "api, ''",
    "lti, ''",
    "access, ''",
    "grading, sandbox.*",
    "store, ''",
    "http, ''"
  })
  void aPartUsesOnlyItsShareOfTheGrader(String name, String besides) {
    String allowed = (SHARED + " " + besides).strip().replace(".*", "(\\..+)?").replace(' ', '|');
    assertThat(usesOf(GRADER))
        .filteredOn(use -> part(use.getOriginClass()).equals(name))
        .filteredOn(use -> !within(GRADER, use.getTargetClass()).matches(allowed))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  /** The site asks a kind what it can do. Only modes.js has such words, as names of languages. */
  @Test
  void noClassViewOrScriptNamesAKind() throws IOException {
    List<String> names = Kinds.ALL.stream().map(Kind::name).toList();
    Pattern quoted = Pattern.compile("[\"'`]/?(" + String.join("|", names) + ")[\"'`]");
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      assertThat(files.filter(file -> file.toString().matches(".*(?<!modes)\\.(java|jsp|tag|js)")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(
                          quoted.matcher(Files.readString(file)).results().map(MatchResult::group))
                      .as("%s", file)
                      .isEmpty());
    }
  }

  private static Stream<Dependency> usesOf(String root) {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> use.getTargetClass().getPackageName().startsWith(root));
  }

  private static int layer(JavaClass type) {
    return (int) LAYERS.stream().takeWhile(parts -> !parts.contains(part(type))).count();
  }

  private static String part(JavaClass type) {
    return within(ROOT, type).split("\\.", -1)[0];
  }

  private static String within(String root, JavaClass type) {
    return type.getPackageName().substring(root.length()).replaceFirst("^\\.", "");
  }
}
