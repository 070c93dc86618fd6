package org.lectern.web.store.classes;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.AttemptLog;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;
import org.lectern.web.store.work.VariantColumn;

/**
 * Says which variant of a task is a learner's. Assigned work has a draw of its own, which starts
 * when it opens, so nothing that the learner does in practice chooses or reveals it.
 */
public record LearnerVariants(StoreSql sql) {
  private static final String OWN = " WHERE learner_id = ? AND " + ItemColumns.MATCH;

  public Variant of(long learner, Item item, Variants variants) {
    return at(sql.clock().instant(), learner, item, variants);
  }

  Variant at(Instant moment, long learner, Item item, Variants variants) {
    if (variants.isEmpty()) {
      return Variant.NONE;
    }
    Optional<Map.Entry<Long, AssignmentTerms>> assigned =
        new AssignmentRules(sql)
            .claims(learner, item).own().entrySet().stream()
                .filter(each -> hasBegun(each.getValue(), moment))
                .max(
                    Comparator.comparing(
                            (Map.Entry<Long, AssignmentTerms> each) ->
                                isRunning(each.getValue(), moment))
                        .thenComparing(each -> each.getValue().opens())
                        .thenComparing(Map.Entry::getKey));
    if (assigned.isEmpty()) {
      return chosen(learner, item, 0)
          .or(() -> answered("MAX(id)", learner, item, ""))
          .map(variants::resolve)
          .orElseGet(() -> inPractice(seedOf(learner), item, variants));
    }
    long assignment = assigned.get().getKey();
    AssignmentTerms terms = assigned.get().getValue();
    long opens = terms.opens().toEpochMilli();
    // The first answer settles it, so an author can add values while the assignment runs.
    String counts =
        " AND received_at >= %d AND COALESCE(assignment_id, 0) <> %d"
            .formatted(opens, AttemptLog.PRACTICE);
    return (isRunning(terms, moment) ? Optional.<Variant>empty() : chosen(learner, item, opens))
        .or(() -> answered("MIN(id)", learner, item, counts))
        .map(variants::resolve)
        .orElseGet(() -> drawn(new TaskPools(sql).ticket(assignment, learner), item, variants));
  }

  /** An exam's variant is told only to one who has started it. */
  private static boolean hasBegun(AssignmentTerms terms, Instant moment) {
    ExamTerms exam = terms.exam();
    return !moment.isBefore(terms.opens()) && (exam == null || exam.started());
  }

  private static boolean isRunning(AssignmentTerms terms, Instant moment) {
    return moment.isBefore(terms.solutionsAt());
  }

  /** The variant of one who has neither answered nor asked for another. */
  public static Variant inPractice(long seed, Item item, Variants variants) {
    return drawn("practice " + seed, item, variants);
  }

  /** Each row is ranked by itself, so neither their order nor a new row moves the others. */
  private static Variant drawn(String ticket, Item item, Variants variants) {
    return variants.choose(
        rows ->
            Collections.min(
                rows, Comparator.comparing(row -> TaskPools.rank(ticket, item, row.toString()))));
  }

  /** False for as long as an assignment keeps the solution from the learner. */
  public boolean mayChange(long learner, Item item) {
    return new AssignmentRules(sql).hiddenUntil(learner, item).isEmpty();
  }

  /** Gives the learner the next variant. Returns false, and changes nothing, if they may not. */
  public boolean change(long learner, Item item, Variants variants) {
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          if (!mayChange(learner, item)) {
            return false;
          }
          String next = VariantColumn.write(variants.after(of(learner, item, variants)));
          sql.update("DELETE FROM chosen_variants" + OWN, ItemColumns.append(item, learner));
          sql.update(
              "INSERT INTO chosen_variants (learner_id, variant, chosen_at, "
                  + ItemColumns.NAMES
                  + ") VALUES (?, ?, ?, ?, ?, ?)",
              ItemColumns.append(item, learner, next, sql.now()));
          return true;
        });
  }

  private Optional<Variant> chosen(long learner, Item item, long since) {
    return sql.find(
        VariantColumn::read,
        "SELECT variant FROM chosen_variants" + OWN + " AND chosen_at >= " + since,
        ItemColumns.append(item, learner));
  }

  private Optional<Variant> answered(String which, long learner, Item item, String condition) {
    return sql.find(
            Long.class,
            "SELECT " + which + " FROM answers" + OWN + condition,
            ItemColumns.append(item, learner))
        .flatMap(
            id -> sql.find(VariantColumn::read, "SELECT variant FROM answers WHERE id = ?", id));
  }

  private long seedOf(long learner) {
    return sql.find(Long.class, "SELECT variant_seed FROM learners WHERE id = ?", learner)
        .orElse(learner);
  }
}
