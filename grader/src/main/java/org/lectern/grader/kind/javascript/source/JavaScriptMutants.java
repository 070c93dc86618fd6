package org.lectern.grader.kind.javascript.source;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.MutantList;

/** Makes the small mistakes that a learner might make in a solution, one at a time. */
public final class JavaScriptMutants {
  private static final Map<String, String> SWAPS =
      Stream.of(
              "< <=",
              "<= <",
              "> >=",
              ">= >",
              "=== !==",
              "!== ===",
              "== !=",
              "!= ==",
              "&& ||",
              "|| &&",
              "+ -",
              "- +",
              "* /",
              "/ *",
              "% *",
              "+= =",
              "-= +=",
              "++ --",
              "-- ++",
              "true false",
              "false true",
              "break continue",
              "some every",
              "every some",
              "min max",
              "max min",
              "floor ceil",
              "round floor",
              "append prepend",
              "textContent innerHTML",
              "startsWith includes",
              "endsWith includes",
              "replaceAll replace",
              "toSorted sort")
          .map(pair -> pair.split(" "))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

  /** A line that is one whole call or assignment. */
  private static final Pattern STATEMENT =
      Pattern.compile("(?m)^[ \\t]*([\\w$.#]+(?:\\(| [-+]?= ).*;)[ \\t]*$");

  private static final Pattern SHOWS_A_VALUE = Pattern.compile("\\s*=\\s*+(?!=|\"[^\"]*\";)");

  private final MutantList mutants;

  private JavaScriptMutants(JavaScriptSource solution) {
    mutants = new MutantList(solution.code());
  }

  /** {@code plainText} says whether the exercise cares that text does not become HTML. */
  public static List<Judge.Mutant> of(JavaScriptSource solution, boolean plainText) {
    JavaScriptMutants made = new JavaScriptMutants(solution);
    Map<Integer, String> statements =
        STATEMENT
            .matcher(solution.code())
            .results()
            .collect(Collectors.toMap(found -> found.start(1), found -> found.group(1)));
    String previous = "";
    for (JavaScriptToken token : solution.tokens()) {
      String statement = statements.get(token.start());
      if (statement != null) {
        made.add(token, statement, "");
      }
      if (!token.is("textContent") || (plainText && showsAValue(solution, token))) {
        made.change(token, previous.equals("."));
      }
      if (token.isRegex()) {
        JavaScriptRegexMutants.add(token, made.mutants);
      }
      previous = token.text();
    }
    return made.mutants.all();
  }

  /** innerHTML differs only for text that holds markup, which a fixed text does not. */
  private static boolean showsAValue(JavaScriptSource solution, JavaScriptToken property) {
    return SHOWS_A_VALUE.matcher(solution.code().substring(property.end())).lookingAt();
  }

  private void change(JavaScriptToken token, boolean member) {
    String swapped = SWAPS.get(token.text());
    boolean method =
        token.sort() == JavaScriptToken.Sort.NAME && !token.is("true", "false", "break");
    if (swapped != null && (member || !method)) {
      add(token, token.text(), swapped);
    } else if (token.is("!", "await")) {
      add(token, token.text(), "");
    } else if (token.sort() == JavaScriptToken.Sort.NUMBER && token.text().matches("\\d{1,9}")) {
      add(token, token.text(), String.valueOf(Integer.parseInt(token.text()) + 1));
    } else if (!member && token.is("encodeURIComponent")) {
      add(token, token.text(), "String");
    } else if (member && token.is("trim", "toLowerCase", "toUpperCase")) {
      add(token, token.text(), "toString");
    }
  }

  private void add(JavaScriptToken at, String old, String replacement) {
    String change = replacement.isEmpty() ? "without " + old : old + " to " + replacement;
    mutants.add(at.position().line(), change, at.start(), at.start() + old.length(), replacement);
  }
}
