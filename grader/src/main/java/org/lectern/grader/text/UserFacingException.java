package org.lectern.grader.text;

/** A fault that the user can fix. They see only its message, and a command exits with code 2. */
public final class UserFacingException extends RuntimeException {
  public UserFacingException(String message) {
    super(message);
  }

  public UserFacingException(String message, Throwable cause) {
    super(message, cause);
  }
}
