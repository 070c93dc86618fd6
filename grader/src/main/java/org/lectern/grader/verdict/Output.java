package org.lectern.grader.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What code did when it was run without being judged.
 *
 * @param results one for each SQL statement that returned rows
 * @param printed what Java printed, or the client's notes on SQL statements that return no rows
 * @param failure what stopped the run; the other parts hold what came before it
 */
public record Output(List<Table> results, String printed, @Nullable Failure failure) {
  /** A run that produced nothing. */
  public static Output failed(Status status, String message) {
    return new Output(List.of(), "", new Failure(status, message, null));
  }
}
