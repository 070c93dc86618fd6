package org.lectern.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ViewportSize;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Holds a page, as it stands, to WCAG 2.2 AA and to axe-core's best practices. */
final class Axe {
  private static final int NARROWEST = 320;
  private static final String SOURCE = source();

  /** Frames are left out: what is in one is the learner's own page. */
  private static final String VIOLATIONS =
      """
      async () => {
        const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
        const options = { runOnly, iframes: false, preload: false, resultTypes: ["violations"] };
        const { violations } = await axe.run(options);
        return violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`)).join("\\n");
      }""";

  private Axe() {}

  /** Checks the light theme at the page's own width, and the dark one on the narrowest phone. */
  static void check(Page page) {
    ViewportSize size = page.viewportSize();
    page.evaluate(SOURCE);
    checkIn(page, ColorScheme.LIGHT);
    page.setViewportSize(NARROWEST, size.height);
    checkIn(page, ColorScheme.DARK);
    assertThat(page.evaluate("document.documentElement.scrollWidth"))
        .as("the width of %s on a phone", page.url())
        .isEqualTo(NARROWEST);
    page.setViewportSize(size.width, size.height);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
  }

  private static void checkIn(Page page, ColorScheme theme) {
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
    // An editor lays itself out anew in the frame after a change of width.
    page.evaluate(
        "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    List<String> violations = page.evaluate(VIOLATIONS).toString().lines().toList();
    assertThat(violations).as("%s in the %s theme", page.url(), theme).isEmpty();
  }

  private static String source() {
    try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
      return "() => {" + new String(script.readAllBytes(), UTF_8) + "\n}";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
