package org.lectern.web.learn.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.lectern.grader.course.Block;
import org.lectern.web.learn.exercise.ExerciseCard;
import org.lectern.web.learn.question.QuestionCard;

/**
 * A line of a lesson's outline.
 *
 * @param task whether it can be solved, which a heading cannot
 */
public record OutlineEntry(String anchor, String text, boolean task, boolean solved) {
  private static final Pattern HEADING = Pattern.compile("<h2 id=\"([^\"]*)\">(.*?)</h2>");

  static List<OutlineEntry> outline(List<LessonView.Part> parts) {
    List<OutlineEntry> outline = new ArrayList<>();
    int questions = 0;
    for (LessonView.Part part : parts) {
      if (part.content() instanceof Block.Prose prose) {
        outline.addAll(headings(prose));
      } else if (part.content() instanceof ExerciseCard card) {
        outline.add(new OutlineEntry(card.anchor(), card.title(), true, card.solved()));
      } else if (part.content() instanceof QuestionCard card) {
        outline.add(
            new OutlineEntry(card.anchor(), "Question " + ++questions, true, card.solved()));
      }
    }
    return outline;
  }

  /** Prose is HTML that Lectern itself rendered, so its headings have one known shape. */
  private static List<OutlineEntry> headings(Block.Prose prose) {
    return HEADING
        .matcher(prose.html())
        .results()
        .map(found -> new OutlineEntry(found.group(1), text(found.group(2)), false, false))
        .toList();
  }

  private static String text(String html) {
    return html.replaceAll("<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }
}
