package org.lectern.grader.mysql.error;

/** Hears of a value that had to be bent. A write in strict mode answers by throwing. */
@FunctionalInterface
public interface Warnings {
  /** Lets every value pass. */
  Warnings IGNORE = (number, message) -> {};

  /** Refuses every bent value. */
  Warnings STRICT =
      (number, message) -> {
        throw MySqlError.invalid(number, message);
      };

  void warn(int number, String message);
}
