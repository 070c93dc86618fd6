package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that changes rows. */
public sealed interface Write extends Statement {
  /** The tables of the {@code WITH} before an UPDATE or a DELETE. */
  default List<Query.CommonTable> with() {
    return List.of();
  }

  default boolean recursive() {
    return false;
  }

  /**
   * {@code INSERT} or {@code REPLACE}, with either rows or a query. The {@code SET} form is read as
   * columns and one row. The columns are empty unless they were listed.
   */
  record Insert(
      Span span,
      boolean replace,
      boolean ignore,
      TableName table,
      List<Expression.ColumnName> columns,
      List<List<Expression>> rows,
      @Nullable Query query,
      @Nullable RowAlias rowAlias,
      List<Assignment> onDuplicate)
      implements Write {}

  /** The name after {@code VALUES (...) AS}. The columns are empty unless they were listed. */
  record RowAlias(String name, List<String> columns) {}

  /** {@code UPDATE} of one table or several. */
  record Update(
      Span span,
      List<Query.CommonTable> with,
      boolean recursive,
      boolean ignore,
      TableSource tables,
      List<Assignment> assignments,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit)
      implements Write {
    public Update(
        Span span,
        boolean ignore,
        TableSource tables,
        List<Assignment> assignments,
        @Nullable Expression where,
        List<OrderKey> orderBy,
        Query.@Nullable Limit limit) {
      this(span, List.of(), false, ignore, tables, assignments, where, orderBy, limit);
    }
  }

  /**
   * {@code DELETE}. The targets are empty in the one-table form, and else labels in {@code from}.
   */
  record Delete(
      Span span,
      List<Query.CommonTable> with,
      boolean recursive,
      boolean ignore,
      List<TableName> targets,
      TableSource from,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit)
      implements Write {
    public Delete(
        Span span,
        boolean ignore,
        List<TableName> targets,
        TableSource from,
        @Nullable Expression where,
        List<OrderKey> orderBy,
        Query.@Nullable Limit limit) {
      this(span, List.of(), false, ignore, targets, from, where, orderBy, limit);
    }

    /** Leaves out the targets, which are only labels of tables in {@code from}. */
    @Override
    public List<Node> children() {
      return Node.all(with, from, where, orderBy, limit);
    }
  }

  /** {@code column = value}. */
  record Assignment(Span span, Expression.ColumnName column, Expression value) implements Node {}

  /** {@code MERGE}, or a write that the dialect has no tree for. */
  record Other(Span span, TableSource target, List<Node> parts) implements Write {}
}
