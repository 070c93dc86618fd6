package org.lectern.grader.kind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Table;

/**
 * One entry in a console of the playground.
 *
 * @param state what the previous entry left, from which any worker can rebuild the console; empty
 *     at first. It is stored, so every later release must read it.
 */
public record ConsoleEntry(Purpose purpose, String state) {
  /** What to do with the code. */
  public enum Purpose {
    /** Run it and show each result. */
    TYPED,
    /** Run all of it, or else none, as another connection would. */
    IMPORT,
    /** Ignore it, and print a script that makes the databases again. */
    DUMP
  }

  /**
   * What one statement gave.
   *
   * @param query the text that gives the rows again and changes nothing, or else empty
   */
  public record Step(@Nullable Table rows, String query, String printed) {
    public static Step printing(String text) {
      return new Step(null, "", text);
    }
  }

  /** A table with its columns, or a declaration. */
  public record Name(String name, List<String> parts) {}

  /**
   * The console after an entry.
   *
   * @param place where the learner is, such as the current database
   */
  public record After(String state, String place, List<Name> names) {}

  /**
   * The result of an entry.
   *
   * @param after null if the console is as it was
   */
  public record Result(List<Step> steps, @Nullable Failure failure, @Nullable After after) {
    public static Result failed(Failure failure) {
      return new Result(List.of(), failure, null);
    }
  }
}
