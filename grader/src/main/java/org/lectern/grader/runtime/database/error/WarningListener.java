package org.lectern.grader.runtime.database.error;

/** Hears of a value that had to be bent. A write in strict mode answers by throwing. */
@FunctionalInterface
public interface WarningListener {
  /** Lets every value pass. */
  WarningListener IGNORE = (number, message) -> {};

  /** Refuses every bent value. */
  WarningListener STRICT =
      (number, message) -> {
        throw SqlError.invalid(number, message);
      };

  void warn(int number, String message);
}
