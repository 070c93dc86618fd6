package org.lectern.web.store.classes;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.people.Account;

/**
 * An entry of a class's grade log.
 *
 * @param learner null for a change that affects the whole class
 * @param task the title of the task or setting, or empty for the whole assignment
 * @param before empty if there was no value, and so is {@code after}
 */
public record GradeChange(
    Instant at,
    String author,
    Type type,
    String assignment,
    @Nullable Long learner,
    String task,
    String before,
    String after) {
  /** An author's name in the log. Two people can have the same name, so it has the address too. */
  public static String authorOf(Account account) {
    return account.name() + " (" + account.email() + ")";
  }

  /** The names are stored. */
  public enum Type {
    OVERRIDE("Override"),
    COMMENT("Comment"),
    EXTENSION("Extension"),
    REGRADE("Regrade"),
    MARK("Mark"),
    POINTS("Possible points"),
    TERMS("Terms"),
    RELEASE("Release"),
    DELETION("Deleted");

    private final String label;

    Type(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }
}
