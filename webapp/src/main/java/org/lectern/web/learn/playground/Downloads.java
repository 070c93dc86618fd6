package org.lectern.web.learn.playground;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.text.SpreadsheetCsv;
import org.lectern.grader.verdict.Table;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;

/** A learner's rows, as files to keep. */
final class Downloads {
  private Downloads() {}

  static HttpReply dump(CompletableFuture<ConsoleEntry.Result> dump) {
    return HttpReply.download("playground.sql", "application/sql", lastStep(dump).printed());
  }

  static HttpReply csv(CompletableFuture<ConsoleEntry.Result> query) {
    Table table = lastStep(query).rows();
    if (table == null) {
      throw HttpException.malformed("This statement gives no rows to download.");
    }
    List<List<?>> rows = new ArrayList<>(List.of(table.columns()));
    table.rows().forEach(row -> rows.add(row.stream().map(Downloads::cell).toList()));
    return HttpReply.download("rows.csv", "text/csv", SpreadsheetCsv.csv(rows));
  }

  /** As text, a negative number would be marked as if it were a formula. */
  private static Object cell(@Nullable String value) {
    if (value == null) {
      return "";
    }
    return value.matches("-(0|[1-9]\\d*)(\\.\\d+)?") ? new BigDecimal(value) : value;
  }

  private static ConsoleEntry.Step lastStep(CompletableFuture<ConsoleEntry.Result> coming) {
    ConsoleEntry.Result result;
    try {
      result = coming.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    if (result.failure() != null) {
      throw new HttpException(422, "Nothing to download", result.failure().message());
    }
    return result.steps().get(result.steps().size() - 1);
  }
}
