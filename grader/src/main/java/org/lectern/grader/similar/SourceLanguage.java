package org.lectern.grader.similar;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A language whose answers can be compared. */
public enum SourceLanguage {
  JAVA("Java", ".java", ".jsh"),
  SQL("SQL", ".sql"),
  JAVASCRIPT("JavaScript", ".js", ".mjs");

  private final String title;
  private final Pattern files;

  SourceLanguage(String title, String... extensions) {
    this.title = title;
    files = Pattern.compile("(?is).*(" + String.join("|", extensions).replace(".", "\\.") + ")");
  }

  public String title() {
    return title;
  }

  /** The language of a file's name, or of an extension with its dot. */
  public static Optional<SourceLanguage> ofFile(String name) {
    return Stream.of(values()).filter(each -> each.files.matcher(name).matches()).findFirst();
  }

  /** A file's tokens, in stretches that can be moved without changing the program. */
  List<List<CodeToken>> stretches(String text) {
    List<CodeToken> tokens = LibraryTokens.of(text, this);
    return this == SQL ? SqlStretches.of(tokens) : ProgramStretches.of(tokens);
  }
}
