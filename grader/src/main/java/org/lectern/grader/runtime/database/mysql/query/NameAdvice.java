package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.text.Spelling;

/** Writes the errors for an unknown or ambiguous column name. */
final class NameAdvice {
  private NameAdvice() {}

  static SqlError ambiguous(ColumnName name, FromColumn first, FromColumn second) {
    String a = first.source().label() + "." + first.name();
    String b = second.source().label() + "." + second.name();
    return SqlError.invalid(
            1052,
            "The column '%s' is ambiguous. Say which you mean: %s or %s."
                .formatted(name.name(), a, b))
        .worded("Column '%s' in field list is ambiguous", name.name())
        .at(name.span());
  }

  static SqlError unknown(ColumnName name, ExpressionLowering place) {
    List<FromScope> scopes = new ArrayList<>();
    for (ExpressionLowering each = place;
        each != null;
        each = each.outerScope().correlation().outer()) {
      scopes.add(each.scope());
    }
    String shown = (name.table() == null ? "" : name.table() + ".") + name.name();
    String where = place.clause() == Clause.OTHER ? "" : " in " + place.clause().words();
    return SqlError.invalid(
            1054, "Unknown column '" + shown + "'" + where + "." + cause(name, place, scopes))
        .worded("Unknown column '%s' in '%s'", shown, serverWords(place.clause()))
        .at(name.span());
  }

  private static String serverWords(Clause clause) {
    return switch (clause) {
      case WHERE -> "where clause";
      case ON -> "on clause";
      case GROUP_BY -> "group statement";
      case HAVING -> "having clause";
      case ORDER_BY -> "order clause";
      default -> "field list";
    };
  }

  static String noTable(String table, List<FromScope> scopes) {
    Set<String> labels = new LinkedHashSet<>();
    for (FromColumn field : fields(scopes)) {
      TableDefinition stored = field.source().table();
      if (stored != null
          && stored.name().equalsIgnoreCase(table)
          && !field.source().label().equalsIgnoreCase(table)) {
        return "FROM renames " + table + " to " + field.source().label() + ", so use that name.";
      }
      labels.add(field.source().label());
    }
    return "No table in FROM is called " + table + "." + Spelling.suggestion(table, labels);
  }

  private static String cause(ColumnName name, ExpressionLowering place, List<FromScope> scopes) {
    List<FromColumn> fields = fields(scopes);
    String table = name.table();
    if (fields.stream().anyMatch(field -> field.isCalled(name))) {
      return " HAVING sees only what is selected or grouped by. To test single rows, use WHERE.";
    } else if (table != null
        && fields.stream().noneMatch(field -> field.source().label().equalsIgnoreCase(table))) {
      return place.clause() == Clause.ON
          ? " ON sees only the tables joined so far, and none before a comma. "
              + noTable(table, scopes).replace("No table in FROM", "None of those")
          : " " + noTable(table, scopes);
    } else if (table == null
        && place
            .aliased(name.name())
            .filter(item -> !item.find(Expression.WindowCall.class).isEmpty())
            .isPresent()) {
      return " A window function is computed after that. Put this query in a WITH or in FROM, and use the name outside.";
    } else if (table == null && place.aliased(name.name()).isPresent()) {
      return " An alias from the select list cannot be used there. Repeat its expression"
          + (place.clause() == Clause.WHERE ? ", or use HAVING." : ".");
    }
    List<String> candidates = new ArrayList<>();
    for (FromColumn field : fields) {
      if (table == null || field.source().label().equalsIgnoreCase(table)) {
        candidates.add(field.name());
      } else if (field.name().equalsIgnoreCase(name.name())) {
        return " Did you mean " + field.source().label() + "." + field.name() + "?";
      }
    }
    String suggestion = Spelling.suggestion(name.name(), candidates);
    if (!suggestion.isEmpty()) {
      return suggestion;
    } else if (fields.isEmpty()) {
      return " If it is a text, put it in quotes: '"
          + name.name()
          + "'."
          + (place.clause() == Clause.SELECT ? " If it is a column, the query needs a FROM." : "");
    }
    boolean mayBeText =
        table == null
            && place.clause() != Clause.SELECT
            && place.clause() != Clause.ORDER_BY
            && place.clause() != Clause.GROUP_BY;
    return (mayBeText ? " If it is a text, put it in quotes: '" + name.name() + "'." : "")
        + " The columns are "
        + candidates.stream().distinct().limit(12).collect(Collectors.joining(", "))
        + (candidates.stream().distinct().count() > 12 ? " and more." : ".");
  }

  private static List<FromColumn> fields(List<FromScope> scopes) {
    return scopes.stream().flatMap(scope -> scope.all().stream()).toList();
  }
}
