package org.lectern.web.store.lti;

import java.util.List;
import java.util.function.Predicate;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.database.StoreSql;

/**
 * The columns of the LMS's gradebook that take an assignment's scores. LTI calls them line items.
 */
public record LmsColumns(StoreSql sql) {
  /** {@code url} is empty for a column that an instructor has asked for, until the LMS makes it. */
  public record LmsColumn(long id, long assignment, String url) {
    public boolean made() {
      return !url.isEmpty();
    }
  }

  public List<LmsColumn> of(long classId) {
    return sql.list(
        row -> new LmsColumn(row.getLong("id"), row.getLong("assignment_id"), row.getString("url")),
        "SELECT * FROM lti_columns WHERE class_id = ? ORDER BY id",
        classId);
  }

  /** Has the assignment's scores sent to this column, in place of any other assignment's. */
  public void add(Assignment assignment, String url) {
    Predicate<LmsColumn> same = own -> own.assignment() == assignment.id() && own.url().equals(url);
    if (of(assignment.classId()).stream().anyMatch(same)) {
      return;
    }
    sql.useCascade(
        () -> {
          sql.update(
              "UPDATE lti_contexts SET title = title WHERE class_id = ?", assignment.classId());
          List<LmsColumn> columns = of(assignment.classId());
          if (columns.stream().noneMatch(same)) {
            columns.stream()
                .filter(
                    old -> old.made() ? old.url().equals(url) : old.assignment() == assignment.id())
                .forEach(this::delete);
            sql.update(
                "INSERT INTO lti_columns (id, class_id, assignment_id, url) VALUES (?, ?, ?, ?)",
                sql.nextId("lti_columns"),
                assignment.classId(),
                assignment.id(),
                url);
          }
        });
  }

  /** Asks for a column, unless the assignment has one. */
  public void request(Assignment assignment) {
    if (of(assignment.classId()).stream().noneMatch(own -> own.assignment() == assignment.id())) {
      add(assignment, "");
    }
  }

  public void delete(LmsColumn column) {
    sql.useCascade(() -> sql.update("DELETE FROM lti_columns WHERE id = ?", column.id()));
  }
}
