package org.lectern.web.teach.roster;

import java.util.List;
import org.lectern.web.store.classes.RosterEntry;

/**
 * What a class list holds. A list with a problem has no learners, so it cannot be half imported.
 *
 * @param learners in the file's order, each address once
 * @param notes a sentence on each row that was left out or filled in
 * @param problems a sentence on each thing to fix, with its row
 */
public record Roster(List<RosterEntry> learners, List<String> notes, List<String> problems) {
  public static final int MAX_MEGABYTES = 2;
  public static final int MAX_LEARNERS = 5_000;

  /**
   * Reads a file's bytes.
   *
   * @param domain completes log-in names that have no {@code @}, as Canvas exports them; or empty
   */
  public static Roster read(String fileName, byte[] file, String domain) {
    return RosterReader.read(fileName, file, domain);
  }

  static Roster refused(String problem) {
    return new Roster(List.of(), List.of(), List.of(problem));
  }

  public boolean sound() {
    return problems.isEmpty();
  }

  /** The preview's first line. */
  public String summary() {
    return sound()
        ? learners.size() + (learners.size() == 1 ? " learner." : " learners.")
        : "Nothing can be imported until the file is fixed.";
  }
}
