package org.lectern.grader.runtime.browser.simulated;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.grader.text.ResourceText;

/**
 * Joins one of our JavaScript modules, and all that it imports, into a plain script. Nothing in it
 * is global, so an answer can neither see its names nor hide the built-ins that it uses.
 */
public final class ModuleBundler {
  private static final URI FOLDER = URI.create("/org/lectern/grader/runtime/browser/simulated/");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]*\"(.+)\";$");
  private static final String BUILT_INS =
      """
      Array, BigInt, Boolean, Date, Error, JSON, Map, Math, Number, Object, Promise, Proxy, \
      RangeError, Reflect, RegExp, Set, String, Symbol, TypeError, DOMException, DOMParser, \
      Element, Event, FormData, Headers, InputEvent, KeyboardEvent, MouseEvent, PointerEvent, \
      Request, Response, URL, URLSearchParams, getComputedStyle, reportError""";

  private final Set<URI> included = new HashSet<>();
  private final StringBuilder modules = new StringBuilder();

  private ModuleBundler() {}

  /** An expression whose value is a function that the module exports. */
  public static String of(String module, String function) {
    ModuleBundler bundle = new ModuleBundler();
    bundle.include(FOLDER.resolve(module));
    return "(() => { \"use strict\"; const {%s} = globalThis; {\n%s\nreturn %s; } })()"
        .formatted(BUILT_INS, bundle.modules, function);
  }

  static String resource(String name) {
    return ResourceText.read(ModuleBundler.class, FOLDER.resolve(name).getPath());
  }

  private void include(URI module) {
    if (included.add(module)) {
      String text = resource(module.getPath());
      IMPORT.matcher(text).results().forEach(found -> include(module.resolve(found.group(1))));
      modules.append(IMPORT.matcher(text).replaceAll("").replace("\nexport ", "\n"));
    }
  }
}
