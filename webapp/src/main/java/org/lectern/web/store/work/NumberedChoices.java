package org.lectern.web.store.work;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.database.StoreSql;

/**
 * The part of migration V9 that needs the course: it replaces the options' numbers in stored
 * responses with their texts. The options may have moved since a response was given, so the
 * verdict's text is tried first, and a number is used only if it agrees with the verdict.
 */
public record NumberedChoices(StoreSql sql) {
  private static final System.Logger LOG = System.getLogger(NumberedChoices.class.getName());

  /** {@code first} is the verdict that it got when it was given; {@code status} is current. */
  private record Response(long id, List<String> numbers, String status, @Nullable Verdict first) {}

  /** Responses to a question that is not in the course are left for a later start. */
  public void migrate(Course course) {
    List<String> pending =
        sql.list(
            String.class,
            "SELECT DISTINCT item_id FROM numbered_responses JOIN answers ON id = answer_id WHERE course_key = ?",
            course.key());
    for (String id : pending) {
      course
          .question(id)
          .ifPresent(question -> sql.useTransaction(() -> convert(course, question)));
    }
    List<String> assigned =
        sql.list(
            String.class,
            "SELECT DISTINCT item_id FROM tasks WHERE item_type = 'QUESTION' AND course_key = ?",
            course.key());
    for (String id : assigned) {
      if (course.question(id).map(Question::form).orElse(null) instanceof Question.Choice choice) {
        renewFingerprints(course, Item.question(course, id), choice);
      }
    }
  }

  /**
   * The old fingerprint of a choice used positions too. An unchanged task must not look changed.
   */
  private void renewFingerprints(Course course, Item item, Question.Choice choice) {
    List<Boolean> places = choice.options().stream().map(Question.Option::correct).toList();
    String numbered = Fingerprint.hash(List.of(choice.several(), places));
    for (String table : List.of("tasks", "regrade_items")) {
      sql.update(
          "UPDATE " + table + " SET fingerprint = ? WHERE fingerprint = ? AND " + ItemColumns.MATCH,
          ItemColumns.append(item, Fingerprint.of(course, item), numbered));
    }
  }

  private void convert(Course course, Question question) {
    int unknown = 0;
    for (Response response : responses(Item.question(course, question.id()))) {
      // Of two nodes that start together, only one deletes the row.
      if (sql.update("DELETE FROM numbered_responses WHERE answer_id = ?", response.id()) == 1
          && question.form() instanceof Question.Choice choice
          && response.numbers().stream().allMatch(number -> number.matches("[0-9]{1,4}"))) {
        Optional<List<String>> texts =
            explained(choice, response)
                .or(() -> numbered(choice, response))
                .map(options -> options.stream().map(Question.Option::text).toList());
        unknown += texts.isEmpty() ? 1 : 0;
        sql.update(
            "UPDATE answers SET body = ?, item_version = NULL WHERE id = ?",
            Answer.bodyOf(texts.orElseGet(() -> placeholders(response))),
            response.id());
      }
    }
    if (unknown > 0) {
      LOG.log(
          System.Logger.Level.WARNING,
          "The question \"%s\" has changed since %d of its responses, which fit no option now. They keep their verdicts."
              .formatted(question.id(), unknown));
    }
  }

  private List<Response> responses(Item question) {
    return sql.list(
        row ->
            new Response(
                row.getLong("id"),
                List.of(Answer.JSON.fromJson(row.getString("body"), String[].class)),
                row.getString("status"),
                Answer.JSON.fromJson(row.getString("detail"), Verdict.class)),
        """
        SELECT a.id, a.body, a.status, v.detail
        FROM numbered_responses n JOIN answers a ON a.id = n.answer_id
          LEFT JOIN verdicts v ON v.answer_id = a.id AND v.revision = 1
        WHERE a.course_key = ? AND a.item_id = ? ORDER BY a.id""",
        question.course(),
        question.id());
  }

  /** The options that the verdict quotes: the reason for one choice, or the texts of several. */
  private static Optional<List<Question.Option>> explained(
      Question.Choice choice, Response response) {
    String advice = response.first() == null ? "" : response.first().advice().strip();
    List<Question.Option> quoted =
        choice.options().stream()
            .filter(
                option ->
                    choice.several()
                        ? ("\n\n" + advice).contains("\n\n" + option.text() + "\n\n**")
                        : !option.why().isBlank()
                            && (advice + "\n").startsWith(option.why().strip() + "\n"))
            .toList();
    return Optional.of(quoted)
        .filter(options -> options.size() == response.numbers().stream().distinct().count());
  }

  /** The options that have these numbers today, unless they would get another verdict. */
  private static Optional<List<Question.Option>> numbered(
      Question.Choice choice, Response response) {
    List<Integer> numbers = response.numbers().stream().map(Integer::valueOf).distinct().toList();
    if (numbers.stream().anyMatch(number -> number >= choice.options().size())) {
      return Optional.empty();
    }
    List<Question.Option> options = numbers.stream().map(choice.options()::get).toList();
    boolean right =
        options.stream().map(Question.Option::text).sorted().toList().equals(choice.rightTexts());
    Status opposite = right ? Status.INCORRECT : Status.CORRECT;
    return response.status().equals(opposite.word()) ? Optional.empty() : Optional.of(options);
  }

  private static List<String> placeholders(Response response) {
    return response.numbers().stream()
        .map(number -> "(option " + (Integer.parseInt(number) + 1) + " of an earlier version)")
        .toList();
  }
}
