package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One clause of {@code ALTER TABLE}. */
public sealed interface Alteration extends Node {
  /** {@code ADD} a column: first, after another, or else last. */
  record AddColumn(
      Span span,
      TableElement.ColumnDefinition column,
      boolean ifNotExists,
      boolean first,
      @Nullable String after)
      implements Alteration {}

  /** {@code CHANGE}, or {@code MODIFY}, which keeps the name. */
  record ChangeColumn(
      Span span,
      String oldName,
      TableElement.ColumnDefinition column,
      boolean ifExists,
      boolean first,
      @Nullable String after)
      implements Alteration {}

  /** {@code RENAME COLUMN}. */
  record RenameColumn(Span span, String oldName, String newName) implements Alteration {}

  /** {@code DROP [COLUMN]}. */
  record DropColumn(Span span, String name, boolean ifExists) implements Alteration {}

  /** {@code ALTER ... SET DEFAULT}, or {@code DROP DEFAULT} when there is no value. */
  record SetDefault(Span span, String column, @Nullable Expression value) implements Alteration {}

  /** {@code ADD} a key, an index, a foreign key or a check. */
  record AddConstraint(Span span, TableElement constraint, boolean ifNotExists)
      implements Alteration {}

  /** {@code DROP INDEX} or {@code KEY}. The primary key is named PRIMARY. */
  record DropKey(Span span, String name, boolean ifExists) implements Alteration {}

  /** {@code DROP FOREIGN KEY}. */
  record DropForeignKey(Span span, String name, boolean ifExists) implements Alteration {}

  /** {@code DROP CONSTRAINT} or {@code CHECK}. */
  record DropConstraint(Span span, String name, boolean ifExists) implements Alteration {}

  /** {@code RENAME INDEX} or {@code KEY}. */
  record RenameKey(Span span, String oldName, String newName) implements Alteration {}

  /** {@code ALTER COLUMN ... SET VISIBLE} or {@code INVISIBLE}. */
  record SetVisibility(Span span, String column, boolean invisible) implements Alteration {}

  /**
   * {@code ADD}, {@code DROP}, {@code TRUNCATE} or {@code REORGANIZE PARTITION}, or {@code REMOVE
   * PARTITIONING}.
   *
   * @param verb the first of those words
   * @param names the partitions that it empties or replaces; none stands for all
   */
  record ChangePartitions(
      Span span, String verb, List<String> names, List<TableElement.Partition> added)
      implements Alteration {}

  /** {@code ALTER CHECK ... [NOT] ENFORCED}. */
  record EnforceCheck(Span span, String name, boolean enforced) implements Alteration {}

  /** {@code RENAME [TO]}. */
  record RenameTo(Span span, TableName name) implements Alteration {}

  /** Options, as in {@link Definition.CreateTable}. {@code DISABLE KEYS} and the like set none. */
  record SetOptions(Span span, Map<String, String> options) implements Alteration {}
}
