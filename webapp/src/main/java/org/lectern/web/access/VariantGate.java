package org.lectern.web.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.Secret;
import org.lectern.web.store.classes.LearnerVariants;
import org.lectern.web.store.work.Item;

/** Finds the variant of a task that is a visitor's. */
public record VariantGate(Course course, LearnerVariants learners) {
  /** One who is no learner yet gets the variant that they will have as a guest. */
  public Variant of(Visitor visitor, Item item) {
    Variants variants = item.variantsIn(course);
    if (variants.isEmpty()) {
      return Variant.NONE;
    }
    return visitor
        .learner()
        .map(learner -> learners.of(learner, item, variants))
        .orElseGet(() -> LearnerVariants.inPractice(visitor.guestSeed(), item, variants));
  }

  /** The first variant for nobody. */
  public Variant of(Optional<Long> learner, Item item) {
    return learner
        .map(known -> learners.of(known, item, item.variantsIn(course)))
        .orElse(Variant.NONE);
  }

  /** The variant that a card's form is for. It refuses a form from a page that showed another. */
  public Variant posted(HttpServletRequest request, Item item) {
    Visitor visitor = Visitor.of(request);
    Optional<Long> absent = visitor.absentAccount();
    Variant variant = absent.isPresent() ? of(absent, item) : of(visitor, item);
    String key = key(item.variantsIn(course), variant);
    if (!PostedForm.of(request).all("variant").stream().allMatch(key::equals)) {
      throw new HttpException(
          409,
          "You have another variant now",
          "Copy what you wrote, reload the page, and read the task again. This did not count as an attempt.");
    }
    return variant;
  }

  /** Tells variants apart by the values that the task shows, so it gives no answer away. */
  public static String key(Variants variants, Variant variant) {
    return Secret.hash("variant", variants.shown(variant).toString()).substring(0, 16);
  }
}
