package org.lectern.grader.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;

/** Grades as the CSV file that each LMS imports. */
public record GradeSheet(List<Column> columns, List<Row> rows) {
  /** A column of grades. The LMS finds its own by the title, or offers to make one. */
  public record Column(String title, BigDecimal possible) {}

  /**
   * A learner. What is not known is empty.
   *
   * @param lmsId the number in a bulk download: Canvas's user, or Moodle's participant
   * @param studentId the school's number
   */
  public record Person(
      String name, String lmsId, String studentId, String username, String email, String section) {
    /** Whether the LMS can tell who this is. */
    public boolean knownTo(Lms lms) {
      String keys =
          switch (lms) {
            case CANVAS, MOODLE -> lmsId + studentId + username + email;
            case BRIGHTSPACE -> studentId + username;
            case BLACKBOARD -> username;
          };
      return !keys.isEmpty();
    }
  }

  /** A learner's points in each column. The feedback is plain text, for a sheet of one column. */
  public record Row(Person person, List<Optional<BigDecimal>> points, String feedback) {}

  public String csv(Lms lms) {
    return switch (lms) {
      case CANVAS -> withoutMark(canvas());
      case MOODLE ->
          SpreadsheetCsv.csv(
              rows.stream().anyMatch(row -> !row.person().lmsId().isEmpty())
                  ? moodleWorksheet()
                  : moodleGradebook());
      case BRIGHTSPACE -> withoutMark(brightspace());
      case BLACKBOARD -> SpreadsheetCsv.csv(blackboard());
    };
  }

  /** A byte-order mark before a quoted heading is malformed CSV to a reader that expects none. */
  private static String withoutMark(List<List<?>> table) {
    return SpreadsheetCsv.csv(table).substring(1);
  }

  /** Canvas tries the ID, the SIS User ID, the SIS Login ID and the name, in this order. */
  private List<List<?>> canvas() {
    List<List<?>> table =
        table(
            List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section"),
            person ->
                List.of(
                    person.name(),
                    person.lmsId(),
                    person.studentId(),
                    person.username().isEmpty() ? person.email() : person.username(),
                    person.section()),
            Column::title,
            List.of(),
            row -> List.of());
    table.add(
        1,
        joined(
            List.of("Points Possible", "", "", "", ""),
            columns.stream().map(Column::possible).toList(),
            List.of()));
    return table;
  }

  /** Only an assignment's grading worksheet knows the participant numbers of a download. */
  private List<List<?>> moodleWorksheet() {
    return table(
        List.of("Identifier", "Full name"),
        person -> List.of("Participant " + person.lmsId(), person.name()),
        column -> "Grade",
        List.of("Last modified (grade)", "Feedback comments"),
        row -> List.of("", html(row.feedback())));
  }

  private List<List<?>> moodleGradebook() {
    boolean feedback = hasFeedback();
    return table(
        List.of("Full name", "ID number", "Username", "Email address", "Group"),
        person ->
            List.of(
                person.name(),
                person.studentId(),
                person.username(),
                person.email(),
                person.section()),
        Column::title,
        feedback ? List.of("Feedback") : List.of(),
        row -> feedback ? List.of(html(row.feedback())) : List.of());
  }

  /** Brightspace asks for no other columns than these. */
  private List<List<?>> brightspace() {
    return table(
        List.of("OrgDefinedId", "Username"),
        person -> List.of(person.studentId(), person.username()),
        column -> column.title() + " Points Grade",
        List.of("End-of-Line Indicator"),
        row -> List.of("#"));
  }

  /** A title that ends in Blackboard's number for a column is that column's whole heading. */
  private List<List<?>> blackboard() {
    boolean feedback = hasFeedback();
    return table(
        List.of("Username", "Student ID"),
        person -> List.of(person.username(), person.studentId()),
        column ->
            column.title().matches(".*\\|\\d+")
                ? column.title()
                : "%s [Total Pts: %s Score]"
                    .formatted(
                        column.title(), column.possible().stripTrailingZeros().toPlainString()),
        feedback
            ? List.of("Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format")
            : List.of(),
        row -> feedback ? List.of("", "", html(row.feedback()), "HTML") : List.of());
  }

  /** An empty cell of feedback could erase what the LMS has. */
  private boolean hasFeedback() {
    return rows.stream().anyMatch(row -> !row.feedback().isEmpty());
  }

  private List<List<?>> table(
      List<String> before,
      Function<Person, List<String>> identity,
      Function<Column, String> heading,
      List<String> after,
      Function<Row, List<String>> ending) {
    List<List<?>> table = new ArrayList<>();
    table.add(joined(before, distinctColumns().stream().map(heading).toList(), after));
    for (Row row : rows) {
      List<Object> points =
          row.points().stream().map(one -> one.map(Object.class::cast).orElse("")).toList();
      table.add(joined(identity.apply(row.person()), points, ending.apply(row)));
    }
    return table;
  }

  /** An LMS would read two columns of one title as the same. */
  private List<Column> distinctColumns() {
    Set<String> taken = new HashSet<>();
    List<Column> distinct = new ArrayList<>();
    for (Column column : columns) {
      String title = column.title();
      for (int number = 2; !taken.add(title); number++) {
        title = column.title() + " " + number;
      }
      distinct.add(new Column(title, column.possible()));
    }
    return distinct;
  }

  private static List<?> joined(List<?> first, List<?> second, List<?> third) {
    return Stream.of(first, second, third).<Object>flatMap(List::stream).toList();
  }

  /** Moodle and Blackboard show feedback as HTML, and it quotes the learner's code. */
  private static String html(String text) {
    return text.isEmpty()
        ? ""
        : "<pre>" + Entities.escape(text).replaceAll("\\R", "<br>") + "</pre>";
  }
}
