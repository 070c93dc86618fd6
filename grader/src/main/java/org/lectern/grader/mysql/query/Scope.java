package org.lectern.grader.mysql.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.syntax.Expression;

/**
 * The columns that a FROM offers.
 *
 * @param bare those that need no table's name, in the order of {@code *}; USING merges two into one
 */
record Scope(List<Field> bare, List<Field> all) {
  static final Scope EMPTY = new Scope(List.of(), List.of());

  static Scope of(Source source, List<ResultColumn> columns) {
    List<Field> fields = new ArrayList<>();
    for (ResultColumn column : columns) {
      fields.add(new Field(source, column, source.from() + fields.size()));
    }
    return new Scope(fields, fields);
  }

  Scope beside(Scope other) {
    return new Scope(both(bare, other.bare), both(all, other.all));
  }

  Scope optional() {
    return new Scope(
        bare.stream().map(Field::optional).toList(), all.stream().map(Field::optional).toList());
  }

  List<Field> matches(Expression.ColumnName name) {
    List<Field> matches = new ArrayList<>(1);
    for (Field field : name.table() == null ? bare : all) {
      if (field.isCalled(name)) {
        matches.add(field);
      }
    }
    return matches;
  }

  /** The one column of this name, or null. Several are an error. */
  @Nullable Field find(Expression.ColumnName name) {
    List<Field> matches = matches(name);
    if (matches.size() > 1) {
      throw NameAdvice.ambiguous(name, matches.get(0), matches.get(1));
    }
    return matches.isEmpty() ? null : matches.get(0);
  }

  List<Field> expand(Expression.Star star) {
    String table = star.table();
    List<Field> fields =
        table == null
            ? bare
            : all.stream().filter(field -> field.source().label().equalsIgnoreCase(table)).toList();
    if (fields.isEmpty()) {
      throw table == null
          ? MySqlError.invalid(1096, "SELECT * needs a FROM that names a table.").at(star.span())
          : MySqlError.invalid(1051, NameAdvice.noTable(table, List.of(this))).at(star.span());
    }
    return fields;
  }

  private static List<Field> both(List<Field> first, List<Field> second) {
    List<Field> fields = new ArrayList<>(first);
    fields.addAll(second);
    return fields;
  }
}
