package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;

/**
 * Puts a learner's answers in place of the earlier solutions that an exercise builds on. Each was
 * accepted beside the solutions, and never beside the others, so their names may clash.
 */
public final class EarlierAnswers {
  /** Given code has no statements, so an answer's statements become the value of a variable. */
  private static final String STARTER =
      """
      boolean started%1$s = start%1$s();

      boolean start%1$s() {
        try {%2$s
          return true;
        } catch (Exception e) {
          throw new IllegalStateException(e);
        }
      }""";

  private EarlierAnswers() {}

  /**
   * The given code, with these answers in it.
   *
   * @param answers by the earlier exercise that each answers
   * @param user the code that will be compiled with the result
   */
  public static List<GivenSource> in(
      List<GivenSource> given, Map<Exercise, AnswerFiles> answers, String user)
      throws CodeRefusedException {
    List<SnippetFile> models = new ArrayList<>();
    for (GivenSource source : given) {
      models.add(SnippetFile.of(source.code()));
    }
    List<SnippetFile> files = new ArrayList<>(models);
    Set<String> shared = new HashSet<>();
    List<Integer> own = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      if (!given.get(i).isSolution()) {
        shared.addAll(models.get(i).names());
      }
      for (Map.Entry<Exercise, AnswerFiles> answer : answers.entrySet()) {
        if (given.get(i).isSolution() && answer.getKey().id().equals(given.get(i).owner())) {
          files.set(
              i,
              withoutStatements(LinkedCode.answer(answer.getKey(), answer.getValue(), models), i));
          own.add(i);
        }
      }
    }
    JavaOutline last = JavaOutline.of(user);
    for (int i : own) {
      files.set(i, apart(files, i, shared, last.types(), given.get(i).step()));
    }
    for (int k = own.size() - 1; k >= 0; k--) {
      int i = own.get(k);
      files.set(i, withHelpersOf(models.get(i), files, i, last.words()));
    }
    List<SnippetFile> linked = ServletMarks.lastOnly(files);
    return IntStream.range(0, given.size())
        .mapToObj(
            i ->
                new GivenSource(
                    given.get(i).owner(),
                    given.get(i).step(),
                    given.get(i).path(),
                    linked.get(i).text()))
        .toList();
  }

  /**
   * Renames what another step declares too. An answer may still replace what every step is given.
   */
  private static SnippetFile apart(
      List<SnippetFile> files, int index, Set<String> shared, List<String> lastTypes, int step)
      throws CodeRefusedException {
    Set<String> taken = new HashSet<>(lastTypes);
    IntStream.range(0, files.size())
        .filter(i -> i != index)
        .forEach(i -> taken.addAll(files.get(i).names()));
    return files
        .get(index)
        .renamed(
            files.get(index).names().stream()
                .filter(name -> taken.contains(name) && !shared.contains(name))
                .collect(Collectors.toMap(name -> name, name -> name + step)));
  }

  /** Later code may use a method or class of the solution that the answer does not have. */
  private static SnippetFile withHelpersOf(
      SnippetFile model, List<SnippetFile> files, int index, Set<String> lastWords) {
    Set<String> missing = new HashSet<>(lastWords);
    files.subList(index + 1, files.size()).forEach(file -> missing.addAll(file.mentions()));
    Set<String> declared = new HashSet<>();
    files.forEach(file -> declared.addAll(file.names()));
    Set<CodePart> helpers = new LinkedHashSet<>();
    for (int before = -1; before < helpers.size(); ) {
      before = helpers.size();
      for (CodePart part : model.parts()) {
        if (part.servletMark().isEmpty()
            && missing.contains(part.name())
            && !declared.contains(part.name())) {
          helpers.add(part);
          missing.addAll(part.mentions());
        }
      }
    }
    SnippetFile own = files.get(index);
    return helpers.isEmpty()
        ? own
        : new SnippetFile(
            Stream.concat(model.imports().stream(), own.imports().stream()).toList(),
            Stream.concat(helpers.stream(), own.parts().stream()).toList());
  }

  /** A stored answer may have been accepted with a servlet or record that is not public. */
  private static String asGiven(CodePart part) {
    List<CodePart.Edit> edits = TopLevelVariables.typed(part);
    if (part.isType() && !part.has("public")) {
      edits.addAll(part.without("private", "protected"));
      edits.add(CodePart.Edit.before(part.afterModifiers(), "public "));
    }
    return part.edited(edits);
  }

  private static SnippetFile withoutStatements(SnippetFile answer, int number)
      throws CodeRefusedException {
    String statements =
        answer.parts().stream()
            .filter(part -> part.snippet() instanceof Snippet.Statement)
            .map(CodePart::text)
            .collect(Collectors.joining());
    return answer.rewritten(
        part -> part.isDeclaration() ? asGiven(part) : "",
        statements.isEmpty() ? "" : STARTER.formatted(number, statements));
  }
}
