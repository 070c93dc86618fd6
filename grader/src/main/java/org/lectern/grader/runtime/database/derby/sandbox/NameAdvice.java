package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyToken.Kind;
import org.lectern.grader.text.Spelling;

/**
 * Explains a name that Derby does not know.
 *
 * @param tables the columns of each table and view
 */
record NameAdvice(FailedStatement failed, Map<String, List<String>> tables) {
  private static final List<String> FUNCTIONS =
      List.of(
          "ABS AVG CAST CEIL COALESCE COUNT DATE DAY FLOOR LENGTH LOCATE LOWER MAX MIN MOD MONTH NULLIF SQRT SUBSTR SUM TRIM UPPER YEAR"
              .split(" "));

  static String function(String name) {
    return "Derby has no function " + name + "()." + Spelling.suggestion(name, FUNCTIONS);
  }

  String table(String name) {
    String advice =
        otherCase(name, List.copyOf(tables.keySet()))
            .orElse(Spelling.suggestion(name, tables.keySet()));
    if (advice.isEmpty() && !tables.isEmpty() && tables.size() <= 12) {
      advice = " The tables are " + String.join(", ", tables.keySet()) + ".";
    }
    return "There is no table or view " + name + "." + advice;
  }

  /** The name may have a table's name before it. */
  String column(String name) {
    return "There is no column " + name + " here." + whyNoColumn(name);
  }

  private String whyNoColumn(String name) {
    int dot = name.lastIndexOf('.');
    String column = name.substring(dot + 1);
    List<String> used =
        tables.keySet().stream()
            .filter(this::mentions)
            .flatMap(table -> tables.getOrDefault(table, List.of()).stream())
            .toList();
    Optional<String> otherCase = otherCase(column, used);
    if (otherCase.isPresent()) {
      return otherCase.get();
    } else if (failed.isAtToken() && failed.token().kind() == Kind.QUOTED && !used.contains(name)) {
      return " Double quotes make a text in MySQL, but a name in Derby. For a text, write '%s'."
          .formatted(name.replace("'", "''"));
    } else if (dot > 0 && (name.startsWith("NEW.") || name.startsWith("OLD."))) {
      return " In a Derby trigger, first name the row: REFERENCING NEW AS new OLD AS old.";
    } else if (dot < 0 && isAlias(column)) {
      return " MySQL lets GROUP BY and HAVING use a name from AS, but in Derby only ORDER BY can."
          + " Repeat the expression, or put the query in FROM.";
    } else if (used.contains(column)) {
      return " Check that its table is in this query's FROM, and use the table's alias if it has one."
          + " ON sees only the tables of its own JOIN.";
    }
    String suggestion = Spelling.suggestion(column, used);
    return tables.keySet().stream()
        .filter(table -> tables.getOrDefault(table, List.of()).contains(column))
        .findFirst()
        .map(table -> " It is in the table " + table + ", which is not in FROM.")
        .orElse(
            suggestion.isEmpty()
                ? " Check its spelling. If you mean a text, put it in single quotes."
                : suggestion);
  }

  private static Optional<String> otherCase(String name, List<String> known) {
    return known.stream()
        .filter(each -> each.equalsIgnoreCase(name) && !known.contains(name))
        .findFirst()
        .map(
            " Derby turns a name into capitals, unless it is in double quotes. Write \"%s\"."
                ::formatted);
  }

  private boolean mentions(String table) {
    return failed.tokens().stream().anyMatch(token -> token.name().equals(table));
  }

  /** Whether the name follows AS, or an expression. */
  private boolean isAlias(String name) {
    List<DerbyToken> tokens = failed.tokens();
    return IntStream.range(1, tokens.size())
        .filter(i -> tokens.get(i).isName() && tokens.get(i).name().equals(name))
        .anyMatch(i -> tokens.get(i - 1).is("AS") || tokens.get(i - 1).is(")"));
  }
}
