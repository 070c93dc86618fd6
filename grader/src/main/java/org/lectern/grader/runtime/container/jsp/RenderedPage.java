package org.lectern.grader.runtime.container.jsp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Failure;

/**
 * What a page made of one model.
 *
 * @param html all that was written, up to the failure if there is one
 * @param unescaped the values with characters of markup that were written as they are
 * @param note a likely mistake that was noticed on the way, or empty
 */
public record RenderedPage(
    String html, @Nullable Failure failure, List<Unescaped> unescaped, String note) {
  /** The text that {@code source} wrote on a line of the page. */
  public record Unescaped(int line, String source, String text) {}
}
