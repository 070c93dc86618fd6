package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that has a value. Its span leaves out any parentheses around it. */
public sealed interface Expression extends Node {
  /**
   * A constant. The text is a string's value, a number's digits without a sign, the digits of a hex
   * or bit literal, or "1" or "0" for a boolean.
   */
  record Literal(Span span, Kind kind, String text) implements Expression {
    /** How the constant was written. */
    public enum Kind {
      NULL,
      BOOLEAN,
      INTEGER,
      DECIMAL,
      DOUBLE,
      STRING,
      HEX,
      BIT,
      DATE,
      TIME,
      TIMESTAMP
    }
  }

  /** A column, or an alias. */
  record ColumnName(Span span, @Nullable String database, @Nullable String table, String name)
      implements Expression {}

  /** {@code *} or {@code t.*}, in a select list. */
  record Star(Span span, @Nullable String table) implements Expression {}

  /** A {@code ?}. The first in its statement has index 0. */
  record Parameter(Span span, int index) implements Expression {}

  /** A user variable, named without its @. */
  record UserVariable(Span span, String name) implements Expression {}

  /** A parameter or a declared variable of a stored program. */
  record LocalVariable(Span span, String name, int slot) implements Expression {}

  /** {@code OLD.name} in a trigger, or else {@code NEW.name}. */
  record TriggerColumn(Span span, boolean old, String name) implements Expression {}

  /** A system variable, named in lower case and without @@ or a scope. */
  record SystemVariable(Span span, String name) implements Expression {}

  /** An assignment to a user variable with {@code :=}. */
  record VariableAssignment(Span span, String name, Expression value) implements Expression {}

  /** NOT, negation or bit inversion. */
  record Unary(Span span, Operator operator, Expression operand) implements Expression {}

  /** Arithmetic, comparison or logic. */
  record Binary(Span span, Operator operator, Expression left, Expression right)
      implements Expression {}

  /** {@code IS [NOT] NULL}, which is also {@code IS [NOT] UNKNOWN}. */
  record IsNull(Span span, Expression operand, boolean negated) implements Expression {}

  /** {@code IS [NOT] TRUE} or {@code FALSE}. */
  record IsTruth(Span span, Expression operand, boolean negated, boolean truth)
      implements Expression {}

  /** {@code [NOT] BETWEEN}. */
  record Between(Span span, Expression operand, boolean negated, Expression low, Expression high)
      implements Expression {}

  /** {@code [NOT] LIKE}. */
  record Like(
      Span span,
      Expression operand,
      boolean negated,
      Expression pattern,
      @Nullable Expression escape)
      implements Expression {}

  /** {@code [NOT] REGEXP} or {@code RLIKE}. */
  record Regexp(Span span, Expression operand, boolean negated, Expression pattern)
      implements Expression {}

  /** {@code [NOT] IN (a, b)}. */
  record InList(Span span, Expression operand, boolean negated, List<Expression> values)
      implements Expression {}

  /** {@code [NOT] IN (SELECT ...)}. */
  record InQuery(Span span, Expression operand, boolean negated, Query query)
      implements Expression {}

  /** A comparison with {@code ALL}, or else with {@code ANY} or {@code SOME}. */
  record Quantified(Span span, Expression operand, Operator operator, boolean all, Query query)
      implements Expression {}

  /** {@code EXISTS (SELECT ...)}. */
  record Exists(Span span, Query query) implements Expression {}

  /** A query that stands for one value or one row. */
  record Subquery(Span span, Query query) implements Expression {}

  /** {@code (a, b)}. */
  record Row(Span span, List<Expression> values) implements Expression {}

  /** {@code CASE}, in either form. */
  record Case(
      Span span, @Nullable Expression operand, List<When> branches, @Nullable Expression otherwise)
      implements Expression {}

  /** One branch of a {@link Case}. */
  record When(Span span, Expression condition, Expression result) implements Node {}

  /** {@code CAST}, {@code CONVERT} or {@code BINARY x}. */
  record Cast(Span span, Expression operand, TypeName type) implements Expression {
    /** Leaves out the type, which has no value. */
    @Override
    public List<Node> children() {
      return Node.all(operand);
    }
  }

  /** {@code x COLLATE name}, with the name in lower case. */
  record Collate(Span span, Expression operand, String collation) implements Expression {}

  /** {@code INTERVAL 3 DAY}, beside a plus or minus or inside a call. The unit is in capitals. */
  record Interval(Span span, Expression amount, String unit) implements Expression {}

  /**
   * A scalar function, named in capitals. Keywords among the arguments become string literals:
   * {@code EXTRACT('YEAR', d)}, {@code TIMESTAMPDIFF('DAY', a, b)}, {@code GET_FORMAT('DATE', f)},
   * {@code TRIM(s, 'LEADING', removed)}. {@code POSITION(a IN b)} is {@code LOCATE(a, b)}.
   */
  record Call(Span span, String name, List<Expression> arguments) implements Expression {}

  /** An aggregate, named in capitals. {@code COUNT(*)} has no arguments. */
  record Aggregate(
      Span span,
      String name,
      boolean distinct,
      List<Expression> arguments,
      List<OrderKey> orderBy,
      @Nullable String separator,
      Query.@Nullable Limit limit)
      implements Expression {}

  /** A ranking function or an aggregate with {@code OVER}. */
  record WindowCall(Span span, String name, List<Expression> arguments, Window window)
      implements Expression {}

  /** {@code MATCH (columns) AGAINST (search)}. */
  record Match(
      Span span, List<ColumnName> columns, Expression search, boolean booleanMode, boolean expands)
      implements Expression {}

  /** {@code value MEMBER OF (array)}. */
  record MemberOf(Span span, Expression value, Expression array) implements Expression {}

  /**
   * {@code JSON_VALUE} with {@code RETURNING}, {@code ON EMPTY} or {@code ON ERROR}. Without them
   * it is a call.
   */
  record JsonValue(Span span, Expression document, JsonColumn result) implements Expression {}

  /** {@code DEFAULT} as a value to store, or {@code DEFAULT(column)}. */
  record Default(Span span, @Nullable ColumnName column) implements Expression {}

  /** {@code VALUES(column)}, in {@code ON DUPLICATE KEY UPDATE}. */
  record InsertedValue(Span span, ColumnName column) implements Expression {}

  /** Text that the dialect has no tree for, with the tables and constructs that its words show. */
  record Unread(Span span, List<Node> parts) implements Expression {}
}
