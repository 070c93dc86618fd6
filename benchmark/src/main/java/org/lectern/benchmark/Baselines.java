package org.lectern.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The plain ways to do a grader's work, with no sandbox and no judging. Times are in seconds. */
record Baselines(Scratch scratch) {
  static final int DATASETS = 200;

  interface Job {
    void run() throws IOException, InterruptedException;
  }

  /** One {@code javac} of a one-line class on an idle machine: the median of five. */
  double javac() throws IOException, InterruptedException {
    double[] times = new double[5];
    for (int i = 0; i < times.length; i++) {
      times[i] = scratch.seconds(Scratch.jdkTool("javac"), smallProgram().toString());
    }
    return median(times);
  }

  /** {@code javac} and then {@code java} on that class, with every core at work. */
  double javacAndJava() throws IOException {
    List<Job> jobs = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Path source = smallProgram();
      jobs.add(
          () -> {
            scratch.seconds(Scratch.jdkTool("javac"), source.toString());
            scratch.seconds(
                Scratch.jdkTool("java"), "-cp", String.valueOf(source.getParent()), "Main");
          });
    }
    return secondsEach(jobs);
  }

  /** A warm MariaDB with in-memory tables, reloading the sample and running a query 200 times. */
  double mariaDb(List<TimedAnswer> answers) throws IOException, InterruptedException {
    Path home = scratch.folder();
    String data = "--datadir=" + home.resolve("data");
    String user = "--user=" + System.getProperty("user.name");
    Path socket = home.resolve("socket");
    scratch.seconds(
        "mariadb-install-db",
        "--no-defaults",
        data,
        user,
        "--auth-root-authentication-method=normal");
    Process server =
        new ProcessBuilder(
                "/usr/sbin/mariadbd",
                "--no-defaults",
                data,
                user,
                "--socket=" + socket,
                "--skip-networking",
                "--lower-case-table-names=1",
                "--character-set-server=utf8mb4")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      for (int waits = 0; waits < 100 && !Files.exists(socket); waits++) {
        Thread.sleep(200);
      }
      List<Job> jobs = new ArrayList<>();
      for (TimedAnswer answer : answers) {
        String name = "d" + jobs.size();
        String schema =
            "CREATE DATABASE "
                + name
                + "; USE "
                + name
                + "; SET default_storage_engine = MEMORY;\n"
                // In-memory tables take no TEXT.
                + Objects.toString(answer.exercise().database().schema(), "")
                    .replaceAll("\\bTEXT\\b", "VARCHAR(2000)")
                + "\n; SHOW TABLES";
        String clear =
            Files.readAllLines(client(socket, scratch.file("schema", schema)).output()).stream()
                .map(table -> "DELETE FROM `" + table + "`;")
                .collect(Collectors.joining());
        Path script =
            scratch.file(
                "script",
                "USE "
                    + name
                    + ";\n"
                    + (clear
                            + Objects.toString(answer.exercise().database().data(), "")
                            + answer.code()
                            + "\n;\n")
                        .repeat(DATASETS));
        jobs.add(() -> client(socket, script));
      }
      return secondsEach(jobs);
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private Scratch.Run client(Path socket, Path script) throws IOException, InterruptedException {
    return scratch.run(
        new ProcessBuilder(
                "mariadb",
                "--no-defaults",
                "-uroot",
                "-N",
                "--default-character-set=utf8mb4",
                "--socket=" + socket)
            .redirectInput(script.toFile()),
        false);
  }

  private Path smallProgram() throws IOException {
    return scratch.file(
        "Main.java",
        "class Main { public static void main(String[] args) { System.out.println(1); } }");
  }

  static double secondsEach(List<Job> jobs) {
    long start = System.nanoTime();
    jobs.parallelStream()
        .forEach(
            job -> {
              try {
                job.run();
              } catch (IOException | InterruptedException e) {
                throw new IllegalStateException("A baseline failed", e);
              }
            });
    return (System.nanoTime() - start) / 1e9 / jobs.size();
  }
}
