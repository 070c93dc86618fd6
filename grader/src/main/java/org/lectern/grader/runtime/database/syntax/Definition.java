package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statement that changes the catalog. {@code CREATE} and {@code DROP INDEX} are alterations. */
public sealed interface Definition extends Statement {
  /**
   * {@code CREATE TABLE}, from elements, a query, both, or {@code LIKE} another.
   *
   * @param options by name in capitals: ENGINE, AUTO_INCREMENT, CHARSET, COLLATE, COMMENT and
   *     others
   */
  record CreateTable(
      Span span,
      TableName table,
      boolean temporary,
      boolean orReplace,
      boolean ifNotExists,
      List<TableElement> elements,
      Map<String, String> options,
      @Nullable TableName like,
      @Nullable Query query)
      implements Definition {}

  /** {@code ALTER TABLE}, {@code CREATE INDEX} or {@code DROP INDEX}. */
  record AlterTable(Span span, TableName table, List<Alteration> alterations)
      implements Definition {}

  /** {@code DROP TABLE}. */
  record DropTable(Span span, List<TableName> tables, boolean temporary, boolean ifExists)
      implements Definition {}

  /** {@code RENAME TABLE}: each of {@code from} gets the name at the same place in {@code to}. */
  record RenameTable(Span span, List<TableName> from, List<TableName> to) implements Definition {}

  /** {@code TRUNCATE}. */
  record Truncate(Span span, TableName table) implements Definition {}

  /** {@code CREATE VIEW}, or {@code ALTER VIEW}, for which the view must exist. */
  record CreateView(
      Span span,
      TableName view,
      boolean orReplace,
      boolean ifNotExists,
      boolean mustExist,
      List<String> columns,
      Query query,
      boolean checkOption)
      implements Definition {}

  /** {@code DROP VIEW}. */
  record DropView(Span span, List<TableName> views, boolean ifExists) implements Definition {}

  /** {@code CREATE DATABASE}. */
  record CreateDatabase(Span span, String name, boolean ifNotExists, Map<String, String> options)
      implements Definition {}

  /** {@code ALTER DATABASE}. The name is null for the current one. */
  record AlterDatabase(Span span, @Nullable String name, Map<String, String> options)
      implements Definition {}

  /** {@code DROP DATABASE}. */
  record DropDatabase(Span span, String name, boolean ifExists) implements Definition {}
}
