package org.lectern.grader.kind.sql.feedback;

import java.util.List;
import org.lectern.grader.kind.sql.edit.SqlEdit;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * A guess at a mistake.
 *
 * @param edits the changes that would fix it
 * @param advice what to tell the learner if they do
 */
record Repair(List<SqlEdit> edits, String advice) {

  Span place() {
    return edits.get(0).place();
  }
}
