package org.lectern.grader.author.check;

import java.util.List;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.Markdown;

/** Finds relative links in a task or question. They break, since it can be shown on any page. */
final class LinkCheck {
  private LinkCheck() {}

  static List<CourseProblem> of(FileLocation place, String markdown) {
    return Markdown.links(markdown).stream()
        .filter(address -> !address.matches("(?i)https?://.*"))
        .map(
            address ->
                new CourseProblem(
                    place,
                    "the link to " + address + " works only in a lesson's text. Move it there."))
        .toList();
  }
}
