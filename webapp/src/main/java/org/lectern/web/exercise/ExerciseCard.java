package org.lectern.web.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.web.frame.Stage;
import org.lectern.web.http.Address;
import org.lectern.web.result.Feedback;
import org.lectern.web.sample.Sample;
import org.lectern.web.sample.Shape;

/**
 * An exercise as one learner sees it. It holds no solution, test, or hint not yet asked for.
 *
 * @param gaveUp whether the learner opened the solution before solving it
 * @param liveStart where trying its page begins; empty if it makes none
 * @param code what the editor opens with: the last answer, or else the starter
 */
public record ExerciseCard(
    String id,
    String title,
    String kind,
    String taskHtml,
    Sample sample,
    List<Shape> expected,
    Stage stage,
    String liveStart,
    String starter,
    String code,
    boolean readsInput,
    List<Hint> hints,
    boolean moreHints,
    boolean solved,
    boolean gaveUp,
    @Nullable Feedback feedback) {

  /** The card's id in the page. */
  public String anchor() {
    return "exercise:" + Address.encode(id);
  }
}
