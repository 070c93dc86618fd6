package org.lectern.web.learn.result;

import java.util.ArrayList;
import java.util.List;

/** A stretch of the grader's plain text. Indented lines are code, and keep their alignment. */
public record TextPassage(String text, boolean code) {
  static List<TextPassage> split(String text) {
    List<TextPassage> passages = new ArrayList<>();
    for (String paragraph : text.split("\n\\s*\n")) {
      List<String> lines = paragraph.lines().filter(line -> !line.isBlank()).toList();
      int start = 0;
      for (int end = 1; end <= lines.size(); end++) {
        boolean code = isCode(lines.get(start));
        if (end == lines.size() || isCode(lines.get(end)) != code) {
          passages.add(
              new TextPassage(String.join("\n", lines.subList(start, end)).stripIndent(), code));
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
