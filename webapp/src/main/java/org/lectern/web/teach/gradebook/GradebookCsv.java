package org.lectern.web.teach.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.text.SpreadsheetCsv;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.teach.assignment.TaskCatalogue;

/** Scores as CSV: one header row, then one row a learner. Work that was not done is 0. */
final class GradebookCsv {
  private GradebookCsv() {}

  /** A column for each assignment. */
  static String of(Gradebook book) {
    List<Object> header = new ArrayList<>(List.of("Name", "Email"));
    book.assignments().forEach(one -> header.add(heading(one.title(), one.possible())));
    header.add(heading("Total", book.possible()));
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Gradebook.Row row : book.rows()) {
      List<Object> cells = identify(row);
      row.results().forEach(result -> cells.add(result.points().number()));
      cells.add(row.points().number());
      rows.add(cells);
    }
    return withUnmarked(rows, book);
  }

  /** A column for each task of the gradebook's one assignment. One that was not drawn is empty. */
  static String byTask(Gradebook book, TaskCatalogue catalogue) {
    Assignment assignment = book.assignments().get(0);
    List<String> titles = new ArrayList<>();
    List<Object> header = new ArrayList<>(List.of("Name", "Email"));
    assignment
        .tasks()
        .forEach(
            task -> {
              String title = (titles.size() + 1) + ". " + catalogue.of(task.item()).title();
              titles.add(title);
              header.add(heading(title, task.points()));
            });
    header.addAll(List.of(heading("Total", assignment.possible()), "Days late", "Comments"));
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Gradebook.Row row : book.rows()) {
      AssignmentResult result = row.results().get(0);
      List<Object> cells = identify(row);
      for (int place = 0; place < result.scores().size(); place++) {
        cells.add(result.drew(place) ? result.scores().get(place).points().number() : "");
      }
      cells.add(result.points().number());
      cells.add(
          BigDecimal.valueOf(result.scores().stream().mapToInt(Score::daysLate).max().orElse(0)));
      cells.add(comments(result, titles));
      rows.add(cells);
    }
    return withUnmarked(rows, book);
  }

  /** While answers wait for a marker, a last column says in how many of each learner's tasks. */
  private static String withUnmarked(List<List<Object>> rows, Gradebook book) {
    List<Long> counts =
        book.rows().stream()
            .map(
                row ->
                    row.results().stream()
                        .flatMap(result -> result.scores().stream())
                        .filter(Score::unmarked)
                        .count())
            .toList();
    if (counts.stream().anyMatch(count -> count > 0)) {
      rows.get(0).add("Unmarked tasks");
      for (int index = 0; index < counts.size(); index++) {
        rows.get(index + 1).add(BigDecimal.valueOf(counts.get(index)));
      }
    }
    return SpreadsheetCsv.csv(rows);
  }

  private static List<Object> identify(Gradebook.Row row) {
    return new ArrayList<>(List.of(row.learner().name(), row.learner().email()));
  }

  private static String heading(String title, Points possible) {
    return title + " (" + possible + ")";
  }

  private static String comments(AssignmentResult result, List<String> titles) {
    List<String> comments = new ArrayList<>();
    for (int index = 0; index < titles.size(); index++) {
      String comment = result.scores().get(index).mark().comment();
      if (!comment.isEmpty()) {
        comments.add(titles.get(index) + ": " + comment);
      }
    }
    return String.join("\n", comments);
  }
}
