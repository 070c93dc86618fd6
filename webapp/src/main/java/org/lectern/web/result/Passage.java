package org.lectern.web.result;

import java.util.ArrayList;
import java.util.List;

/** A stretch of the grader's plain text. Indented lines are code, and keep their alignment. */
public record Passage(String text, boolean code) {
  static List<Passage> split(String text) {
    List<Passage> passages = new ArrayList<>();
    for (String paragraph : text.split("\n\\s*\n")) {
      List<String> lines = paragraph.lines().filter(line -> !line.isBlank()).toList();
      int start = 0;
      for (int end = 1; end <= lines.size(); end++) {
        boolean code = isCode(lines.get(start));
        if (end == lines.size() || isCode(lines.get(end)) != code) {
          passages.add(
              new Passage(String.join("\n", lines.subList(start, end)).stripIndent(), code));
          start = end;
        }
      }
    }
    return passages;
  }

  private static boolean isCode(String line) {
    return line.startsWith("  ");
  }
}
