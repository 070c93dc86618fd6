package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What may follow {@code FROM}. */
public sealed interface TableSource extends Node {
  /**
   * A table, a view or a table of a {@code WITH} clause. It is read whole unless partitions are
   * listed.
   */
  record Named(Span span, TableName table, @Nullable String alias, List<String> partitions)
      implements TableSource {
    public Named(Span span, TableName table, @Nullable String alias) {
      this(span, table, alias, List.of());
    }

    /** The name by which columns refer to it. */
    public String label() {
      return alias == null ? table.name() : alias;
    }
  }

  /** A query in parentheses. The columns are empty unless they were listed. */
  record Derived(Span span, Query query, String alias, List<String> columns)
      implements TableSource {}

  /** A derived table that may use the columns of the tables before it. */
  record Lateral(Span span, Derived table) implements TableSource {}

  /**
   * {@code JSON_TABLE}, which may use them too. Its path and its columns make one NESTED column.
   */
  record JsonTable(Span span, Expression document, JsonColumn rows, String alias)
      implements TableSource {}

  /** Two sources joined. {@code using} is empty unless it was typed. */
  record Join(
      Span span,
      JoinKind kind,
      boolean natural,
      TableSource left,
      TableSource right,
      @Nullable Expression on,
      List<String> using)
      implements TableSource {
    public boolean isOuter() {
      return kind == JoinKind.LEFT || kind == JoinKind.RIGHT;
    }
  }

  /** The first three mean the same, and only differ in spelling. */
  enum JoinKind {
    COMMA,
    CROSS,
    INNER,
    LEFT,
    RIGHT
  }
}
