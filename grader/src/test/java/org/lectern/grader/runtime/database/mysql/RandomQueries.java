package org.lectern.grader.runtime.database.mysql;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes data, and queries whose rows MySQL's rules fix, though not their order. */
final class RandomQueries {
  private static final List<String> TABLES = List.of("few", "some_rows", "many", "none");
  private static final List<String> TEXTS =
      List.of("'ab'", "'a b'", "'a-b'", "'b'", "'c'", "''", "'12'", "'abc'");

  private final Random random;
  private int labels;

  RandomQueries(long seed) {
    random = new Random(seed);
  }

  /** Every table has the same columns, and so has every derived table. */
  String data() {
    StringBuilder script = new StringBuilder();
    for (String table : TABLES) {
      script.append(
          "CREATE TABLE "
              + table
              + " (id INT PRIMARY KEY, n INT, d DECIMAL(6,2), s VARCHAR(8), t DATE"
              + (table.equals("many") ? ", KEY (n), KEY (d), KEY (s), KEY (t));" : ");"));
      int rows = List.of(3, 7, 90, 0).get(TABLES.indexOf(table));
      for (int id = 1; id <= rows; id++) {
        script.append(
            "INSERT INTO "
                + table
                + " VALUES ("
                + id
                + ", "
                + orNull(integer())
                + ", "
                + orNull(decimal())
                + ", "
                + orNull(pick(TEXTS))
                + ", "
                + orNull(date())
                + ");");
      }
    }
    return script.toString();
  }

  String query() {
    labels = 0;
    return switch (random.nextInt(8)) {
      case 0, 1 -> grouped();
      case 2 -> windowed();
      case 3 ->
          shaped(2, List.of())
              + " "
              + pick("UNION", "UNION ALL", "EXCEPT", "INTERSECT", "EXCEPT ALL", "INTERSECT ALL")
              + " "
              + shaped(2, List.of());
      case 4 ->
          "WITH w AS ("
              + shaped(2, List.of())
              + ") SELECT a.id, b.s FROM w a "
              + pick("JOIN", "LEFT JOIN")
              + " w b USING ("
              + pick("n", "s", "id, t")
              + ")";
      default -> shaped(3, List.of());
    };
  }

  private String shaped(int depth, List<String> outer) {
    List<String> own = new ArrayList<>();
    String from = from(depth, own, outer);
    return "SELECT "
        + pick("", "", "DISTINCT ")
        + pick(own)
        + ".id, "
        + number(depth - 1, own)
        + " AS n, "
        + pick(own)
        + ".d, "
        + text(depth - 1, own)
        + " AS s, "
        + pick(own)
        + ".t"
        + from;
  }

  private String grouped() {
    List<String> own = new ArrayList<>();
    String from = from(2, own, List.of());
    String keys =
        pick(own) + "." + pick("n", "s", "t", "d") + pick("", ", " + pick(own) + ".id % 2");
    String totals = aggregate(own) + " AS x, " + aggregate(own) + " AS y";
    if (random.nextInt(4) == 0) {
      return "SELECT " + totals + from;
    }
    return "SELECT "
        + keys
        + ", "
        + totals
        + from
        + " GROUP BY "
        + keys
        + pick("", "", " WITH ROLLUP", " HAVING x > 1", " HAVING COUNT(*) > 1 OR y IS NULL");
  }

  private String aggregate(List<String> own) {
    return switch (random.nextInt(4)) {
      case 0 -> "COUNT(" + pick("*", "DISTINCT " + text(0, own), number(1, own)) + ")";
      case 1 -> pick("SUM(", "AVG(", "SUM(DISTINCT ") + pick(own) + pick(".n", ".d") + ")";
      default -> pick("MIN(", "MAX(", "SUM(") + number(1, own) + ")";
    };
  }

  private String windowed() {
    String partition = pick("", "PARTITION BY s ", "PARTITION BY n > 1 ");
    String key = "ORDER BY " + pick("n", "d") + pick("", " DESC");
    String start = pick("UNBOUNDED PRECEDING", "2 PRECEDING", "CURRENT ROW");
    String frame =
        " BETWEEN " + start + " AND " + pick("CURRENT ROW", "1 FOLLOWING", "UNBOUNDED FOLLOWING");
    String call =
        switch (random.nextInt(4)) {
          case 0 ->
              pick("RANK()", "DENSE_RANK()", "PERCENT_RANK()", "CUME_DIST()", "SUM(d)", "MAX(s)")
                  + " OVER ("
                  + partition
                  + key;
          case 1 ->
              pick("ROW_NUMBER()", "NTILE(3)", "LAG(s)", "LEAD(d, 2)")
                  + " OVER ("
                  + partition
                  + key
                  + ", id";
          case 2 ->
              pick(
                      "SUM(n)",
                      "COUNT(s)",
                      "AVG(d)",
                      "MIN(t)",
                      "FIRST_VALUE(s)",
                      "LAST_VALUE(n)",
                      "NTH_VALUE(d, 2)")
                  + " OVER ("
                  + partition
                  + key
                  + ", id ROWS"
                  + frame;
          default -> pick("SUM(id)", "COUNT(*)") + " OVER (" + partition + key + " RANGE" + frame;
        };
    return "SELECT id, "
        + call
        + ") AS w FROM "
        + pick(TABLES)
        + pick("", " ORDER BY w, id LIMIT 2, 5");
  }

  private String from(int depth, List<String> own, List<String> outer) {
    StringBuilder from = new StringBuilder(" FROM " + table(depth, own, outer.isEmpty()));
    for (int joins = depth > 1 ? random.nextInt(3) : 0; joins > 0; joins--) {
      String other = pick(own);
      from.append(pick(" JOIN ", " LEFT JOIN ", " RIGHT JOIN ")).append(table(depth, own, false));
      String column = pick(".id", ".n", ".s", ".t", ".d");
      from.append(
          " ON "
              + other
              + column
              + pick(" = ", " = ", " = ", " < ", " <=> ")
              + own.get(own.size() - 1)
              + column);
      from.append(pick("", "", " AND " + condition(0, own)));
    }
    List<String> visible = new ArrayList<>(own);
    visible.addAll(outer);
    return from + (random.nextInt(4) == 0 ? "" : " WHERE " + condition(depth - 1, visible));
  }

  private String table(int depth, List<String> own, boolean mayBeLarge) {
    String label = "t" + labels++;
    own.add(label);
    if (depth > 2 && random.nextInt(4) == 0) {
      return "(" + shaped(1, List.of()) + " ORDER BY 1, 2, 3, 4, 5 LIMIT 6) " + label;
    }
    return pick(
            "few",
            "some_rows",
            "some_rows",
            mayBeLarge || own.size() == 2 ? "many" : "few",
            random.nextInt(4) == 0 ? "none" : "few")
        + " "
        + label;
  }

  private String condition(int depth, List<String> visible) {
    String comparison = pick(" = ", " <> ", " < ", " <= ", " > ", " >= ");
    return switch (random.nextInt(depth > 0 ? 13 : 7)) {
      case 0 -> number(depth - 1, visible) + comparison + number(depth - 1, visible);
      case 1 ->
          pick(visible) + ".s" + comparison + pick(pick(TEXTS), "'AB '", pick(visible) + ".s");
      case 2 -> pick(visible) + ".t" + comparison + date();
      case 3 -> pick(visible) + pick(".n", ".s", ".d") + pick(" IS NULL", " IS NOT NULL");
      case 4 ->
          pick(visible)
              + pick(".n", ".id", ".d")
              + pick(" IN (", " NOT IN (")
              + integer()
              + ", "
              + orNull(integer())
              + ")";
      case 5 ->
          pick(visible)
              + pick(".n", ".d")
              + pick(" BETWEEN ", " NOT BETWEEN ")
              + decimal()
              + " AND "
              + integer();
      case 6 -> pick(visible) + ".s LIKE " + pick("'A%'", "'ab%'", "'_'", "'%b'");
      case 7, 8 ->
          "("
              + condition(depth - 1, visible)
              + pick(" AND ", " OR ")
              + condition(depth - 1, visible)
              + ")";
      case 9 -> "NOT (" + condition(depth - 1, visible) + ")";
      case 10 -> pick("", "NOT ") + "EXISTS " + subquery("#.id", depth, visible);
      case 11 ->
          "("
              + pick(visible)
              + ".n, "
              + pick(visible)
              + ".s)"
              + pick(" IN ", " NOT IN ")
              + subquery("#.n, #.s", depth, visible);
      default ->
          pick(visible)
              + ".n"
              + pick(" IN ", " NOT IN ", comparison + "ANY ", comparison + "ALL ")
              + subquery("#.n", depth, visible);
    };
  }

  private String subquery(String items, int depth, List<String> outer) {
    List<String> own = new ArrayList<>();
    String from = from(Math.min(depth, 2), own, outer);
    return "(SELECT " + items.replace("#", pick(own)) + from + ")";
  }

  private String number(int depth, List<String> visible) {
    return switch (random.nextInt(depth > 0 ? 9 : 3)) {
      case 0, 1 -> pick(visible) + pick(".n", ".id", ".d");
      case 2 -> pick(visible) + ".n + " + pick(integer(), decimal());
      case 3, 4 ->
          "("
              + number(depth - 1, visible)
              + ")"
              + pick(" + ", " - ", " * ", " DIV ", " % ")
              + "("
              + number(depth - 1, visible)
              + ")";
      case 5 ->
          "IF("
              + condition(depth - 1, visible)
              + ", "
              + number(depth - 1, visible)
              + ", "
              + orNull(integer())
              + ")";
      case 6 -> "ROUND(" + pick(visible) + ".d / " + pick(visible) + ".n, 2)";
      case 7 -> "DATEDIFF(" + pick(visible) + ".t, " + date() + ")";
      default -> subquery(pick("COUNT(*)", "MAX(#.n)", "SUM(#.d)"), depth, visible);
    };
  }

  private String text(int depth, List<String> visible) {
    String column = pick(visible) + ".s";
    return depth <= 0
        ? column
        : pick(
            column,
            "CONCAT(" + column + ", " + pick(visible) + ".n)",
            "COALESCE(" + column + ", 'none')");
  }

  private String integer() {
    return Integer.toString(random.nextInt(7) - 1);
  }

  private String decimal() {
    return BigDecimal.valueOf(random.nextInt(12) * 50L - 150, 2).toString();
  }

  private String date() {
    return "'" + LocalDate.of(2024, 2, 27).plusDays(random.nextInt(5)) + "'";
  }

  private String orNull(String value) {
    return random.nextInt(5) == 0 ? "NULL" : value;
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
