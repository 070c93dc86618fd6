package org.lectern.grader.runtime.database.mysql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/**
 * A private MariaDB or MySQL server on a socket in a temporary folder. MySQL also has a port on
 * loopback, for its JDBC driver. Each is started once, for all tests. The variable MYSQLD names
 * MySQL's program.
 */
public final class RealServer {
  private static final String MARK = "-- next --";
  private static final Pattern ERROR = Pattern.compile("(ERROR \\d+) \\(\\w+\\) at line .*");
  private static final Map<ServerVariant, RealServer> STARTED = new EnumMap<>(ServerVariant.class);

  private final Path home = Files.createTempDirectory("lectern-server");
  private final Path client;
  private final Process server;
  private final int port;

  /** The server, or the test is skipped if it is not installed. In CI the test fails instead. */
  static synchronized RealServer of(ServerVariant variant)
      throws IOException, InterruptedException {
    if (!STARTED.containsKey(variant)) {
      Path program = variant == ServerVariant.MYSQL ? mySqlProgram() : onPath("mariadbd");
      STARTED.put(variant, new RealServer(variant, program));
    }
    return STARTED.get(variant);
  }

  /** The JDBC address of a database on MySQL, which is made anew and is empty. */
  public static String newMySqlDatabase(String name)
      throws IOException, InterruptedException, SQLException {
    String address =
        "jdbc:mysql://127.0.0.1:" + of(ServerVariant.MYSQL).port + "/%s?user=root&sslMode=DISABLED";
    try (Connection root = DriverManager.getConnection(address.formatted(""))) {
      // A connection that some code left open could hold a lock.
      ResultSet others =
          root.createStatement()
              .executeQuery(
                  "SELECT id FROM information_schema.processlist WHERE db = '" + name + "'");
      while (others.next()) {
        try {
          root.createStatement().execute("KILL " + others.getLong(1));
        } catch (SQLException ended) {
          // It has closed in the meantime.
        }
      }
      root.createStatement().execute("DROP DATABASE IF EXISTS " + name);
      root.createStatement().execute("CREATE DATABASE " + name);
    }
    return address.formatted(name);
  }

  private RealServer(ServerVariant variant, Path program) throws IOException, InterruptedException {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--no-defaults",
                "--datadir=" + home.resolve("data"),
                "--user=" + System.getProperty("user.name"),
                "--lower-case-table-names=1",
                "--innodb-flush-log-at-trx-commit=0"));
    if (variant == ServerVariant.MYSQL) {
      client = installed(program.resolveSibling("mysql"), "mysql is not beside " + program);
      options.addAll(
          List.of(
              "--innodb-doublewrite=0",
              "--innodb-flush-method=nosync",
              "--innodb-redo-log-capacity=8M"));
      start("install.log", program, options, "--initialize-insecure").start().waitFor();
      options.addAll(List.of("--mysqlx=OFF", "--sync-binlog=0", "--performance-schema=0"));
      // The builds of conda-forge have another default than those of MySQL's makers.
      options.addAll(
          List.of("--character-set-server=utf8mb4", "--collation-server=utf8mb4_0900_ai_ci"));
    } else {
      client = onPath("mariadb");
      options.add("--innodb-log-file-size=8M");
      start(
              "install.log",
              onPath("mariadb-install-db"),
              options,
              "--auth-root-authentication-method=normal",
              "--skip-test-db")
          .start()
          .waitFor();
      options.addAll(
          List.of("--character-set-server=utf8mb4", "--sync-frm=0", "--innodb-file-per-table=0"));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    options.addAll(
        variant == ServerVariant.MYSQL
            ? List.of("--bind-address=127.0.0.1", "--port=" + port)
            : List.of("--skip-networking"));
    server = start("server.log", program, options, socket()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    for (int tries = 0;
        !run(List.of("SELECT 'up'")).equals(List.of(List.of("up", "up")));
        tries++) {
      if (tries == 600 || !server.isAlive()) {
        throw new IOException(
            program + " did not start: " + Files.readString(home.resolve("server.log")));
      }
      Thread.sleep(100);
    }
  }

  /** Runs scripts in one connection, and gives for each what {@link Transcript} would. */
  synchronized List<List<String>> run(List<String> scripts)
      throws IOException, InterruptedException {
    // A statement would change ROW_COUNT(), so the client itself prints the mark between scripts.
    Path input =
        Files.writeString(
            home.resolve("input.sql"),
            scripts.stream()
                .map(script -> script + "\n;\nsystem echo " + MARK + "\n")
                .collect(Collectors.joining()));
    start(
            "output.txt",
            client,
            List.of("--no-defaults"),
            socket(),
            "--user=root",
            "--batch",
            "--raw",
            "--force",
            "--unbuffered",
            "--comments",
            "--named-commands",
            "--default-character-set=utf8mb4")
        .redirectInput(input.toFile())
        .start()
        .waitFor();
    List<List<String>> results = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    boolean failed = false;
    for (String line :
        new String(Files.readAllBytes(home.resolve("output.txt")), UTF_8)
            .replaceAll("(?s)-{14}\n.*?\n-{14}\n\n", "")
            .split("\n")) {
      Matcher error = ERROR.matcher(line);
      if (line.equals(MARK)) {
        results.add(lines);
        lines = new ArrayList<>();
        failed = false;
      } else if (!failed) {
        failed = error.matches();
        lines.add(failed ? error.group(1) : line.replace("\t", " | ").stripTrailing());
      }
    }
    return results;
  }

  private void stop() {
    server.destroyForcibly().onExit().join();
    try (Stream<Path> files = Files.walk(home)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String socket() {
    return "--socket=" + home.resolve("socket");
  }

  private ProcessBuilder start(String log, Path program, List<String> options, String... more) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(options);
    command.addAll(List.of(more));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("TZ", "UTC");
    return builder.redirectErrorStream(true).redirectOutput(home.resolve(log).toFile());
  }

  private static Path mySqlProgram() {
    Path program = Path.of(System.getenv().getOrDefault("MYSQLD", ""));
    return installed(program, "set MYSQLD to the path of MySQL 8.4's mysqld");
  }

  /** Debian keeps the server in a folder that is not on every user's path. */
  private static Path onPath(String name) {
    String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
    Path program =
        Arrays.stream(folders.split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(Path.of(""));
    return installed(program, "install mariadb-server");
  }

  private static Path installed(Path program, String advice) {
    if (Files.isRegularFile(program)) {
      return program;
    }
    String message = "There is no real server to compare with: " + advice + ".";
    if (System.getenv("CI") != null) {
      throw new AssertionError(message);
    }
    System.err.println("Skipping a test. " + message);
    return abort(message);
  }
}
