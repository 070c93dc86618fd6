package org.lectern.grader.course;

import java.nio.file.Path;
import java.util.List;

/**
 * A Markdown file, split at the end of its front matter.
 *
 * @param bodyLine the line of the file on which the body starts
 */
record FrontMatter(YamlFields fields, String body, int bodyLine) {

  static FrontMatter read(Path file) {
    List<String> lines = CourseFiles.read(file).lines().toList();
    int open = 0;
    while (open < lines.size() && lines.get(open).isBlank()) {
      open++;
    }
    if (open == lines.size() || !isRule(lines.get(open))) {
      throw new CourseException(
          new FileLocation(file, open + 1),
          "the file must start with front matter, between two lines of ---.");
    }
    for (int close = open + 1; close < lines.size(); close++) {
      if (isRule(lines.get(close))) {
        // Text pasted from a page has no-break spaces, which YAML does not take for spaces.
        String yaml = String.join("\n", lines.subList(open + 1, close)).replace('\u00A0', ' ');
        String body = String.join("\n", lines.subList(close + 1, lines.size()));
        return new FrontMatter(
            YamlFields.parse(yaml, new FileLocation(file, open + 2)), body, close + 2);
      }
    }
    throw new CourseException(
        new FileLocation(file, open + 1),
        "the front matter never ends. Close it with a line of ---.");
  }

  private static boolean isRule(String line) {
    return line.matches("---\\h*");
  }
}
