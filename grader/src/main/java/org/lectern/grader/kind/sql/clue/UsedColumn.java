package org.lectern.grader.kind.sql.clue;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;

/** A column of one {@link TableUse}. */
public record UsedColumn(TableUse use, ColumnShape column) {
  public boolean isUnique() {
    return use.table().isUnique(column);
  }

  /** Whether it is part of a unique or foreign key. */
  public boolean identifies() {
    return use.table().identifies(column);
  }

  public @Nullable ForeignKeyShape reference() {
    return use.table().referenceBy(column);
  }
}
