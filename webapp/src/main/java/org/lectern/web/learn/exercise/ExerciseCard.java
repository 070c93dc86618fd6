package org.lectern.web.learn.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Kind;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.learn.frame.FrameFiles;
import org.lectern.web.learn.result.VerdictView;
import org.lectern.web.learn.sample.DialectView;
import org.lectern.web.learn.sample.ExpectedColumns;
import org.lectern.web.learn.sample.SampleDatabase;
import org.lectern.web.store.classes.ExamHold;

/**
 * An exercise as one learner sees it. It holds no solution, test, or hint not yet asked for.
 *
 * @param gaveUp whether the learner opened the solution before solving it
 * @param startAddress where trying its page begins; empty if it makes none
 * @param code what the editor opens with: the last answer, or else the starter
 * @param project null unless the editor has a tab for each file
 * @param exam the exam that holds it, if any; only that exam's page shows the card whole
 */
public record ExerciseCard(
    String id,
    String title,
    Kind kind,
    DialectView dialect,
    String taskHtml,
    SampleDatabase sample,
    List<ExpectedColumns> expected,
    FrameFiles files,
    String startAddress,
    String starter,
    String code,
    @Nullable ProjectView project,
    boolean readsInput,
    List<Hint> hints,
    boolean moreHints,
    boolean solved,
    boolean gaveUp,
    @Nullable VerdictView feedback,
    @Nullable ExamHold exam) {

  /** The card's id in the page. */
  public String anchor() {
    return "exercise:" + UrlPaths.encode(id);
  }
}
