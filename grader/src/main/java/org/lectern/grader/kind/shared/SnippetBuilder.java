package org.lectern.grader.kind.shared;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;
import org.objectweb.asm.tree.ClassNode;

/**
 * Builds an answer to an exercise that is no project. JShell compiles it, even if it is several
 * files. javac steps in only for files that need their packages or their own imports.
 *
 * @param withTests whether the learner is asked to write tests
 */
public record SnippetBuilder(Toolchain toolchain, boolean withTests) {
  /**
   * Builds an answer, in which other code will look for the wanted variables and classes.
   *
   * @param showsValues whether a bare expression prints its value
   * @param change done to the classes before they are inspected
   */
  public BuiltAnswer build(
      AnswerFiles answer, Set<String> wanted, boolean showsValues, Consumer<List<ClassNode>> change)
      throws CodeRefusedException {
    AnswerFiles code = HandedInFiles.code(answer, withTests);
    SourceFiles parts = new SourceFiles(code, AnswerFiles.none());
    SourceFiles named = answer.files().size() == 1 ? SourceFiles.NONE : parts;
    SourceFiles.run(named);
    try {
      JavaSource source = named == parts ? parts.source() : JavaSource.of(code.onlyText());
      List<ClassNode> classes =
          compile(showsValues ? source.showingValues() : source, parts, wanted);
      change.accept(classes);
      return new BuiltAnswer(named, source, classes, toolchain.admit(source, classes, false), "");
    } catch (CodeRefusedException refusal) {
      throw new CodeRefusedException(named.locate(refusal.failure()));
    }
  }

  private List<ClassNode> compile(JavaSource source, SourceFiles files, Set<String> wanted)
      throws CodeRefusedException {
    List<String> packages =
        files.parts().stream()
            .filter(part -> part.text().contains("package"))
            .map(part -> JavaOutline.of(part.text()).packageName())
            .filter(name -> !name.isEmpty())
            .toList();
    try {
      return toolchain.compile(
          withoutImportsFrom(packages, source), wanted, SnippetCompiler.Appendix.NONE);
    } catch (CodeRefusedException refusal) {
      boolean namesOwnPackage =
          packages.stream()
              .anyMatch(
                  name ->
                      Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "\\.[\\p{Lu}*]")
                          .matcher(JavaOutline.of(source.text()).code())
                          .find());
      if (!namesOwnPackage && files.parts().size() == 1) {
        throw refusal;
      }
      try {
        return Bytecode.asSnippet(toolchain.javac().compileAnswer(files), wanted);
      } catch (CodeRefusedException byJavac) {
        throw namesOwnPackage && toolchain.given().sources().isEmpty() ? byJavac : refusal;
      }
    }
  }

  /** JShell puts all classes in one package, where they need no import. */
  private static JavaSource withoutImportsFrom(List<String> packages, JavaSource source) {
    List<Snippet> kept =
        source.snippets().stream()
            .filter(
                snippet -> {
                  if (packages.isEmpty() || !(snippet instanceof Snippet.Import)) {
                    return true;
                  }
                  String statement =
                      snippet.tokens().stream()
                          .skip(1)
                          .map(JavaToken::text)
                          .collect(Collectors.joining());
                  return !packages.contains(
                      statement.substring(0, Math.max(0, statement.lastIndexOf('.'))));
                })
            .toList();
    return new JavaSource(source.text(), source.tokens(), kept, source.showsValues());
  }
}
