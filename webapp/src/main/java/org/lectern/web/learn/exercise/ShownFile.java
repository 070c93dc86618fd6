package org.lectern.web.learn.exercise;

import java.util.List;
import org.lectern.grader.text.AnswerFiles;

/** One file of an attempt or a solution. {@code path} is empty for code that is one text. */
public record ShownFile(String path, String text) {
  static List<ShownFile> of(String text) {
    return List.of(new ShownFile("", text));
  }

  static List<ShownFile> of(AnswerFiles code) {
    return code.files().entrySet().stream()
        .map(file -> new ShownFile(file.getKey(), file.getValue()))
        .toList();
  }
}
