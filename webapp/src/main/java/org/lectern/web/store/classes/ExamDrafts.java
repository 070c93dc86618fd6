package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.scoring.ExamAdmission;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/**
 * What learners have on an exam's page and have not submitted. It is submitted for them at their
 * end.
 */
public record ExamDrafts(StoreSql sql) {
  private static final String OF_SITTING = "learner_id = ? AND assignment_id = ?";

  /** Whose drafts, in which exam. */
  public record Owner(long learner, long assignment) {}

  private record Draft(Item item, AnswerFiles files, Instant savedAt) {}

  /**
   * Saves a draft, unless one that arrived later is there already. Throws {@link
   * org.lectern.web.store.scoring.AnswerRefusedException} if the exam was not running at its
   * arrival.
   */
  public ExamHold save(Owner owner, Item item, AnswerFiles files, Instant arrival) {
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, owner.learner());
          ExamHold hold =
              new Exams(sql).find(owner.learner(), owner.assignment(), arrival).orElseThrow();
          ExamAdmission.requireRunning(hold.terms(), arrival);
          Optional<Draft> old = find(owner, item);
          if (old.filter(draft -> draft.savedAt().isAfter(arrival)).isEmpty()) {
            sql.update(
                old.isPresent()
                    ? "UPDATE exam_drafts SET files = ?, saved_at = ? WHERE "
                        + OF_SITTING
                        + " AND "
                        + ItemColumns.MATCH
                    : "INSERT INTO exam_drafts (files, saved_at, learner_id, assignment_id, "
                        + ItemColumns.NAMES
                        + ") VALUES (?, ?, ?, ?, ?, ?, ?)",
                ItemColumns.append(
                    item,
                    Answer.JSON.toJson(files),
                    arrival.toEpochMilli(),
                    owner.learner(),
                    owner.assignment()));
          }
          return hold;
        });
  }

  /** The draft of a task, unless the learner has submitted the same or something newer. */
  public Optional<AnswerFiles> unsubmitted(Owner owner, Item item) {
    return find(owner, item).filter(draft -> isNew(owner, draft)).map(Draft::files);
  }

  /** The tasks that have a draft, by learner. */
  public Map<Long, Set<Item>> drafted(long assignment) {
    return sql.stream(
            row -> Map.entry(row.getLong("learner_id"), ItemColumns.read(row)),
            "SELECT learner_id, " + ItemColumns.NAMES + " FROM exam_drafts WHERE assignment_id = ?",
            assignment)
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
  }

  /** Those whose time is over, and who still have drafts. */
  public List<Owner> due() {
    Instant now = Instant.ofEpochMilli(sql.now());
    return sql.stream(
            row ->
                Map.entry(
                    new Owner(row.getLong("learner_id"), row.getLong("id")),
                    ClassRowMappers.terms(row, ZoneOffset.UTC)
                        .with(ClassRowMappers.extension(row))
                        .with(ClassRowMappers.sitting(row))),
            """
            SELECT s.*, d.learner_id, e.due_at AS extended_to, e.extra_attempts, %s
            FROM (SELECT DISTINCT learner_id, assignment_id FROM exam_drafts) d
            JOIN assignments s ON s.id = d.assignment_id
            LEFT JOIN exam_sittings x ON x.assignment_id = d.assignment_id AND x.learner_id = d.learner_id
            LEFT JOIN extensions e ON e.assignment_id = d.assignment_id AND e.learner_id = d.learner_id"""
                .formatted(ClassRowMappers.SITTING))
        .filter(each -> !now.isBefore(each.getValue().closes()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Makes answers of a learner's drafts, each with the time at which it was saved. The drafts go in
   * the same transaction, so however many nodes try, each is submitted once.
   */
  public void collect(Owner owner, Function<Item, Variants> variants) {
    sql.useTransaction(
        () -> {
          Learners.lock(sql, owner.learner());
          // Time may have been added since the drafts were found to be due.
          if (new Exams(sql)
              .find(owner.learner(), owner.assignment(), Instant.ofEpochMilli(sql.now()))
              .filter(ExamHold::running)
              .isPresent()) {
            return;
          }
          List<Draft> all =
              sql.list(
                  ExamDrafts::read,
                  "SELECT * FROM exam_drafts WHERE " + OF_SITTING,
                  owner.learner(),
                  owner.assignment());
          // A draft past the limit on attempts is kept too, and counts if the instructor grants one
          // more.
          for (Draft draft : all.stream().filter(each -> isNew(owner, each)).toList()) {
            answers(owner, variants)
                .admit(
                    owner.learner(),
                    draft.item(),
                    draft.files(),
                    owner.assignment(),
                    draft.savedAt());
          }
          all.forEach(
              draft ->
                  sql.update(
                      "DELETE FROM exam_drafts WHERE " + OF_SITTING + " AND " + ItemColumns.MATCH,
                      ItemColumns.append(draft.item(), owner.learner(), owner.assignment())));
        });
  }

  private boolean isNew(Owner owner, Draft draft) {
    return sql.find(
            Long.class,
            "SELECT MAX(id) FROM answers WHERE " + OF_SITTING + " AND " + ItemColumns.MATCH,
            ItemColumns.append(draft.item(), owner.learner(), owner.assignment()))
        .flatMap(answers(owner, item -> Variants.NONE)::find)
        .filter(
            last ->
                last.receivedAt().isAfter(draft.savedAt()) || last.files().equals(draft.files()))
        .isEmpty();
  }

  /** The exam has already admitted each draft, when it was saved. */
  private Answers answers(Owner owner, Function<Item, Variants> variants) {
    Answers.Admission intoTheExam =
        new Answers.Admission() {
          @Override
          public Long admit(long learner, Item item, @Nullable Long page, Instant arrival) {
            return owner.assignment();
          }

          @Override
          public Variant variant(long learner, Item item, Instant arrival) {
            return new LearnerVariants(sql).at(arrival, learner, item, variants.apply(item));
          }
        };
    return new Answers(sql, intoTheExam, new Exams(sql)::visible);
  }

  private Optional<Draft> find(Owner owner, Item item) {
    return sql.find(
        ExamDrafts::read,
        "SELECT * FROM exam_drafts WHERE " + OF_SITTING + " AND " + ItemColumns.MATCH,
        ItemColumns.append(item, owner.learner(), owner.assignment()));
  }

  private static Draft read(ResultSet row) throws SQLException {
    return new Draft(
        ItemColumns.read(row),
        Answer.JSON.fromJson(row.getString("files"), AnswerFiles.class),
        Instant.ofEpochMilli(row.getLong("saved_at")));
  }
}
