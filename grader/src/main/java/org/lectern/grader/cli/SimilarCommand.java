package org.lectern.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.submission.ClassFolder;
import org.lectern.grader.submission.TaskAnswers;
import org.lectern.grader.submission.report.VerdictText;
import org.lectern.grader.text.UserFacingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Ranks pairs of learners by how alike their answers are. */
@Command(
    name = "similar",
    description = "Ranks pairs of learners by how alike their Java, SQL and JavaScript are.",
    footer =
        "%nA high score is a reason to look, not proof. Exits with 0, or 2 if it cannot compare.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SimilarCommand implements Callable<Integer> {
  private static final int LISTED_AS_TEXT = 20;
  private static final int LISTED_AS_JSON = 5000;

  @Spec private CommandSpec spec;
  @Mixin private CourseOption course;

  @Parameters(paramLabel = "FOLDER", description = "A folder that holds one folder a learner.")
  private Path folder;

  @CommandLine.Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (the default) or json.")
  private String format = "text";

  @CommandLine.Option(
      names = "--starter",
      paramLabel = "PATH",
      description =
          "A file or folder of code that was handed out. An exercise's own starter needs none.")
  private List<Path> starters = List.of();

  @CommandLine.Option(
      names = "--top",
      paramLabel = "N",
      description = "How many pairs to list. Default: 20, or 5000 in JSON.")
  private @Nullable Integer top;

  @CommandLine.Option(
      names = "--pair",
      arity = "2",
      paramLabel = "LEARNER",
      description = "List and show only these two learners.")
  private List<String> pair = List.of();

  @Override
  public Integer call() {
    if (!format.equals("text") && !format.equals("json")) {
      throw new UserFacingException(
          "There is no format \"" + format + "\". The formats are json, text.");
    }
    int most =
        Objects.requireNonNullElse(top, format.equals("json") ? LISTED_AS_JSON : LISTED_AS_TEXT);
    if (most < 1) {
      throw new UserFacingException("--top must be 1 or more.");
    }
    List<Path> learners = learners();
    progress("Reading the answers of " + learners.size() + " learners");
    Map<String, String> handedOut = handedOut();
    List<TaskAnswers> tasks =
        TaskAnswers.read(learners, new CourseFolder(course.folder(), Kinds.ALL), this::leftOut);
    if (tasks.isEmpty()) {
      progress("");
      throw new UserFacingException(
          folder + ": no learner has a .java, .jsh, .sql or .js file that can be read.");
    }
    List<SimilarPair> found = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      progress("Comparing task " + (i + 1) + " of " + tasks.size() + ": " + tasks.get(i).task());
      SimilarPair.in(tasks.get(i), handedOut, pair.isEmpty() ? most : Integer.MAX_VALUE).stream()
          .filter(each -> pair.isEmpty() || pair.containsAll(List.of(each.a(), each.b())))
          .forEach(found::add);
    }
    progress("");
    List<List<SimilarPair>> ranked = byLearners(found).stream().limit(most).toList();
    spec.commandLine()
        .getOut()
        .print(format.equals("json") ? SimilarReport.json(ranked) : SimilarReport.text(ranked));
    return 0;
  }

  /** The tasks that each two learners share. Both lists have the most alike first. */
  private static Collection<List<SimilarPair>> byLearners(List<SimilarPair> found) {
    return found.stream()
        .sorted(Comparator.comparingDouble(SimilarPair::score).reversed())
        .collect(
            Collectors.groupingBy(
                each -> List.of(each.a(), each.b()), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private List<Path> learners() {
    if (!Files.isDirectory(folder)) {
      throw new UserFacingException(folder + ": there is no such folder.");
    }
    try {
      List<Path> learners = new ArrayList<>();
      for (Path entry : ClassFolder.list(folder)) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          learners.add(entry);
        } else {
          leftOut(
              VerdictText.oneLine(entry.getFileName().toString()) + " is not a learner's folder.");
        }
      }
      if (learners.isEmpty()) {
        throw new UserFacingException(
            folder + ": similar needs one folder a learner, and there is none here.");
      }
      for (String name : pair) {
        if (learners.stream().noneMatch(each -> each.getFileName().toString().equals(name))) {
          throw new UserFacingException("--pair: " + folder + " has no folder " + name + ".");
        }
      }
      return learners;
    } catch (IOException e) {
      throw new UserFacingException(folder + ": the folder cannot be read: " + e.getMessage(), e);
    }
  }

  private Map<String, String> handedOut() {
    Map<String, String> files = new TreeMap<>();
    for (Path starter : starters) {
      Map<String, String> code =
          Files.exists(starter) ? TaskAnswers.codeIn(starter, this::leftOut) : Map.of();
      if (code.isEmpty()) {
        throw new UserFacingException(
            "--starter: there is no Java, SQL or JavaScript at " + starter + ".");
      }
      code.forEach((path, text) -> files.put(starter + "/" + path, text));
    }
    return files;
  }

  private void leftOut(String note) {
    progress("");
    spec.commandLine().getErr().println("Not compared: " + VerdictText.oneLine(note));
  }

  /** Replaces the line of progress, which only a terminal gets. */
  private void progress(String text) {
    if (System.console() != null) {
      spec.commandLine().getErr().append("\r\033[K").append(text).flush();
    }
  }
}
