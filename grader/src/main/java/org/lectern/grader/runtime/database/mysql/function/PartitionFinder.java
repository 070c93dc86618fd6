package org.lectern.grader.runtime.database.mysql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.TableElement.Partition;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;
import org.lectern.grader.runtime.database.value.Type;

/** Says which of a table's partitions a row belongs to. */
public final class PartitionFinder {
  private final TableDefinition table;
  private final Partitioning partitioning;
  private final ScalarCompiler scalars;
  private final List<Scalar> keys;
  private final List<Predicate<@Nullable Object[]>> tests = new ArrayList<>();

  public PartitionFinder(TableDefinition table, SessionEnvironment environment) {
    this.table = table;
    this.partitioning = partitioningOf(table);
    this.scalars = new ScalarCompiler(environment);
    this.keys = partitioning.keys().stream().map(key -> scalars.overRow(key, table)).toList();
    partitioning.partitions().forEach(partition -> tests.add(test(partition, tests.size())));
  }

  public static Partitioning partitioningOf(TableDefinition table) {
    Partitioning partitioning = table.options().partitioning();
    if (partitioning == null) {
      throw SqlError.invalid(1747, "The table '" + table.name() + "' has no partitions.");
    }
    return partitioning;
  }

  /** The partition's name, or null if no partition takes the row. */
  public @Nullable String nameFor(@Nullable Object[] row) {
    for (int i = 0; i < tests.size(); i++) {
      if (tests.get(i).test(row)) {
        return partitioning.partitions().get(i).name();
      }
    }
    return null;
  }

  /** A test of whether a row is in one of these partitions. */
  public Predicate<@Nullable Object[]> within(List<String> names) {
    if (partitioning.method().endsWith("KEY") || partitioning.method().startsWith("LINEAR")) {
      throw SqlError.unsupported(
          "a statement on single partitions made by " + partitioning.method());
    }
    List<String> known = partitioning.partitions().stream().map(Partition::name).toList();
    for (String name : names) {
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        throw SqlError.unknown(1735, "partition of '" + table.name() + "' called", name, known);
      }
    }
    return row -> names.stream().anyMatch(name -> name.equalsIgnoreCase(nameFor(row)));
  }

  private Predicate<@Nullable Object[]> test(Partition partition, int place) {
    List<List<Scalar>> values =
        partition.values().stream()
            .map(each -> each.stream().map(scalars::constant).toList())
            .toList();
    if (partitioning.method().equals("HASH")) {
      Scalar number = keys.get(0).as(Type.BIGINT);
      return row ->
          (number.evaluate(row) instanceof Long key ? Math.abs(key % tests.size()) : 0) == place;
    } else if (partitioning.method().startsWith("LIST")) {
      List<Scalar> items =
          values.stream()
              .map(item -> scalars.compare(Operator.NULL_SAFE_EQUAL, keys, item))
              .toList();
      return row -> items.stream().anyMatch(item -> item.isTrue(row));
    } else if (values.isEmpty() || values.get(0).isEmpty()) {
      return row -> true;
    }
    // NULL is below every bound, and the keys after a MAXVALUE do not count.
    List<Scalar> bound = values.get(0);
    Scalar beyond =
        scalars.compare(
            bound.size() < keys.size() ? Operator.GREATER : Operator.GREATER_OR_EQUAL,
            keys.subList(0, Math.min(keys.size(), bound.size())),
            bound);
    return row -> !beyond.isTrue(row);
  }
}
