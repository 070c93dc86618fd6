package org.lectern.grader.runtime.database.mysql.write;

import java.util.List;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.value.Values;

/** Checks the unique indexes on expressions. They are rare, so each check reads the whole table. */
final class ExpressionKeys {
  private ExpressionKeys() {}

  static void checkUnique(SessionState state, TableDefinition table, StoredRow row) {
    for (ExpressionKey key : table.options().expressionKeys()) {
      if (!key.unique()) {
        continue;
      }
      ScalarCompiler scalars = new ScalarCompiler(state.environment());
      List<Scalar> parts = key.parts().stream().map(part -> scalars.overRow(part, table)).toList();
      List<Scalar> own =
          parts.stream().map(part -> Scalar.of(part.evaluate(row.values()), part.type())).toList();
      Scalar same = scalars.compare(Operator.EQUAL, parts, own);
      for (StoredRow other : state.storage().scan(table)) {
        state.work().spend(1);
        if (other.id() != row.id() && same.isTrue(other.values())) {
          String values =
              own.stream()
                  .map(value -> Values.literal(value.value(), value.type()))
                  .collect(Collectors.joining(", "));
          throw SqlError.invalid(
                  1062,
                  "Another row of '%s' already has %s in the unique index '%s'."
                      .formatted(table.name(), values, key.name()))
              .worded(
                  "%s",
                  new KeyErrorTexts(state.variant(), table)
                      .duplicate(
                          String.valueOf(key.name()),
                          own.stream()
                              .map(
                                  value ->
                                      String.valueOf(Values.print(value.value(), value.type())))
                              .toList()));
        }
      }
    }
  }
}
