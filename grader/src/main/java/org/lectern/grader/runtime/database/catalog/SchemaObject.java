package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.Type;

/** Something that a Derby database defines beside its tables and views. */
public sealed interface SchemaObject {
  /**
   * A table's identity column.
   *
   * @param always whether it refuses a value from an INSERT
   */
  record Identity(TableDefinition table, String column, boolean always, long start, long increment)
      implements SchemaObject {
    /** The number that follows those of some rows. */
    public long after(List<@Nullable Object[]> rows) {
      int position = table.position(column);
      LongStream taken = rows.stream().mapToLong(row -> row[position] instanceof Long id ? id : 0);
      return (increment > 0 ? taken.max() : taken.min()).orElse(start - increment) + increment;
    }
  }

  /**
   * A sequence.
   *
   * @param next the number that it gives next
   */
  record Sequence(
      String database,
      String name,
      Type type,
      long start,
      long increment,
      long minimum,
      long maximum,
      boolean cycles,
      long next)
      implements SchemaObject {}

  /**
   * A trigger.
   *
   * @param event INSERT, UPDATE or DELETE
   * @param home the schema in which the definition's unqualified names are looked up
   * @param definition a statement that creates it
   */
  record Trigger(
      String database,
      String name,
      TableDefinition table,
      String event,
      String home,
      Statement definition)
      implements SchemaObject {}

  /** Another name for a table or view. */
  record Synonym(String database, String name, String target) implements SchemaObject {}

  /** Those of one type. */
  static <T extends SchemaObject> List<T> only(Class<T> type, List<SchemaObject> objects) {
    return objects.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
