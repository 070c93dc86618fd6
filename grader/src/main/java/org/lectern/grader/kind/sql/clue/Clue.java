package org.lectern.grader.kind.sql.clue;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.TableShape;

/** One fact about a statement that generated data should test. */
public sealed interface Clue {
  /** How many rows it takes to test the clue, if it is about a number of rows. Else 0. */
  default int rows() {
    return 0;
  }

  /** The statement reads or writes this table. */
  record Reads(TableShape table) implements Clue {}

  /** The two columns are compared, so they need values in common. */
  record Linked(ColumnShape left, ColumnShape right) implements Clue {}

  /** Rows are grouped or partitioned by the column. */
  record Grouped(ColumnShape column) implements Clue {}

  /** Something depends on a group having this many rows, or on this rank. */
  record GroupSize(int rows) implements Clue {}

  /** The result is cut off after this many rows. */
  record Cutoff(int rows) implements Clue {}

  /** Something is rounded, and rows are grouped. So groups may tie that are only nearly equal. */
  record RoundedGroups() implements Clue {}

  /** The column's average is compared with this. */
  record Average(ColumnShape column, BigDecimal value) implements Clue {}

  /** A clue about the values of one column. */
  sealed interface OfColumn extends Clue {
    ColumnShape column();
  }

  /** The column is compared with this constant. */
  record Constant(ColumnShape column, String text) implements OfColumn {}

  /** The column is tested for holding this text, or for a LIKE or REGEXP pattern. */
  record Matched(ColumnShape column, String pattern, boolean regex) implements OfColumn {}

  /** The length of the column's text is compared with this. */
  record Length(ColumnShape column, int characters) implements OfColumn {}

  /** Something depends on two values lying this far apart; for dates, in days. */
  record Gap(ColumnShape column, BigDecimal distance) implements OfColumn {}

  /**
   * The column's JSON documents are read at this path.
   *
   * @param json a value that is looked for there, if any
   * @param counted whether that value is compared with the length of an array
   */
  record InDocument(ColumnShape column, String path, @Nullable String json, boolean counted)
      implements OfColumn {}

  /** The column's sum is compared with this. */
  record Total(ColumnShape column, BigDecimal sum) implements OfColumn {}
}
