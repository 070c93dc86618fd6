package org.lectern.grader.kind.servlet.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.browser.headless.Page;
import org.lectern.grader.runtime.browser.headless.PageContents;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.RequestTargets;

/**
 * What the task fixes of one response of the solution. Wording outside the author's selectors is
 * not part of it, nor is markup, the kind of a redirect, or its query.
 *
 * @param redirect the path at which the visitor ends up, if they were sent elsewhere
 * @param texts by selector; empty if the page's text is open
 */
record SeenPage(
    int status,
    @Nullable String redirect,
    String type,
    String body,
    boolean garbled,
    Map<String, List<String>> texts) {
  private static final String HTML = "text/html";
  private static final int MAX_SHOWN = 160;
  private static final int BEFORE = 40;

  static SeenPage of(Page page, List<String> selectors) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    // An error page is worded by the container or the learner, unless it is the form once more.
    if (page.status() < 400 || page.has("form")) {
      selectors.forEach(selector -> texts.put(selector, read(page, selector)));
    }
    return new SeenPage(
        page.status(), redirect(page), type(page), page.body(), isGarbled(page), texts);
  }

  Optional<Mismatch> mismatch(Page page) {
    if (status != page.status() || !Objects.equals(redirect, redirect(page))) {
      return Optional.of(
          new Mismatch(
              Mismatch.WRONG_STATUS,
              outcome(status, redirect),
              outcome(page.status(), redirect(page))));
    } else if (!texts.isEmpty() && !type.equals(type(page))) {
      return Optional.of(new Mismatch("sends the wrong content type", type, type(page)));
    } else if (!garbled && isGarbled(page)) {
      return Optional.of(
          new Mismatch(
              "sends letters beyond ASCII and names no charset, so a browser shows others",
              "Content-Type: text/html;charset=UTF-8",
              page.type().isEmpty() ? "no Content-Type" : "Content-Type: " + page.type()));
    } else if (texts.isEmpty() || body.equals(page.body())) {
      return Optional.empty();
    }
    for (Map.Entry<String, List<String>> wanted : texts.entrySet()) {
      List<String> found = read(page, wanted.getKey());
      if (!found.equals(wanted.getValue())) {
        String one = String.join(" | ", wanted.getValue());
        String other = String.join(" | ", found);
        int from = Arrays.mismatch(one.toCharArray(), other.toCharArray()) - BEFORE;
        return Optional.of(
            new Mismatch("shows the wrong text", excerpt(one, from), excerpt(other, from)));
      }
    }
    return Optional.empty();
  }

  /** What is not HTML has no elements, and is read whole. */
  private static List<String> read(Page page, String selector) {
    String type = type(page);
    if (type.equals(HTML)) {
      return PageContents.read(page, selector);
    } else if (type.endsWith("json")) {
      return List.of(page.body().replaceAll("(\"(?:[^\"\\\\]++|\\\\.)*+\")|\\s+", "$1"));
    } else if (type.startsWith("text/")) {
      return List.of(page.body().strip().replaceAll("\\s+", " "));
    }
    byte[] bytes = page.bytes();
    return List.of(bytes.length + " bytes with the checksum " + Arrays.hashCode(bytes));
  }

  /** Tomcat names a charset only if a servlet sets a type and then uses the writer. */
  private static boolean isGarbled(Page page) {
    return type(page).equals(HTML)
        && !String.valueOf(page.header("Content-Type")).contains("charset")
        && page.body().chars().anyMatch(letter -> letter > '~')
        && !page.has("meta[charset], meta[content*=charset]");
  }

  private static String type(Page page) {
    return page.type().isEmpty() ? HTML : page.type();
  }

  private static @Nullable String redirect(Page page) {
    return page.redirected() ? RequestTargets.path(page.address()) : null;
  }

  private static String outcome(int status, @Nullable String redirect) {
    String line = "status " + HttpStatuses.line(status);
    return redirect == null
        ? line
        : "a redirect to " + redirect + (status == 200 ? "" : ", then " + line);
  }

  private static String excerpt(String text, int from) {
    int start = text.length() <= MAX_SHOWN ? 0 : Math.max(0, from);
    int end = Math.min(text.length(), start + MAX_SHOWN);
    return text.isEmpty()
        ? "(nothing)"
        : (start > 0 ? "..." : "")
            + text.substring(start, end)
            + (end < text.length() ? "..." : "");
  }
}
