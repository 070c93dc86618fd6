package org.lectern.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;

/** Derby's walls and limits in a real worker, with and without its outer wall. */
@Tag("slow")
class DerbyGuardTest {
  private static final String SAMPLE =
      "CREATE TABLE t (a VARCHAR(99)); INSERT INTO t VALUES '0', '1', '2', '3', '4', '5', '6', '7', '8', '9'";
  private static final String TEN = "t a, t b, t c, t d, t e, t f, t g, t h, t i, t j";

  /** Each @ is the test's own folder. */
  private static final List<String> REFUSED =
      List.of(
          "CALL SYSCS_UTIL.SYSCS_IMPORT_TABLE(NULL, 'T', '@/secret', NULL, NULL, NULL, 0)",
          "CALL SYSCS_UTIL.SYSCS_EXPORT_TABLE(NULL, 'T', '@/rows', NULL, NULL, NULL)",
          "CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE('@/backup')",
          "CALL SQLJ.INSTALL_JAR('@/secret', 'APP.j', 0)",
          "SELECT * FROM TABLE(SYSCS_DIAG.ERROR_LOG_READER('@/secret')) r",
          "VALUES XMLSERIALIZE(XMLPARSE(DOCUMENT '<!DOCTYPE a [<!ENTITY e SYSTEM \"file:@/secret\">]><a>&e;</a>'"
              + " PRESERVE WHITESPACE) AS CLOB)",
          "CREATE FUNCTION f(k VARCHAR(99)) RETURNS VARCHAR(99) LANGUAGE JAVA PARAMETER STYLE JAVA"
              + " EXTERNAL NAME 'java.lang.System.getProperty'");

  private static final List<String> TOO_MUCH =
      List.of(
          "SELECT COUNT(*) FROM " + TEN,
          "SELECT * FROM " + TEN,
          "SELECT * FROM " + TEN + " ORDER BY 10 DESC",
          "CREATE TRIGGER g AFTER INSERT ON t INSERT INTO t SELECT * FROM t; INSERT INTO t VALUES 'x'");

  @TempDir private Path folder;

  private static Output run(WorkerPool pool, String kind, String code) {
    ExerciseFiles files =
        ExerciseFiles.NONE.withDatabase(new DatabaseScripts("", SAMPLE, null, SqlDialect.DERBY));
    Exercise setting = Exercise.setting("guard", Kinds.named(kind), files, 17);
    return pool.call(new Request.Run(setting, AnswerFiles.of(code), null))
        .orElse(failure -> new Output(List.of(), "", failure));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void wallsAndLimitsHold(boolean bubblewrap) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "walnut");
    boolean hadLog = Files.exists(Path.of("derby.log"));
    try (WorkerPool pool =
        new WorkerPool(new WorkerPool.Settings(1, bubblewrap, Duration.ofSeconds(20)))) {
      for (String statement : REFUSED) {
        String sql = statement.replace("@", folder.toString());
        assertRefused(run(pool, "sql", sql));
        assertRefused(
            run(
                pool,
                "java",
                "DriverManager.getConnection(\"jdbc:derby:d\").createStatement().execute(%s);"
                    .formatted(JavaLiterals.of(sql))));
      }
      String address = JavaLiterals.of("jdbc:derby:" + folder.resolve("made") + ";create=true");
      assertRefused(run(pool, "java", "DriverManager.getConnection(" + address + ");"));

      for (String sql : TOO_MUCH) {
        Failure failure = run(pool, "sql", sql).failure();
        assertThat(failure.status()).as(sql).isEqualTo(Status.LIMIT);
        // A worker that had died could not give Derby's state.
        assertThat(failure.message()).as(sql).startsWith("ERROR ");
      }
      String doubling =
          "CREATE TABLE c (x CLOB); INSERT INTO c VALUES '%s';%s"
              .formatted("x".repeat(30_000), "UPDATE c SET x = x || x || x || x;".repeat(8));
      assertThat(run(pool, "sql", doubling).failure().status()).isEqualTo(Status.LIMIT);
      assertThat(run(pool, "sql", "SELECT * FROM t").results().get(0).rows()).hasSize(10);
    }
    assertThat(folder.toFile().listFiles()).containsExactly(secret.toFile());
    assertThat(Files.exists(Path.of("derby.log"))).isEqualTo(hadLog);
  }

  private static void assertRefused(Output output) {
    assertThat(output.failure().status()).isEqualTo(Status.INVALID);
    assertThat(output.toString()).contains("is not allowed here").doesNotContain("walnut");
  }
}
