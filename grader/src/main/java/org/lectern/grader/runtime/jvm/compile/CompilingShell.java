package org.lectern.grader.runtime.jvm.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import org.jspecify.annotations.Nullable;

/** A JShell that is used as a compiler, for one class after another. */
final class CompilingShell implements AutoCloseable {
  /** Either classes or errors. */
  record Result(List<ClassBytecodes> classes, List<CompileError> errors) {}

  private static final int MAX_CLASSES = 300;
  private static final int MAX_CHARACTERS = 500_000;

  /** Each compilation sets up every module that it can see. */
  static final String MODULES = "java.base,java.prefs,java.sql";

  private final BytecodeCollector receiver = new BytecodeCollector();
  private final List<StandardJavaFileManager> files = new ArrayList<>();
  private final JShell jshell;
  private @Nullable Snippet imports;
  private long characters;

  CompilingShell(int level, List<Path> classPath) {
    List<String> options =
        new ArrayList<>(
            List.of("-XDstringConcat=inline", "-parameters", "-g", "--limit-modules", MODULES));
    if (level != Runtime.version().feature()) {
      options.addAll(List.of("-source", "" + level, "-target", "" + level, "-Xlint:-options"));
    }
    jshell =
        JShell.builder()
            .executionEngine(receiver, null)
            .compilerOptions(options.toArray(String[]::new))
            .fileManager(
                standard -> {
                  files.add(standard);
                  return restrict(standard, classPath);
                })
            .build();
  }

  /** Lets a compiler see only the JDK and the class path. */
  static StandardJavaFileManager restrict(StandardJavaFileManager standard, List<Path> classPath) {
    try {
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      // Without this, each compilation opens the class path again, to look for plug-ins.
      standard.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return standard;
  }

  /** JShell forgets nothing, so it is to be replaced before it grows slow or large. */
  boolean needsReplacing() {
    return receiver.size() > MAX_CLASSES || characters > MAX_CHARACTERS;
  }

  /** Replaces all imports. They go in as one snippet, since each snippet costs a compilation. */
  List<CompileError> useImports(String declarations) {
    if (imports != null) {
      if (imports.source().equals(declarations)) {
        return List.of();
      }
      jshell.drop(imports);
    }
    Snippet snippet = evaluate(declarations);
    imports = jshell.status(snippet) == Snippet.Status.VALID ? snippet : null;
    return errors(snippet, 0);
  }

  Result compile(String declaration) {
    Snippet snippet = evaluate(declaration);
    Snippet.Status status = jshell.status(snippet);

    List<CompileError> errors = errors(snippet, 0);
    if (status.isActive()) {
      jshell.drop(snippet);
    }
    if (status == Snippet.Status.VALID) {
      return new Result(receiver.nest(), List.of());
    }
    // JShell waits for an unknown name to be declared later, and does not say where it is used,
    // unless that is in a statement.
    return new Result(
        List.of(), errors.isEmpty() ? errors(evaluate("{" + declaration + "}"), 1) : errors);
  }

  private Snippet evaluate(String source) {
    characters += source.length();

    return jshell.eval(source).get(0).snippet();
  }

  private List<CompileError> errors(Snippet snippet, int shift) {
    return jshell
        .diagnostics(snippet)
        .filter(Diag::isError)
        .map(
            each ->
                new CompileError(
                    each.getCode(), each.getMessage(Locale.ROOT), each.getPosition() - shift))
        .toList();
  }

  @Override
  public void close() {
    jshell.close();
    for (StandardJavaFileManager standard : files) {
      try {
        standard.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
