package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.kind.java.Club.exercise;
import static org.lectern.grader.kind.java.Club.resource;
import static org.lectern.grader.kind.java.Club.run;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class JdbcTest {
  private static final String PREPARED =
      """
      boolean logIn(Connection db, String name, String password) throws SQLException {
        var query = db.prepareStatement("SELECT 1 FROM member WHERE name = ? AND password = ?");
        query.setString(1, name);
        query.setString(2, password);
        return query.executeQuery().next();
      }
      """;
  private static final String PASTED =
      """
      String clean(String text) { return %s; }
      boolean logIn(Connection db, String name, String password) throws SQLException {
        try {
          return db.prepareStatement("SELECT 1 FROM member WHERE name = '" + clean(name)
              + "' AND password = '" + clean(password) + "'").executeQuery().next();
        } catch (SQLException e) { return false; }
      }
      """;
  private static final String RESET =
      """
      void reset(Connection db, int id, String password) throws SQLException {
        db.setAutoCommit(false);
        var update = db.prepareStatement("UPDATE member SET password = ? WHERE id = ?");
        update.setString(1, password);
        update.setInt(2, id);
        update.executeUpdate();
        db.commit();
      }
      """;
  private static final Judge LOG_IN = Judges.KIND.prepare(exercise("logIn", PREPARED, ""));

  static Stream<Named<List<String>>> cases() {
    return Stream.of(resource("jdbc-cases.txt").split("\n\n"))
        .map(text -> text.lines().toList())
        .map(lines -> Named.of(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void behavesAsConnectorJ(List<String> lines) {
    Output output =
        run(
            lines.stream()
                .filter(line -> !line.startsWith("> "))
                .collect(Collectors.joining("\n")));
    assertThat(output.failure()).isNull();
    assertThat(output.printed().lines().map(line -> "> " + line))
        .containsExactlyElementsOf(lines.stream().filter(line -> line.startsWith("> ")).toList());
  }

  @Test
  void acceptsAnyLogInThatCannotBeInjected() {
    String escaped =
        PASTED.formatted("text.replace(\"\\\\\", \"\\\\\\\\\").replace(\"'\", \"''\")");
    assertThat(LOG_IN.grade(PREPARED).status()).isEqualTo(Status.CORRECT);
    assertThat(LOG_IN.grade(escaped).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void showsTheInputThatInjects() {
    assertThat(LOG_IN.grade(PASTED.formatted("text")).feedback())
        .startsWith("Your SQL can be injected.")
        .contains("logIn(db, \"ada' -- \", \"\")", "WHERE name = 'ada' -- ' AND password = ''");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text.replace(\"'\", \"''\")",
        "text.replace(\"'\", \"\\\\'\")",
        "text.replace(\"'\", \"\")",
        "text.contains(\" \") ? \"\" : text",
        "text.matches(\"(?is).*(--|#|or|[ |\\\\\\\\]).*\") ? \"\" : text"
      })
  void rejectsAHalfMendedLogIn(String cleaning) {
    Verdict verdict = LOG_IN.grade(PASTED.formatted(cleaning));
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.feedback()).contains("can be injected", "yours:    true");
  }

  @Test
  void aWildcardIsNoPassword() {
    assertThat(LOG_IN.grade(PREPARED.replace("password = ?", "password LIKE ?")).feedback())
        .contains("logIn(db, \"ada\", \"%\")", "After LIKE");
  }

  @Test
  void anApostropheInTheSampleDoesNotHideTheAttack() {
    String schema = resource("jdbc.sql").replace("'bo'", "'o''bo'");
    Exercise exercise =
        new Exercise(
            "test",
            Kinds.named("java"),
            new WrittenOptions(Map.of("compare", List.of("logIn"))).readBy(Kinds.named("java")),
            PREPARED,
            ExerciseFiles.of(Map.of("schema.sql", schema)),
            List.of(),
            17);
    String answer = PASTED.formatted("text").replace("return false;", "throw e;");
    assertThat(Judges.KIND.prepare(exercise).grade(answer).feedback()).contains("ada' -- ");
  }

  @Test
  void aPlainMistakeIsNotCalledAnInjection() {
    assertThat(LOG_IN.grade(PREPARED.replace("AND", "OR")).feedback())
        .startsWith("On this call logIn returns the wrong result");
  }

  @Test
  void aColumnComparedByIdentityIsNamed() {
    String answer =
        """
        boolean logIn(Connection db, String name, String password) throws SQLException {
          ResultSet rows = db.createStatement().executeQuery("SELECT * FROM member");
          return rows.next() && rows.getString("name") == name;
        }
        """;
    assertThat(LOG_IN.grade(answer).feedback()).contains("On line 3, ==", "with equals");
  }

  @Test
  void aWholeFileFromATutorialPasses() {
    String answer =
        """
        import java.sql.*;
        public class Members {
          public static boolean logIn(Connection conn, String name, String password) {
            PreparedStatement ps = null;
            try {
              ps = conn.prepareStatement("select * from MEMBER where name=? and password=?;");
              ps.setObject(1, name);
              ps.setObject(2, password, Types.VARCHAR);
              ResultSet rs = ps.executeQuery();
              while (rs.next()) { Date joined = rs.getDate("joined"); return true; }
            } catch (SQLException e) {
              e.printStackTrace();
            } finally {
              try { if (ps != null) ps.close(); conn.close(); } catch (SQLException ignored) {}
            }
            return false;
          }
        }
        """;
    assertThat(LOG_IN.grade(answer).feedback()).startsWith("Correct");
  }

  @Test
  void mutantsChangeTheSqlToo() {
    assertThat(LOG_IN.review().mutants())
        .contains(new Judge.Mutant("line 2: AND to OR", PREPARED.replace("AND", "OR")));
  }

  @Test
  void aMissingMethodIsNeverIncorrect() {
    String answer = PREPARED.replace("return", "query.getParameterMetaData(); return");
    assertThat(LOG_IN.grade(answer).status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(LOG_IN.grade(PREPARED).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void comparesTheCommittedTables() {
    Judge judge = Judges.KIND.prepare(exercise("reset", RESET, ""));
    assertThat(judge.grade(RESET.replace("false", "true").replace("db.commit();", "")).status())
        .isEqualTo(Status.CORRECT);
    assertThat(judge.grade(RESET.replace("db.commit();", "")).feedback())
        .contains("wrong rows", "adds member (2, 'bo', 'lace'", "yours:    no change");
  }

  @Test
  void eachTestReadsItsOwnTables() {
    String tests =
        """
        @Test void writes() throws Exception {
          reset(database(), 2, "new");
          assertEquals(List.of("new, NULL"), rows("SELECT password, credit FROM member WHERE id = 2"));
        }
        @Test void startsAfresh() { assertEquals("kite", value("SELECT MIN(password) FROM member")); }
        """;
    Judge judge = Judges.KIND.prepare(exercise("", RESET, tests));
    assertThat(judge.grade(RESET).status()).isEqualTo(Status.CORRECT);
    assertThat(judge.grade(RESET.replace("commit", "rollback")).feedback())
        .contains("1 of 2", "reset(db, 2, \"new\")", "[kite, NULL]");
  }

  @Test
  void aTestSeesAConnectionThatIsLeftOpen() {
    String closing =
        "void ping() throws SQLException { DriverManager.getConnection(\"jdbc:mysql:///club\").close(); }";
    String tests =
        "@Test void closes() throws Exception { database(); ping(); assertEquals(0, openConnections()); }";
    Judge judge = Judges.KIND.prepare(exercise("", closing, tests));
    assertThat(judge.grade(closing.replace(".close()", "")).feedback()).contains("but got 1");
    assertThat(judge.grade(closing).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aTestSeesTheAccount() {
    String direct =
        """
        void ping(String user) throws SQLException {
          Properties account = new Properties();
          account.putAll(Map.of("user", user, "password", "kite"));
          DriverManager.getConnection("jdbc:mysql:///club", user, "kite");
        }
        """;
    String tests =
        "@Test void logsIn() throws Exception { ping(\"ada\"); assertEquals(\"ada:kite\", lastAccount()); }";
    Judge judge = Judges.KIND.prepare(exercise("", direct, tests));
    assertThat(judge.grade(direct.replace("user, \"kite\"", "account")).status())
        .isEqualTo(Status.CORRECT);
    assertThat(judge.grade(direct.replace("user, \"kite", "\"app\", \"kite")).feedback())
        .contains("app:kite");
  }

  @Test
  void aSyntaxErrorShowsTheSqlAsItWasJoined() {
    Output output = run("s.executeQuery(\"SELECT * FROM member\" + \"WHERE id = 1\");");
    assertThat(output.failure().message()).endsWith("SELECT * FROM memberWHERE id = 1");
  }

  @Test
  void tellsTheAuthorOfAParameterThatCannotBeGiven() {
    Exercise exercise = exercise("f", "void f(Connection db, int[] ids) {}", "");
    assertThatThrownBy(() -> Judges.KIND.prepare(exercise))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining("ids is none of these");
  }

  @Test
  void aDumpBringsBackRowsViewsAndCounters() throws SQLException {
    JdbcServer.use(JdbcSample.of(exercise("", "", "")));
    RunBudget.open(RunBudget.STEPS, 0);
    assertThat(JdbcServer.dump()).isEmpty();
    var before = JdbcServer.connect().createStatement();
    before.execute("INSERT INTO member (name, password) VALUES ('o''\\\\;\\n', ''), ('gone', '')");
    before.execute("DELETE FROM member WHERE name = 'gone'");
    before.execute("CREATE VIEW names AS (SELECT name FROM member) ORDER BY name -- all");
    List<String> changes = JdbcServer.changes();
    JdbcServer.restore(JdbcServer.dump());
    assertThat(JdbcServer.changes()).hasSize(1).isEqualTo(changes);
    JdbcServer.connect()
        .createStatement()
        .execute("INSERT INTO member (name, password) VALUES ('z', '')");
    assertThat(JdbcServer.read("SELECT MAX(id), (SELECT COUNT(*) FROM names) FROM member"))
        .containsExactly(List.of("5", "4"));
    JdbcServer.use(null);
  }

  @Test
  void whatTheSamplesScriptSetsDoesNotReachAConnection() {
    Map<String, String> files =
        Map.of("schema.sql", "SET foreign_key_checks = 0, @left = 1; CREATE TABLE t (n INT)");
    Judge judge =
        Judges.KIND.prepare(
            Exercise.setting("test", Kinds.named("java"), ExerciseFiles.of(files), 17));

    Output output =
        judge.run(
            """
            var rows = DriverManager.getConnection("jdbc:mysql://localhost/any").createStatement()
                .executeQuery("SELECT @@foreign_key_checks, @left");
            rows.next();
            System.out.print(rows.getString(1) + " " + rows.getString(2));
            """,
            null);

    assertThat(output.printed()).isEqualTo("1 null");
  }
}
