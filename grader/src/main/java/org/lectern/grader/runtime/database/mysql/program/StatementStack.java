package org.lectern.grader.runtime.database.mysql.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.TableName;

/**
 * The statements that are running. There are several while one calls a function or fires a trigger.
 * CALL is never among them: each statement of a procedure succeeds or fails by itself.
 */
public final class StatementStack {
  private static final class Running {
    final Node node;
    final @Nullable String database;
    @Nullable Set<Long> tables;

    Running(Node node, @Nullable String database) {
      this.node = node;
      this.database = database;
    }
  }

  private final SessionState state;
  private final List<Running> running = new ArrayList<>();

  public StatementStack(SessionState state) {
    this.state = state;
  }

  public boolean isRunning() {
    return !running.isEmpty();
  }

  /** Whether the innermost statement belongs to a function or a trigger. */
  public boolean isNested() {
    return running.size() > 1;
  }

  /** Does a statement's work. If that fails, none of its changes is left. */
  public <T> T run(Node node, Supplier<T> work) {
    SessionEnvironment environment = state.environment();
    boolean strict = environment.isStrict();
    int mark = state.transaction().mark();
    long outerRun = state.work().beginInner();
    environment.setStrict(false);
    running.add(new Running(node, environment.database()));
    try {
      return work.get();
    } catch (SqlError error) {
      state.transaction().undoTo(mark);
      throw error;
    } finally {
      running.remove(running.size() - 1);
      environment.setStrict(strict);
      state.work().endInner(outerRun);
      if (running.isEmpty()) {
        state.transaction().endStatement();
      }
    }
  }

  void checkNotInUse(TableDefinition table) {
    for (int i = 0; i < running.size() - 1; i++) {
      Running caller = running.get(i);
      if (caller.tables == null) {
        caller.tables = new HashSet<>();
        collectTables(caller.node, caller.database, caller.tables, new HashSet<>());
      }
      if (caller.tables.contains(table.id())) {
        throw SqlError.invalid(
            1442,
            "A trigger or function cannot change '%s', because the statement that started it uses that table. To change the row that is being written, SET a column of NEW in a BEFORE trigger."
                .formatted(table.name()));
      }
    }
  }

  private void collectTables(
      Node node, @Nullable String database, Set<Long> tables, Set<String> views) {
    for (TableName name : node.find(TableName.class)) {
      String home = name.database() == null ? database : name.database();
      Relation relation =
          home == null ? null : state.catalog().find(home, name.name()).orElse(null);
      if (relation instanceof TableDefinition table) {
        tables.add(table.id());
      } else if (relation instanceof ViewDefinition view
          && views.add(view.database() + "." + view.name())) {
        collectTables(view.query(), view.home(), tables, views);
      }
    }
  }
}
