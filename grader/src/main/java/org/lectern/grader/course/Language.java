package org.lectern.grader.course;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How the files of each kind of exercise are named and commented. */
public enum Language {
  SQL("sql", ".sql", "--"),
  JAVA("java", ".jsh", "//"),
  JAVASCRIPT("javascript", ".js", "//"),
  JSP("jsp", ".jsp", "<%--");

  private final String kind;
  private final String extension;
  private final String comment;

  Language(String kind, String extension, String comment) {
    this.kind = kind;
    this.extension = extension;
    this.comment = comment;
  }

  /** The language that an author named at this place. */
  public static Language of(String kind, FileLocation place) {
    List<String> kinds = Stream.of(values()).map(Language::kind).toList();
    int index = kinds.indexOf(kind.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new CourseException(
          place, "Lectern cannot run \"" + kind + "\". It runs " + String.join(", ", kinds) + ".");
    }
    return values()[index];
  }

  public String kind() {
    return kind;
  }

  public String extension() {
    return extension;
  }

  /** Whether a learner's file of this name can hold an answer. */
  public boolean answersIn(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(extension) || (this == JAVA && name.endsWith(".java"));
  }

  public String comment() {
    return comment;
  }
}
