package org.lectern.web.learn.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.VisibleText;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/**
 * The output of code that was run without being judged, as a page shows it.
 *
 * @param headline null unless the code failed
 */
public record OutputView(
    List<TableView> results,
    String printed,
    @Nullable Headline headline,
    List<TextPassage> failure,
    @Nullable Position position) {
  public static OutputView of(Output output) {
    List<TableView> results = output.results().stream().map(TableView::of).toList();
    String printed = VisibleText.of(output.printed());
    Failure failure = output.failure();
    if (failure == null) {
      return new OutputView(results, printed, null, List.of(), null);
    }
    Headline headline =
        failure.status() == Status.INCORRECT
            ? new Headline("Stopped by an error", "bad")
            : Headline.of(failure.status());
    return new OutputView(
        results, printed, headline, TextPassage.split(failure.message()), failure.position());
  }
}
