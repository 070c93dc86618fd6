package org.lectern.grader.runtime.browser.simulated;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;

/**
 * Puts an answer in a function, so that it can run again in a window where it has run before. That
 * is done only for code that plainly behaves the same there. Any doubt costs a new window. A window
 * never serves two answers, so code that hides what it does can meet only its own state.
 */
public final class ReloadableScript {
  private static final Pattern REACHES_BUILT_INS =
      Pattern.compile(
          "\\b(?:prototype|__proto__|globalThis|self|top|parent|frames|defaultView|eval|Function"
              + "|Reflect|definePropert(?:y|ies)|[gs]etPrototypeOf|freeze|seal|preventExtensions"
              + "|delete|arguments|use strict|window(?!\\.(?:\\w+EventListener|set\\w+|clear\\w+|fetch)\\())\\b"
              + "|\\.constructor|^#!");

  /** A name that is declared as a property of the window, assigned to, or given a member. */
  private static final Pattern CHANGED_NAME =
      Pattern.compile(
          "(?<![.\\w$])(?:(?:var|function)[\\s*]++|assign\\(\\s*+|(?<!let |const )"
              + "(?=[\\w$]++(?:\\.[\\w$]++|\\[[^\\]\\n]{0,80}+]){0,8}+\\s*+[-+|&?]{0,2}=(?![=>])))([\\w$]++)");

  private static final Pattern DECLARED_NAME =
      Pattern.compile("\\b(?:var|let|const|function|class)[\\s*]++([\\w$]++)");

  /** Names of the window's that a reload puts back, whatever was assigned to their members. */
  private static final List<String> RESTORED =
      List.of("document", "event", "localStorage", "sessionStorage");

  private ReloadableScript() {}

  /** Whether code leaves the built-in objects alone. */
  public static boolean leavesBuiltInsAlone(String code) {
    return !REACHES_BUILT_INS.matcher(code).find()
        && CHANGED_NAME
            .matcher(code)
            .results()
            .noneMatch(
                found ->
                    BrowserFeatures.has("Window", found.group(1))
                        && !(RESTORED.contains(found.group())
                            && code.startsWith(".", found.end())));
  }

  /** A function that runs the scripts. It takes {@code enter} of browser/window.js. */
  static Optional<Source> of(String answer, List<String> pageScripts) {
    String before = String.join("\n;", pageScripts);
    if (!leavesBuiltInsAlone(answer)
        || !leavesBuiltInsAlone(before)
        || usedAsGlobal(answer, before)) {
      return Optional.empty();
    }
    String head =
        "(function () {"
            + before.replaceAll("\\R", "\n")
            + "\n;(function () { arguments[0](function () { return eval(arguments[0]); });\n";
    return Optional.of(
        GraalContexts.source(
            ScriptBrowser.ANSWER_FILE + "+" + head.lines().count(),
            head + answer + "\n})(arguments[0]); })"));
  }

  /** The line as its author counts it, or 0. The name of a source says how many stand before. */
  static int lineOf(SourceSection place) {
    String name = place.getSource().getName();
    int plus = name.matches(".*\\+\\d{1,9}") ? name.lastIndexOf('+') : -1;
    return Math.max(
        0, place.getStartLine() - (plus < 0 ? 0 : Integer.parseInt(name.substring(plus + 1))));
  }

  /** Inside a function, the answer's names are neither the window's nor in reach of the page. */
  private static boolean usedAsGlobal(String answer, String pageScripts) {
    return (answer.contains("this.") || !pageScripts.isEmpty())
        && DECLARED_NAME
            .matcher(answer)
            .results()
            .anyMatch(
                found ->
                    pageScripts.contains(found.group(1))
                        || (found.group().matches("(?s)(var|function).*")
                            && answer.contains("this." + found.group(1))));
  }
}
