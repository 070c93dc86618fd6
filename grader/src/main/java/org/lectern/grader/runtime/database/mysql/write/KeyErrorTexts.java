package org.lectern.grader.runtime.database.mysql.write;

import java.util.List;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.value.Values;

/** The server's own words for a row that breaks a key. */
record KeyErrorTexts(ServerVariant variant, TableDefinition table) {
  String duplicate(String key, List<String> values) {
    return "Duplicate entry '%s' for key '%s'"
        .formatted(String.join("-", values), isMySql() ? table.name() + "." + key : key);
  }

  String noParent(ForeignKey key) {
    return "Cannot add or update a child row: " + failure(key);
  }

  String hasChildren(ForeignKey key) {
    return "Cannot delete or update a parent row: " + failure(key);
  }

  private String failure(ForeignKey key) {
    return "a foreign key constraint fails (%s.%s, CONSTRAINT %s FOREIGN KEY (%s) REFERENCES %s (%s)%s%s)"
        .formatted(
            Values.identifier(table.database()),
            Values.identifier(table.name()),
            Values.identifier(key.name()),
            names(key.columns()),
            Values.identifier(key.parentTable()),
            names(key.parentColumns()),
            action("DELETE", key.onDelete()),
            action("UPDATE", key.onUpdate()));
  }

  private String action(String event, Action action) {
    return action == (isMySql() ? Action.NO_ACTION : Action.RESTRICT)
        ? ""
        : " ON " + event + " " + action.name().replace('_', ' ');
  }

  private boolean isMySql() {
    return variant.has(ServerDifference.MYSQL_ERROR_NUMBERS);
  }

  private static String names(List<String> columns) {
    return columns.stream().map(Values::identifier).collect(Collectors.joining(", "));
  }
}
