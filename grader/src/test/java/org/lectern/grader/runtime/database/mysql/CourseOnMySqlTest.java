package org.lectern.grader.runtime.database.mysql;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Question;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Query;

/** What the course teaches must be true of a real server, and not only of Lectern. */
@Tag("slow")
class CourseOnMySqlTest {
  /**
   * Some SQL of the course, with the sample that it runs on.
   *
   * @param shown whether the lesson prints its rows or asks for them, so that their order counts
   */
  private record Script(String name, Exercise setting, String sql, boolean shown) {
    String database() {
      return setting.database().name().isEmpty() ? "sample" : setting.database().name();
    }

    String sample() {
      return setting.database().joined("\n");
    }

    boolean onlyReads() {
      try {
        return MySqlEngine.MYSQL.dialect().parse(sql).stream().allMatch(Query.class::isInstance);
      } catch (SqlError refused) {
        return false;
      }
    }

    /** Making tables is the slow part, so queries on one sample share a copy of it. */
    boolean leavesTheSampleFor(Script next) {
      return onlyReads() && database().equals(next.database()) && sample().equals(next.sample());
    }
  }

  /**
   * What Lectern made of a script.
   *
   * @param inspection queries for each table and account that the script left behind
   * @param cleanUp ends its transaction, and drops the accounts that it made
   */
  private record Run(
      List<String> printed,
      boolean ordered,
      String inspection,
      List<String> leftBehind,
      String cleanUp) {}

  @TestFactory
  Stream<DynamicTest> examplesPredictionsAndSolutionsGiveTheSameRows()
      throws IOException, InterruptedException {
    RealServer server = RealServer.of(ServerVariant.MYSQL);
    List<Script> scripts = scripts(new CourseFolder(Path.of(".."), Kinds.ALL).course());
    assertThat(scripts).isNotEmpty();
    List<Run> runs = scripts.stream().map(CourseOnMySqlTest::onLectern).toList();
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < scripts.size(); i++) {
      Script script = scripts.get(i);
      String load =
          i > 0 && scripts.get(i - 1).leavesTheSampleFor(script)
              ? ""
              : "DROP DATABASE IF EXISTS %1$s; CREATE DATABASE %1$s; USE %1$s;\n%2$s\n;\n"
                  .formatted(script.database(), script.sample());
      // A new connection forgets variables, temporary tables and the last id, as a new run does.
      steps.add(load + "connect " + script.database());
      steps.addAll(List.of(script.sql(), runs.get(i).inspection(), runs.get(i).cleanUp()));
    }
    // Other tests share the server.
    scripts.stream()
        .map(Script::database)
        .distinct()
        .forEach(name -> steps.add("DROP DATABASE IF EXISTS " + name));
    List<List<String>> real = server.run(steps);
    return IntStream.range(0, scripts.size())
        .mapToObj(
            i ->
                dynamicTest(
                    scripts.get(i).name(),
                    () -> compare(runs.get(i), real.subList(4 * i, 4 * i + 4))));
  }

  private static void compare(Run run, List<List<String>> real) {
    assertThat(real.get(0)).as("loading the sample").noneMatch(line -> line.startsWith("ERROR"));
    if (run.ordered()) {
      assertThat(run.printed()).containsExactlyElementsOf(real.get(1));
    } else {
      assertThat(run.printed()).containsExactlyInAnyOrderElementsOf(real.get(1));
    }
    assertThat(run.leftBehind()).as("afterwards").containsExactlyInAnyOrderElementsOf(real.get(2));
  }

  private static List<Script> scripts(Course course) {
    List<Script> scripts = new ArrayList<>();
    for (Example example : course.blocks(Example.class)) {
      if (example.varies() == null) {
        boolean shown = example.printedOutput() != null;
        scripts.add(new Script(example.id(), example.setting(), example.code(), shown));
      }
    }
    for (Question question : course.blocks(Question.class)) {
      if (question.form() instanceof Question.Prediction prediction) {
        scripts.add(new Script(question.id(), prediction.setting(), prediction.code(), true));
      }
    }
    for (ExerciseEntry entry : course.exercises().values()) {
      scripts.add(new Script(entry.id(), entry.exercise(), entry.exercise().solution(), false));
    }
    return scripts.stream()
        .filter(script -> script.setting().format().name().equals("sql"))
        .filter(script -> script.setting().dialect() == SqlDialect.MYSQL)
        .sorted(comparing(Script::sample).thenComparing(Script::onlyReads))
        .toList();
  }

  private static Run onLectern(Script script) {
    try (MySqlSession session =
        MySqlSession.inMemory(ServerVariant.MYSQL, script.database()).storedCopy()) {
      session.run(script.sample());
      session.environment().reset();
      MySqlSession before = session.copy();
      List<String> printed = Transcript.of(session, script.sql());
      boolean failed = printed.stream().anyMatch(line -> line.matches("ERROR \\d+|UNSUPPORTED"));
      boolean ordered =
          script.shown()
              || (!failed
                  && before.run(script.sql()).stream()
                      .filter(StatementResult::hasRows)
                      .allMatch(CourseOnMySqlTest::isSortedWithoutTies));

      if (script.onlyReads()) {
        return new Run(printed, ordered, "", List.of(), "");
      }
      StringBuilder inspection = new StringBuilder("SHOW TABLES;");
      StringBuilder cleanUp = new StringBuilder("ROLLBACK;");
      for (TableDefinition table : session.catalog().tables(script.database())) {
        inspection.append("DESCRIBE `%1$s`; SELECT * FROM `%1$s`;".formatted(table.name()));
      }
      for (DatabaseUser user : session.catalog().users()) {
        if (!user.name().equals("root")) {
          String account = "'%s'@'%s'".formatted(user.name(), user.host());
          inspection.append("SHOW GRANTS FOR ").append(account).append(';');
          cleanUp.append("DROP USER ").append(account).append(';');
        }
      }

      return new Run(
          printed,
          ordered,
          inspection.toString(),
          Transcript.of(session, inspection.toString()),
          cleanUp.toString());
    }
  }

  private static boolean isSortedWithoutTies(StatementResult result) {
    int[] groups = result.tieGroups();
    return groups != null && Arrays.stream(groups).distinct().count() == groups.length;
  }
}
