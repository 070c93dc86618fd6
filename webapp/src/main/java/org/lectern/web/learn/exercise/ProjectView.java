package org.lectern.web.learn.exercise;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.text.JavaOutline;
import org.lectern.grader.text.TextFile;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.store.work.Answer;

/**
 * What a project's editor opens with. Each part is JSON, with the files by their paths.
 *
 * @param files the last answer, or else the starter
 * @param readOnly the given files, the visible tests and the resources that learners may read
 */
public record ProjectView(String files, String starter, String readOnly) {
  /** {@code role} is a word for the file's tab. */
  private record ReadOnlyFile(String role, String text) {}

  /** An {@code answer} with no file stands for the starter. */
  static ProjectView of(ExerciseEntry entry, AnswerFiles answer, SolutionMask mask) {
    Map<String, String> starter = new TreeMap<>(named(entry.starterFiles()).files());
    starter.replaceAll((path, text) -> mask.code(text));
    if (starter.isEmpty()) {
      entry.exercise().solutionFiles().files().keySet().forEach(path -> starter.put(path, ""));
    }
    ProjectFiles project = entry.exercise().files().project();
    Map<String, ReadOnlyFile> readOnly = new LinkedHashMap<>();
    project
        .given()
        .files()
        .forEach((path, text) -> readOnly.put(path, new ReadOnlyFile("given", mask.code(text))));
    project
        .tests()
        .files()
        .forEach((path, text) -> readOnly.put(path, new ReadOnlyFile("test", mask.code(text))));
    project
        .resources()
        .forEach(
            (path, bytes) -> {
              if (!path.startsWith(ProjectFiles.HIDDEN_RESOURCES)) {
                readOnly.put(path, new ReadOnlyFile("resource", mask.code(shown(bytes))));
              }
            });
    return new ProjectView(
        Answer.JSON.toJson(answer.files().isEmpty() ? starter : named(answer).files()),
        Answer.JSON.toJson(starter),
        Answer.JSON.toJson(readOnly));
  }

  /** A tab needs a name, also for an answer that was sent as one text. */
  static AnswerFiles named(AnswerFiles answer) {
    String text = answer.files().get(AnswerFiles.UNNAMED);
    return text == null || answer.files().size() > 1
        ? answer
        : new AnswerFiles(Map.of(pathFor("Main.java", text), text));
  }

  /** Where a Java file belongs, by its package and its class, whatever it is called. */
  static String pathFor(String path, String text) {
    JavaOutline outline = JavaOutline.of(text);
    String stem = path.replaceAll(".*[/\\\\]|\\.[^./]*$", "");
    List<String> types = outline.types();
    String folder =
        outline.packageName().isEmpty() ? "" : outline.packageName().replace('.', '/') + "/";
    return folder + (types.isEmpty() || types.contains(stem) ? stem : types.get(0)) + ".java";
  }

  private static String shown(byte[] resource) {
    try {
      String text = TextFile.of(resource);
      return AnswerSize.pastLimit(text) ? "This file is too large to show." : text;
    } catch (IOException notText) {
      return "This file is not text.";
    }
  }
}
