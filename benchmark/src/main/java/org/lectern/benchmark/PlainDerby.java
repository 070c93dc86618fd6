package org.lectern.benchmark;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyScript;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * A baseline: an embedded Derby in memory reloads the sample and runs a query, 200 times. It has a
 * JVM of its own with the default settings, and prepares each statement only once.
 */
final class PlainDerby {
  private static final Pattern TABLE =
      Pattern.compile("(?i)CREATE\\s+TABLE\\s+(\"[^\"]+\"|[\\w.]+)");

  private final Connection connection;
  private final String query;
  private final List<String> tables;
  private final List<List<Object[]>> rows = new ArrayList<>();

  private record Task(String sample, String query) {}

  private PlainDerby(Task task) throws SQLException {
    connection =
        DriverManager.getConnection("jdbc:derby:memory:" + UUID.randomUUID() + ";create=true");
    query = DerbyScript.split(task.query).get(0).text();
    tables = TABLE.matcher(task.sample).results().map(found -> found.group(1)).toList();
    try (Statement statement = connection.createStatement()) {
      // The rows must get their old ids again, and must not fire triggers.
      for (Span sql :
          DerbyScript.split(
              task.sample.replaceAll("(?i)ALWAYS(?=\\s+AS\\s+IDENTITY)", "BY DEFAULT"))) {
        if (!sql.text().matches("(?is)CREATE\\s+TRIGGER.*")) {
          statement.execute(sql.text());
        }
      }
      for (String table : tables) {
        rows.add(read(statement.executeQuery("SELECT * FROM " + table)));
      }
    }
    connection.setAutoCommit(false);
  }

  /** The seconds for each answer, with every core at work. */
  static double seconds(List<TimedAnswer> answers, Scratch scratch)
      throws IOException, InterruptedException {
    List<Task> tasks =
        answers.stream()
            .map(
                answer ->
                    new Task(
                        String.join(";\n", answer.exercise().database().byFile().values()),
                        answer.code()))
            .toList();
    Path file = scratch.file("tasks", new Gson().toJson(tasks));
    ProcessBuilder java =
        new ProcessBuilder(
            Scratch.jdkTool("java"),
            "-Dderby.stream.error.file=" + file.resolveSibling("derby.log"),
            "-cp",
            System.getProperty("java.class.path"),
            PlainDerby.class.getName(),
            file.toString());
    return Double.parseDouble(Files.readString(scratch.run(java, false).output()));
  }

  /** Prints the time of the last round. The rounds before it warm the JVM. */
  public static void main(String[] args) throws IOException, SQLException {
    List<Baselines.Job> jobs = new ArrayList<>();
    for (Task task : new Gson().fromJson(Files.readString(Path.of(args[0])), Task[].class)) {
      jobs.add(new PlainDerby(task)::run);
    }
    Baselines.secondsEach(jobs);
    Baselines.secondsEach(jobs);
    System.out.print(Baselines.secondsEach(jobs));
  }

  private void run() throws IOException {
    try {
      List<PreparedStatement> deletes = new ArrayList<>();
      List<PreparedStatement> inserts = new ArrayList<>();
      for (int i = 0; i < tables.size(); i++) {
        deletes.add(0, connection.prepareStatement("DELETE FROM " + tables.get(i)));
        inserts.add(insertInto(tables.get(i)));
      }
      // A comment makes the query new to Derby's cache, as each answer is.
      PreparedStatement answer =
          connection.prepareStatement("/* " + UUID.randomUUID() + " */ " + query);
      for (int round = 0; round < Baselines.DATASETS; round++) {
        for (PreparedStatement delete : deletes) {
          delete.executeUpdate();
        }
        for (int i = 0; i < tables.size(); i++) {
          load(inserts.get(i), rows.get(i));
        }
        read(answer.executeQuery());
        connection.commit();
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private PreparedStatement insertInto(String table) throws SQLException {
    try (PreparedStatement all = connection.prepareStatement("SELECT * FROM " + table)) {
      int width = Objects.requireNonNull(all.getMetaData()).getColumnCount();
      return connection.prepareStatement(
          "INSERT INTO "
              + table
              + " VALUES ("
              + String.join(", ", Collections.nCopies(width, "?"))
              + ")");
    }
  }

  private static void load(PreparedStatement insert, List<Object[]> rows) throws SQLException {
    for (Object[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        insert.setObject(i + 1, row[i]);
      }
      insert.addBatch();
    }
    insert.executeBatch();
  }

  private static List<Object[]> read(ResultSet found) throws SQLException {
    try (found) {
      List<Object[]> rows = new ArrayList<>();
      while (found.next()) {
        Object[] row = new Object[found.getMetaData().getColumnCount()];
        for (int i = 0; i < row.length; i++) {
          row[i] =
              found.getMetaData().getColumnType(i + 1) == java.sql.Types.CLOB
                  ? found.getString(i + 1)
                  : found.getObject(i + 1);
        }
        rows.add(row);
      }
      return rows;
    }
  }
}
