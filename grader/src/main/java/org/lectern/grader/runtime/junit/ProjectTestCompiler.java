package org.lectern.grader.runtime.junit;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.runtime.jvm.compile.ProjectCompiler;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;
import org.lectern.grader.verdict.Failure;
import org.objectweb.asm.tree.ClassNode;

/**
 * Compiles a project's tests against each answer, as a build would, so that constants, overloads
 * and generic types are the answer's. Answers with the same {@link ApiStubs} share the result.
 */
final class ProjectTestCompiler {
  private static final int KEPT = 12;

  /** The hidden tests can use the visible tests' classes, but not the other way round. */
  record Result(CompiledTests visible, CompiledTests hidden) {}

  private final ProjectCompiler javac;
  private final CompiledProgram solution;
  private final SourceFiles files;
  private final boolean hasVisible;
  private final Set<String> words = new HashSet<>();
  private final ApiStubs stubs;
  private final Result forSolution;
  private final Map<Map<String, ByteBuffer>, Result> kept = new LinkedHashMap<>(KEPT, 0.75f, true);

  ProjectTestCompiler(
      ProjectCompiler javac,
      ProjectFiles project,
      List<ClassNode> classes,
      CompiledProgram solution) {
    this.javac = javac;
    this.solution = solution;
    Map<String, String> hidden = new TreeMap<>();
    project
        .hiddenTests()
        .files()
        .forEach((path, text) -> hidden.put(ProjectFiles.HIDDEN_TESTS + path, text));
    files = new SourceFiles(project.tests(), new AnswerFiles(hidden));
    hasVisible = !project.tests().files().isEmpty();
    files.parts().forEach(part -> words.addAll(JavaOutline.of(part.text()).words()));
    if (hasVisible && !hidden.isEmpty()) {
      compileForAuthor(new SourceFiles(project.tests(), AnswerFiles.none()), classes);
    }
    List<ClassNode> tests = compileForAuthor(files, classes);
    for (ClassNode test : tests) {
      if (solution.classes().containsKey(test.name.replace('/', '.'))) {
        throw new BrokenExerciseException(
            place(test.sourceFile)
                + ": the solution or a given file has a class "
                + test.name.replace('/', '.')
                + " too. Rename one.");
      }
    }
    boolean extended =
        tests.stream()
            .flatMap(test -> Stream.concat(Stream.of(test.superName), test.interfaces.stream()))
            .anyMatch(parent -> solution.classes().containsKey(parent.replace('/', '.')));
    stubs = new ApiStubs(classes, words, extended);
    forSolution = split(tests);
    kept.put(key(stubs.of(classes)), forSolution);
  }

  /** The tests' files. Their own lines are those of the visible tests. */
  SourceFiles files() {
    return files;
  }

  Result forSolution() {
    return forSolution;
  }

  boolean mention(String word) {
    return words.contains(word);
  }

  /** The tests for an answer, or else a {@link MissingMemberException} that says what it lacks. */
  Result compileFor(List<ClassNode> classes, CompiledProgram answer) {
    Map<String, byte[]> api = stubs.of(classes);
    Result result = kept.get(key(api));
    if (result == null) {
      try {
        result = split(javac.compileTests(files, api));
      } catch (CodeRefusedException refusal) {
        throw new MissingMemberException(explain(refusal.failure(), answer));
      }
      if (kept.size() == KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
      kept.put(key(api), result);
    }
    return result;
  }

  private String explain(Failure failure, CompiledProgram answer) {
    int line = failure.position() == null ? 0 : failure.position().line();
    String lead = "The tests do not compile with your code. ";
    Optional<String> mismatch =
        new ApiMismatch(solution.load(), answer.load())
            .find(words, JavaOutline.of(files.text(line)).words());
    if (mismatch.isPresent()) {
      return lead + mismatch.get();
    }
    return hasVisible && files.isOwn(line)
        ? lead + files.locate(failure).message() + "\n\n  " + files.text(line)
        : "A hidden test does not compile with your code. Check that your classes and their members have the types, modifiers and exceptions that the task gives.";
  }

  private List<ClassNode> compileForAuthor(SourceFiles tests, List<ClassNode> classes) {
    try {
      return javac.compileTests(tests, ApiStubs.bytes(classes));
    } catch (CodeRefusedException refusal) {
      throw new BrokenExerciseException(place(tests.locate(refusal.failure()).message()));
    }
  }

  /** Makes a text that starts with a test's path start at the exercise's folder. */
  private static String place(String text) {
    return text.startsWith(ProjectFiles.HIDDEN_TESTS) ? text : ProjectFiles.TESTS + text;
  }

  private static Result split(List<ClassNode> tests) {
    Map<Boolean, List<ClassNode>> hidden =
        tests.stream()
            .collect(
                Collectors.partitioningBy(
                    test -> test.sourceFile.startsWith(ProjectFiles.HIDDEN_TESTS)));
    CompiledTests visible = CompiledTests.of(hidden.getOrDefault(false, List.of()), Map.of());
    return new Result(
        visible, CompiledTests.of(hidden.getOrDefault(true, List.of()), visible.classes()));
  }

  private static Map<String, ByteBuffer> key(Map<String, byte[]> api) {
    Map<String, ByteBuffer> key = new HashMap<>();
    api.forEach((name, bytes) -> key.put(name, ByteBuffer.wrap(bytes)));
    return key;
  }
}
