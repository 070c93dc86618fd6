package org.lectern.grader.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lectern.grader.text.AnswerFiles;

/**
 * Reads an exercise's {@code right/} and {@code wrong/}. In a project, each holds only the files in
 * which it differs from the solution.
 *
 * @param project the solution's files, if the exercise is a project
 */
record NamedAnswers(Path folder, ExerciseFormat format, AnswerFiles project) {
  Map<String, AnswerFiles> right() {
    Map<String, AnswerFiles> answers = written("right");
    answers.replaceAll((name, files) -> ProjectReader.apply(files, project));
    return answers;
  }

  List<Exercise.WrongAnswer> wrong() {
    List<Exercise.WrongAnswer> wrong = new ArrayList<>();
    written("wrong")
        .forEach(
            (name, files) -> {
              String hint =
                  files.files().values().stream()
                      .map(this::hint)
                      .filter(text -> !text.isBlank())
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new CourseException(
                                  new FileLocation(folder.resolve("wrong").resolve(name), 1),
                                  "start a wrong answer with its hint, in a "
                                      + format.comment()
                                      + " comment."));
              wrong.add(new Exercise.WrongAnswer(name, ProjectReader.apply(files, project), hint));
            });
    return wrong;
  }

  private Map<String, AnswerFiles> written(String subfolder) {
    if (!project.files().isEmpty()) {
      return new ProjectReader(folder).changes(subfolder);
    }
    Map<String, AnswerFiles> answers = new TreeMap<>();
    for (Path file : CourseFiles.find(folder.resolve(subfolder), 1, format.extension())) {
      answers.put(file.getFileName().toString(), AnswerFiles.of(CourseFiles.read(file)));
    }
    return answers;
  }

  private String hint(String code) {
    return code.stripLeading()
        .lines()
        .takeWhile(line -> line.startsWith(format.comment()))
        .map(line -> line.substring(format.comment().length()))
        .map(line -> line.replaceFirst("--%>.*", "").strip())
        .collect(Collectors.joining(" "));
  }
}
