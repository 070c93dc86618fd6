package org.lectern.grader.course;

import java.util.List;
import java.util.regex.Pattern;

/** The body of {@code exercise.md}: the task, then a list under "## Hints", then "## Why". */
record TaskSections(String task, List<String> hints, String explanation) {
  private static final Pattern HEADING = Pattern.compile("(?im)^## +(Hints|Why) *$");
  private static final Pattern ITEM = Pattern.compile("(?m)^(?:\\d+[.)]|[-*]) +");

  static TaskSections of(String body) {
    String[] texts = HEADING.split(body + "\n", -1);
    List<String> headings = HEADING.matcher(body).results().map(found -> found.group(1)).toList();
    List<String> hints = List.of();
    String explanation = "";
    for (int i = 0; i < headings.size(); i++) {
      if (headings.get(i).equalsIgnoreCase("Why")) {
        explanation = texts[i + 1].strip();
      } else {
        hints =
            ITEM.splitAsStream(texts[i + 1])
                .map(item -> item.strip().replaceAll("(?m)^ {1,3}", ""))
                .filter(item -> !item.isEmpty())
                .toList();
      }
    }
    return new TaskSections(texts[0].strip(), hints, explanation);
  }
}
