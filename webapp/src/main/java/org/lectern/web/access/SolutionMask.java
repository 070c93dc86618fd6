package org.lectern.web.access;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;
import org.lectern.grader.course.Exercise;

/** Hides copies of the solutions that are withheld from one visitor. It lasts for one request. */
public final class SolutionMask {
  private static final String NOTICE = "/* Hidden for now: this answers an assigned exercise. */";

  private final Function<String, Map<String, SortedSet<Integer>>> copies;
  private final Predicate<String> isWithheld;
  private final Map<String, Boolean> withheld = new HashMap<>();

  SolutionMask(
      Function<String, Map<String, SortedSet<Integer>>> copies, Predicate<String> isWithheld) {
    this.copies = copies;
    this.isWithheld = isWithheld;
  }

  /** Whether one of the course's texts holds such a copy. */
  public boolean hides(String text) {
    return !hiddenLines(text).isEmpty();
  }

  /** Whether the script that makes this exercise's database holds such a copy. */
  public boolean hidesSampleOf(Exercise setting) {
    return setting.database().byFile().values().stream().anyMatch(this::hides);
  }

  /** The code, with a comment in place of each run of copied lines. */
  public String code(String text) {
    Set<Integer> hidden = hiddenLines(text);
    if (hidden.isEmpty()) {
      return text;
    }
    List<String> lines = text.lines().toList();
    StringBuilder shown = new StringBuilder();
    for (int line = 0; line < lines.size(); line++) {
      if (!hidden.contains(line)) {
        shown.append(lines.get(line)).append('\n');
      } else if (!hidden.contains(line - 1)) {
        shown.append(NOTICE).append('\n');
      }
    }
    return shown.toString();
  }

  /** The same, for the code in some HTML. */
  public String html(String html) {
    Document page = Jsoup.parseBodyFragment(html);
    List<TextNode> copied =
        page.nodeStream(TextNode.class).filter(node -> hides(node.getWholeText())).toList();
    if (copied.isEmpty()) {
      return html;
    }
    copied.forEach(node -> node.text(code(node.getWholeText())));
    page.outputSettings().prettyPrint(false);
    return page.body().html();
  }

  private Set<Integer> hiddenLines(String text) {
    Set<Integer> hidden = new HashSet<>();
    copies
        .apply(text)
        .forEach(
            (id, lines) -> {
              if (withheld.computeIfAbsent(id, isWithheld::test)) {
                hidden.addAll(lines);
              }
            });
    return hidden;
  }
}
