package org.lectern.grader.kind.shared.export;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.runtime.junit.AnswerTests;
import org.lectern.grader.runtime.junit.TestDatabase;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaToken;

/** The part of {@code tests.jsh} that is not hidden, and that can run outside Lectern. */
record VisibleTests(SnippetFile file) {
  /** Those of Lectern's methods for tests that an exported project has too. */
  private static final Set<String> EXPORTED = Set.of("database", "rows", "value");

  /** The tests' database has another address and name outside Lectern. */
  private static final Pattern ASKS_FOR_THE_ADDRESS =
      Pattern.compile("(?s)getURL|getCatalog|.*Tables_in_.*");

  private static final Set<String> TESTS =
      Set.of("Test", "ParameterizedTest", "RepeatedTest", "TestFactory");

  static VisibleTests of(String text) throws CodeRefusedException {
    SnippetFile all = SnippetFile.of(text);
    Set<String> barred = new HashSet<>();
    Stream.of(AnswerTests.class, TestDatabase.class)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(
            method ->
                Modifier.isPublic(method.getModifiers()) && !EXPORTED.contains(method.getName()))
        .forEach(method -> barred.add(method.getName()));
    List<CodePart> open = new ArrayList<>(all.parts());
    for (int before = -1; before != open.size(); ) {
      before = open.size();
      for (CodePart part : List.copyOf(open)) {
        if (isHidden(part)
            || part.tokens().stream()
                .map(JavaToken::text)
                .anyMatch(ASKS_FOR_THE_ADDRESS.asMatchPredicate())
            || part.mentions().stream().anyMatch(barred::contains)) {
          open.remove(part);
          barred.addAll(isTest(part) && part.isMethod() ? List.of() : part.names());
        }
      }
    }
    // A helper that only hidden tests use may hold their data.
    Set<CodePart> used = new HashSet<>();
    Set<String> wanted = new HashSet<>();
    for (int before = -1; before != used.size(); ) {
      before = used.size();
      for (CodePart part : open) {
        boolean runsByItself =
            isTest(part)
                || part.mentions().stream()
                    .anyMatch(name -> name.matches("(Before|After)(Each|All)"));
        if ((runsByItself || part.names().stream().anyMatch(wanted::contains)) && used.add(part)) {
          wanted.addAll(part.mentions());
          if (part.mentions().stream().anyMatch(name -> name.matches("(Method|Field)Source"))) {
            wanted.add(part.name());
            part.tokens().forEach(token -> wanted.add(token.text().replace("\"", "")));
          }
        }
      }
    }
    boolean any = used.stream().anyMatch(VisibleTests::isTest);
    return new VisibleTests(
        new SnippetFile(
            all.imports(), open.stream().filter(part -> any && used.contains(part)).toList()));
  }

  boolean isEmpty() {
    return file.parts().isEmpty();
  }

  /** The text of a test class. */
  String asClass(String name, JavaClasses code, List<String> imports, boolean hasDatabase) {
    String body =
        file.parts().stream().map(VisibleTests::member).collect(Collectors.joining("\n\n"));
    String text =
        "@ExtendWith(app.support.FreshStart.class)\nclass %s {\n%s}"
            .formatted(name, body.indent(2).replaceAll("(?m)^ +$", ""));
    List<String> statics = new ArrayList<>(code.importsFor(text));
    statics.addAll(List.of("org.junit.jupiter.api.Assertions.*", "app.support.FreshStart.*"));
    statics.addAll(hasDatabase ? List.of("app.support.TestTables.*") : List.of());
    return new JavaImports(
            Stream.concat(file.imports().stream(), imports.stream()).toList(),
            code.declared(),
            "org.junit.jupiter.api",
            "org.junit.jupiter.api.extension",
            "org.junit.jupiter.api.io",
            "org.junit.jupiter.params",
            "org.junit.jupiter.params.provider")
        .file(text, statics);
  }

  /** Without the comments above it, which may be about a hidden test. */
  private static String member(CodePart part) {
    boolean holdsTests = isTest(part);
    List<CodePart.Edit> edits = holdsTests ? part.without("static", "private") : new ArrayList<>();
    JavaToken first = part.tokens().get(0);
    edits.add(
        new CodePart.Edit(
            part.offset(),
            first.offset(),
            holdsTests && part.isType() && !part.has("Nested") ? "@Nested " : ""));
    return part.edited(edits).strip();
  }

  private static boolean isTest(CodePart part) {
    return part.mentions().stream().anyMatch(TESTS::contains);
  }

  /** A tag that is not one plain text might be "hidden" too. */
  private static boolean isHidden(CodePart part) {
    List<JavaToken> tokens = part.tokens();
    return tokens.stream().anyMatch(token -> token.text().matches("\"\\s*hidden\\s*\""))
        || IntStream.range(0, tokens.size() - 3)
            .anyMatch(
                i ->
                    tokens.get(i).is("Tag")
                        && tokens.get(i + 1).is("(")
                        && !(tokens.get(i + 2).text().matches("\"[\\w:=. -]*\"")
                            && tokens.get(i + 3).is(")")));
  }
}
