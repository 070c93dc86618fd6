package org.lectern.grader.runtime.database.registry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.text.DumpText;

/** The two dumps beside this class were written by the servers' own programs. */
class DumpLoadingTest {
  private static final String WORKBENCH =
      """
      SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0;
      CREATE SCHEMA `harbour` DEFAULT CHARACTER SET utf8 COLLATE utf8_spanish_ci ;
      CREATE TABLE IF NOT EXISTS `harbour`.`buoy` (
        `id` INT NOT NULL AUTO_INCREMENT COMMENT '',
        `name` VARCHAR(45) CHARACTER SET 'utf8' NULL DEFAULT NULL,
        PRIMARY KEY (`id`),
        UNIQUE INDEX `name_UNIQUE` (`name` ASC) VISIBLE)
      ENGINE = InnoDB
      DEFAULT CHARACTER SET = utf8;
      INSERT INTO `harbour`.`buoy` (`id`, `name`) VALUES (DEFAULT, 'North');
      SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS;
      """;

  @ParameterizedTest
  @CsvSource({
    "mysqldump.sql, MYSQL",
    "mysqldump.sql, MARIADB",
    "mariadb-dump.sql, MYSQL",
    "mariadb-dump.sql, MARIADB"
  })
  void aDumpLoadsUnchanged(String file, SqlDialect dialect) throws IOException {
    byte[] bytes;
    try (InputStream in = DumpLoadingTest.class.getResourceAsStream(file)) {
      bytes = in.readAllBytes();
    }
    SqlSession loaded = open("sea", DumpText.of(bytes), dialect);
    SqlSession again = loaded.engine().load("sea", loaded.dump());
    again.use(loaded.database());
    for (SqlSession session : List.of(loaded, again)) {
      assertThat(rows(session, "SELECT ST_AsText(spot), HEX(flag), lit + 0, secret FROM buoy"))
          .isEqualTo("[[POINT(1.5 2), FF00275C0A0DFE24, 1, 9]]");
      assertThat(rows(session, "SELECT * FROM chart")).isEqualTo("[[Мир, 3.5]]");
      assertThat(rows(session, "SELECT height FROM tide PARTITION (p0)")).isEqualTo("[[2.5]]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"harbour", "sea", ""})
  void aScriptMayMakeItsOwnDatabase(String folder) {
    SqlSession session = open(folder, WORKBENCH, SqlDialect.MYSQL);
    assertThat(session.catalog().databaseNames()).containsExactly("harbour");
    assertThat(rows(session, "SELECT name FROM buoy")).isEqualTo("[[North]]");
  }

  @Test
  void aScriptMayUseADatabaseThatItDoesNotMake() {
    SqlSession session = open("sea", "USE harbour; CREATE TABLE buoy (id INT)", SqlDialect.MYSQL);
    assertThat(rows(session, "SELECT COUNT(*) FROM harbour.buoy")).isEqualTo("[[0]]");
  }

  @Test
  void theSettingsOfAnotherServerAreNoObstacle() {
    SqlSession session =
        open(
            "sea",
            "SET sql_mode = 'NO_AUTO_CREATE_USER,NO_ENGINE_SUBSTITUTION'; CREATE FUNCTION depth() RETURNS INT RETURN 7",
            SqlDialect.MYSQL);
    assertThat(rows(session, "SELECT depth()")).isEqualTo("[[7]]");
    assertThatThrownBy(() -> rows(session, "CREATE FUNCTION f() RETURNS INT RETURN 7"))
        .hasMessageContaining("DETERMINISTIC");
  }

  @Test
  void otherBytesThatAreNotUtf8AreStillRefused() {
    byte[] latin = "-- MySQL dump 10.13\nSET NAMES latin1;\nSELECT 'é';".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> DumpText.of(latin)).hasMessageContaining("UTF-8");
  }

  private static SqlSession open(String folder, String script, SqlDialect dialect) {
    ExerciseFiles files =
        new ExerciseFiles(
            new DatabaseScripts(folder, script, null, dialect),
            List.of(),
            Map.of(),
            Map.of(),
            ProjectFiles.NONE);
    return Engines.openSample(
        Exercise.setting("test", Kinds.named("sql"), files, 17),
        (file, error) -> new BrokenExerciseException(error.describe()));
  }

  private static String rows(SqlSession session, String query) {
    return session.execute(session.engine().dialect().statement(query)).printed().toString();
  }
}
