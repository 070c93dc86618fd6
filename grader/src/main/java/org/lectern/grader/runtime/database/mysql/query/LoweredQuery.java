package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** A query, ready to run. */
record LoweredQuery(List<ResultColumn> columns, PlanStep rows) {
  /** A reader for each column. */
  List<Scalar> readers() {
    List<Scalar> readers = new ArrayList<>();
    for (ResultColumn column : columns) {
      readers.add(Scalar.column(readers.size(), column.type()));
    }
    return readers;
  }

  /** Rounds each quotient to its type's scale, as MySQL does when it stores rows. */
  LoweredQuery rounded(WorkBudget work) {
    boolean hasQuotients =
        columns.stream()
            .anyMatch(
                column -> column.type().family() == TypeFamily.DECIMAL && column.origin() == null);
    return hasQuotients
        ? new LoweredQuery(
            columns, rows.map(readers().stream().map(LoweredQuery::rounded).toList(), work))
        : this;
  }

  static Scalar rounded(Scalar value) {
    Type type = value.type();
    return type.family() == TypeFamily.DECIMAL
        ? Scalar.varying(type, row -> Values.roundToScale(value.evaluate(row), type))
        : value;
  }

  /** As a table: under the listed names if there are any, and with no name used twice. */
  LoweredQuery asTable(String label, List<String> names, Span span) {
    if (!names.isEmpty() && names.size() != columns.size()) {
      throw SqlError.invalid(
              4002,
              "%s lists %s column names, but its query has %s columns."
                  .formatted(label, names.size(), columns.size()))
          .at(span);
    }
    List<ResultColumn> named = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (ResultColumn column : columns) {
      String name = names.isEmpty() ? column.name() : names.get(named.size());
      if (!seen.add(name.toLowerCase(Locale.ROOT))) {
        throw SqlError.invalid(
                1060,
                label
                    + " has two columns named '"
                    + name
                    + "'. List its columns, and rename one with AS.")
            .at(span);
      }
      named.add(column.named(name));
    }
    return new LoweredQuery(named, rows);
  }
}
