package org.lectern.grader.kind.java;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Output;

/** Exercises and runs on the small database in {@code jdbc.sql}. */
public final class Club {
  public static final String PRELUDE =
      """
      String URL = "jdbc:mysql://localhost/club";
      Connection db = DriverManager.getConnection(URL);
      Statement s = db.createStatement();
      interface Attempt { void run() throws SQLException; }
      void show(Object... all) {
        System.out.println(Arrays.stream(all).map(each -> "" + each).collect(Collectors.joining(" ")));
      }
      void fails(Attempt attempt) {
        try { attempt.run(); } catch (SQLException e) {
          show(e.getClass().getSimpleName(), e.getErrorCode(), e.getSQLState());
        }
      }
      String first(ResultSet rows) throws SQLException { return rows.next() ? rows.getString(1) : "none"; }
      """;
  private static final Judge EXAMPLES = Judges.KIND.prepare(exercise("", "", ""));

  private Club() {}

  /** Runs code that starts on line 14, after a connection and some short cuts. */
  static Output run(String code) {
    return EXAMPLES.run(PRELUDE + code, null);
  }

  public static Exercise exercise(String compared, String solution, String tests) {
    return new Exercise(
        "test",
        Kinds.named("java"),
        new WrittenOptions(compared.isEmpty() ? Map.of() : Map.of("compare", List.of(compared)))
            .readBy(Kinds.named("java")),
        solution,
        ExerciseFiles.of(Map.of("tests.jsh", tests))
            .withDatabase(
                new DatabaseScripts("club", resource("jdbc.sql"), null, SqlDialect.MYSQL)),
        List.of(),
        17);
  }

  public static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Club.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
