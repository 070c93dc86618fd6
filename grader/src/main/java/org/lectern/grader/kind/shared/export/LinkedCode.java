package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.text.AnswerFiles;

/**
 * An answer together with the given code that it does not replace.
 *
 * @param given in the order in which it is compiled
 */
record LinkedCode(List<SnippetFile> given, SnippetFile answer) {
  static LinkedCode of(Exercise exercise, AnswerFiles code) throws CodeRefusedException {
    List<SnippetFile> files = new ArrayList<>();
    for (GivenSource source : exercise.files().given()) {
      files.add(SnippetFile.of(source.code()));
    }
    files.add(answer(exercise, code, files));
    List<SnippetFile> linked = new ArrayList<>(ServletMarks.lastOnly(files));
    Set<String> replaced = new HashSet<>();
    for (int i = linked.size() - 1; i >= 0; i--) {
      SnippetFile file = linked.get(i);
      linked.set(
          i,
          new SnippetFile(
              file.imports(),
              file.parts().stream()
                  .filter(part -> !part.isDeclaration() || !replaced.contains(part.key()))
                  .toList()));
      file.parts().stream()
          .filter(CodePart::isDeclaration)
          .forEach(part -> replaced.add(part.key()));
    }
    return new LinkedCode(linked.subList(0, linked.size() - 1), linked.get(linked.size() - 1));
  }

  /** An exercise's answer, in which any servlet has its address. */
  static SnippetFile answer(Exercise exercise, AnswerFiles code, List<SnippetFile> given)
      throws CodeRefusedException {
    SnippetFile answer = SnippetFile.of(code);
    return exercise.options() instanceof SiteOptions options && options.servlet() != null
        ? ServletMarks.added(answer, options.servlet(), given)
        : answer;
  }

  List<SnippetFile> files() {
    return Stream.concat(given.stream(), Stream.of(answer)).toList();
  }

  List<CodePart> parts() {
    return files().stream().flatMap(file -> file.parts().stream()).toList();
  }

  List<String> imports() {
    return files().stream().flatMap(file -> file.imports().stream()).distinct().toList();
  }
}
