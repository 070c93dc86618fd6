package org.lectern.grader.runtime.database.derby.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Temporals;

@Tag("slow")
class PrivateDatabaseTest {
  private static final DatabaseImage SAMPLE = sample();

  private final PrivateDatabase database = PrivateDatabase.take(SAMPLE);

  private static DatabaseImage sample() {
    try (PrivateDatabase made = PrivateDatabase.take()) {
      run(
          made,
          """
          CREATE TABLE pet (id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name VARCHAR(20));
          CREATE TABLE seen (name VARCHAR(20));
          CREATE SEQUENCE ticket START WITH 7;
          CREATE TRIGGER noted AFTER INSERT ON pet REFERENCING NEW AS n
            FOR EACH ROW INSERT INTO seen VALUES (n.name);
          INSERT INTO pet (name) VALUES 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j';
          """);
      return made.image();
    }
  }

  /** The first value of each row that a script's queries find. */
  static List<String> run(PrivateDatabase database, String script) {
    List<String> values = new ArrayList<>();
    for (Span text : DerbyScript.split(script)) {
      database.meter().begin();
      try (Statement statement = database.learner().createStatement()) {
        if (statement.execute(text.text())) {
          for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
            values.add(rows.getString(1));
          }
        }
      } catch (SQLException failure) {
        throw database.error(failure, text);
      }
    }
    return values;
  }

  private SqlError failure(String script) {
    return catchThrowableOfType(SqlError.class, () -> run(database, script));
  }

  private static String tables(int count) {
    return IntStream.range(0, count).mapToObj(i -> "pet p" + i).collect(Collectors.joining(", "));
  }

  @AfterEach
  void giveBack() {
    database.close();
  }

  @Test
  void aRestoreBringsBackRowsTheirOrderAndCounters() throws SQLException {
    PreparedStatement add =
        database.learner().prepareStatement("INSERT INTO pet (name) VALUES 'z'");
    for (int round = 0; round < 3; round++) {
      add.executeUpdate();
      assertThat(run(database, "SELECT MAX(id) FROM pet; VALUES NEXT VALUE FOR ticket"))
          .containsExactly("11", "7");
      assertThat(String.join("", run(database, "SELECT name FROM seen"))).isEqualTo("abcdefghijz");
      run(database, "DELETE FROM pet WHERE id < 9; TRUNCATE TABLE seen");
      database.restore(SAMPLE);
    }
  }

  @Test
  void theNextUserFindsNothingOfTheLast() throws SQLException {
    String everything =
        """
        SELECT tablename FROM SYS.SYSTABLES; SELECT schemaname FROM SYS.SYSSCHEMAS;
        SELECT triggername FROM SYS.SYSTRIGGERS; SELECT sequencename FROM SYS.SYSSEQUENCES;
        SELECT alias FROM SYS.SYSALIASES; SELECT name FROM pet; VALUES CURRENT SCHEMA;
        VALUES CURRENT ISOLATION; VALUES IDENTITY_VAL_LOCAL()
        """;
    List<String> before = run(database, everything);
    run(
        database,
        """
        INSERT INTO pet (name) VALUES 'z'; DROP TRIGGER noted; DROP TABLE pet;
        CREATE TABLE pet (other DATE); CREATE VIEW v AS SELECT * FROM pet;
        CREATE SYNONYM s FOR v; CREATE SCHEMA mine; CREATE SEQUENCE mine.q; SET SCHEMA mine;
        DECLARE GLOBAL TEMPORARY TABLE t (a INT) ON COMMIT PRESERVE ROWS NOT LOGGED;
        INSERT INTO SESSION.t VALUES 1; SET ISOLATION SERIALIZABLE
        """);
    database.learner().setAutoCommit(false);
    run(database, "CREATE TABLE unfinished (a INT)");
    database.close();
    try (PrivateDatabase next = PrivateDatabase.take(SAMPLE)) {
      assertThat(run(next, everything)).isEqualTo(before);
      assertThat(next.learner().getAutoCommit()).isTrue();
      assertThatThrownBy(() -> run(next, "SELECT * FROM SESSION.t")).isInstanceOf(SqlError.class);
    }
  }

  @Test
  void anImageServesAnotherDatabaseAndSharesNoLaterChange() {
    run(database, "CREATE TABLE extra (a INT PRIMARY KEY); INSERT INTO extra VALUES 1");
    try (PrivateDatabase other = PrivateDatabase.take(database.image())) {
      run(other, "CREATE TABLE more (a INT); INSERT INTO extra VALUES 2");
      run(other, "INSERT INTO pet (name) VALUES 'z'");
      assertThat(run(other, "SELECT COUNT(*) FROM extra, seen")).containsExactly("22");
      assertThat(run(database, "SELECT COUNT(*) FROM extra, seen")).containsExactly("10");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          CREATE FUNCTION f(k VARCHAR(99)) RETURNS VARCHAR(99) LANGUAGE JAVA PARAMETER STYLE JAVA EXTERNAL NAME 'java.lang.System.getProperty' | Creating a function
          CREATE PROCEDURE p() LANGUAGE JAVA PARAMETER STYLE JAVA EXTERNAL NAME 'java.lang.System.gc' | Creating a function
          CREATE TYPE t EXTERNAL NAME 'java.util.ArrayList' LANGUAGE JAVA | type
          CREATE DERBY AGGREGATE m FOR INT EXTERNAL NAME 'a.B' | aggregate
          CALL SYSCS_UTIL.SYSCS_EXPORT_TABLE(NULL, 'PET', 'target/pets.csv', NULL, NULL, NULL) | Calling a procedure
          {call SQLJ.INSTALL_JAR('target/none.jar', 'APP.j', 0)} | Calling a procedure
          CALL SYSIBM.SQLTABLES('', '', '', '', '') | Calling a procedure
          EXECUTE STATEMENT SYS."getCatalogs" | Calling a procedure
          VALUES SYSIBM.CLOBCREATELOCATOR() | The system function
          VALUES "SYSCS_UTIL" /* a /* b */ c */ . "SYSCS_GET_DATABASE_NAME"() | The system function
          SELECT * FROM syscs_diag.statement_cache | The schema SYSCS_DIAG
          SELECT * FROM TABLE(SYSCS_DIAG.ERROR_LOG_READER('target/none.log')) t | A table function
          SELECT * FROM NEW org.apache.derby.diag.StatementCache() t | A table function
          CREATE SYNONYM s FOR SYSCS_DIAG.STATEMENT_CACHE | The schema SYSCS_DIAG
          SET SCHEMA 'SYSCS_DIAG' | The schema SYSCS_DIAG
          CREATE TABLE lectern.t (a INT) | The schema LECTERN
          CREATE VIEW v AS SELECT * FROM SYSCS_DIAG.LOCK_TABLE | The schema SYSCS_DIAG
          SELECT id FROM pet ORDER BY (SELECT COUNT(*) FROM SYSCS_DIAG.LOCK_TABLE) | The schema SYSCS_DIAG
          CREATE TRIGGER t AFTER DELETE ON pet VALUES java.lang.System::getProperty('a') | A Java class
          CREATE TRIGGER t AFTER DELETE ON pet VALUES ('a').getClass() | A Java class
          CREATE TRIGGER t AFTER DELETE ON pet WHEN (java.lang.Integer::MAX_VALUE > 0) VALUES 1 | A Java class
          CREATE TRIGGER t AFTER DELETE ON pet CALL SYSCS_UTIL.SYSCS_CHECKPOINT_DATABASE() | Calling a procedure
          CREATE TABLE t (a INT CHECK (java.lang.Math::abs(a) > 0)) | A Java class
          ALTER TABLE pet ADD c GENERATED ALWAYS AS (java.lang.Math::abs(id)) | A Java class
          MERGE INTO seen s USING pet p ON 1 = 1 WHEN MATCHED THEN UPDATE SET name = SYSCS_UTIL.SYSCS_GET_DATABASE_NAME() | The system function
          VALUES XMLPARSE(DOCUMENT '<a/>' PRESERVE WHITESPACE) IS NULL | An XML operator
          VALUES XMLEXISTS('/a' PASSING BY REF CAST(NULL AS XML)) | An XML operator
          SELECT * FROM pet --DERBY-PROPERTIES hashInitialCapacity=2000000000\\n WHERE id = 1 | optimizer override
          """)
  void whatCouldLeaveTheDatabaseIsRefused(String statement, String reason) {
    SqlError error = failure(statement.replace("\\n", "\n"));
    assertThat(error.kind()).isEqualTo(SqlError.Kind.INVALID);
    assertThat(error.sentence()).contains(reason, "is not allowed here");
  }

  @Test
  void behindTheGuardThereAreNoSystemRoutinesAndFewClasses() throws SQLException {
    try (Statement trusted = database.owner().createStatement()) {
      trusted.execute(
          "CREATE FUNCTION f(k VARCHAR(99)) RETURNS VARCHAR(99) LANGUAGE JAVA PARAMETER STYLE JAVA"
              + " EXTERNAL NAME 'java.lang.System.getProperty'");
      for (String text :
          List.of(
              "VALUES f('user.dir')",
              "VALUES SYSCS_UTIL.SYSCS_GET_DATABASE_NAME()",
              "SELECT * FROM SYSCS_DIAG.STATEMENT_CACHE")) {
        SQLException error = catchThrowableOfType(SQLException.class, () -> trusted.execute(text));
        assertThat(error.getSQLState()).as(text).isIn("42X51", "42Y03");
      }
    }
  }

  @Test
  void aSchemaThatIsSetByAParameterIsShutToo() throws SQLException {
    database.learner().setSchema("SYSCS_DIAG");
    assertThat(failure("SELECT * FROM statement_cache").sentence()).contains("SYSCS_DIAG");
  }

  @Test
  void ordinarySqlPassesTheWalls() {
    assertThat(
            run(
                database,
                """
                CREATE TABLE t (a INT, b INT DEFAULT 2, CHECK (a > 0) INITIALLY DEFERRED);
                CREATE TRIGGER s AFTER INSERT ON t REFERENCING NEW TABLE AS n
                  INSERT INTO seen SELECT CHAR(a) FROM n;
                INSERT INTO t (a) VALUES 4; ALTER TABLE t ADD c GENERATED ALWAYS AS (a * b);
                SELECT c FROM t; VALUES FLOOR(PI()); SELECT 1 FROM SYSIBM.SYSDUMMY1;
                SELECT name FROM pet --DERBY-PROPERTIES index=NULL
                WHERE name LIKE 'b%' OR name = 'SYSCS_UTIL'
                """))
        .containsExactly("8", "3.0", "1", "b");
  }

  @Test
  void theClockStandsStillUnlessItIsSet() {
    run(database, "CREATE TABLE t (a INT, made TIMESTAMP DEFAULT CURRENT_TIMESTAMP)");
    run(database, "INSERT INTO t (a) VALUES 1");
    database.setClock(LocalDateTime.parse("2031-02-03T04:05:06"));
    assertThat(run(database, "SELECT made FROM t; VALUES CURRENT_DATE; VALUES CURRENT_TIME"))
        .containsExactly(Temporals.TODAY + " 12:00:00.0", "2031-02-03", "04:05:06");
  }

  @Test
  void aDefaultCannotCallAFunction() {
    assertThat(failure("CREATE TABLE t (a INT DEFAULT SYSCS_UTIL.SYSCS_CHECK_TABLE('APP', 'PET'))"))
        .extracting(SqlError::sqlState)
        .isEqualTo("42894");
  }

  @Test
  void everyMetadataQueryPassesTheWalls() throws Exception {
    DatabaseMetaData metadata = database.learner().getMetaData();
    for (Method method : DatabaseMetaData.class.getMethods()) {
      if (method.getReturnType() == ResultSet.class) {
        Object[] arguments =
            Stream.of(method.getParameterTypes())
                .map(type -> type == int.class ? 0 : type == boolean.class ? (Object) true : null)
                .toArray();
        for (int i = 2; i < arguments.length; i += 3) {
          arguments[i] = "PET";
        }
        for (ResultSet rows = (ResultSet) method.invoke(metadata, arguments); rows.next(); ) {
          assertThat(rows.getMetaData().getColumnCount()).isPositive();
        }
      }
    }
    assertThat(metadata.getColumns(null, "APP", "PET", "ID").next()).isTrue();
  }

  @Test
  void aCrossJoinIsALimitAtTheSameStepEachTime() {
    String join = "SELECT COUNT(*) FROM " + tables(10);
    assertThat(failure(join).kind()).isEqualTo(SqlError.Kind.LIMIT);
    run(database, "SELECT COUNT(*) FROM " + tables(3));
    long spent = database.meter().spent();
    run(database, "SELECT COUNT(*) FROM " + tables(3));
    assertThat(database.meter().spent()).isEqualTo(spent).isGreaterThan(1000);
  }

  @Test
  void aTriggerThatFiresItselfIsALimitAndIsUndone() {
    run(database, "CREATE TRIGGER again AFTER INSERT ON seen INSERT INTO seen VALUES 'x'");
    assertThat(failure("INSERT INTO seen VALUES 'x'").kind()).isEqualTo(SqlError.Kind.LIMIT);
    assertThat(run(database, "SELECT COUNT(*) FROM seen")).containsExactly("10");
  }

  @Test
  void aLongJoinIsPlannedButEndlessPlanningIsALimit() {
    String chain =
        IntStream.range(1, 14)
            .mapToObj(i -> "p" + i + ".name = p" + (i - 1) + ".name")
            .collect(Collectors.joining(" AND "));
    assertThat(run(database, "SELECT COUNT(*) FROM " + tables(14) + " WHERE " + chain))
        .containsExactly("10");
    String nested = "SELECT id FROM pet";
    for (int i = 0; i < 14; i++) {
      nested =
          "SELECT DISTINCT a.id FROM (" + nested + ") a, pet b, pet c WHERE a.id = b.id + c.id";
    }
    assertThat(failure(nested).sentence()).contains("too much time to plan");
  }

  @Test
  void aLockThatAnotherConnectionHoldsFailsAtOnce() throws SQLException {
    Connection other = database.connect();
    other.setAutoCommit(false);
    other.createStatement().execute("UPDATE pet SET name = 'x'");
    assertThat(database.hasUncommittedWrites()).isTrue();
    assertThat(failure("SELECT name FROM pet").sqlState()).isEqualTo("40XL1");
  }

  @Test
  void aScriptIsSplitAtSemicolonsOutsideQuotesAndComments() {
    assertThat(
            DerbyScript.split("-- a;\nVALUES 'b;''' ;; /* /* ; */ ; */ SELECT \";\" -- c\n;\n-- d"))
        .map(Span::text)
        .containsExactly("VALUES 'b;'''", "SELECT \";\"");
  }
}
