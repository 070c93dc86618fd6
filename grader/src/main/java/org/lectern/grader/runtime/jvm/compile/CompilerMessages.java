package org.lectern.grader.runtime.jvm.compile;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.MappedSource;
import org.lectern.grader.text.ResourceText;

/** Says what a compiler error means. Only the first is shown, since it often causes the others. */
final class CompilerMessages {
  /** A pattern for javac's message, on one line, and what to say in its place. */
  private record Rewording(String pattern, String words) {}

  private static final List<Rewording> REWORDINGS =
      Stream.of(ResourceText.read(CompilerMessages.class, "compiler-messages.txt").split("\n\n"))
          .skip(1)
          .map(entry -> entry.lines().toList())
          .map(lines -> new Rewording(lines.get(0), lines.get(1)))
          .toList();

  private CompilerMessages() {}

  static CodeRefusedException refusal(
      List<CompileError> errors, MappedSource listing, JavaSource source) {
    CompileError first =
        errors.stream()
            .min(Comparator.comparingInt(error -> typedOffset(error, listing)))
            .orElse(new CompileError("", "this code does not compile", -1));
    String message =
        unwrap(first.message())
            .replaceAll("\\bjava\\.(?:[a-z]+\\.)+(?=[A-Z])", "")
            .replaceAll("\\s+", " ")
            .strip();
    JavaToken token = listing.tokenAt(first.offset());
    if (token == null) {
      return new CodeRefusedException("Your code does not compile: " + message + ".");
    }
    String words =
        CompileErrorDiagnosis.explain(first.code(), message, token, source)
            .orElseGet(() -> reword(message));
    return new CodeRefusedException(token.position(), words);
  }

  /** Takes the wrapper class out of a message. */
  static String unwrap(String message) {
    return message
        .replaceAll("\\s+location: class \\$Answer(?!\\.)", "")
        .replaceAll("\\$Answer\\.", "")
        .replaceAll("(class )?\\$Answer|(method )?\\$statements\\(\\)", "your code");
  }

  private static int typedOffset(CompileError error, MappedSource listing) {
    JavaToken token = listing.tokenAt(error.offset());
    return token == null ? 0 : token.offset();
  }

  static String reword(String message) {
    for (Rewording rewording : REWORDINGS) {
      Matcher matcher = Pattern.compile("^(?:" + rewording.pattern() + ")$").matcher(message);
      if (matcher.matches()) {
        return matcher.replaceFirst(rewording.words()).replace("(no arguments)", "no arguments");
      }
    }
    return (message.length() > 300 ? message.substring(0, 300) + "..." : message) + ".";
  }
}
