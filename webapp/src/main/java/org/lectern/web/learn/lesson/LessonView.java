package org.lectern.web.learn.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Kind;
import org.lectern.web.learn.frame.FrameFiles;
import org.lectern.web.learn.sample.DialectView;
import org.lectern.web.store.work.Progress;

/** A lesson as one learner sees it. */
public record LessonView(
    String id,
    String title,
    int chapterNumber,
    String chapterTitle,
    List<Part> parts,
    List<OutlineEntry> outline,
    Progress.Count count,
    @Nullable Neighbour previous,
    @Nullable Neighbour next) {

  /**
   * A block's content, and which it is: {@code prose}, {@code example}, {@code exercise} or {@code
   * question}.
   */
  public record Part(String type, Object content) {}

  /** An example without its setting. {@code names} are the tables and columns, for completion. */
  public record Snippet(
      String id,
      Kind kind,
      DialectView dialect,
      FrameFiles files,
      String startAddress,
      String names,
      String code,
      @Nullable String printedOutput) {}

  /** The lesson before or after. */
  public record Neighbour(String id, String title) {}
}
