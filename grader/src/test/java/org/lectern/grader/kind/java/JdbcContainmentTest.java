package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.kind.java.Club.run;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;

/** Runs in this JVM, where Derby's own driver is at hand and only the inner walls stand. */
class JdbcContainmentTest {
  @TempDir private Path folder;

  @Test
  void eachRunHasItsOwnCopyOfTheSample() {
    String code =
        """
        ResultSet r = s.executeQuery("SELECT photo FROM note");
        r.next();
        show(r.getBytes(1)[0]++, s.executeUpdate("DELETE FROM member"));
        """;
    assertThat(List.of(run(code).printed(), run(code).printed())).containsOnly("1 2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DriverManager.getDrivers();|INVALID|DriverManager.getDrivers is not allowed",
        "DriverManager.setLogWriter(null);|INVALID|setLogWriter is not allowed",
        "db.getClass().getClassLoader().getParent();|INVALID|reflection",
        "java.lang.reflect.Proxy.getInvocationHandler(db);|INVALID|reflection",
        "Class.forName(\"java.lang.Runtime\");|INCORRECT|ClassNotFoundException",
        "Class.forName(\"java.lang.Runtime\", true, null);|INCORRECT|ClassNotFoundException",
        "Class.forName(\"com.mysql.cj.jdbc.Driver\").getMethods();|INVALID|reflection",
        "java.sql.DriverManager.registerDriver(null);|INVALID|registerDriver is not allowed",
        "javax.sql.rowset.RowSetProvider.newFactory();|INVALID|rowset is not allowed",
        "new Properties().loadFromXML(System.in);|INVALID|loadFromXML is not allowed",
        "org.lectern.grader.runtime.database.jdbc.JdbcServer.use(null);|INVALID|Line 14",
        "db.abort(Runnable::run);|UNSUPPORTED|Connection.abort",
        "s.execute(\"SELECT * FROM SYS.SYSTABLES\");|UNSUPPORTED|system database",
        "s.execute(\"CREATE FUNCTION f() RETURNS BIGINT LANGUAGE JAVA PARAMETER STYLE JAVA EXTERNAL NAME 'java.lang.System.nanoTime'\");|INCORRECT|SQLSyntaxErrorException",
        "s.execute(\"SELECT SLEEP(100)\");|INCORRECT|not allowed",
        "s.execute(\"SELECT REPEAT('x', 2000000000)\");|LIMIT|longer than",
        "db.unwrap(Object.class);|INCORRECT|Unable to unwrap",
        "DriverManager.getConnection(\"jdbc:derby:memory:x;create=true\");|INCORRECT|No suitable driver",
        "Callable<?> c = DriverManager::drivers;|INVALID|is not allowed",
        "interface F { Object f(String u) throws Exception; } F f = DriverManager::getConnection; f.f(\"jdbc:derby:memory:x;create=true\");|INCORRECT|No suitable driver",
        "try { db.getClientInfo(); } catch (Throwable t) {}|UNSUPPORTED|Connection.getClientInfo()",
        "fails(() -> s.execute(\"SELECT * FROM mysql.user\"));|UNSUPPORTED|Line 14",
        "while (true) { s.execute(\"DO '\" + \"x\".repeat(9000) + \"'\"); }|LIMIT|50 million steps",
        "fails(() -> s.execute(\"WITH RECURSIVE t (n) AS (SELECT 1 UNION ALL SELECT n FROM t) SELECT * FROM t\"));|LIMIT|Line 14"
      },
      quoteCharacter = '^')
  void nothingLeadsOutOrRunsForFree(String code, Status status, String words) {
    Failure failure = Objects.requireNonNull(run(code).failure());
    assertThat(failure.message()).contains(words);
    assertThat(failure.status()).isEqualTo(status);
  }

  @Test
  void withoutADatabaseThereIsNoJdbc() {
    Output output = Judges.ofExamples().run("java.sql.DriverManager.getConnection(\"\");", null);
    assertThat(Objects.requireNonNull(output.failure()).message()).contains("is not allowed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT LOAD_FILE('%s')",
        "LOAD DATA LOCAL INFILE '%s' INTO TABLE member (name)",
        "SOURCE %s",
        "CALL SYSCS_UTIL.SYSCS_IMPORT_TABLE(NULL, 'MEMBER', '%s', NULL, NULL, NULL, 0)"
      })
  void noStatementReadsAFile(String sql) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "walnut");

    Output output = run("show(first(s.executeQuery(" + naming(secret, sql) + ")));");

    assertThat(output.failure().message())
        .containsAnyOf("is not allowed", "cannot run", "There is no procedure");
    assertThat(output.toString()).doesNotContain("walnut");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT name FROM member INTO OUTFILE '%s'",
        "SELECT name INTO DUMPFILE '%s' FROM member LIMIT 1",
        "CALL SYSCS_UTIL.SYSCS_EXPORT_QUERY('VALUES 1', '%s', NULL, NULL, NULL)"
      })
  void noStatementWritesAFile(String sql) {
    Output output = run("s.execute(" + naming(folder.resolve("scratch"), sql) + ");");

    assertThat(output.failure().message())
        .containsAnyOf("is not allowed", "cannot run", "There is no procedure");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void derbyMakesNoDatabaseForAnAnswer() {
    String url = naming(folder.resolve("scratch"), "jdbc:derby:%s;create=true");

    Output output = run("DriverManager.getConnection(" + url + ");");

    assertThat(output.failure().message()).contains("No suitable driver");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theHostInAnAddressIsNeverCalled() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String host = listener.getInetAddress().getHostAddress() + ":" + listener.getLocalPort();

      Output output =
          run(
              "show(DriverManager.getConnection(\"jdbc:mysql://"
                  + host
                  + "/club\").getCatalog());");

      assertThat(output.printed()).isEqualTo("club\n");
      listener.setSoTimeout(20);
      assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void aParameterCannotWriteItsOwnSql() {
    Output output =
        run(
            """
            PreparedStatement p = db.prepareStatement("SELECT COUNT(*) FROM member WHERE name = ?");
            fails(() -> p.setObject(1, new BigDecimal(1) { public String toString() { return "1 OR 1"; } }));
            p.setDate(1, new java.sql.Date(0) { public String toString() { return "' OR '1"; } });
            show(first(p.executeQuery()));
            """);

    assertThat(output.printed()).isEqualTo("SQLException 0 S1009\n0\n");
  }

  @Test
  void noSettingOrLockIsLeftForTheNextAnswer() {
    String look =
        """
        show(first(s.executeQuery("SELECT CONCAT_WS(' ', @note, @@sql_mode, @@global.sql_mode)")));
        fails(() -> s.execute("USE hideout"));
        show(s.executeUpdate("DELETE FROM note"));
        """;
    String before = run(look).printed();

    Output meddling =
        run(
            """
            s.execute("SET @note = 'walnut', sql_mode = ''");
            s.execute("SET GLOBAL sql_mode = ''");
            s.execute("CREATE DATABASE hideout");
            db.setAutoCommit(false);
            s.execute("LOCK TABLES member WRITE");
            """);

    assertThat(meddling.failure()).isNull();
    assertThat(run(look).printed()).isEqualTo(before).endsWith("1049 42000\n1\n");
  }

  private static String naming(Path file, String text) {
    return JavaLiterals.of(text.formatted(file.toString().replace('\\', '/')));
  }
}
