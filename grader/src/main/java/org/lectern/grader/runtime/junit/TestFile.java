package org.lectern.grader.runtime.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler.Appendix;
import org.lectern.grader.runtime.jvm.guard.LearnerStackTraces;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * The text of {@code tests.jsh}, which becomes the body of a class beside the solution's members.
 *
 * @param imports import statements that the tests get in addition to the usual ones
 */
public record TestFile(JavaSource source, String imports) {
  static final String CLASS = LearnerStackTraces.TESTS;

  private static final String IMPORTS =
      "import org.junit.jupiter.api.*;import static org.junit.jupiter.api.Assertions.*;"
          + "import org.junit.jupiter.api.io.TempDir;import org.junit.jupiter.params.ParameterizedTest;"
          + "import org.junit.jupiter.params.provider.*;"
          + "import static org.lectern.grader.runtime.junit.AnswerTests.*;"
          + "import static org.lectern.grader.runtime.junit.TestConsole.*;"
          + "import static org.lectern.grader.runtime.junit.TestDatabase.*;";

  /** Whether a compiled class belongs to the tests. */
  public static boolean holds(ClassNode type) {
    return type.name.startsWith(CLASS);
  }

  /** The tests' classes, with a copy of the switch tables, which an answer's would replace. */
  public static List<ClassNode> classes(List<ClassNode> compiled) {
    Remapper rename =
        new SimpleRemapper(Opcodes.ASM9, Bytecode.SWITCHES, CLASS + Bytecode.SWITCHES);
    List<ClassNode> tests = new ArrayList<>();
    for (ClassNode type : compiled) {
      if (holds(type) || type.name.equals(Bytecode.SWITCHES)) {
        ClassNode copy = new ClassNode();
        type.accept(new ClassRemapper(copy, rename));
        tests.add(copy);
      }
    }
    return tests;
  }

  public boolean isEmpty() {
    return source.tokens().isEmpty();
  }

  /** The tokens of all but the hidden tests, whose constants a counterexample must not show. */
  public List<JavaToken> shownTokens() {
    return source.snippets().stream()
        .map(Snippet::tokens)
        .filter(tokens -> tokens.stream().noneMatch(token -> token.is("\"hidden\"")))
        .flatMap(List::stream)
        .toList();
  }

  /** The forms of the solution to try, in order. A constant must stay one if it is a case label. */
  public List<JavaSource> attempts(JavaSource solution) {
    JavaSource variable = withoutConstants(solution);
    return variable == solution ? List.of(solution) : List.of(variable, solution);
  }

  public Appendix appendix() {
    if (isEmpty()) {
      return Appendix.NONE;
    }
    return new Appendix(
        IMPORTS + imports,
        List.of(source),
        listing -> {
          listing.add("static class " + CLASS + " {");
          for (Snippet snippet : source.snippets()) {
            if (!(snippet instanceof Snippet.Import)) {
              listing
                  .add(" ")
                  .add(withoutBarredModifiers(snippet))
                  .add(snippet instanceof Snippet.Variables ? ";" : "");
            }
          }
          listing.add("}");
        });
  }

  /** In JShell any method may be static or private, but JUnit would not run such a test. */
  private static List<JavaToken> withoutBarredModifiers(Snippet snippet) {
    List<JavaToken> tokens = new ArrayList<>(snippet.tokens());
    if (snippet.modifiers().stream()
        .anyMatch(
            token -> token.isAny("Test", "ParameterizedTest", "RepeatedTest", "TestFactory"))) {
      tokens.removeIf(
          token -> token.isAny("static", "private") && snippet.modifiers().contains(token));
    }
    return tokens;
  }

  /** The compiler would copy a constant into the tests, which would then never see the answer's. */
  private JavaSource withoutConstants(JavaSource solution) {
    Set<String> used = source.names();
    List<JavaToken> tokens = solution.tokens();
    StringBuilder text = new StringBuilder(solution.text());
    for (int i = 0; i + 3 < tokens.size(); i++) {
      int name = tokens.get(i + 1).is("static") ? i + 3 : i + 2;
      if (tokens.get(i).is("final")
          && name + 1 < tokens.size()
          && used.contains(tokens.get(name).text())
          && tokens.get(name + 1).is("=")) {
        int offset = tokens.get(i).offset();
        text.replace(offset, offset + "final".length(), "     ");
      }
    }
    try {
      return solution.text().contentEquals(text) ? solution : JavaSource.of(text.toString());
    } catch (CodeRefusedException unreadable) {
      return solution;
    }
  }
}
