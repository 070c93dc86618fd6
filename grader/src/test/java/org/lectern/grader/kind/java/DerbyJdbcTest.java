package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

@Tag("slow")
class DerbyJdbcTest {
  private static final String SAMPLE =
      """
      CREATE TABLE member (id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name VARCHAR(40) NOT NULL UNIQUE,
        paid BOOLEAN DEFAULT FALSE, joined TIMESTAMP DEFAULT CURRENT_TIMESTAMP, photo BLOB);
      INSERT INTO member (name, paid) VALUES ('Ann', TRUE), ('Bob', FALSE)
      """;
  private static final String JOIN =
      """
      int join(Connection db, String name, boolean paid) throws SQLException {
        db.setAutoCommit(false);
        var insert = db.prepareStatement("INSERT INTO member (name, paid) VALUES (?, ?)", Statement.RETURN_GENERATED_KEYS);
        insert.setString(1, name);
        insert.setBoolean(2, paid);
        insert.executeUpdate();
        var keys = insert.getGeneratedKeys();
        keys.next();
        int id = keys.getInt(1);
        db.commit();
        return id;
      }
      """;
  private static final String FIND =
      """
      boolean has(Connection db, String name) throws SQLException {
        var query = db.prepareStatement("SELECT 1 FROM member WHERE name = ?");
        query.setString(1, name);
        return query.executeQuery().next();
      }
      """;
  private static final Judge EXAMPLES = judge("club", "", "", "");

  private static Judge judge(String database, String compared, String solution, String tests) {
    return Judges.KIND.prepare(
        new Exercise(
            "test",
            Kinds.named("java"),
            new WrittenOptions(compared.isEmpty() ? Map.of() : Map.of("compare", List.of(compared)))
                .readBy(Kinds.named("java")),
            solution,
            ExerciseFiles.of(Map.of("tests.jsh", tests))
                .withDatabase(new DatabaseScripts(database, SAMPLE, null, SqlDialect.DERBY)),
            List.of(),
            17));
  }

  private static Output run(String code) {
    return EXAMPLES.run(Club.PRELUDE.replace("mysql://localhost/", "derby:") + code, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          show(db.getMetaData().getDatabaseProductName(), db.getMetaData().getURL(), db.getSchema()); => Apache Derby jdbc:derby:club APP
          var r = db.getMetaData().getTables(null, "APP", "%", null); r.next(); show(r.getString("TABLE_NAME")); => MEMBER
          s.execute("INSERT INTO member (name) VALUES 'Cy'", Statement.RETURN_GENERATED_KEYS); show(first(s.getGeneratedKeys())); => 3
          fails(() -> s.execute("INSERT INTO member (name) VALUES 'Ann'")); => DerbySQLIntegrityConstraintViolationException 30000 23505
          fails(() -> s.execute("SELECT * FROM member;")); => SQLSyntaxErrorException 30000 42X01
          db.setAutoCommit(false); s.execute("DELETE FROM member"); fails(db::close); => SQLException 20000 25001
          db.setAutoCommit(false); var p = db.setSavepoint(); s.execute("DELETE FROM member"); db.rollback(p); show(first(s.executeQuery("SELECT name FROM member"))); => Ann
          db.setAutoCommit(false); s.execute("DELETE FROM member"); fails(() -> first(DriverManager.getConnection(URL).createStatement().executeQuery("SELECT * FROM member"))); => SQLTransactionRollbackException 30000 40XL1
          var r = db.createStatement(ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_UPDATABLE).executeQuery("SELECT name FROM member FOR UPDATE"); r.next(); r.updateString(1, "Al"); r.updateRow(); r.close(); show(first(s.executeQuery("SELECT MIN(name) FROM member"))); => Al
          var p = db.prepareStatement("UPDATE member SET photo = ? WHERE id = 1"); p.setBinaryStream(1, new java.io.ByteArrayInputStream(new byte[] {7})); p.execute(); var r = s.executeQuery("SELECT photo FROM member"); r.next(); show(r.getBlob(1).getBinaryStream().read()); => 7
          show(s.executeQuery("VALUES 1").getStatement() == s, db.getMetaData().getConnection() == db, db.unwrap(Object.class) == db); => true true true
          var r = s.executeQuery("SELECT columndatatype FROM SYS.SYSCOLUMNS"); r.next(); show(r.getObject(1) instanceof String); => true
          Class.forName("org.apache.derby.jdbc.EmbeddedDriver"); show(DriverManager.getConnection("jdbc:derby:memory:club;create=true", "me", "x").getSchema()); => APP
          show(DriverManager.getConnection("jdbc:derby://localhost:1527/club;user=a;password=b").isClosed()); => false
          fails(() -> DriverManager.getConnection(URL + ";shutdown=true")); show(db.isClosed()); => SQLNonTransientConnectionException 45000 08006 true
          s.execute("DELETE FROM member WHERE id = 1"); fails(() -> DriverManager.getConnection("jdbc:derby:;shutdown=true")); show(first(DriverManager.getConnection(URL).createStatement().executeQuery("SELECT name FROM member"))); => SQLException 50000 XJ015 Bob
          fails(() -> DriverManager.getConnection("jdbc:derby:memory:club;drop=true")); DriverManager.getConnection(URL + ";create=true").createStatement().execute("CREATE TABLE member (a INT)"); => SQLNonTransientConnectionException 45000 08006
          fails(() -> DriverManager.getConnection("jdbc:mysql://localhost/club")); => SQLException 0 08001
          """)
  void theDriverIsDerbysOwn(String code, String printed) {
    Output output = run(code);
    assertThat(output.failure()).isNull();
    assertThat(output.printed().strip().replace('\n', ' ')).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          fails(() -> DriverManager.getConnection("jdbc:derby:memory:lectern-private-1")); => INVALID => at jdbc:derby:club
          DriverManager.getConnection(URL + ";logDevice=target/log"); => INVALID => attribute logdevice
          var p = new Properties(); p.put("createFrom", "target"); DriverManager.getConnection(URL, p); => INVALID => attribute createfrom
          DriverManager.getConnection("jdbc:derby:;databaseName=other;create=true"); => INVALID => database other
          fails(() -> db.prepareCall("CALL SYSCS_UTIL.SYSCS_FREEZE_DATABASE()")); => INVALID => Calling a procedure
          s.addBatch("CREATE TYPE t EXTERNAL NAME 'java.util.Date' LANGUAGE JAVA"); fails(s::executeBatch); => INVALID => Creating a function
          db.setSchema("SYSCS_DIAG"); s.execute("SELECT * FROM statement_cache"); => INVALID => SYSCS_DIAG
          db.getMetaData().getTables(null, null, null, null).getStatement().getConnection().createStatement().execute("VALUES java.lang.Math::abs(1)"); => INVALID => A Java class
          ((org.apache.derby.impl.jdbc.EmbedConnection) db).getLanguageConnection(); => INVALID => Line 14
          db.unwrap(Comparable.class); => INCORRECT => Unable to unwrap
          db.abort(Runnable::run); => UNSUPPORTED => Connection.abort
          var p = db.prepareStatement("SELECT 1 FROM member WHERE joined = ?"); p.setTimestamp(1, new Timestamp(0) { public int getNanos() { fails(db::commit); return 0; } }); => UNSUPPORTED => inside another
          String t = "(VALUES 1, 2, 3, 4, 5, 6, 7, 8, 9) "; fails(() -> first(s.executeQuery("SELECT COUNT(*) FROM " + String.join(", ", "abcdefghij".chars().mapToObj(c -> t + (char) c).toList())))); => LIMIT => steps of work
          while (true) { DriverManager.getConnection(URL); } => LIMIT => 50 million steps
          s.execute("SELECT * FROM member LIMIT 1"); => INCORRECT => FETCH FIRST 1 ROWS ONLY
          """)
  void nothingLeadsOutOrRunsForFree(String code, Status status, String words) {
    Failure failure = run(code).failure();
    assertThat(failure.message()).contains(words).doesNotContain("MySQL's error");
    assertThat(failure.status()).isEqualTo(status);
    assertThat(run("show(first(s.executeQuery(\"SELECT COUNT(*) FROM member\")));").printed())
        .isEqualTo("2\n");
  }

  @Test
  void anExercisesOwnDatabaseTakesTheFirstNameThatItIsGiven() {
    Judge own = judge("", "", "", "");
    String open = "DriverManager.getConnection(\"jdbc:derby:%s;create=true\");";

    assertThat(own.run(open.formatted("data/shop") + open.formatted("memory:shop"), null).failure())
        .isNull();
    assertThat(own.run(open.formatted("shop") + open.formatted("bank"), null).failure().status())
        .isEqualTo(Status.INVALID);
    assertThat(own.run(open.formatted("../shop"), null).failure().status())
        .isEqualTo(Status.INVALID);
  }

  @Test
  void aComparisonSeesTheCommittedRowsOfEachCall() {
    Judge judge = judge("club", "join", JOIN, "");

    assertThat(judge.grade(JOIN.replace("db.setAutoCommit(false);", "")).status())
        .isEqualTo(Status.CORRECT);
    assertThat(judge.grade(JOIN.replace("db.commit();", "")).toString())
        .contains("INCORRECT", "adds MEMBER (3, ", "and committed");
    assertThat(judge.grade(JOIN.replace("2, paid", "2, false")).status())
        .isEqualTo(Status.INCORRECT);
  }

  @Test
  void aComparisonFindsAnInjectionAndNamesAHabit() {
    Judge judge = judge("club", "has", FIND, "");
    String pasted =
        FIND.replace("?\")", "'\" + name + \"'\")").replace("query.setString(1, name);", "");

    assertThat(judge.grade(pasted).toString()).contains("Your SQL can be injected");
    assertThat(judge.grade(FIND.replace("= ?", "= ? LIMIT 1")).toString())
        .contains("FETCH FIRST 1 ROWS ONLY");
  }

  @Test
  void testsSeeOnlyCommittedRowsAndCountOpenConnections() {
    String solution =
        """
        void clear(Connection db) throws SQLException { db.createStatement().execute("DELETE FROM member"); }
        void visit() throws SQLException { DriverManager.getConnection("jdbc:derby:club").close(); }
        """;
    String tests =
        """
        @Test void waitsForTheCommit() throws SQLException {
          database().createStatement().execute("INSERT INTO member (name) VALUES 'Cy'");
          database().setAutoCommit(false);
          clear(database());
          assertEquals(List.of("Ann, true", "Bob, false", "Cy, false"), rows("SELECT name, paid FROM member"));
          database().commit();
          assertEquals("0", value("SELECT COUNT(*) FROM member"));
        }
        @Test void closes() throws SQLException {
          visit();
          assertEquals(0, openConnections());
          assertEquals("2", value("SELECT MAX(id) FROM member"));
        }
        """;
    Judge judge = judge("club", "", solution, tests);

    assertThat(judge.grade(solution).status()).isEqualTo(Status.CORRECT);
    Verdict leaking = judge.grade(solution.replace(".close()", ""));
    assertThat(leaking.tests()).filteredOn(test -> !test.passed()).hasSize(1);
  }
}
