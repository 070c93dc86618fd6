package org.lectern.grader.runtime.database;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Values;

/**
 * A statement's rows, or else the count of rows that it changed.
 *
 * @param tieGroups if the query ends in ORDER BY, a number for each row, shared by rows that tie
 * @param tied whether a server may give other rows: there was a tie between different rows at a
 *     LIMIT, in a window or in GROUP_CONCAT, or a call of RAND() or UUID()
 * @param unchanged the rows that an update found and left as they were
 * @param insertId the first AUTO_INCREMENT value that the statement made, or else that of the last
 *     row that it wrote, or 0
 * @param sent for a CALL, the result sets that its procedure sent
 */
public record StatementResult(
    List<ResultColumn> columns,
    List<@Nullable Object[]> rows,
    int @Nullable [] tieGroups,
    boolean tied,
    long affected,
    long unchanged,
    long insertId,
    List<StatementResult> sent) {
  public StatementResult(
      List<ResultColumn> columns,
      List<@Nullable Object[]> rows,
      int @Nullable [] tieGroups,
      boolean tied,
      long affected,
      long unchanged,
      long insertId) {
    this(columns, rows, tieGroups, tied, affected, unchanged, insertId, List.of());
  }

  public static StatementResult called(List<StatementResult> sent, boolean tied, long affected) {
    return new StatementResult(List.of(), List.of(), null, tied, affected, 0, 0, sent);
  }

  public static StatementResult of(List<ResultColumn> columns, List<@Nullable Object[]> rows) {
    return new StatementResult(columns, rows, null, false, 0, 0, 0);
  }

  public static StatementResult affected(long count, long insertId) {
    return written(count, 0, insertId);
  }

  public static StatementResult written(long count, long unchanged, long insertId) {
    return new StatementResult(List.of(), List.of(), null, false, count, unchanged, insertId);
  }

  /** Whether the statement is one that returns rows, even if it found none. */
  public boolean hasRows() {
    return !columns.isEmpty();
  }

  /** Whether a tie leaves open which rows it has, or the order of different rows. */
  public boolean hasTie() {
    for (int i = 1; tieGroups != null && i < rows.size(); i++) {
      if (tieGroups[i] == tieGroups[i - 1] && !Arrays.deepEquals(rows.get(i), rows.get(i - 1))) {
        return true;
      }
    }
    return tied;
  }

  /** All that a client shows as tables: this result if it has rows, or those of a CALL. */
  public List<StatementResult> resultSets() {
    return hasRows() ? List.of(this) : sent;
  }

  public List<String> headings() {
    return columns.stream().map(ResultColumn::name).toList();
  }

  /** Each value as the MySQL client prints it, or null. */
  public List<List<@Nullable String>> printed() {
    List<List<@Nullable String>> printed = new ArrayList<>();
    for (@Nullable Object[] row : rows) {
      List<@Nullable String> texts = new ArrayList<>();
      for (int i = 0; i < columns.size(); i++) {
        texts.add(Values.print(row[i], columns.get(i).type()));
      }
      printed.add(texts);
    }
    return printed;
  }
}
