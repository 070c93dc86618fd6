package org.lectern.grader.course;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lectern.grader.text.Spelling;

/** The database that SQL is written for. */
public enum SqlDialect {
  MARIADB("MariaDB"),
  MYSQL("MySQL"),
  DERBY("Derby");

  /** The dialect of a course that names none. */
  public static final SqlDialect DEFAULT = MARIADB;

  static final String FIELD = "dialect";

  private final String title;

  SqlDialect(String title) {
    this.title = title;
  }

  /** The name that learners see. */
  public String title() {
    return title;
  }

  /** The word that authors write. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<SqlDialect> named(String word) {
    return Arrays.stream(values()).filter(each -> each.word().equalsIgnoreCase(word)).findFirst();
  }

  /** The dialect that front matter names, if it names one. */
  static Optional<SqlDialect> in(YamlFields fields) {
    if (!fields.has(FIELD)) {
      return Optional.empty();
    }
    String word = fields.text(FIELD).strip();
    Optional<SqlDialect> dialect = named(word);
    if (dialect.isEmpty()) {
      throw fields.fault(FIELD, unknown(word));
    }
    return dialect;
  }

  /** Tells an author that a word names no dialect. */
  public static String unknown(String word) {
    List<String> words = Arrays.stream(values()).map(SqlDialect::word).toList();
    return "there is no dialect \"%s\".%s The dialects are: %s."
        .formatted(word, Spelling.suggestion(word, words), String.join(", ", words));
  }
}
