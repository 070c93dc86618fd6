package org.lectern.web.learn.question;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.learn.result.VerdictView;
import org.lectern.web.learn.sample.DialectView;
import org.lectern.web.store.classes.ExamHold;

/**
 * A question as one learner sees it, with their last response filled in.
 *
 * @param version goes back with the response, to tell whether the question has changed since
 * @param form {@code radio}, {@code checkbox}, {@code text}, {@code number}, {@code output}, {@code
 *     order}, {@code match}, {@code essay} or {@code hidden}; it decides which of the other parts
 *     are used
 * @param exam the exam that holds it, if any; only that exam's page shows the card whole
 */
public record QuestionCard(
    String id,
    String version,
    String promptHtml,
    String form,
    List<Option> options,
    List<String> lines,
    List<ItemToMatch> items,
    @Nullable Listing listing,
    String typed,
    boolean solved,
    @Nullable VerdictView feedback,
    @Nullable ExamHold exam) {

  /** An option is known to the page only by its place in the shuffled list. */
  public record Option(String html, boolean chosen) {}

  /** An item of a matching question, with every match that it could have. */
  public record ItemToMatch(String html, List<Match> matches) {}

  /** {@code place} is that of the pair in the shuffled list. */
  public record Match(int place, String text, boolean chosen) {}

  /** The code whose output is to be predicted. */
  public record Listing(String language, DialectView dialect, String code) {}

  /** The card's id in the page. */
  public String anchor() {
    return "question:" + UrlPaths.encode(id);
  }
}
