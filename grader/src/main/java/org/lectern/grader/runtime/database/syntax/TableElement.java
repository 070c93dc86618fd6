package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column or a constraint in a table's definition. */
public sealed interface TableElement extends Node {
  /**
   * A column.
   *
   * @param nullable null unless NULL or NOT NULL was typed
   * @param generated the expression after {@code AS}
   * @param invisible whether {@code *} and an INSERT without a list of columns leave it out
   * @param constraints the PRIMARY KEY, UNIQUE, CHECK and REFERENCES typed on the column
   */
  record ColumnDefinition(
      Span span,
      String name,
      TypeName type,
      @Nullable Boolean nullable,
      @Nullable Expression defaultValue,
      boolean autoIncrement,
      boolean onUpdateNow,
      @Nullable Expression generated,
      boolean stored,
      boolean invisible,
      @Nullable String comment,
      List<TableElement> constraints)
      implements TableElement {}

  /** A key or an index. */
  record KeyDefinition(Span span, KeyKind kind, @Nullable String name, List<KeyPart> parts)
      implements TableElement {}

  /** One column of a key. The prefix is 0 when the whole value counts. */
  record KeyPart(Span span, String column, int prefix, boolean descending) implements Node {}

  /** A foreign key. The parent's columns are empty unless they were listed. */
  record ForeignKeyDefinition(
      Span span,
      @Nullable String name,
      @Nullable String indexName,
      List<String> columns,
      TableName parent,
      List<String> parentColumns,
      @Nullable Action onDelete,
      @Nullable Action onUpdate)
      implements TableElement {}

  /** {@code CHECK (condition)}. */
  record CheckDefinition(Span span, @Nullable String name, Expression condition, boolean enforced)
      implements TableElement {
    public CheckDefinition(Span span, @Nullable String name, Expression condition) {
      this(span, name, condition, true);
    }
  }

  /** An index of which at least one part is an expression. */
  record ExpressionKey(Span span, @Nullable String name, boolean unique, List<Expression> parts)
      implements TableElement {}

  /**
   * {@code PARTITION BY}.
   *
   * @param method as typed, in capitals: RANGE, RANGE COLUMNS, LIST, HASH, LINEAR KEY and so on
   */
  record Partitioning(Span span, String method, List<Expression> keys, List<Partition> partitions)
      implements TableElement {
    public Partitioning with(List<Partition> others) {
      return new Partitioning(span, method, keys, List.copyOf(others));
    }
  }

  /**
   * One partition.
   *
   * @param values each item of {@code VALUES IN}, or the one bound of {@code LESS THAN} up to its
   *     first MAXVALUE
   */
  record Partition(Span span, String name, List<List<Expression>> values) implements Node {}

  /** The kinds of key. */
  enum KeyKind {
    PRIMARY,
    UNIQUE,
    INDEX,
    FULLTEXT,
    SPATIAL
  }

  /** What happens to the rows that refer to a changed one. */
  enum Action {
    RESTRICT,
    CASCADE,
    SET_NULL,
    NO_ACTION,
    SET_DEFAULT
  }
}
