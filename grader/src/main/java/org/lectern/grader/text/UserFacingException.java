package org.lectern.grader.text;

import java.io.IOException;
import java.nio.file.Path;

/** A fault that the user can fix. They see only its message, and a command exits with code 2. */
public final class UserFacingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UserFacingException(String message) {
    super(message);
  }

  public UserFacingException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A file's text, or an exception that names the file. */
  public static String unlessReadable(Path file) {
    try {
      return TextFile.read(file);
    } catch (IOException e) {
      throw new UserFacingException(file + ": " + e.getMessage() + ".", e);
    }
  }
}
