package org.lectern.grader.runtime.jvm.compile;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.LibraryPackages;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.MappedSource;
import org.lectern.grader.text.JavaOutline;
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

  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s++(?:static\\s++)?([\\w.*]++)\\s*+;");

  private CompilerMessages() {}

  static CodeRefusedException refusal(
      List<CompileError> errors, MappedSource listing, JavaSource source) {
    CompileError first =
        errors.stream()
            .min(Comparator.comparingInt(error -> typedOffset(error, listing)))
            .orElse(new CompileError("", "this code does not compile", -1));
    JavaToken token = listing.tokenAt(first.offset());
    return token == null
        ? new CodeRefusedException("Your code does not compile: " + plain(first) + ".")
        : new CodeRefusedException(
            token.position(),
            explain(
                first,
                listing.text(),
                token,
                source,
                List.of(JavaOutline.of(source.text()).packageName())));
  }

  /**
   * What to tell the learner about an error in a text.
   *
   * @param token the one that the error points at, if that is known
   * @param packages those that the code itself declares
   */
  static String explain(
      CompileError error,
      String text,
      @Nullable JavaToken token,
      JavaSource source,
      List<String> packages) {
    String message = plain(error);
    return failedImport(error, text)
        .flatMap(name -> LibraryPackages.absence(name, packages))
        .or(
            () ->
                token == null
                    ? Optional.empty()
                    : CompileErrorDiagnosis.explain(error.code(), message, token, source))
        .orElseGet(() -> reword(message));
  }

  /** The name in the import that the error is about, if it is about a name that does not exist. */
  private static Optional<String> failedImport(CompileError error, String text) {
    return IMPORT
        .matcher(text)
        .results()
        .filter(found -> found.start() <= error.offset() && error.offset() < found.end())
        .filter(
            found ->
                error
                    .code()
                    .matches(
                        ".*(doesnt.exist|cant.resolve|import.static.not.found|static.imp.only).*"))
        .map(found -> found.group(1))
        .findFirst();
  }

  private static String plain(CompileError error) {
    return unwrap(error.message())
        .replaceAll("\\bjava\\.(?:[a-z]+\\.)+(?=[A-Z])", "")
        .replaceAll("\\s+", " ")
        .strip();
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
