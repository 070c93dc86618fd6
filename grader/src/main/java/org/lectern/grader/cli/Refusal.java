package org.lectern.grader.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.lectern.grader.text.TextFile;

/** The command cannot go on. The user reads the message alone, and the exit code is 2. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }

  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }

  /** A file's text, or a refusal that names the file. */
  static String unlessReadable(Path file) {
    try {
      return TextFile.read(file);
    } catch (IOException e) {
      throw new Refusal(file + ": " + e.getMessage() + ".", e);
    }
  }
}
