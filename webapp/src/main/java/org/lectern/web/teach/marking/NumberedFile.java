package org.lectern.web.teach.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lectern.grader.course.Course;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.work.Answer;
import org.lectern.web.teach.gradebook.ReadableAnswer;

/** One file of an answer as numbered lines. Its name is empty for an answer's only text. */
public record NumberedFile(String name, List<NumberedLine> lines) {
  /** {@code field} names the line's comment in a form. */
  public record NumberedLine(int number, String text, String field, String comment) {}

  static List<NumberedFile> of(Answer answer, Course course, HandMark mark) {
    Map<String, String> texts =
        answer.hasPaths() ? answer.files().files() : Map.of("", ReadableAnswer.of(answer, course));
    List<NumberedFile> files = new ArrayList<>();
    texts.forEach(
        (name, text) -> {
          Map<Integer, String> comments =
              mark.lines().stream()
                  .filter(comment -> comment.file().equals(name))
                  .collect(
                      Collectors.toMap(HandMark.LineComment::line, HandMark.LineComment::text));
          List<NumberedLine> lines = new ArrayList<>();
          for (String line : text.lines().toList()) {
            int number = lines.size() + 1;
            lines.add(
                new NumberedLine(
                    number,
                    line,
                    "line:" + files.size() + ":" + number,
                    comments.getOrDefault(number, "")));
          }
          files.add(new NumberedFile(name, lines));
        });
    return files;
  }
}
