package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;

/**
 * The columns that a FROM offers.
 *
 * @param bare those that need no table's name, in the order of {@code *}; USING merges two into one
 */
record FromScope(List<FromColumn> bare, List<FromColumn> all) {
  static final FromScope EMPTY = new FromScope(List.of(), List.of());

  static FromScope of(FromTable source, List<ResultColumn> columns) {
    List<FromColumn> fields = new ArrayList<>();
    for (ResultColumn column : columns) {
      fields.add(new FromColumn(source, column, source.from() + fields.size()));
      source.access().columnTypes.add(column.type());
    }
    return new FromScope(fields, fields);
  }

  FromScope beside(FromScope other) {
    return new FromScope(both(bare, other.bare), both(all, other.all));
  }

  FromScope optional() {
    return new FromScope(
        bare.stream().map(FromColumn::optional).toList(),
        all.stream().map(FromColumn::optional).toList());
  }

  List<FromColumn> matches(Expression.ColumnName name) {
    List<FromColumn> matches = new ArrayList<>(1);
    for (FromColumn field : name.table() == null ? bare : all) {
      if (field.isCalled(name)) {
        matches.add(field);
      }
    }
    return matches;
  }

  /** The one column of this name, or null. Several are an error. */
  @Nullable FromColumn find(Expression.ColumnName name) {
    List<FromColumn> matches = matches(name);
    if (matches.size() > 1) {
      throw NameAdvice.ambiguous(name, matches.get(0), matches.get(1));
    }
    return matches.isEmpty() ? null : matches.get(0);
  }

  List<FromColumn> expand(Expression.Star star) {
    String table = star.table();
    List<FromColumn> fields =
        table == null
            ? bare
            : all.stream().filter(field -> field.source().label().equalsIgnoreCase(table)).toList();
    if (fields.isEmpty()) {
      throw table == null
          ? SqlError.invalid(1096, "SELECT * needs a FROM that names a table.").at(star.span())
          : SqlError.invalid(1051, NameAdvice.noTable(table, List.of(this))).at(star.span());
    }
    return fields.stream().filter(FromColumn::isVisible).toList();
  }

  private static List<FromColumn> both(List<FromColumn> first, List<FromColumn> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
