package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.PartitionFinder;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.TableElement.Partition;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;
import org.lectern.grader.runtime.database.value.Values;

/** Checks a table's partitions, and applies the clauses of ALTER TABLE on them. */
record PartitionChanges(SessionState state, TableBuilder builder) {
  /** Returns a test of the rows that the change deletes. */
  Predicate<@Nullable Object[]> apply(Alteration.ChangePartitions change) {
    TableDefinition table = builder.definition();
    Partitioning old = table.options().partitioning();
    if (old == null) {
      throw SqlError.invalid(1505, "The table '" + table.name() + "' has no partitions.");
    }
    String verb = change.verb();
    Predicate<@Nullable Object[]> named =
        change.names().isEmpty()
            ? row -> true
            : new PartitionFinder(table, state.environment()).within(change.names());
    List<Partition> partitions = new ArrayList<>(old.partitions());
    int place = partitions.size();
    for (int i = place - 1; i >= 0 && (verb.equals("DROP") || verb.equals("REORGANIZE")); i--) {
      if (NameRules.contains(change.names(), partitions.get(i).name())) {
        partitions.remove(i);
        place = i;
      }
    }
    partitions.addAll(place, change.added());
    if (partitions.isEmpty()) {
      throw SqlError.invalid(1508, "A table cannot lose all its partitions. Use DROP TABLE.");
    }
    builder.options =
        builder.options.with(
            verb.equals("REMOVE") ? null : old.with(partitions), builder.options.expressionKeys());
    return verb.equals("DROP") || verb.equals("TRUNCATE") ? named : row -> false;
  }

  /** Refuses what the servers refuse in a table that has partitions. */
  void check(Partitioning partitioning) {
    if (!builder.foreignKeys.isEmpty()) {
      throw SqlError.invalid(1506, "A table with partitions cannot have a foreign key.");
    }
    for (Expression key : partitioning.keys()) {
      for (ColumnName column : key.find(ColumnName.class)) {
        builder.definition().resolve(column.name());
        if (builder.indexes.stream()
            .anyMatch(
                index -> index.isUnique() && !NameRules.contains(index.columns(), column.name()))) {
          throw SqlError.invalid(
              1503,
              "The partitions depend on '"
                  + column.name()
                  + "', so the primary key and each unique key must include it.");
        }
      }
    }
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    boolean listed = partitioning.method().matches("(RANGE|LIST).*");
    for (Partition partition : partitioning.partitions()) {
      if (!names.add(partition.name())) {
        throw SqlError.invalid(1517, "Two partitions are called '" + partition.name() + "'.");
      } else if (partition.values().isEmpty() == listed) {
        throw SqlError.invalid(
            listed ? 1492 : 1480,
            "Each partition by RANGE or LIST has VALUES, and no other partition has.");
      }
    }
    if (partitioning.method().startsWith("RANGE") && partitioning.keys().size() == 1) {
      checkRising(partitioning.partitions());
    }
  }

  private void checkRising(List<Partition> partitions) {
    ScalarCompiler scalars = new ScalarCompiler(state.environment());
    for (int i = 1; i < partitions.size(); i++) {
      List<Scalar> lower =
          partitions.get(i - 1).values().get(0).stream().map(scalars::constant).toList();
      List<Scalar> upper =
          partitions.get(i).values().get(0).stream().map(scalars::constant).toList();
      if (lower.isEmpty()
          || (!upper.isEmpty()
              && !Values.TRUE.equals(scalars.compare(Operator.LESS, lower, upper).value()))) {
        throw SqlError.invalid(
            lower.isEmpty() ? 1481 : 1493,
            "Each partition's bound must be above the one before it, and MAXVALUE comes last.");
      }
    }
  }
}
