package org.lectern.grader.runtime.browser.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One visitor, with cookies of their own. It follows redirects, and runs no scripts. */
public final class Browser {
  /** Asks for a path, with any query. Fields are names and values in turn, and join the query. */
  public Page get(String target, Object... fields) {
    return go(state -> BrowserRequest.get(target, FormControl.of(fields)));
  }

  /** Sends a form without looking at any page first, as a forger could. */
  public Page post(String target, Object... fields) {
    List<FormControl> entries = FormControl.of(fields);
    boolean uploads =
        entries.stream().anyMatch(entry -> entry.value() instanceof SiteTestHelpers.Upload);
    return go(state -> BrowserRequest.post(target, entries, uploads));
  }

  /** Repeats the last request for the page that is shown, even a POST. */
  public Page reload() {
    return go(BrowserState::last);
  }

  /** The value of a cookie that this browser holds, or null. */
  public @Nullable String cookie(String name) {
    return SiteTestRun.current().stateOf(this).cookies().value(name);
  }

  public void setCookie(String name, String value) {
    note(SiteTestRun.current().cookieStep(this, name, value));
    SiteTestRun.current().act(run -> run.stateOf(this).setCookie(name, value));
  }

  /** Sends a header with every later request. */
  public void setHeader(String name, String value) {
    note(new SiteStep.SetHeader(SiteTestRun.current().numberOf(this), name, value));
    SiteTestRun.current().act(run -> run.stateOf(this).setHeader(name, value));
  }

  /** Sends these with every later request, by Basic authentication. */
  public void authenticate(String user, String password) {
    setHeader(
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
  }

  /** Closes and reopens the browser, which keeps only the cookies that have a maximum age. */
  public void restart() {
    note(new SiteStep.Restart(SiteTestRun.current().numberOf(this)));
    SiteTestRun.current().act(run -> run.stateOf(this).restart());
  }

  private static void note(SiteStep step) {
    SiteTestRun.current().recorded().add(step, null);
  }

  Page go(Function<BrowserState, BrowserRequest> request) {
    SiteTestRun current = SiteTestRun.current();
    current.act(run -> run.stateOf(this).go(request));
    return current.stateOf(this).shown();
  }
}
