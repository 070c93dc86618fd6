package org.lectern.web.learn.variant;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.VariantGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.AssignmentRules;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** What {@code variant.tag} shows to a learner, and {@code asked.tag} to staff. */
public final class VariantViews {
  private final Course course;
  private final ExerciseGate gate;
  private final Store store;

  /** {@code key} goes back with the card's requests, and names its draft. */
  public record Control(String key, boolean changeable) {}

  /** The task as an answer's learner read it. */
  public record Asked(String values, String taskHtml) {}

  public VariantViews(Course course, ExerciseGate gate, Store store) {
    this.course = course;
    this.gate = gate;
    this.store = store;
  }

  /** Null for a task without variants. */
  public @Nullable Control control(HttpServletRequest request, Item.Type type, String id) {
    Item item = gate.item(type, id);
    Variants variants = item.variantsIn(course);
    if (variants.isEmpty()) {
      return null;
    }
    Visitor visitor = Visitor.of(request);
    return new Control(
        VariantGate.key(variants, gate.variants().of(visitor, item)),
        variants.varies()
            && store.variants().mayChange(visitor.learner().orElse(AssignmentRules.NOBODY), item));
  }

  /** Null for an answer to a task without variants. The caller has checked who may see it. */
  public @Nullable Asked asked(long answerId) {
    return store.answers().find(answerId).flatMap(this::asked).orElse(null);
  }

  private Optional<Asked> asked(Answer answer) {
    Variants variants = answer.item().variantsIn(course);
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    Variant variant = variants.resolve(answer.variant());
    String id = answer.item().id();
    Optional<String> task =
        answer.item().type() == Item.Type.EXERCISE
            ? course.exercise(id).map(entry -> entry.in(variant).task())
            : course.question(id).map(question -> question.in(variant).prompt());
    Variant shown = variants.shown(variant);
    return task.map(
        text -> new Asked((shown.isEmpty() ? variant : shown).toString(), course.html(text)));
  }
}
