package org.lectern.grader.kind.sql.feedback;

import java.util.Optional;
import java.util.regex.Pattern;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.syntax.TableElement;

/** Explains a missing foreign key that the answer wrote in a way which MySQL ignores. */
public final class IgnoredReferences {
  private static final Pattern WORD = Pattern.compile("(?i)\\sREFERENCES\\s");

  private IgnoredReferences() {}

  public static Optional<String> in(SqlScript answer) {
    return answer.find(TableElement.ColumnDefinition.class).stream()
        .filter(
            column ->
                WORD.matcher(column.span().text()).find()
                    && column.find(TableElement.ForeignKeyDefinition.class).isEmpty())
        .findFirst()
        .map(
            column ->
                "MySQL ignores REFERENCES in a column's definition. Give the key an item of its own: FOREIGN KEY (%s) REFERENCES ..."
                    .formatted(column.name()));
  }
}
