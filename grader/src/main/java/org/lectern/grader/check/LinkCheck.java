package org.lectern.grader.check;

import java.util.List;
import org.lectern.grader.course.Markdown;
import org.lectern.grader.course.Place;
import org.lectern.grader.course.Problem;

/** A task or a question can be shown on any page, so a relative link in it would lead nowhere. */
final class LinkCheck {
  private LinkCheck() {}

  static List<Problem> of(Place place, String markdown) {
    return Markdown.links(markdown).stream()
        .filter(address -> !address.matches("(?i)https?://.*"))
        .map(
            address ->
                new Problem(
                    place,
                    "the link to " + address + " works only in a lesson's text. Move it there."))
        .toList();
  }
}
