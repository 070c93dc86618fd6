package org.lectern.grader.text;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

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

  /** The text of the only file, which is what every kind of exercise takes today. */
  public String onlyText() {
    if (files.size() != 1) {
      throw new IllegalStateException("The answer must have one file, not " + files.keySet() + ".");
    }
    return files.values().iterator().next();
  }
}
