package org.lectern.grader.runtime.browser.simulated;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;

/** GraalJS, with the window and the document that the resources browser/ and dom/ build in it. */
public final class SimulatedBrowser implements ScriptBrowser {
  private static final int MAX_MARKUP_CHARACTERS = 32 << 20;

  private final GraalContexts contexts;
  private final Source window =
      GraalContexts.source("window.js", ModuleBundler.of("browser/window.js", "startWindow"));
  private final Source windowWithPage =
      GraalContexts.source("page.js", ModuleBundler.of("dom/page.js", "startPage"));

  public SimulatedBrowser(GraalContexts contexts) {
    this.contexts = contexts;
  }

  @Override
  public Tab open(String code, @Nullable String page, String early) {
    SimulatedTab tab = new SimulatedTab(code, page, early);
    try {
      tab.load();
      return tab;
    } catch (RuntimeException e) {
      tab.close();
      throw e;
    }
  }

  private final class SimulatedTab implements Tab {
    private final Context realm = contexts.create();
    private final Value lifeCycle;
    private final String code;
    private final List<String> pageScripts;
    private @Nullable Value again;
    private boolean reloadable = true;
    private @Nullable String missingFeature;
    private @Nullable String passedLimit;
    private long parsedCharacters;

    SimulatedTab(String code, @Nullable String page, String early) {
      this.code = code;
      pageScripts = page == null ? List.of() : MarkupParser.scripts(page);
      Value start = realm.eval(page == null ? window : windowWithPage);
      lifeCycle = start.execute(host(), early, page);
    }

    private void load() {
      for (String script : pageScripts) {
        runScript(() -> realm.eval(GraalContexts.source("page.html", script)));
      }
      runScript(() -> realm.eval(GraalContexts.source(ANSWER_FILE, code)));
      finishLoading();
    }

    @Override
    public boolean reload(String early) {
      if (reloadable && again == null) {
        again = ReloadableScript.of(code, pageScripts).map(this::function).orElse(null);
      }
      Value scripts = again;
      if (!reloadable || scripts == null) {
        return false;
      }
      realm.resetLimits();
      missingFeature = null;
      parsedCharacters = 0;
      invoke("reset", early);
      runScript(() -> scripts.execute(lifeCycle.getMember("enter")));
      finishLoading();
      return true;
    }

    /** Null for a script that cannot stand in a function. */
    private @Nullable Value function(Source source) {
      try {
        return GraalContexts.limited(() -> realm.eval(source));
      } catch (PolyglotException e) {
        if (!e.isSyntaxError()) {
          throw e;
        }
        return null;
      }
    }

    private void finishLoading() {
      invoke("parsed");
      invoke("loaded");
    }

    @Override
    public String send(String request) {
      return invoke("obey", request).asString();
    }

    @Override
    public @Nullable String missingFeature() {
      return missingFeature;
    }

    @Override
    public void close() {
      realm.close(true);
    }

    private void runScript(Supplier<Value> script) {
      try {
        GraalContexts.limited(script);
      } catch (PolyglotException e) {
        if (e.isInternalError()) {
          throw e;
        }
        // An error such as a name that is declared twice may not come again in a function.
        reloadable = false;
        invoke("reportError", Objects.<Object>requireNonNullElse(e.getGuestObject(), "an error"));
      }
    }

    private Value invoke(String step, Object... arguments) {
      Value result;
      try {
        result = GraalContexts.limited(() -> lifeCycle.invokeMember(step, arguments));
      } catch (PolyglotException e) {
        if (e.isInternalError()) {
          throw e;
        }
        throw new ScriptLimitException(
            "Your code broke a part of the browser that the tests need. Leave built-ins as they are.",
            0);
      }
      if (passedLimit != null) {
        throw new ScriptLimitException(passedLimit, 0);
      }
      return result;
    }

    /** The Host of browser/host.js. No function throws, so no Java object gets into the realm. */
    private ProxyObject host() {
      Map<String, ProxyExecutable> functions =
          Map.of(
              "inBrowsers", given -> BrowserFeatures.has(text(given[0]), text(given[1])),
              "interfaceOf", given -> BrowserFeatures.typeOf(text(given[0])),
              "parse", given -> parse(text(given[0]), text(given[1])),
              "missing", given -> noteMissing(text(given[0])),
              "tooMuchOutput",
                  given ->
                      passedLimit =
                          "Your code was stopped at the output limit of 64 KB. Look for a loop that prints without end.");
      return ProxyObject.fromMap(Map.copyOf(functions));
    }

    private String noteMissing(String feature) {
      missingFeature = Objects.requireNonNullElse(missingFeature, feature);
      return feature;
    }

    /** Steps are not counted in Java, so the work done there has a limit of its own. */
    private String parse(String markup, String context) {
      parsedCharacters += markup.length();
      if (parsedCharacters > MAX_MARKUP_CHARACTERS) {
        passedLimit = "Your code was stopped at the limit of 32 MB of HTML put into the page.";
      }
      // No text at all is not JSON, so the realm throws.
      return passedLimit != null || context.isBlank() ? "" : MarkupParser.parse(markup, context);
    }

    private static String text(Value value) {
      return value.isString() ? value.asString() : "";
    }
  }
}
