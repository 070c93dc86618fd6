package org.lectern.grader.runtime.database.error;

/** Is told when a value had to be changed to fit. In strict mode, a write throws instead. */
@FunctionalInterface
public interface WarningListener {
  /** Ignores every warning. */
  WarningListener IGNORE = (number, message) -> {};

  /** Turns every warning into an error. */
  WarningListener STRICT =
      (number, message) -> {
        throw SqlError.invalid(number, message);
      };

  void warn(int number, String message);
}
