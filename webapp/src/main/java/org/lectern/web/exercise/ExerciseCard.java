package org.lectern.web.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.web.frame.Stage;
import org.lectern.web.http.Address;
import org.lectern.web.result.Feedback;

/**
 * An exercise as one learner sees it. It holds no solution, test, or hint not yet asked for.
 *
 * @param liveStart where trying its page begins; empty if it makes none
 * @param code what the editor opens with: the last answer, or else the starter
 */
public record ExerciseCard(
    String id,
    String title,
    String kind,
    String taskHtml,
    List<Samples.Sample> samples,
    Stage stage,
    String liveStart,
    String starter,
    String code,
    boolean readsInput,
    List<Hint> hints,
    boolean moreHints,
    boolean solved,
    @Nullable Feedback feedback) {

  /** The card's id in the page. */
  public String anchor() {
    return "exercise:" + Address.encode(id);
  }
}
