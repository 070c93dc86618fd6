package org.lectern.grader.text;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An answer, as a set of files. What a learner types into one editor is one file.
 *
 * @param files each file's text by its path, in the order of the paths
 */
public record AnswerFiles(Map<String, String> files) {
  /** The path of an answer's only file, when nobody gave it a name. */
  public static final String UNNAMED = "answer";

  public AnswerFiles {
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  /** An answer of one file. */
  public static AnswerFiles of(String text) {
    return new AnswerFiles(Map.of(UNNAMED, text));
  }

  /** No file at all. */
  public static AnswerFiles none() {
    return new AnswerFiles(Map.of());
  }

  public boolean isBlank() {
    return files.values().stream().allMatch(String::isBlank);
  }

  /** All the code as one text, to search or show. Each of several files is under its path. */
  public String joined() {
    return files.size() == 1
        ? onlyText()
        : files.entrySet().stream()
            .map(file -> "// " + file.getKey() + "\n" + file.getValue().stripTrailing() + "\n")
            .collect(Collectors.joining("\n"));
  }

  /** These files, with one added or replaced. */
  public AnswerFiles with(String path, String text) {
    Map<String, String> changed = new TreeMap<>(files);
    changed.put(path, text);
    return new AnswerFiles(changed);
  }

  /** The text of the only file, for a kind of exercise that takes no more. */
  public String onlyText() {
    if (files.size() != 1) {
      throw new IllegalStateException("The answer must have one file, not " + files.keySet() + ".");
    }
    return files.values().iterator().next();
  }
}
