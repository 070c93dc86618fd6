package org.lectern.web.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A group of visitors in the chromium on the PATH. One browser serves all tests in this JVM, and
 * each visitor has cookies and storage of their own. Playwright downloads no browser.
 */
final class Chromium implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 60_000;
  private static final Browser BROWSER = launch();

  private final List<BrowserContext> visitors = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();

  private static Browser launch() {
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    return playwright
        .chromium()
        .launch(new BrowserType.LaunchOptions().setExecutablePath(onPath()));
  }

  private BrowserContext newContext() {
    BrowserContext context = BROWSER.newContext();
    visitors.add(context);
    return context;
  }

  private static Path onPath() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError("The browser tests need chromium on the PATH."));
  }

  /** A page with no cookies yet. */
  Page newVisitor() {
    Page page = newContext().newPage();
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error") || message.type().equals("warning")) {
            complaints.add(message.text());
          }
        });
    return page;
  }

  /** Somewhere for the grader to run answers. */
  ChromiumTabs tabs() {
    return new ChromiumTabs(newContext());
  }

  /** Script errors, failed loads and breaches of the Content-Security-Policy since last asked. */
  List<String> takeComplaints() {
    List<String> taken = List.copyOf(complaints);
    complaints.clear();
    return taken;
  }

  /** Closes the pages of this group, and forgets their complaints. */
  @Override
  public void close() {
    visitors.forEach(BrowserContext::close);
    visitors.clear();
    complaints.clear();
  }
}
