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
  record CheckDefinition(Span span, @Nullable String name, Expression condition)
      implements TableElement {}

  /** The kinds of key. */
  enum KeyKind {
    PRIMARY,
    UNIQUE,
    INDEX,
    FULLTEXT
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
