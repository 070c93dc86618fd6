package org.lectern.grader.runtime.database.mysql.execute;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** The locks of LOCK TABLES. While there are any, the session can use only the locked tables. */
final class TableLocks {
  private record Lock(String database, String table, String label, boolean write) {}

  private final SessionState state;
  private final List<Lock> held = new ArrayList<>();

  TableLocks(SessionState state) {
    this.state = state;
  }

  void lock(List<Command.TableLock> locks) {
    held.clear();
    held.addAll(locks.stream().map(this::lockOf).toList());
  }

  private Lock lockOf(Command.TableLock lock) {
    Relation relation = state.resolve(lock.table());
    return new Lock(
        relation.database(),
        relation.name(),
        Objects.requireNonNullElse(lock.alias(), relation.name()),
        lock.write());
  }

  boolean holdsAny() {
    return !held.isEmpty();
  }

  /** Says whether any lock was held. */
  boolean unlock() {
    return held.removeIf(lock -> true);
  }

  void check(Statement statement) {
    if (held.isEmpty() || statement instanceof Command) {
      return;
    }
    for (TableSource.Named source : statement.find(TableSource.Named.class)) {
      require(source.table(), source.label(), isWritten(statement, source));
    }
    if (statement instanceof Write.Insert || statement instanceof Definition) {
      for (Node child : statement.children()) {
        if (child instanceof TableName name) {
          require(name, name.name(), true);
        }
      }
    }
    if (statement instanceof Definition.CreateTable create && !create.temporary()) {
      throw notLocked(create.table());
    }
  }

  private static boolean isWritten(Statement statement, TableSource.Named source) {
    if (statement instanceof Write.Update update) {
      return update.tables() == source
          || update.assignments().stream()
              .anyMatch(each -> source.label().equalsIgnoreCase(each.column().table()));
    }
    return statement instanceof Write.Delete delete
        && (delete.from() == source
            || delete.targets().stream()
                .anyMatch(name -> name.name().equalsIgnoreCase(source.label())));
  }

  private void require(TableName name, String label, boolean write) {
    Relation relation = state.find(name);
    if (relation == null || relation.temporary()) {
      return;
    }
    Lock lock =
        held.stream()
            .filter(
                each ->
                    each.database.equals(relation.database())
                        && each.table.equals(relation.name())
                        && each.label.equalsIgnoreCase(label))
            .findFirst()
            .orElseThrow(() -> notLocked(new TableName(name.span(), null, label)));
    if (write && !lock.write) {
      throw SqlError.invalid(
              1099,
              "'" + label + "' is locked for READ, so it cannot be changed. UNLOCK TABLES first.")
          .at(name.span());
    }
  }

  private static SqlError notLocked(TableName name) {
    return SqlError.invalid(
            1100,
            "'"
                + name.name()
                + "' was not named in LOCK TABLES. Lock it too, or UNLOCK TABLES first.")
        .at(name.span());
  }
}
