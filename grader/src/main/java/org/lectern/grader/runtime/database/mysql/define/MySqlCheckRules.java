package org.lectern.grader.runtime.database.mysql.define;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.TableElement;

/**
 * MySQL's rules for CHECK constraints, which belong to the table and are named in the whole
 * database.
 */
record MySqlCheckRules(SessionState state, TableBuilder builder) {
  /** A made-up name follows its table's name. */
  static List<CheckConstraint> moved(List<CheckConstraint> checks, String from, String to) {
    return checks.stream()
        .map(
            check ->
                check.name().startsWith(stem(from))
                    ? new CheckConstraint(
                        stem(to) + check.name().substring(stem(from).length()),
                        check.condition(),
                        false,
                        check.enforced())
                    : check)
        .toList();
  }

  /** Refuses a CHECK in a column's definition that reads another column. */
  static void checkOnColumn(TableElement.CheckDefinition check, String column) {
    for (Expression.ColumnName name : check.find(Expression.ColumnName.class)) {
      if (!name.name().equalsIgnoreCase(column)) {
        throw SqlError.invalid(
                3813,
                "A CHECK on the column '"
                    + column
                    + "' cannot use '"
                    + name.name()
                    + "'. Put a comma before CHECK, so that it belongs to the table.")
            .at(name.span());
      }
    }
  }

  void add(@Nullable String name, Expression condition) {
    boolean taken =
        name != null
            && Stream.concat(
                    builder.checks.stream(),
                    state.catalog().tables(builder.database).stream()
                        .filter(table -> !table.name().equals(builder.name) && !table.temporary())
                        .flatMap(table -> table.checks().stream()))
                .anyMatch(check -> check.name().equalsIgnoreCase(name));
    if (taken) {
      throw SqlError.invalid(3822, "The database already has a CHECK named '" + name + "'.");
    }
    condition.walk(this::checkPart);
    if (!isCondition(condition)) {
      throw SqlError.invalid(3812, "A CHECK needs a condition, such as a comparison.");
    }
    builder.checks.add(
        new CheckConstraint(
            name == null
                ? NameRules.numbered(
                    stem(builder.name), builder.checks.stream().map(CheckConstraint::name).toList())
                : name,
            condition,
            false));
  }

  /** A copy of a table gets new names for its CHECKs. */
  void renameAll() {
    List<CheckConstraint> named =
        builder.checks.stream().filter(check -> !check.onColumn()).toList();
    builder.checks.removeAll(named);
    for (CheckConstraint check : named) {
      add(null, check.condition());
      builder.checks.add(
          builder.checks.remove(builder.checks.size() - 1).withEnforced(check.enforced()));
    }
  }

  /** Refuses to drop or rename a column that a CHECK still reads. */
  void checkUnused(String column) {
    for (CheckConstraint check : builder.checks) {
      if (!check.onColumn() && NameRules.mentions(check.condition(), column)) {
        throw SqlError.invalid(
            3959,
            "The CHECK '" + check.name() + "' uses the column '" + column + "'. Drop that first.");
      }
    }
  }

  /** A foreign key's action would change the column without a check. */
  void checkActions() {
    for (ForeignKey key : builder.foreignKeys) {
      boolean changes =
          key.onDelete() == TableElement.Action.SET_NULL
              || key.onUpdate() == TableElement.Action.SET_NULL
              || key.onUpdate() == TableElement.Action.CASCADE;
      for (String column : changes ? key.columns() : List.<String>of()) {
        if (builder.checks.stream()
            .anyMatch(check -> NameRules.mentions(check.condition(), column))) {
          throw SqlError.invalid(
              3823,
              "A CHECK cannot use '"
                  + column
                  + "', since the foreign key '"
                  + key.name()
                  + "' may change it.");
        }
      }
    }
  }

  private void checkPart(Node node) {
    if (node instanceof Expression.ColumnName name && builder.position(name.name()) < 0) {
      throw builder.definition().noColumn(3820, name.name());
    }
  }

  private static boolean isCondition(Expression node) {
    if (node instanceof Expression.Binary binary) {
      return binary.operator().compareTo(Operator.GREATER_OR_EQUAL) <= 0;
    } else if (node instanceof Expression.Call call) {
      return call.name()
          .matches(
              "ISNULL|REGEXP_LIKE|JSON_(SCHEMA_)?VALID|JSON_CONTAINS.*|JSON_OVERLAPS|IS_\\w+|MEMBER.*");
    }
    return !(node instanceof Expression.ColumnName
        || node instanceof Expression.Case
        || node instanceof Expression.Cast);
  }

  private static String stem(String table) {
    return table + "_chk_";
  }
}
