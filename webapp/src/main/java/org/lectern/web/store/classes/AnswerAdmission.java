package org.lectern.web.store.classes;

import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.web.store.scoring.AssignmentAccess;
import org.lectern.web.store.scoring.AttemptLog;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;

/** Applies the rules of assignments, pools and variants to an answer that is being stored. */
public record AnswerAdmission(AssignmentRules rules, Function<Item, Variants> variants)
    implements Answers.Admission {
  @Override
  public @Nullable Long admit(long learner, Item item, @Nullable Long page, Instant arrival) {
    Long assignment = rules.admit(learner, item, page, arrival);
    new TaskPools(rules.sql()).keepFor(learner, item, arrival);
    return isOutsideItsClass(learner, item, arrival)
        ? Long.valueOf(AttemptLog.PRACTICE)
        : assignment;
  }

  /** Someone could be one guest after another until the variant suits them, and then log in. */
  private boolean isOutsideItsClass(long learner, Item item, Instant arrival) {
    if (!variants.apply(item).varies()) {
      return false;
    }
    AssignmentAccess access = rules.claims(learner, item);
    return access.own().isEmpty() && access.embargo(arrival).isPresent();
  }

  @Override
  public Variant variant(long learner, Item item, Instant arrival) {
    return new LearnerVariants(rules.sql()).at(arrival, learner, item, variants.apply(item));
  }
}
