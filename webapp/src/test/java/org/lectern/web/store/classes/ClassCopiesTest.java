package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.MetaData.MetaDataResultSetProvider;
import org.junit.jupiter.api.Test;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TestCourse;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;

class ClassCopiesTest {
  @Test
  void everyTableOfAClassIsCopiedOrLeftBehindOnPurpose() {
    Set<String> known = new HashSet<>(ClassCopies.LEFT_BEHIND);
    ClassCopies.TABLES.forEach(table -> known.add(table.name()));
    Set<String> settings = dependingOn("classes");
    settings.removeAll(dependingOn("learners"));

    assertThat(settings)
        .as("Add a new table to ClassCopies.TABLES")
        .containsExactlyInAnyOrderElementsOf(known);
  }

  @Test
  void aCopyHasTheExamAndItsPoolButNotWhatHappenedInIt() {
    ClassStore teaching = SharedSite.SITE.store().teaching();
    long instructor = SignedIn.as(Role.INSTRUCTOR).id();
    Classroom room = teaching.classes().add("Autumn", ZoneOffset.UTC, instructor);
    List<AssignedTask> pool =
        Stream.of("a", "b")
            .map(id -> new AssignedTask(TestCourse.exercise(id), new Points(100), "now").inPool(1))
            .toList();
    long exam =
        teaching
            .assignments()
            .add(
                room,
                "Exam",
                new AssignmentTerms(room.zone(), Term.OPENS, Term.DUE, 0, 0, 0, null),
                pool)
            .id();
    StoreSql sql = teaching.classes().sql();
    sql.update(
        "UPDATE assignments SET exam_feedback = 'ALL', exam_minutes = 45 WHERE id = ?", exam);
    Assignment asSet = teaching.assignments().of(room).get(0);
    sql.update(
        "UPDATE assignments SET exam_extra_minutes = 5, exam_released_at = 1 WHERE id = ?", exam);

    Classroom copy = teaching.copies().copy(room, "Spring", instructor, 0, item -> "now");
    Assignment copied = teaching.assignments().of(copy).get(0);
    Stream.of(room, copy).forEach(each -> teaching.classes().delete(each.id()));

    assertThat(copied.terms().exam()).isNotNull().isEqualTo(asSet.terms().exam());
    assertThat(copied.tasks()).isEqualTo(pool);
  }

  /** The tables from which foreign keys lead to this one. */
  private static Set<String> dependingOn(String table) {
    Set<String> found = new HashSet<>();
    SharedSite.SITE
        .store()
        .teaching()
        .classes()
        .sql()
        .withHandle(
            handle ->
                handle
                    .queryMetadata(
                        (MetaDataResultSetProvider)
                            schema ->
                                schema.getExportedKeys(
                                    null,
                                    handle.getConnection().getSchema(),
                                    schema.storesUpperCaseIdentifiers()
                                        ? table.toUpperCase(Locale.ROOT)
                                        : table))
                    .map((row, context) -> row.getString("FKTABLE_NAME").toLowerCase(Locale.ROOT))
                    .list())
        .forEach(
            child -> {
              found.add(child);
              found.addAll(dependingOn(child));
            });
    return found;
  }
}
