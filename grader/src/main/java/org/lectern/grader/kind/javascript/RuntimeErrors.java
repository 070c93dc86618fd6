package org.lectern.grader.kind.javascript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.javascript.source.JavaScriptSource;
import org.lectern.grader.runtime.browser.simulated.BrowserFeatures;
import org.lectern.grader.text.Spelling;
import org.lectern.grader.verdict.Position;

/** Explains an error that the answer threw and nothing caught. */
final class RuntimeErrors {
  private static final Pattern NO_OBJECT =
      Pattern.compile("Cannot (read|set) property ['\"](.*)['\"] of (null|undefined)");
  private static final Pattern NOT_DEFINED = Pattern.compile("(\\S+) is not defined");
  private static final Pattern NOT_A_FUNCTION =
      Pattern.compile("(?s)(.*?)([\\w$]+) is not a function");
  private static final List<String> GLOBALS =
      List.of(
          "console document window alert prompt fetch Math Number String Array Object JSON Date parseInt parseFloat isNaN setTimeout setInterval clearInterval XMLHttpRequest true false null undefined"
              .split(" "));
  private static final List<String> METHODS =
      List.of(
          "log push pop shift unshift slice splice map filter reduce forEach find includes indexOf join split sort reverse trim toUpperCase toLowerCase toFixed toString charAt substring startsWith endsWith replace replaceAll floor round random parse stringify then json test add toggle preventDefault"
              .split(" "));

  /** Names from Java and PHP that a learner may try by habit. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "System", "To show a value, use console.log.",
          "Integer", "To turn text into a number, use Number(text).",
          "length", "length is a property, so write it without ().",
          "size", "An array's size is its length, written without ().",
          "equals", "Compare with ===.",
          "contains", "Strings and arrays have includes.",
          "forEach", "Only arrays and the list from querySelectorAll have forEach. Try for...of.",
          "map", "Only arrays have map. Array.from(list) makes one.",
          "addEventListener",
              "A list of elements has no addEventListener. Add one to each element.",
          "toFixed",
              "Only numbers have toFixed. A field's value is a string, so use Number(value).");

  private RuntimeErrors() {}

  /** Whether it is how JavaScript says that the stack or the memory ran out. */
  static boolean isLimit(ScriptOutcome.Thrown error) {
    return error.name().equals("RangeError")
        && (error.message().startsWith("Maximum call stack")
            || error.message().startsWith("Invalid string length"));
  }

  static String describe(ScriptOutcome.Thrown error) {
    String message =
        NO_OBJECT
            .matcher(shortened(error.message()))
            .replaceFirst("cannot $1 .$2, because the value before the dot is $3");
    String text =
        error.name().isEmpty()
            ? "your code threw " + message + ", and nothing caught it"
            : shortened(error.name()) + ": " + message;
    return (error.line() > 0 ? "Line " + error.line() + ": " : "")
        + text
        + (text.endsWith(".") ? "" : ".");
  }

  static @Nullable Position position(ScriptOutcome.Thrown error) {
    return error.line() > 0 ? new Position(error.line(), Math.max(1, error.column())) : null;
  }

  static String advice(ScriptOutcome.Thrown error, JavaScriptSource answer) {
    String message = shortened(error.message());
    Matcher found = NO_OBJECT.matcher(message);
    if (found.matches()) {
      return found.group(3).equals("null")
          ? "querySelector and getElementById give null when nothing matches. Check the spelling: only querySelector takes a # before an id."
          : "A value is undefined when an index is past the end, a property is misspelt, or a function returns nothing.";
    }
    found = NOT_DEFINED.matcher(message);
    if (found.matches()) {
      return undefinedName(found.group(1), error.line() > 0, answer);
    }
    found = NOT_A_FUNCTION.matcher(message);
    if (found.matches() && !found.group(1).isEmpty()) {
      return unknownMethod(found.group(2), answer);
    }
    if (message.startsWith("Assignment to constant")) {
      return "Declare it with let if its value must change.";
    }
    if (isLimit(error)) {
      return message.startsWith("Maximum")
          ? "A function that calls itself needs a case in which it stops."
          : "Look for a string that grows without end.";
    }
    return "";
  }

  private static String undefinedName(String name, boolean usedByAnswer, JavaScriptSource answer) {
    String suggestion = suggestion(name, answer.names(), GLOBALS);
    if (!usedByAnswer) {
      return "Declare "
          + name
          + " at the top level, spelt as in the task."
          + suggestion.replaceFirst("Did you mean (.*)\\?", "Yours is called $1.");
    }
    if (Character.isUpperCase(name.charAt(0)) && FOREIGN.containsKey(name)) {
      return FOREIGN.get(name);
    }
    return suggestion.isEmpty()
        ? "Declare it with let or const before this line, and outside any { } that has ended. Text needs quotes."
        : suggestion.strip();
  }

  private static String unknownMethod(String name, JavaScriptSource answer) {
    List<String> known = new ArrayList<>(METHODS);
    known.addAll(BrowserFeatures.membersOf("Document", "Element", "Node", "EventTarget"));
    String foreign = FOREIGN.get(name);
    if (foreign != null) {
      return foreign;
    }
    return known.contains(name)
        ? "Check what the value before the dot is, and whether "
            + name
            + " is a property, written without ()."
        : suggestion(name, known, answer.names()).strip();
  }

  private static String suggestion(String name, List<String> likely, List<String> others) {
    return Spelling.suggestion(
        name,
        Stream.concat(likely.stream(), others.stream())
            .filter(
                other ->
                    !other.equals(name) && (other.length() > 2 || other.equalsIgnoreCase(name)))
            .toList());
  }

  private static String shortened(String text) {
    return text.length() > 300 ? text.substring(0, 300) + "…" : text;
  }
}
