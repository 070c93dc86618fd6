package org.lectern.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.submission.ExerciseSelection;
import org.lectern.grader.submission.Submission;
import org.lectern.grader.submission.SubmissionGrader;
import org.lectern.grader.submission.report.JUnitXml;
import org.lectern.grader.submission.report.Scorecard;
import org.lectern.grader.submission.report.ScorecardCsv;
import org.lectern.grader.submission.report.ScorecardJson;
import org.lectern.grader.submission.report.VerdictText;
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
      description = "For a folder: summary (the default), junit, gradescope or json.")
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
      description = "The folder holds one folder a learner. Prints their scores as CSV.")
  private boolean learners;

  @CommandLine.Option(
      names = "--output",
      paramLabel = "FILE",
      description = "For a folder: write the report to this file, and print the summary.")
  private @Nullable Path output;

  boolean given() {
    return format != null || !only.isEmpty() || anywhere || learners || output != null;
  }

  /** Grades, reports, and gives the verdicts. */
  List<Verdict> grade(Path folder, Workshop workshop, PrintWriter out, PrintWriter err) {
    Function<Scorecard, String> report = FORMATS.get(Objects.requireNonNullElse(format, "summary"));
    if (report == null) {
      throw new UserFacingException(
          "There is no format \"%s\". The formats are %s."
              .formatted(format, String.join(", ", FORMATS.keySet())));
    }
    if (learners && format != null) {
      throw new UserFacingException("--learners always writes CSV, so leave out --format.");
    }
    Collection<String> due = due(workshop.folder());
    Map<String, Scorecard> cards =
        new SubmissionGrader(workshop).grade(submissions(folder, workshop.folder(), due, err), due);
    String text =
        learners ? ScorecardCsv.of(cards) : report.apply(cards.values().iterator().next()) + "\n";
    if (output == null) {
      out.print(text);
    } else {
      cards.forEach(
          (learner, card) ->
              out.println((learners ? "\n== " + learner + "\n" : "") + VerdictText.of(card)));
      write(output, text);
    }
    return cards.values().stream()
        .flatMap(card -> card.entries().stream())
        .map(Scorecard.Entry::verdict)
        .toList();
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

  private Map<String, Submission> submissions(
      Path folder, CourseFolder course, Collection<String> due, PrintWriter err) {
    try {
      Map<String, Submission> submissions = new TreeMap<>();
      for (Path each :
          learners
              ? learnersIn(folder, "--learners", note -> err.println("Not graded: " + note))
              : List.of(folder)) {
        submissions.put(
            String.valueOf(each.getFileName()),
            Submission.read(each, course, anywhere ? due : List.of()));
      }
      return submissions;
    } catch (IOException e) {
      throw new UserFacingException(folder + ": the folder cannot be read: " + e.getMessage(), e);
    }
  }

  /** The learners' folders. {@code asker} is the option or command that needs them. */
  static List<Path> learnersIn(Path folder, String asker, Consumer<String> notes)
      throws IOException {
    List<Path> folders = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (name.startsWith(".") || name.equals("__MACOSX")) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          folders.add(entry);
        } else {
          notes.accept(VerdictText.oneLine(name) + " is not a learner's folder.");
        }
      }
    }
    if (folders.isEmpty()) {
      throw new UserFacingException(
          folder + ": " + asker + " needs one folder a learner, and there is none here.");
    }
    return folders;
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
