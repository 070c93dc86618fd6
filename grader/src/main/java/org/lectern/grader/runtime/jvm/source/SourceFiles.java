package org.lectern.grader.runtime.jvm.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;

/**
 * Several files, whose lines are numbered on from one file into the next. Tokens, bytecode and
 * loops then need only a line, as in an answer of one text, and this class finds its file again.
 */
public final class SourceFiles {
  /** For an answer of one text, whose lines are named as they are. */
  public static final SourceFiles NONE = new SourceFiles(AnswerFiles.none(), AnswerFiles.none());

  /** A watching thread reads it too. */
  private static volatile SourceFiles running = NONE;

  /**
   * One file, whose text ends with a line end.
   *
   * @param offset how many characters come before it
   */
  public record Part(String path, String text, int linesBefore, int offset) {}

  private final List<Part> parts = new ArrayList<>();
  private final int ownLines;
  private int lines;
  private int length;

  /**
   * The {@code others} are compiled with the reader's own files, but are not the reader's concern.
   */
  public SourceFiles(AnswerFiles own, AnswerFiles others) {
    own.files().forEach(this::add);
    ownLines = parts.isEmpty() ? Integer.MAX_VALUE : lines;
    others.files().forEach(this::add);
  }

  private void add(String path, String written) {
    String text = (written.startsWith("\uFEFF") ? written.substring(1) : written) + "\n";
    parts.add(new Part(path, text, lines, length));
    lines += (int) text.lines().count();
    length += text.length();
  }

  /** The files of the answer that is being run. */
  public static SourceFiles running() {
    return running;
  }

  public static void run(SourceFiles files) {
    running = files;
  }

  public List<Part> parts() {
    return parts;
  }

  public boolean isOwn(int line) {
    return line > 0 && line <= ownLines;
  }

  /** All files as one source. */
  public JavaSource source() throws CodeRefusedException {
    for (Part part : parts) {
      // Alone first, or a comment that is left open would end in the next file.
      JavaLexer.tokens("\n".repeat(part.linesBefore()) + part.text());
    }
    return JavaSource.ofParts(parts.stream().map(Part::text).toList());
  }

  public Position position(int line, int column) {
    Part part = partAt(line);
    return part == null
        ? new Position(line, column)
        : new Position(line - part.linesBefore(), column, part.path());
  }

  /** Such as {@code line 3 of Account.java}. It avoids +, whose first use is slow. */
  public String words(int line) {
    Position place = position(line, 1);
    String words = "line ".concat(Integer.toString(place.line()));
    return place.file() == null ? words : words.concat(" of ").concat(place.file());
  }

  /** The text of a line, without its indent. */
  public String text(int line) {
    Part part = partAt(line);
    return part == null
        ? ""
        : part.text().lines().skip(line - part.linesBefore() - 1L).findFirst().orElse("").strip();
  }

  /** Puts the file into a failure that starts with {@code Line N:}. */
  public Failure locate(Failure failure) {
    Position counted = failure.position();
    if (counted == null || counted.file() != null || partAt(counted.line()) == null) {
      return failure;
    }
    Position place = position(counted.line(), counted.column());
    return new Failure(
        failure.status(),
        place.file()
            + ", line "
            + place.line()
            + ": "
            + failure.message().replaceFirst("^Line \\d+: ", ""),
        place);
  }

  private @Nullable Part partAt(int line) {
    Part found = null;
    for (Part part : parts) {
      found = part.linesBefore() < line ? part : found;
    }
    return found;
  }
}
