package org.lectern.web.browser;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.browser.simulated.ModuleBundler;
import org.lectern.grader.runtime.browser.simulated.ScriptBrowser;

/** Runs answers in Chromium for the grader's own tests. Playwright answers every request. */
final class ChromiumTabs implements ScriptBrowser {
  private static final String ADDRESS = "https://site.test/";

  /** Chromium reads a response in tasks of its own, so a command waits for those to end. */
  private static final String DRIVER =
      """
      window.startTests = (early) => {
        const Promised = Promise, { port1, port2 } = new MessageChannel();
        let reading = 0;
        for (const name of ["text", "json"]) {
          const read = Response.prototype[name];
          Response.prototype[name] = function () {
            reading++;
            return read.call(this).finally(() => reading--);
          };
        }
        const obey = %s(early);
        window.obeyTests = async (request) => {
          const reply = obey(request);
          do {
            await new Promised((done) => { port1.onmessage = done; port2.postMessage(0); });
          } while (reading > 0);
          return reply;
        };
        document.currentScript.remove();
      };
      window.runAnswer = (code) => {
        const script = document.createElement("script");
        script.text = code + "\\n//# sourceURL=answer.js";
        document.currentScript.replaceWith(script);
        script.remove();
      };"""
          .formatted(ModuleBundler.of("driver/in-browser.js", "start"));

  private final BrowserContext context;

  /** Going to an address is far quicker than opening a tab, and leaves as little behind. */
  private final Deque<ChromiumTab> idle = new ArrayDeque<>();

  ChromiumTabs(BrowserContext context) {
    this.context = context;
    context.addInitScript(DRIVER);
  }

  @Override
  public Tab open(String code, @Nullable String html, String early) {
    ChromiumTab tab = idle.isEmpty() ? new ChromiumTab() : idle.pop();
    tab.document =
        "<!DOCTYPE html><script>startTests(%s)</script>%s<script>runAnswer(%s)</script>"
            .formatted(inScript(early), html == null ? "" : html, inScript(quoted(code)));
    tab.page.navigate(ADDRESS);
    return tab;
  }

  private static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }

  private static String inScript(String json) {
    return json.replace("<", "\\u003c");
  }

  private final class ChromiumTab implements Tab {
    private final Page page = context.newPage();
    private final CDPSession session = context.newCDPSession(page);
    private @Nullable String document;

    ChromiumTab() {
      page.route("**/*", this::serve);
    }

    private void serve(Route route) {
      // With no content, a sent form leaves the page where it is.
      Route.FulfillOptions reply = new Route.FulfillOptions().setStatus(204);
      if (document != null && route.request().url().equals(ADDRESS)) {
        reply.setStatus(200).setContentType("text/html;charset=UTF-8").setBody(document);
        document = null;
      }
      route.fulfill(reply);
    }

    @Override
    public String send(String request) {
      JsonObject call = new JsonObject();
      call.addProperty("expression", "obeyTests(" + quoted(request) + ")");
      call.addProperty("awaitPromise", true);
      return session
          .send("Runtime.evaluate", call)
          .getAsJsonObject("result")
          .get("value")
          .getAsString();
    }

    @Override
    public @Nullable String missingFeature() {
      return null;
    }

    @Override
    public void close() {
      idle.push(this);
    }
  }
}
