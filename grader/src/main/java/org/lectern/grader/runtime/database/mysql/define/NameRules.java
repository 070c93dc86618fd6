package org.lectern.grader.runtime.database.mysql.define;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Values;

/** The rules for the names of databases, tables, columns and keys. */
final class NameRules {
  private static final int LONGEST = 64;

  private NameRules() {}

  /** Refuses an invalid name. MySQL's error {@code number} depends on what is being named. */
  static void check(String name, int number) {
    if (name.isEmpty() || name.endsWith(" ") || name.length() > LONGEST) {
      throw SqlError.invalid(
          number == 1166 && name.length() > LONGEST ? 1059 : number,
          Values.quoted(name)
              + " cannot be a name. A name has 1 to "
              + LONGEST
              + " characters and does not end in a space.");
    }
  }

  /** Checks a table's or a database's name, and returns it in lower case. */
  static String normalized(String name, int number) {
    check(name, number);
    return name.toLowerCase(Locale.ROOT);
  }

  /** The stem, with a number after the highest that it has among the names. */
  static String numbered(String stem, List<String> names) {
    return stem
        + (names.stream()
                .filter(each -> each.matches(Pattern.quote(stem) + "\\d{1,9}"))
                .mapToInt(each -> Integer.parseInt(each.substring(stem.length())))
                .max()
                .orElse(0)
            + 1);
  }

  static boolean contains(List<String> names, String name) {
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }

  static List<String> renamed(List<String> names, String old, String name) {
    return names.stream().map(each -> each.equalsIgnoreCase(old) ? name : each).toList();
  }

  static boolean mentions(@Nullable Expression expression, String column) {
    return expression != null
        && contains(
            expression.find(ColumnName.class).stream().map(ColumnName::name).toList(), column);
  }

  /**
   * The expression with one column under another name. MariaDB's grammar reads all that MySQL's
   * does.
   */
  static Expression renamed(Expression expression, String old, String name) {
    StringBuilder text = new StringBuilder(expression.span().text());
    int start = expression.span().start();
    expression.find(ColumnName.class).stream()
        .filter(column -> column.name().equalsIgnoreCase(old))
        .map(ColumnName::span)
        .sorted(Comparator.comparingInt(Span::start).reversed())
        .forEach(
            span ->
                text.replace(span.start() - start, span.end() - start, Values.identifier(name)));
    return MySqlParser.expression(text.toString(), ServerVariant.MARIADB);
  }

  static void checkDistinct(List<String> columns) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String column : columns) {
      if (!seen.add(column)) {
        throw SqlError.invalid(1060, "The column name '" + column + "' is used twice.");
      }
    }
  }
}
