package org.lectern.grader.runtime.database.mysql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A private MariaDB server on a socket in a folder of the test's, without networking. */
final class MariaDb implements AutoCloseable {
  private static final String MARK = "-- next --";
  private static final Pattern ERROR = Pattern.compile("(ERROR \\d+) \\(\\w+\\) at line .*");

  private final Path home;
  private final Process server;

  MariaDb(Path home) throws IOException, InterruptedException {
    this.home = home;
    List<String> options =
        List.of(
            "--no-defaults",
            "--datadir=" + home.resolve("data"),
            "--user=" + System.getProperty("user.name"),
            "--lower-case-table-names=1",
            "--innodb-log-file-size=8M");
    start(
            "install.log",
            "mariadb-install-db",
            options,
            "--auth-root-authentication-method=normal",
            "--skip-test-db")
        .start()
        .waitFor();
    server =
        start(
                "server.log",
                "mariadbd",
                options,
                "--skip-networking",
                socket(),
                "--character-set-server=utf8mb4",
                "--innodb-flush-log-at-trx-commit=0",
                "--innodb-file-per-table=0",
                "--sync-frm=0")
            .start();
    for (int tries = 0;
        !run(List.of("SELECT 'up'")).equals(List.of(List.of("up", "up")));
        tries++) {
      if (tries == 300 || !server.isAlive()) {
        close();
        throw new IOException(
            "MariaDB did not start: " + Files.readString(home.resolve("server.log")));
      }
      Thread.sleep(100);
    }
  }

  static boolean isInstalled() {
    return Stream.of("mariadb", "mariadbd", "mariadb-install-db")
        .allMatch(name -> find(name).isPresent());
  }

  /** Runs scripts in one connection, and gives for each what {@link Transcript} would. */
  List<List<String>> run(List<String> scripts) throws IOException, InterruptedException {
    // A statement would change ROW_COUNT(), so the client itself prints the mark between scripts.
    Path input =
        Files.writeString(
            home.resolve("input.sql"),
            scripts.stream()
                .map(script -> script + "\n;\nsystem echo " + MARK + "\n")
                .collect(Collectors.joining()));
    start(
            "output.txt",
            "mariadb",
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

  @Override
  public void close() throws InterruptedException {
    server.destroyForcibly().waitFor();
  }

  private String socket() {
    return "--socket=" + home.resolve("socket");
  }

  private ProcessBuilder start(String log, String program, List<String> options, String... more) {
    List<String> command = new ArrayList<>(List.of(find(program).orElseThrow().toString()));
    command.addAll(options);
    command.addAll(List.of(more));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(home.resolve(log).toFile());
  }

  /** Debian keeps the server in a folder that is not on every user's path. */
  private static Optional<Path> find(String program) {
    String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
    return Arrays.stream(folders.split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .map(File::toPath)
        .findFirst();
  }
}
