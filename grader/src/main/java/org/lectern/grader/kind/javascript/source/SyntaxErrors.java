package org.lectern.grader.kind.javascript.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.text.PastedCharacters;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Says in plain words why code is not JavaScript. */
public final class SyntaxErrors {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final Pattern WRAPPING = Pattern.compile("(?im)\\A\\s*(```|<script)");
  private static final Pattern EXPECTED = Pattern.compile("Expected (.+) but found (.+)");

  /** Habits from Java, PHP and Python, as they look on the line that fails. */
  private static final List<Map.Entry<String, String>> HABITS =
      List.of(
          Map.entry(
              "\\b(int|double|float|long|boolean|char|String|void)(\\[])? +\\w+ *\\(",
              "a function is declared with the word function, and without types."),
          Map.entry(
              "\\b(int|double|float|long|boolean|char|String|final)(\\[])? +\\w+ *[=;,):]",
              "JavaScript does not declare types. Use let or const for a variable, and only the name for a parameter."),
          Map.entry("^\\s*(public|private) ", "JavaScript has no public or private. Leave it out."),
          Map.entry("^\\s*(def|Function) +\\w", "a function is declared with the word function."),
          Map.entry("\\b(elif|elseif)\\b", "write else if, as two words."),
          Map.entry("\\belse *\\(", "else takes no condition. Write else if."),
          Map.entry("^\\s*(Let|Const|Var) +\\w", "write let, const and var in small letters."),
          Map.entry(
              "\\b(If|While|For|Return)\\b", "write JavaScript's own words in small letters."),
          Map.entry("\\b(if|while) +[^( ]", "the condition needs round brackets around it."),
          Map.entry("\\bfor *\\([^;]*\\w *: *\\w", "write for (const item of items)."),
          Map.entry(
              "[\\w)] *->", "an arrow function is written with =>, and a member follows a dot."),
          Map.entry("=<", "write <=, with the equals sign last."),
          Map.entry("[\\w)] +(and|or) +", "write && for and, and || for or."),
          Map.entry(
              "^\\s*(import|export)\\b",
              "an answer is one plain script, so it has no import or export."));

  private SyntaxErrors() {}

  /** What was copied along with the code. Some of it would even parse. */
  public static Optional<Failure> wrapping(JavaScriptSource script) {
    Matcher found = WRAPPING.matcher(script.code());
    if (!found.find()) {
      return Optional.empty();
    }
    String lines = found.group(1).equals("```") ? "the ``` lines" : "the <script> tags";
    return Optional.of(
        at(
            script.tokens().get(0).position(),
            "leave out " + lines + ". Only the JavaScript goes here."));
  }

  /** {@code message} is the parser's, and {@code place} is where it gave up. */
  public static Failure explain(JavaScriptSource script, String message, Position place) {
    for (JavaScriptToken token : script.tokens()) {
      if (token.sort() == JavaScriptToken.Sort.STRAY && token.position().line() <= place.line()) {
        return at(token.position(), stray(token.text()));
      }
    }
    if (message.startsWith("Missing close quote")) {
      return at(
          place,
          "this text has no closing quote. A string must end on its line, with the quote that began it.");
    }
    String line = lineWithoutLiterals(script, place.line());
    for (Map.Entry<String, String> habit : HABITS) {
      if (Pattern.compile(habit.getKey()).matcher(line).find()) {
        return at(place, habit.getValue());
      }
    }
    return unmatchedBracket(script.tokens()).orElseGet(() -> at(place, reworded(message)));
  }

  private static String lineWithoutLiterals(JavaScriptSource script, int number) {
    StringBuilder line = new StringBuilder();
    for (JavaScriptToken token : script.tokens()) {
      if (token.position().line() == number) {
        line.append(" ".repeat(Math.max(0, token.position().column() - 1 - line.length())));
        boolean literal =
            token.sort() == JavaScriptToken.Sort.STRING
                || token.sort() == JavaScriptToken.Sort.LITERAL;
        line.append(literal ? "0" : token.text());
      }
    }
    // The patterns may backtrack, and a beginner's line is short.
    return line.substring(0, Math.min(line.length(), 300));
  }

  private static String stray(String character) {
    return PastedCharacters.lookalike(character.codePointAt(0))
        .orElseGet(() -> notJavaScript(character));
  }

  private static String notJavaScript(String character) {
    return switch (character) {
      case "×", "÷", "≤", "≥", "≠", "⇒" ->
          character
              + " is not JavaScript. Type "
              + List.of("*", "/", "<=", ">=", "!==", "=>").get("×÷≤≥≠⇒".indexOf(character));
      case "#" -> "# does not start a comment in JavaScript. Use //";
      default ->
          String.format(
              Locale.ROOT,
              "the character %s (U+%04X) can only stand inside quotes or in a comment.",
              character,
              character.codePointAt(0));
    };
  }

  private static Optional<Failure> unmatchedBracket(List<JavaScriptToken> tokens) {
    Deque<JavaScriptToken> open = new ArrayDeque<>();
    for (JavaScriptToken token : tokens) {
      if (token.sort() == JavaScriptToken.Sort.SIGN && OPENERS.contains(token.text())) {
        open.push(token);
      } else if (token.sort() == JavaScriptToken.Sort.SIGN && CLOSERS.contains(token.text())) {
        JavaScriptToken opener = open.poll();
        if (opener == null) {
          return Optional.of(
              at(token.position(), "this " + token.text() + " has nothing to close."));
        }
        if (OPENERS.indexOf(opener.text()) != CLOSERS.indexOf(token.text())) {
          return Optional.of(
              at(
                  token.position(),
                  "this %s does not match the %s on line %d. A bracket is missing, or there is one too many."
                      .formatted(token.text(), opener.text(), opener.position().line())));
        }
      }
    }
    return Optional.ofNullable(open.peek())
        .map(opener -> at(opener.position(), "this " + opener.text() + " is never closed."));
  }

  private static String reworded(String message) {
    Matcher expected = EXPECTED.matcher(message);
    if (expected.matches()) {
      return unexpected(expected.group(1), expected.group(2));
    }
    if (message.contains("has already been declared")) {
      return message.replaceFirst("Variable \"(.*)\".*", "$1")
          + " is declared twice. To give it a new value, leave out let or const.";
    }
    if (message.startsWith("await is only valid")) {
      return "await works only inside a function that is marked async.";
    }
    if (message.startsWith("Invalid left hand side")) {
      return "only a variable or a property can stand before =. To compare, write ===.";
    }
    if (message.startsWith("Invalid return")) {
      return "return can only stand inside a function. Does a } close the function too early?";
    }
    if (message.startsWith("Missing assignment to constant")) {
      return "a const needs its value at once. Use let if the value comes later.";
    }
    return "this is not JavaScript. " + message + ".";
  }

  private static String unexpected(String wanted, String found) {
    if (found.equals("eof")) {
      return "the code ends in the middle of a statement.";
    }
    if (found.equals("else")) {
      return "this else has no if. Look for a stray ; or } before it.";
    }
    return switch (wanted) {
      case "an operand" -> "a value is missing before " + found;
      case "ident" -> "a name is missing before " + found;
      case ";", ",", "comma" ->
          found
              + " cannot follow here. Is a comma, an operator or a quote missing before it, or is the word before it misspelt?";
      default -> wanted + " is missing before " + found;
    };
  }

  private static Failure at(Position place, String reason) {
    return new Failure(Status.INVALID, "Line " + place.line() + ": " + reason, place);
  }
}
