package org.lectern.grader.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.lectern.grader.text.TextFile;

/** The command cannot go on. The user reads the message alone, and the exit code is 2. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CommandException(String message) {
    super(message);
  }

  public CommandException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A file's text, or a refusal that names the file. */
  static String unlessReadable(Path file) {
    try {
      return TextFile.read(file);
    } catch (IOException e) {
      throw new CommandException(file + ": " + e.getMessage() + ".", e);
    }
  }
}
