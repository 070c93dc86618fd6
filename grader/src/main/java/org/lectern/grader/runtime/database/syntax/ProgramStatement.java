package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression.LocalVariable;

/**
 * A statement of the language of stored programs. Only {@link CallProcedure}, {@link Signal} and
 * {@link GetDiagnostics} may also stand outside a program. Labels are in lower case. A variable or
 * a cursor has a slot, which is a number that no other one in its program has.
 */
public sealed interface ProgramStatement extends Statement {
  /** {@code BEGIN ... END}, or the parts of a {@code SET} of several variables. */
  record Block(
      Span span,
      @Nullable String label,
      List<ProgramStatement> declarations,
      List<Statement> statements)
      implements ProgramStatement {}

  /** {@code DECLARE a, b INT DEFAULT 0}. */
  record DeclareVariables(
      Span span, List<LocalVariable> variables, TypeName type, @Nullable Expression initial)
      implements ProgramStatement {}

  /** {@code DECLARE ... CONDITION}. Where its name is used, the tree has its value. */
  record DeclareCondition(Span span, String name, ConditionValue value)
      implements ProgramStatement {}

  /** {@code DECLARE ... CURSOR}. */
  record DeclareCursor(Span span, String name, int slot, Query query) implements ProgramStatement {}

  /** {@code DECLARE EXIT HANDLER}, or else {@code CONTINUE}. */
  record DeclareHandler(Span span, boolean exits, List<ConditionValue> conditions, Statement body)
      implements ProgramStatement {}

  /**
   * What a handler is for.
   *
   * @param text an error's number, a SQLSTATE, or else empty
   */
  record ConditionValue(Span span, Kind kind, String text) implements Node {
    /** The first two are exact, and the others are classes of conditions. */
    public enum Kind {
      NUMBER,
      SQLSTATE,
      SQLWARNING,
      NOT_FOUND,
      SQLEXCEPTION
    }
  }

  /** {@code SET} of a local variable, or of a column of {@code NEW}. */
  record Assign(Span span, Expression target, Expression value) implements ProgramStatement {}

  /** {@code IF}, with a branch for itself and one for each {@code ELSEIF}. */
  record If(Span span, List<Branch> branches, List<Statement> otherwise)
      implements ProgramStatement {}

  /** {@code CASE ... END CASE}, in either form. Without {@code ELSE}, the last list is empty. */
  record CaseStatement(
      Span span, @Nullable Expression operand, List<Branch> branches, List<Statement> otherwise)
      implements ProgramStatement {}

  /** One branch of an {@link If} or a {@link CaseStatement}. */
  record Branch(Span span, Expression condition, List<Statement> statements) implements Node {}

  /** {@code WHILE}, {@code REPEAT ... UNTIL}, or {@code LOOP}, which has neither condition. */
  record Loop(
      Span span,
      @Nullable String label,
      @Nullable Expression whileTrue,
      List<Statement> statements,
      @Nullable Expression until)
      implements ProgramStatement {}

  /** {@code LEAVE}. */
  record Leave(Span span, String label) implements ProgramStatement {}

  /** {@code ITERATE}. */
  record Iterate(Span span, String label) implements ProgramStatement {}

  /** {@code RETURN}. */
  record Return(Span span, Expression value) implements ProgramStatement {}

  /** {@code OPEN}. */
  record Open(Span span, int cursor) implements ProgramStatement {}

  /** {@code FETCH}. */
  record Fetch(Span span, int cursor, List<LocalVariable> into) implements ProgramStatement {}

  /** {@code CLOSE}. */
  record Close(Span span, int cursor) implements ProgramStatement {}

  /** {@code CALL}. */
  record CallProcedure(Span span, ProgramName procedure, List<Expression> arguments)
      implements ProgramStatement {}

  /** {@code SIGNAL}, or with {@code again} {@code RESIGNAL}, which may leave out the SQLSTATE. */
  record Signal(Span span, boolean again, @Nullable String state, List<DiagnosticsItem> items)
      implements ProgramStatement {}

  /** {@code GET DIAGNOSTICS}, of the statement or of the condition with some number. */
  record GetDiagnostics(
      Span span, boolean stacked, @Nullable Expression condition, List<DiagnosticsItem> items)
      implements ProgramStatement {}

  /** An item such as MESSAGE_TEXT, with the value that it gets or the variable that gets it. */
  record DiagnosticsItem(Span span, String name, Expression operand) implements Node {}
}
