package org.lectern.web.learn.review;

import java.util.List;
import org.lectern.web.http.PageLink;
import org.lectern.web.learn.question.QuestionCard;

/**
 * One session of a learner's review.
 *
 * @param early whether these questions are practised before they are due
 * @param moreEarly the value of {@code ?early} that gives the next of them, or empty if none is
 *     left
 * @param nextWait how long until the first of those to come is due
 * @param givenUp the exercises whose solution was opened and that are still unsolved
 */
public record ReviewPage(
    int due,
    int coming,
    int learned,
    boolean early,
    String moreEarly,
    List<Turn> turns,
    String nextWait,
    List<PageLink> givenUp) {

  /** A question, blank again, and the lesson that teaches it. */
  public record Turn(QuestionCard card, PageLink lesson) {}
}
