package org.lectern.web.browser;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.browser.simulated.ModuleBundler;
import org.lectern.grader.runtime.browser.simulated.ScriptBrowser;

/** Runs answers in Chromium for the grader's own tests. Playwright answers every request. */
record ChromiumTabs(BrowserContext context) implements ScriptBrowser {
  private static final String ADDRESS = "https://site.test/";

  /**
   * Chromium reads a response in tasks of its own, so a command that ran a timer waits a little.
   */
  private static final String DRIVER =
      """
      {
        const later = setTimeout.bind(window), Promised = Promise, obey = %s(%s);
        window.obeyTests = async (request) => {
          const reply = obey(request);
          await new Promised((done) => later(done, reply.includes('"value",true') ? 10 : 0));
          return reply;
        };
      }""";

  @Override
  public Tab open(String code, @Nullable String html, String early) {
    Page page = context.newPage();
    page.addInitScript(DRIVER.formatted(ModuleBundler.of("driver/in-browser.js", "start"), early));
    String document = "<!DOCTYPE html>" + (html == null ? "" : html);
    AtomicBoolean loaded = new AtomicBoolean();
    page.route(
        "**/*",
        route -> {
          if (route.request().url().equals(ADDRESS + ANSWER_FILE)) {
            serve(route, "text/javascript", code);
          } else if (loaded.compareAndSet(false, true)) {
            serve(route, "text/html", document + "<script src=" + ANSWER_FILE + "></script>");
          } else {
            // With no content, a sent form leaves the page where it is.
            route.fulfill(new Route.FulfillOptions().setStatus(204));
          }
        });
    page.navigate(ADDRESS);
    return new ChromiumTab(page);
  }

  private static void serve(Route route, String type, String body) {
    route.fulfill(new Route.FulfillOptions().setContentType(type + ";charset=UTF-8").setBody(body));
  }

  private record ChromiumTab(Page page) implements Tab {
    @Override
    public String send(String request) {
      return (String) page.evaluate("request => obeyTests(request)", request);
    }

    @Override
    public @Nullable String missingFeature() {
      return null;
    }

    @Override
    public void close() {
      page.close();
    }
  }
}
