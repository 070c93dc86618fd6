package org.lectern.web.store.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Rubric;

/** Describes one person's changes to an assignment's marks in the class's grade log. */
record MarkLog(StoreSql sql, Assignment assignment, long by) {
  void mark(String task, Rubric rubric, Optional<HandMark> before, MarkChange.Edit edit) {
    long learner =
        sql.one(Long.class, "SELECT learner_id FROM answers WHERE id = ?", edit.answer());
    add(
        GradeChange.Type.MARK,
        learner,
        task,
        before.map(mark -> describe(rubric, mark)).orElse(""),
        describe(rubric, edit.mark()));
  }

  void rubric(String task, Rubric before, Rubric after) {
    add(
        GradeChange.Type.MARK,
        null,
        "Rubric: " + task,
        before.version() == 0 ? "" : describe(before),
        describe(after));
  }

  void release(boolean before, boolean after) {
    add(
        GradeChange.Type.RELEASE,
        null,
        "Marks",
        before ? "Released" : "Hidden",
        after ? "Released" : "Hidden");
  }

  private void add(
      GradeChange.Type type, @Nullable Long learner, String task, String before, String after) {
    Account author = new Accounts(sql).find(by).orElseThrow();
    new GradeLog(sql)
        .add(
            assignment.classId(),
            new GradeChange(
                sql.clock().instant(),
                GradeChange.authorOf(author),
                type,
                assignment.title(),
                learner,
                task,
                before,
                after));
  }

  private static String describe(Rubric rubric, HandMark mark) {
    List<String> parts = new ArrayList<>(describe(rubric.ticked(mark)));
    if (!mark.adjustment().equals(Points.ZERO)) {
      parts.add("Adjusted by " + mark.adjustment());
    }
    if (!mark.comment().isEmpty()) {
      parts.add(mark.comment());
    }
    mark.lines()
        .forEach(
            line -> parts.add((line.file() + " line " + line.line() + ": " + line.text()).strip()));
    return parts.isEmpty() ? "Nothing ticked" : String.join("; ", parts);
  }

  private static String describe(Rubric rubric) {
    return "By hand: %s, starting with %s. %s"
        .formatted(
            rubric.byHand() == null ? "all points" : rubric.byHand(),
            rubric.fromFull() ? "all" : "none",
            String.join("; ", describe(rubric.items())));
  }

  private static List<String> describe(List<Rubric.Criterion> items) {
    return items.stream().map(item -> item.label() + " (" + item.points() + ")").toList();
  }
}
