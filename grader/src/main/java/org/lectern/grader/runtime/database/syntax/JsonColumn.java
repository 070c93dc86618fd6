package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of {@code JSON_TABLE}, or what {@code JSON_VALUE} returns.
 *
 * @param type null for ORDINALITY and NESTED
 * @param nested the columns that NESTED reads from each value at its path
 */
public record JsonColumn(
    Span span,
    Kind kind,
    String name,
    @Nullable TypeName type,
    String path,
    Fallback onEmpty,
    Fallback onError,
    List<JsonColumn> nested)
    implements Node {
  /** The sorts of column. */
  public enum Kind {
    ORDINALITY,
    VALUE,
    EXISTS,
    NESTED
  }

  /** What stands in for a value that is missing or does not fit: an error, a default, or NULL. */
  public record Fallback(boolean fails, @Nullable Expression value) {
    public static final Fallback NULL = new Fallback(false, null);
  }
}
