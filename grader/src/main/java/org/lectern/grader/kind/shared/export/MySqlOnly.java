package org.lectern.grader.kind.shared.export;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.jvm.source.JavaToken;

/** Finds, in SQL, what MySQL has and Derby lacks. */
final class MySqlOnly {
  private static final Pattern STARTS_AS_SQL =
      Pattern.compile(
          "\"+\\s*((?i:select\\s.*\\sfrom|insert\\s+(ignore|into)|replace\\s+into|update\\s+\\w+\\s+set|delete\\s+from)"
              + "|SELECT|FROM|WHERE|AND|OR|JOIN|LEFT|ORDER BY|GROUP BY|HAVING|LIMIT|ON|SET|VALUES|CREATE|ALTER|SHOW)\\b.*",
          Pattern.DOTALL);
  private static final Pattern WORDS =
      Pattern.compile(
          "(?i)\\b(LIMIT|REPLACE INTO|INSERT IGNORE|ON DUPLICATE KEY UPDATE|REGEXP|RLIKE|DIV|INTERVAL|AUTO_INCREMENT"
              + "|WITH(?= RECURSIVE| \\w+ AS)|SHOW|DESCRIBE|EXPLAIN|START TRANSACTION|IF (NOT )?EXISTS)\\b|<=>");
  private static final Pattern CALL =
      Pattern.compile("(?i)(?<!(?:INTO|TABLE|REFERENCES|ON|KEY|CALL) )\\b([a-z_]\\w*)\\(");
  private static final Set<String> IN_DERBY =
      Set.of(
          ("ABS AVG CAST CEIL CEILING CHAR COALESCE COUNT DATE DAY EXP FLOOR HOUR LCASE LENGTH LN LOCATE LOWER LTRIM"
                  + " MAX MIN MINUTE MOD MONTH NULLIF RTRIM SECOND SIGN SQRT SUBSTR SUM TIME TRIM UCASE UPPER YEAR"
                  + " AND OR NOT IN EXISTS VALUES CHECK UNIQUE KEY USING VARCHAR DECIMAL")
              .split(" "));

  private MySqlOnly() {}

  static Set<String> in(String sql) {
    String bare = sql.replaceAll("'[^']*'|(?m)--\\s.*", "''").replaceAll("\\s+", " ");
    Set<String> found = new TreeSet<>();
    WORDS.matcher(bare).results().forEach(word -> found.add(word.group().toUpperCase(Locale.ROOT)));
    CALL.matcher(bare)
        .results()
        .map(call -> call.group(1).toUpperCase(Locale.ROOT))
        .filter(name -> !IN_DERBY.contains(name))
        .forEach(name -> found.add(name + "()"));
    if (bare.contains("`")) {
      found.add("backticks");
    }
    return found;
  }

  /** What the texts in some Java have, of those that look like SQL. */
  static Set<String> in(CodePart code) {
    return code.tokens().stream()
        .filter(
            token ->
                token.kind() == JavaToken.Kind.STRING
                    && STARTS_AS_SQL.matcher(token.text()).matches())
        .flatMap(token -> in(token.text()).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
