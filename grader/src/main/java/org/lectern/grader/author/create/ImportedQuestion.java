package org.lectern.grader.author.create;

import java.util.stream.Collectors;
import org.lectern.grader.course.Question;

/**
 * A question from another format, not yet given an id. Texts are Markdown.
 *
 * @param name what the source called it, or empty
 */
record ImportedQuestion(String name, String prompt, String explanation, Question.Form form) {
  /** The question cannot be imported. The message says why. */
  static final class NotImportable extends Exception {
    NotImportable(String reason) {
      super(reason);
    }
  }

  /** Markdown that shows plain text as it is. */
  static String markdown(String plain) {
    return plain
        .strip()
        .lines()
        .map(
            line ->
                line.strip()
                    .replaceAll("[\\\\`*_\\[\\]<>&~|$]", "\\\\$0")
                    .replaceFirst("^[-+#=]", "\\\\$0")
                    .replaceFirst("^(\\d+)([.)]( |$))", "$1\\\\$2"))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\\\n"));
  }
}
