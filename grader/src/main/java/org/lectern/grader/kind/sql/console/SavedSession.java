package org.lectern.grader.kind.sql.console;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlDump;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.function.SystemVariables;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * A session between two turns. These names are stored, and must stay.
 *
 * @param dump the databases, when there was last no transaction or lock
 * @param accounts each statement on users and privileges so far, after a USE of its database
 * @param settings statements that give back the rest of that session
 * @param log the statements since then
 */
record SavedSession(
    String dump, List<String> accounts, List<String> settings, List<Logged> log, Last last) {
  static final String FIRST_DATABASE = "playground";

  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  /** A statement with its moment, in microseconds since 1970, on which NOW() and RAND() depend. */
  record Logged(String statement, long micros) {
    void setClock(MySqlSession session) {
      DateTime now = DateTime.ofEpochMicros(micros);
      session.environment().setNow(now == null ? SessionEnvironment.NOW : now);
      session.environment().seedRandom(micros * 2_654_435_761L >>> 20);
    }
  }

  /** What the next statement can ask about the last one. */
  record Last(long rowCount, long foundRows, List<Warning> warnings) {}

  record Warning(String level, int number, String message) {}

  static SavedSession read(String state) {
    return state.isEmpty()
        ? new SavedSession(
                "", new ArrayList<>(), List.of(), new ArrayList<>(), new Last(0, 0, List.of()))
            .after(MySqlSession.inMemory(FIRST_DATABASE), true)
        : JSON.fromJson(state, SavedSession.class);
  }

  String write() {
    return JSON.toJson(this);
  }

  MySqlSession session() {
    MySqlSession session = MySqlSession.inMemory(FIRST_DATABASE);
    session.run("DROP DATABASE " + FIRST_DATABASE);
    MySqlDump.load(session, dump);
    accounts.forEach(script -> again(script, session::restore));
    settings.forEach(script -> again(script, session::restore));
    for (Logged logged : log) {
      logged.setClock(session);
      again(logged.statement, session::execute);
    }
    SessionEnvironment environment = session.environment();
    environment.setRowCount(last.rowCount);
    environment.setFoundRows(last.foundRows);
    environment.clearWarnings();
    for (Warning warning : last.warnings) {
      environment.record(
          new SessionEnvironment.Warning(warning.level, warning.number, warning.message));
    }
    return session;
  }

  /** Keeps a statement that has run, if no dump holds what it did. */
  void noteAccount(MySqlSession session, Statement statement) {
    if (statement instanceof Command.CreateUser
        || statement instanceof Command.AlterUser
        || statement instanceof Command.DropUser
        || statement instanceof Command.Grant) {
      accounts.add(use(session) + statement.span().text());
    }
  }

  /**
   * The session as it is now. A dump cannot hold a transaction or a lock, so then the log stays.
   */
  SavedSession after(MySqlSession session, boolean changed) {
    SessionEnvironment environment = session.environment();
    Last now =
        new Last(
            environment.rowCount(),
            environment.foundRows(),
            environment.warnings().stream()
                .map(each -> new Warning(each.level(), each.number(), each.message()))
                .toList());
    if (!changed || session.inTransaction() || session.holdsLocks()) {
      return new SavedSession(dump, accounts, settings, log, now);
    }
    return new SavedSession(
        MySqlDump.of(session), accounts, settings(session), new ArrayList<>(), now);
  }

  /** Does some work as another connection would. Only its data and its database carry over. */
  static void inOwnConnection(MySqlSession session, Runnable work) {
    List<String> own = settings(session);
    session.reconnect();
    work.run();
    session.reconnect();
    own.add(use(session));
    own.forEach(script -> again(script, session::restore));
  }

  private static List<String> settings(MySqlSession session) {
    List<String> scripts = new ArrayList<>();
    for (TableDefinition table : session.catalog().tables()) {
      if (table.temporary()) {
        scripts.add(MySqlDump.of(session, table));
      }
    }
    SessionEnvironment environment = session.environment();
    scripts.add(use(session) + "DO LAST_INSERT_ID(" + environment.lastInsertId() + ")");
    environment
        .variables()
        .forEach(
            (name, value) ->
                scripts.add(
                    "SET @"
                        + Values.identifier(name)
                        + " = "
                        + MySqlDump.literal(value.value(), value.type())));
    session
        .prepared()
        .forEach(
            (name, statement) ->
                scripts.add(
                    "PREPARE "
                        + Values.identifier(name)
                        + " FROM "
                        + Values.literal(statement.span().text(), Type.TEXT)));
    Map<String, String> defaults = new SystemVariables().all();
    environment
        .system()
        .all()
        .forEach(
            (name, value) -> {
              if (!value.equals(defaults.get(name))) {
                scripts.add("SET " + name + " = " + Values.literal(value, Type.TEXT));
              }
            });
    return scripts;
  }

  /** Loading a dump changes the current database, so having none must be said too. */
  private static String use(MySqlSession session) {
    String database = session.environment().database();
    return database == null
        ? "CREATE DATABASE `$none`; USE `$none`; DROP DATABASE `$none`; "
        : "USE " + Values.identifier(database) + "; ";
  }

  private static void again(String script, Consumer<Statement> run) {
    for (Statement statement : MySqlParser.script(script)) {
      try {
        run.accept(statement);
      } catch (SqlError failed) {
        // It failed the first time too.
        continue;
      }
    }
  }
}
