package org.lectern.grader.runtime.browser.headless;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.jvm.run.FreshInstances;

/** Takes steps on a new copy of a site. It runs the site's code, so a budget must be open. */
public final class SiteReplay {
  private record Holder(int visitor, String field) {}

  private final SiteTestRun run;
  private final Map<Integer, Browser> browsers = new HashMap<>();
  private final Map<Holder, String> tokens = new HashMap<>();

  public SiteReplay(FreshInstances copies, SiteDeployment deployment, ParsedPages pages) {
    run = new SiteTestRun(copies, deployment, pages::parse);
  }

  /** Returns the page on which the visitor ends up, if the step is a request. */
  public @Nullable Page take(SiteStep step) {
    BrowserState state = stateOf(step.visitor());
    if (step instanceof SiteStep.Send send) {
      state.go(unused -> send.request().map(field -> withToken(field, send.visitor())));
      return state.shown();
    } else if (step instanceof SiteStep.SetCookie cookie) {
      state.setCookie(cookie.name(), cookie.value());
    } else if (step instanceof SiteStep.CopyCookie copy) {
      String value = stateOf(copy.owner()).cookies().value(copy.name());
      if (value != null) {
        state.setCookie(copy.name(), copy.damage().applyTo(value));
      }
    } else if (step instanceof SiteStep.SetHeader header) {
      state.setHeader(header.name(), header.value());
    } else if (step instanceof SiteStep.Wait wait) {
      run.site().pass(wait.time());
    } else {
      state.restart();
    }
    return null;
  }

  private BrowserState stateOf(int visitor) {
    return run.stateOf(browsers.computeIfAbsent(visitor, unused -> new Browser()));
  }

  /** A visitor who was never given a token sends none. */
  private @Nullable FormControl withToken(FormControl field, int sender) {
    if (!(field.value() instanceof FormToken token)) {
      return field;
    }
    Holder holder = new Holder(Objects.requireNonNullElse(token.owner(), sender), field.name());
    String text = tokens.compute(holder, this::latestToken);
    return text == null ? null : new FormControl(field.name(), token.damage().applyTo(text), true);
  }

  private @Nullable String latestToken(Holder holder, @Nullable String known) {
    List<Page> pages = stateOf(holder.visitor()).received();
    for (int i = pages.size() - 1; i >= 0; i--) {
      String body = pages.get(i).body();
      // Parsing a page takes longer than serving it.
      if (known != null && body.contains(known)) {
        return known;
      }
      List<String> found =
          body.contains(holder.field())
              ? PageContents.hidden(pages.get(i), holder.field())
              : List.of();
      if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    return known;
  }
}
