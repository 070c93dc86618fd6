package org.lectern.grader.kind.jsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.container.jsp.PastedJsp;
import org.lectern.grader.runtime.container.jsp.RenderedPage;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** The verdict on an answer whose page differs from the solution's on one model. */
record JspFeedback(ViewModel model, RenderedPage expected, RenderedPage actual) {
  private static final int LINES_BEFORE = 4;
  private static final int LINES_SHOWN = 14;
  private static final int MAX_LINE = 200;
  private static final Pattern HALF_EXPRESSION = Pattern.compile("[$][a-z(]|[{][a-z]");
  private static final Pattern LINK_WITH_QUERY =
      Pattern.compile(" (?:href|src|action)=\"[^\"]*\\?");

  /**
   * Builds the verdict.
   *
   * @param onlyWithMarkup whether the pages agree once the model's texts hold no markup
   */
  Verdict verdict(boolean samplePasses, boolean onlyWithMarkup) {
    String opening =
        samplePasses ? "Your page is right for the sample model, but not for every model. " : "";
    Failure failure = actual.failure();
    if (failure != null) {
      return failure.status() == Status.INCORRECT
          ? incorrect(
              opening
                  + (samplePasses ? "It" : "Your page")
                  + " stops with an error.\n\n"
                  + failure.message(),
              "",
              actual.note(),
              failure.position())
          : Verdict.of(failure);
    }
    HtmlOutline wanted = new HtmlOutline(expected.html());
    HtmlOutline got = new HtmlOutline(JspSolution.groupedLike(expected, actual).html());
    int first = Arrays.mismatch(wanted.keys().toArray(), got.keys().toArray());
    String pages =
        "\n\nThe page should be:\n"
            + excerpt(wanted, first)
            + "\n\nYours is:\n"
            + excerpt(got, first);
    Optional<RenderedPage.Unescaped> unescaped =
        actual.unescaped().stream()
            .filter(
                value ->
                    onlyWithMarkup && count(actual, value.text()) > count(expected, value.text()))
            .findFirst();
    if (unescaped.isPresent()) {
      RenderedPage.Unescaped value = unescaped.get();
      return incorrect(
          opening
              + "On line "
              + value.line()
              + ", "
              + value.source()
              + " writes text unescaped, so the browser takes it for HTML. Whoever supplies that text could put a script on your page.",
          pages,
          "Write text with <c:out value=\"...\"/> or fn:escapeXml, and put it in a link with <c:param>.",
          new Position(value.line(), 1));
    }
    String advice = onlyWithMarkup ? subtleDifference(wanted, first) : actual.note();
    if (!samplePasses) {
      opening =
          first > 0
              ? "Your page is right as far as " + quoted(wanted, first - 1) + ". "
              : "Your page differs from the start. ";
    }
    return incorrect(opening + difference(wanted, got, first), pages, advice, null);
  }

  private static String subtleDifference(HtmlOutline wanted, int first) {
    return "It differs only when a text holds characters such as < and &. "
        + (first < wanted.lines().size()
                && LINK_WITH_QUERY.matcher(wanted.lines().get(first)).find()
            ? "An address has its own codes for them: build it with <c:url> and <c:param>."
            : "Escape each text exactly once, and put double quotes around an attribute that holds one.");
  }

  private Verdict incorrect(
      String summary, String pages, String advice, @Nullable Position position) {
    String text = "With this model:\n" + model.json().indent(2).stripTrailing() + pages;
    return new Verdict(
        Status.INCORRECT,
        0,
        summary,
        new Counterexample(model.json(), text, List.of(), List.of()),
        advice,
        position,
        List.of());
  }

  private static int count(RenderedPage page, String text) {
    return (page.html().length() - page.html().replace(text, "").length()) / text.length();
  }

  private static String difference(HtmlOutline wanted, HtmlOutline got, int first) {
    if (first >= got.lines().size()) {
      return "It ends where " + quoted(wanted, first) + " should come.";
    }
    if (first >= wanted.lines().size()) {
      return "It has " + quoted(got, first) + " where it should end.";
    }
    String right = wanted.keys().get(first);
    String wrong = got.keys().get(first);
    return "It has %s where %s should be.%s"
        .formatted(quoted(got, first), quoted(wanted, first), subtleDifference(right, wrong));
  }

  /** Names a difference that is hard to see. */
  private static String subtleDifference(String right, String wrong) {
    if (right.equalsIgnoreCase(wrong)) {
      return " They differ only in capital letters.";
    } else if (right.replace(" ", "").equals(wrong.replace(" ", ""))) {
      return " They differ only in spaces.";
    }
    if (HALF_EXPRESSION.matcher(wrong).find() && !HALF_EXPRESSION.matcher(right).find()) {
      return " To show a value, write a dollar sign and both braces, with no space between: ${name}.";
    }
    return PastedJsp.lookalike(right).isEmpty()
        ? (" " + PastedJsp.lookalike(wrong)).stripTrailing()
        : "";
  }

  private static String quoted(HtmlOutline page, int index) {
    String line = shortened(page.lines().get(index).strip());
    return line.startsWith("<") ? line : "\"" + line + "\"";
  }

  private static String excerpt(HtmlOutline page, int first) {
    List<String> lines = page.lines();
    if (lines.isEmpty()) {
      return "  (empty)";
    }
    int from = Math.max(0, first - LINES_BEFORE);
    int to = Math.min(lines.size(), from + LINES_SHOWN);
    return IntStream.range(from, to)
        .mapToObj(i -> (i == first ? "> " : "  ") + shortened(lines.get(i)))
        .collect(
            Collectors.joining(
                "\n", from > 0 ? "  ...\n" : "", to < lines.size() ? "\n  ..." : ""));
  }

  private static String shortened(String line) {
    return line.length() > MAX_LINE ? line.substring(0, MAX_LINE) + "..." : line;
  }
}
