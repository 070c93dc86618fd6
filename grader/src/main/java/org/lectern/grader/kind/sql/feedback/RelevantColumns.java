package org.lectern.grader.kind.sql.feedback;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Decides which tables and columns of a counterexample play no part, and so can be folded. */
final class RelevantColumns {
  /** Folding fewer columns than this saves less than it takes to mention it. */
  private static final int FEWEST_FOLDED = 4;

  private final Dataset data;
  private final Set<TableShape> tables = new HashSet<>();
  private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<ColumnShape> columns = new HashSet<>();
  private final boolean folds;

  /** What matters is what either script uses, and any table that ends up wrong. */
  RelevantColumns(FailingDataset failing, List<SqlScript> scripts) {
    data = failing.data();
    Schema schema = data.schema();
    List<Node> nodes =
        ClueReader.reached(
            schema, scripts.stream().flatMap(script -> script.statements().stream()).toList());
    Set<Node> unread = Collections.newSetFromMap(new IdentityHashMap<>());
    nodes.forEach(node -> read(node, unread));
    for (RowMismatch mismatch : failing.mismatches()) {
      TableShape table = schema.table(mismatch.expected().name());
      if (table != null && tables.add(table)) {
        // A foreign key's action or a trigger has changed it.
        columns.addAll(table.columns());
      }
    }
    // A write may fail on any constraint, and a call may use any table.
    boolean unknown =
        nodes.stream()
            .anyMatch(
                node ->
                    node instanceof Command.Execute
                        || node instanceof ProgramStatement.CallProcedure
                        || node instanceof Definition.AlterTable
                        || (node instanceof Write && failing.actual().error() != null));
    folds =
        !unknown
            && !scripts.isEmpty()
            && schema.tables().stream()
                    .filter(table -> !data.rows(table).isEmpty())
                    .mapToInt(table -> irrelevant(table).size())
                    .sum()
                >= FEWEST_FOLDED;
  }

  private void read(Node node, Set<Node> unread) {
    if (node instanceof TableName name) {
      Optional.ofNullable(data.schema().table(name.name())).ifPresent(tables::add);
    } else if (node instanceof Expression.ColumnName column) {
      names.add(column.name());
    } else if (node instanceof Expression.TriggerColumn column) {
      names.add(column.name());
    } else if (node instanceof Expression.Exists exists) {
      unread.add(exists.query().body());
    } else if (node instanceof TableSource.Join join) {
      names.addAll(join.using());
      if (join.natural()) {
        useAll(join, null);
      }
    } else if (node instanceof Write.Insert insert && insert.columns().isEmpty()) {
      useAll(insert.table());
    } else if (node instanceof Select select && select.from() != null && !unread.contains(select)) {
      for (Select.Item item : select.items()) {
        if (item.expression() instanceof Expression.Star star) {
          useAll(select.from(), star.table());
        }
      }
    }
  }

  private void useAll(TableSource source, @Nullable String label) {
    if (source instanceof TableSource.Join join) {
      useAll(join.left(), label);
      useAll(join.right(), label);
    } else if (source instanceof TableSource.Named named
        && (label == null || label.equalsIgnoreCase(named.label()))) {
      useAll(named.table());
    }
  }

  private void useAll(TableName name) {
    Optional.ofNullable(data.schema().table(name.name()))
        .ifPresent(table -> columns.addAll(table.columns()));
  }

  /** The indexes of a table's columns to fold. */
  List<Integer> folded(TableShape table) {
    return folds ? irrelevant(table) : List.of();
  }

  private List<Integer> irrelevant(TableShape table) {
    List<Integer> all = table.columns().stream().map(ColumnShape::index).toList();
    if (!tables.contains(table)) {
      return all;
    }
    List<Integer> unused =
        all.stream().filter(index -> !matters(table, table.columns().get(index))).toList();
    return unused.equals(all) ? List.of() : unused;
  }

  /** A primary key matters too, since it tells rows apart that would look the same. */
  private boolean matters(TableShape table, ColumnShape column) {
    return columns.contains(column)
        || names.contains(column.name())
        || column.isGenerated()
        || table.primaryKey().contains(column);
  }
}
