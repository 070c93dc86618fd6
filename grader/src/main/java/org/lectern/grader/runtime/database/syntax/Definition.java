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

  /** A statement that makes, changes or drops a stored program. */
  sealed interface OfProgram extends Definition {}

  /** A program's definition, up to its name. */
  record ProgramHeader(
      Span span,
      ProgramName name,
      Command.@Nullable Account definer,
      boolean orReplace,
      boolean ifNotExists)
      implements Node {}

  /**
   * {@code CREATE PROCEDURE}, or {@code CREATE FUNCTION}, which has a type that it returns.
   *
   * @param characteristics those that were typed: DETERMINISTIC (YES or NO), DATA, SECURITY and
   *     COMMENT
   */
  record CreateRoutine(
      Span span,
      ProgramHeader header,
      List<RoutineParameter> parameters,
      String parameterText,
      @Nullable TypeName returns,
      Map<String, String> characteristics,
      Statement body)
      implements OfProgram {}

  /** One parameter of a {@link CreateRoutine}. */
  record RoutineParameter(Span span, ParameterMode mode, String name, TypeName type)
      implements Node {}

  /** {@code ALTER PROCEDURE} or {@code FUNCTION}. */
  record AlterRoutine(Span span, ProgramName name, Map<String, String> characteristics)
      implements OfProgram {}

  /** {@code CREATE TRIGGER}. The neighbour is the trigger after FOLLOWS or PRECEDES. */
  record CreateTrigger(
      Span span,
      ProgramHeader header,
      TriggerMoment moment,
      TableName table,
      @Nullable String neighbour,
      boolean precedes,
      Statement body)
      implements OfProgram {}

  /** {@code CREATE EVENT} or {@code ALTER EVENT}. A part that was not typed is null. */
  record DefineEvent(
      Span span,
      ProgramHeader header,
      boolean alters,
      @Nullable EventSchedule schedule,
      @Nullable Boolean preserved,
      @Nullable ProgramName newName,
      @Nullable Boolean enabled,
      @Nullable String comment,
      @Nullable Statement body)
      implements OfProgram {}

  /** {@code ON SCHEDULE EVERY}, or {@code AT}, which has only a start. */
  record EventSchedule(
      Span span,
      Expression.@Nullable Interval every,
      @Nullable Expression starts,
      @Nullable Expression ends)
      implements Node {}

  /** {@code DROP PROCEDURE}, {@code FUNCTION}, {@code TRIGGER} or {@code EVENT}. */
  record DropProgram(Span span, ProgramName name, boolean ifExists) implements OfProgram {}

  /**
   * A definition that only the database itself reads, with the parts that grading looks at.
   *
   * @param verb its first two words, such as "CREATE TRIGGER"
   */
  record Other(Span span, String verb, List<Node> parts) implements Definition {}
}
