package org.lectern.grader.sql.feedback;

import java.util.List;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.sql.edit.Edit;

/**
 * A guess at a mistake.
 *
 * @param edits the changes that would mend it
 * @param advice what to tell the learner if they do
 */
record Repair(List<Edit> edits, String advice) {
  Repair(Edit edit, String advice) {
    this(List.of(edit), advice);
  }

  Span place() {
    return edits.get(0).place();
  }
}
