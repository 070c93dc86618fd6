package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;

/**
 * A key or an index. The primary key is named PRIMARY.
 *
 * @param implicit whether it was made for a foreign key, and so is dropped once another can serve
 */
public record Index(String name, KeyKind kind, List<Part> parts, boolean implicit) {
  /** One column. The prefix is 0 when the whole value counts. */
  public record Part(String column, int prefix, boolean descending) {}

  public boolean isUnique() {
    return kind == KeyKind.PRIMARY || kind == KeyKind.UNIQUE;
  }

  public List<String> columns() {
    return parts.stream().map(Part::column).toList();
  }

  /** Whether it can find rows by these columns, which are spelled as the table spells them. */
  public boolean startsWith(List<String> columns) {
    return kind != KeyKind.FULLTEXT
        && kind != KeyKind.SPATIAL
        && parts.size() >= columns.size()
        && IntStream.range(0, columns.size())
            .allMatch(
                i ->
                    parts.get(i).prefix() == 0
                        && parts.get(i).column().equalsIgnoreCase(columns.get(i)));
  }
}
