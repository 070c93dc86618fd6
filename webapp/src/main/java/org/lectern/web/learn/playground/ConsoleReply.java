package org.lectern.web.learn.playground;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.text.VisibleText;
import org.lectern.grader.verdict.Output;
import org.lectern.web.http.JspView;
import org.lectern.web.learn.result.OutputView;
import org.lectern.web.learn.result.TableView;

/**
 * What a console answers, as the page shows it.
 *
 * @param ending the failure, if there was one
 * @param after null if the console is as it was
 */
public record ConsoleReply(
    PlaygroundConsole console,
    List<Part> parts,
    OutputView ending,
    ConsoleEntry.@Nullable After after) {
  /** A script of thousands of statements must not make a page of thousands of tables. */
  private static final int MAX_PARTS = 50;

  /** Rows, with the query that gives them again if there is one, or else a text. */
  public record Part(@Nullable TableView rows, String query, String printed) {
    public Part {
      printed = VisibleText.of(printed);
    }
  }

  static JspView view(PlaygroundConsole console, ConsoleEntry.Result result, List<String> notes) {
    List<Part> parts = new ArrayList<>();
    int skipped = Math.max(0, result.steps().size() - MAX_PARTS);
    if (skipped > 0) {
      parts.add(new Part(null, "", skipped + " statements ran before these:"));
    }
    for (ConsoleEntry.Step step : result.steps().subList(skipped, result.steps().size())) {
      parts.add(
          new Part(
              step.rows() == null ? null : TableView.of(step.rows()),
              step.query(),
              step.printed()));
    }
    if (result.failure() == null) {
      notes.forEach(note -> parts.add(new Part(null, "", note)));
    }
    OutputView ending = OutputView.of(new Output(List.of(), "", result.failure()));
    return new JspView(
        "learn/playground/reply", new ConsoleReply(console, parts, ending, result.after()));
  }
}
