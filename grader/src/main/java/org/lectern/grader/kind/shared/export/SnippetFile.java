package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;

/**
 * Code in JShell's form, cut into its top-level parts.
 *
 * @param imports what follows each {@code import}, without the semicolon
 */
record SnippetFile(List<String> imports, List<CodePart> parts) {
  private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*;?[ \\t]*(//.*)?");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s[\\w.\\s]+;|\\A\\s*;");

  static SnippetFile of(String typed) throws CodeRefusedException {
    String text = typed.replace("\uFEFF", "").replace("\r\n", "\n");
    List<String> imports = new ArrayList<>();
    List<CodePart> parts = new ArrayList<>();
    int at = 0;
    for (Snippet snippet : JavaSource.of(text).snippets()) {
      List<JavaToken> tokens = snippet.tokens();
      int first = tokens.get(0).offset();
      Matcher header = PACKAGE.matcher(text).region(Math.min(at, first), first);
      int start = header.find() ? header.end() : Math.min(at, first);
      Matcher rest =
          REST_OF_LINE
              .matcher(text)
              .region(CodePart.end(tokens.get(tokens.size() - 1)), text.length());
      at = rest.lookingAt() ? rest.end() : rest.regionStart();
      if (snippet instanceof Snippet.Import) {
        imports.add(
            tokens.subList(1, tokens.size() - 1).stream()
                .map(token -> token.is("static") ? "static " : token.text())
                .collect(Collectors.joining()));
      } else {
        parts.add(new CodePart(snippet, text.substring(start, at), start));
      }
    }
    return new SnippetFile(imports, parts);
  }

  /** An answer's files as one. All its classes come into one package, so they need no import. */
  static SnippetFile of(AnswerFiles answer) throws CodeRefusedException {
    List<String> imports = new ArrayList<>();
    List<CodePart> parts = new ArrayList<>();
    for (String text : answer.files().values()) {
      SnippetFile file = of(text);
      imports.addAll(file.imports());
      parts.addAll(file.parts());
    }
    for (String text : answer.files().values()) {
      String own = JavaOutline.of(text).packageName();
      imports.removeIf(name -> name.matches(Pattern.quote(own) + "\\.[^.]+"));
    }
    return new SnippetFile(imports, parts);
  }

  Set<String> names() {
    return parts.stream().flatMap(part -> part.names().stream()).collect(Collectors.toSet());
  }

  Set<String> mentions() {
    return parts.stream().flatMap(part -> part.mentions().stream()).collect(Collectors.toSet());
  }

  /** The code with another text for each part, read again. */
  SnippetFile rewritten(Function<CodePart, String> change, String added)
      throws CodeRefusedException {
    return of(
        header()
            + parts.stream().map(change).map(SnippetFile::onOwnLine).collect(Collectors.joining())
            + "\n"
            + added);
  }

  /** The code with other names for some of what it declares. */
  SnippetFile renamed(Map<String, String> names) throws CodeRefusedException {
    return rewritten(
        part ->
            part.edited(
                IntStream.range(0, part.tokens().size())
                    .filter(i -> names.containsKey(part.tokens().get(i).text()))
                    .filter(i -> i == 0 || !part.tokens().get(i - 1).is("."))
                    .mapToObj(part.tokens()::get)
                    .map(token -> CodePart.Edit.of(token, names.getOrDefault(token.text(), "")))
                    .toList()),
        "");
  }

  String text() {
    return header() + parts.stream().map(CodePart::text).collect(Collectors.joining("\n")) + "\n";
  }

  /** Parts may come from several files, and one may end in a comment. */
  private static String onOwnLine(String part) {
    return part.startsWith("\n") ? part : "\n" + part;
  }

  private String header() {
    return imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining());
  }
}
