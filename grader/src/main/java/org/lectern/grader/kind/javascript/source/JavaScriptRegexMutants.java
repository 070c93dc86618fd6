package org.lectern.grader.kind.javascript.source;

import org.lectern.grader.kind.MutantList;
import org.lectern.grader.runtime.probe.RegexMutants;

/** Changes a regular expression's pattern, or drops one of its flags. */
final class JavaScriptRegexMutants {
  private JavaScriptRegexMutants() {}

  static void add(JavaScriptToken regex, MutantList mutants) {
    int line = regex.position().line();
    int start = regex.start() + 1;
    int end = start + regex.pattern().length();
    for (RegexMutants.Changed each : RegexMutants.of(regex.pattern(), true)) {
      mutants.add(line, each.change(), start, end, each.regex());
    }
    for (int at = end + 1; at < regex.end(); at++) {
      char flag = regex.text().charAt(at - regex.start());
      if (flag == 'g' || flag == 'i') {
        mutants.add(line, "without the flag " + flag, at, at + 1, "");
      }
    }
  }
}
