package org.lectern.grader.kind.sql.clue;

import java.util.List;
import org.lectern.grader.kind.sql.data.ColumnShape;

/**
 * One value in a row of a join: a column, and the columns that must be equal to it.
 *
 * @param index its place in the row
 */
public record JoinSlot(int index, List<UsedColumn> members) {
  /** The column whose type the value has. */
  public ColumnShape column() {
    return members.get(0).column();
  }

  public boolean joins() {
    return members.size() > 1;
  }

  /** Whether no two rows of one of its tables have the same value. */
  public boolean isUnique() {
    return members.stream().anyMatch(UsedColumn::isUnique);
  }

  /** Whether it is part of a unique or foreign key. */
  public boolean identifies() {
    return members.stream().anyMatch(UsedColumn::identifies);
  }
}
