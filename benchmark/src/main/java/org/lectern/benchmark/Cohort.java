package org.lectern.benchmark;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;

/**
 * Writes a class at the end of its term into a stopped server's store. Grading that many answers
 * would take hours, so they have a status and a score but no verdict's text.
 */
final class Cohort {
  static final int ASSIGNMENTS = 10;
  static final int TASKS = 6;

  private static final long FIRST_LEARNER = 1000;
  private static final long WEEK = Duration.ofDays(7).toMillis();
  private static final String BODY =
      "SELECT b.title, a.name FROM books b JOIN authors a ON a.id = b.author_id WHERE b.pages > 300";

  private final Connection store;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private final Random random = new Random(1);
  private int answers;

  private Cohort(Connection store) {
    this.store = store;
  }

  /** Makes class 1, taught by the store's one account, and gives the number of its answers. */
  static int write(Path data, int learners, List<String> exercises) throws SQLException {
    System.setProperty("derby.stream.error.file", data.resolve("cohort.log").toString());
    String address = "jdbc:derby:" + data.resolve("store");
    Cohort cohort;
    try (Connection store = DriverManager.getConnection(address)) {
      store.setAutoCommit(false);
      cohort = new Cohort(store);
      cohort.enrol(learners);
      for (int week = 0; week < ASSIGNMENTS; week++) {
        cohort.assign(week, learners, exercises.subList(week * TASKS, (week + 1) * TASKS));
      }
    }
    try {
      DriverManager.getConnection(address + ";shutdown=true").close();
    } catch (SQLException e) {
      if (!e.getSQLState().equals("08006")) {
        throw e;
      }
    }
    return cohort.answers;
  }

  private void enrol(int learners) throws SQLException {
    run("INSERT INTO classes (id, name, time_zone) VALUES (1, 'Databases', 'Europe/Berlin')");
    run("INSERT INTO members SELECT 1, learner_id, 'INSTRUCTOR', '', '', '' FROM accounts");
    for (long id = FIRST_LEARNER; id < FIRST_LEARNER + learners; id++) {
      run("INSERT INTO learners (id, created_at, active_at) VALUES (?, 0, 0)", id);
      run(
          "INSERT INTO accounts (learner_id, email, name, account_role) VALUES (?, ?, ?, 'LEARNER')",
          id,
          id + "@example.edu",
          "Learner " + id);
      run("INSERT INTO members VALUES (1, ?, 'LEARNER', '', '', '')", id);
    }
    store.commit();
  }

  /** Learners come in any order, so that each one's answers lie scattered as in a real term. */
  private void assign(int week, int learners, List<String> exercises) throws SQLException {
    long opens = System.currentTimeMillis() - (ASSIGNMENTS - week) * WEEK;
    run(
        """
        INSERT INTO assignments (id, class_id, title, opens_at, due_at, late_days, late_percent, attempts)
        VALUES (?, 1, ?, ?, ?, 2, 10, 0)""",
        week + 1,
        "Week " + (week + 1),
        opens,
        opens + WEEK * 6 / 7);
    List<Long> order =
        new ArrayList<>(LongStream.range(FIRST_LEARNER, FIRST_LEARNER + learners).boxed().toList());
    for (int place = 0; place < TASKS; place++) {
      String exercise = exercises.get(place);
      run(
          "INSERT INTO tasks VALUES (?, 'EXERCISE', ?, ?, 500, '', 'main')",
          week + 1,
          exercise,
          place);
      Collections.shuffle(order, random);
      for (long id : order) {
        boolean right = false;
        for (int attempt = 0; attempt < 3 && !right; attempt++) {
          right = random.nextBoolean();
          run(
              """
              INSERT INTO answers (id, learner_id, course_key, item_type, item_id, body, received_at, status, score)
              VALUES (?, ?, 'main', 'EXERCISE', ?, ?, ?, ?, ?)""",
              ++answers,
              id,
              exercise,
              BODY,
              opens + random.nextLong(WEEK),
              right ? "correct" : "incorrect",
              right ? 1 : 0);
        }
      }
      store.commit();
    }
  }

  private void run(String sql, Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = store.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    statement.executeUpdate();
  }
}
