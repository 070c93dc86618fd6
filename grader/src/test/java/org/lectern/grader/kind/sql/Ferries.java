package org.lectern.grader.kind.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** A sample database for tests, and exercises on it. */
final class Ferries {
  static final String SCHEMA =
      """
      CREATE TABLE ports (
        id INT AUTO_INCREMENT PRIMARY KEY,
        name VARCHAR(30) NOT NULL,
        code CHAR(3) UNIQUE,
        hub_id INT,
        FOREIGN KEY (hub_id) REFERENCES ports (id));
      CREATE TABLE boats (
        id INT AUTO_INCREMENT PRIMARY KEY,
        name VARCHAR(30) NOT NULL,
        port_id INT,
        drive ENUM('diesel', 'electric', 'sail') NOT NULL,
        seats SMALLINT NOT NULL CHECK (seats > 0),
        FOREIGN KEY (port_id) REFERENCES ports (id));
      CREATE TABLE trips (
        boat_id INT NOT NULL,
        day DATE NOT NULL,
        booked INT NOT NULL,
        aboard INT NOT NULL,
        fare DECIMAL(5,2),
        PRIMARY KEY (boat_id, day),
        CHECK (aboard <= booked),
        FOREIGN KEY (boat_id) REFERENCES boats (id) ON DELETE CASCADE);
      """;

  private static final String DATA =
      """
      INSERT INTO ports VALUES
        (1, 'North Quay', 'NQY', NULL), (2, 'Gull Rock', 'GUL', 1), (3, 'St Bride''s', NULL, 1);
      INSERT INTO boats VALUES
        (1, 'Puffin', 1, 'diesel', 80), (2, 'Sea Pink', 1, 'sail', 12), (3, 'Tern', 2, 'electric', 45);
      INSERT INTO trips VALUES
        (1, '2023-05-01', 60, 58, 7.50), (1, '2023-05-02', 75, 70, 7.50),
        (1, '2023-05-09', 20, 20, NULL), (3, '2023-06-11', 30, 28, 12.00);
      """;

  private Ferries() {}

  /** Options are given as a name and a value, and may repeat. */
  static Judge exercise(String solution, String... options) {
    return exercise(SCHEMA + DATA, solution, List.of(), options);
  }

  static Judge exercise(String solution, Exercise.WrongAnswer... wrong) {
    return exercise(SCHEMA + DATA, solution, List.of(wrong));
  }

  static Judge exercise(String solution) {
    return exercise(SCHEMA + DATA, solution, List.of());
  }

  static Judge exercise(
      String schema, String solution, List<Exercise.WrongAnswer> wrong, String... options) {
    Map<String, List<String>> named = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      named.computeIfAbsent(options[i], name -> new ArrayList<>()).add(options[i + 1]);
    }
    return new SqlKind()
        .start()
        .prepare(
            new Exercise(
                "test",
                Kinds.named("sql"),
                new WrittenOptions(named).readBy(Kinds.named("sql")),
                solution,
                ExerciseFiles.of(Map.of("schema.sql", schema)),
                wrong,
                17));
  }

  static ExerciseDatabase database() {
    MySqlSession session = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");
    session.run(SCHEMA + DATA);
    return new ExerciseDatabase(session);
  }

  static void assertRight(Judge judge, String answer) {
    Verdict verdict = judge.grade(answer);
    assertEquals(Status.CORRECT, verdict.status(), verdict.feedback());
  }

  static Verdict assertWrong(Judge judge, String answer, String words) {
    Verdict verdict = judge.grade(answer);
    assertEquals(Status.INCORRECT, verdict.status(), verdict.feedback());
    assertTrue(verdict.feedback().contains(words), verdict.feedback());
    return verdict;
  }

  static int rowsShown(Verdict verdict) {
    return verdict.counterexample().data().stream().mapToInt(table -> table.rows().size()).sum();
  }
}
