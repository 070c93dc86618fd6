package org.lectern.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.submission.ClassFolder;
import org.lectern.grader.submission.ExerciseSelection;
import org.lectern.grader.submission.Submission;
import org.lectern.grader.submission.SubmissionGrader;
import org.lectern.grader.submission.report.DownloadedLearner;
import org.lectern.grader.submission.report.JUnitXml;
import org.lectern.grader.submission.report.LmsReport;
import org.lectern.grader.submission.report.Scorecard;
import org.lectern.grader.submission.report.ScorecardCsv;
import org.lectern.grader.submission.report.ScorecardJson;
import org.lectern.grader.submission.report.VerdictText;
import org.lectern.grader.text.Lms;
import org.lectern.grader.text.PrivateFiles;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;
import picocli.CommandLine;

/** The options of {@code grade FOLDER}, and the work that they ask for. */
final class FolderOptions {
  private static final Map<String, Function<Scorecard, String>> FORMATS =
      new TreeMap<>(
          Map.of(
              "summary",
              VerdictText::of,
              "junit",
              JUnitXml::of,
              "json",
              ScorecardJson::plain,
              "gradescope",
              ScorecardJson::gradescope));

  @CommandLine.Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "For a folder: summary (the default), junit, gradescope or json. With --learners: canvas, moodle, brightspace or blackboard.")
  private @Nullable String format;

  @CommandLine.Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description =
          "For a folder: an exercise, a folder of exercises, a lesson's id or a chapter's number. Default: every exercise of the course.")
  private List<String> only = List.of();

  @CommandLine.Option(
      names = "--anywhere",
      description =
          "For a folder: a file in any folder answers the exercise of its name, if only one has it.")
  private boolean anywhere;

  @CommandLine.Option(
      names = "--learners",
      description =
          "The folder or zip is an LMS's bulk download, or holds one folder a learner. Prints their scores as CSV.")
  private boolean learners;

  @CommandLine.Option(
      names = "--output",
      paramLabel = "FILE",
      description = "For a folder: write the report to this file, and print the summary.")
  private @Nullable Path output;

  @CommandLine.Mixin private LmsOptions lmsOptions = new LmsOptions();

  /** Whether a zip may stand for the folder. */
  boolean takesZip() {
    return learners;
  }

  boolean given() {
    return format != null
        || !only.isEmpty()
        || anywhere
        || learners
        || output != null
        || lmsOptions.given();
  }

  /** Grades, reports, and gives the verdicts. */
  List<Verdict> grade(Path folder, Workshop workshop, PrintWriter out, PrintWriter err) {
    Lms lms = Lms.named(Objects.requireNonNullElse(format, "")).orElse(null);
    if (learners ? format != null && lms == null : lms != null) {
      throw new UserFacingException(
          "The formats of --learners, and of no other report, are canvas, moodle, brightspace and blackboard.");
    } else if (lms == null && lmsOptions.given()) {
      throw new UserFacingException(
          "--column, --points and --roster go with --learners and an LMS's --format.");
    }
    try {
      Collection<Scorecard> cards =
          learners
              ? gradeClass(folder, lms, workshop, out, err)
              : List.of(gradeOne(folder, workshop, out));
      return cards.stream()
          .flatMap(card -> card.entries().stream())
          .map(Scorecard.Entry::verdict)
          .toList();
    } catch (IOException e) {
      throw new UserFacingException(folder + ": it cannot be read: " + e.getMessage() + ".", e);
    }
  }

  private Scorecard gradeOne(Path folder, Workshop workshop, PrintWriter out) throws IOException {
    Function<Scorecard, String> report = FORMATS.get(Objects.requireNonNullElse(format, "summary"));
    if (report == null) {
      throw new UserFacingException(
          "There is no format \"%s\". The formats are %s."
              .formatted(format, String.join(", ", FORMATS.keySet())));
    }
    Collection<String> due = due(workshop.folder());
    Submission submission = Submission.read(folder, workshop.folder(), anywhere ? due : List.of());
    Scorecard card =
        new SubmissionGrader(workshop)
            .grade(Map.of(folder, submission), due)
            .values()
            .iterator()
            .next();
    print(report.apply(card) + "\n", List.of(VerdictText.of(card)), out);
    return card;
  }

  private Collection<Scorecard> gradeClass(
      Path folder, @Nullable Lms lms, Workshop workshop, PrintWriter out, PrintWriter err)
      throws IOException {
    Collection<String> due = due(workshop.folder());
    ClassFolder work = ClassFolder.read(folder, workshop.folder(), due, anywhere);
    work.strays()
        .forEach(
            name ->
                err.println(
                    "Not graded: " + VerdictText.oneLine(name) + " is not a learner's folder."));
    if (work.submissions().isEmpty()) {
      throw new UserFacingException(
          folder
              + ": --learners needs an LMS's download or one folder a learner, and there is none here.");
    }
    LmsReport report = lms == null ? null : lmsOptions.report(lms, work.lms(), due.size());
    Map<DownloadedLearner, Scorecard> cards =
        new SubmissionGrader(workshop).grade(work.submissions(), due);
    List<String> summaries = new ArrayList<>();
    cards.forEach(
        (learner, card) ->
            summaries.add(
                "\n== "
                    + VerdictText.oneLine(learner.name() + " " + learner.id())
                    + "\n"
                    + VerdictText.of(card)));
    print(
        report == null
            ? ScorecardCsv.of(cards, work.lms() != null)
            : report.csv(cards, err::println),
        summaries,
        out);
    return cards.values();
  }

  private void print(String report, List<String> summaries, PrintWriter out) {
    if (output == null) {
      out.print(report);
    } else {
      summaries.forEach(out::println);
      write(output, report);
    }
  }

  /** The exercises that count. They set the maximum score, whatever was handed in. */
  private Set<String> due(CourseFolder course) {
    if (course.exerciseIds().isEmpty()) {
      throw new UserFacingException("The course has no exercise to grade.");
    }
    Set<String> ids = new LinkedHashSet<>(only.isEmpty() ? course.exerciseIds() : List.of());
    for (String name : only) {
      List<String> meant = ExerciseSelection.of(name.strip(), course);
      if (meant.isEmpty()) {
        throw new UserFacingException(
            "--only " + name + " selects no exercise." + course.suggestion(name));
      }
      ids.addAll(meant);
    }
    return ids;
  }

  private static void write(Path file, String text) {
    try {
      // A learner's repository may hold a link of this name, which would lead the report elsewhere.
      if (Files.isSymbolicLink(file)) {
        throw new IOException("it is a link");
      }
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      PrivateFiles.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UserFacingException(file + ": the report cannot be written: " + e.getMessage(), e);
    }
  }
}
