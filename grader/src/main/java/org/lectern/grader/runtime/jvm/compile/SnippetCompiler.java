package org.lectern.grader.runtime.jvm.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.source.ClassWrapper;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.MappedSource;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;
import org.objectweb.asm.tree.ClassNode;

/** Compiles code at one language level. */
public final class SnippetCompiler {
  private static final Pattern PROBED_TYPE =
      Pattern.compile("incompatible types: (.*) cannot be converted to java.lang.Void\\[]\\[]");

  /**
   * Code that is compiled inside the same class as the source, and so sees its members.
   *
   * @param imports declarations beside those in {@code sources}
   */
  public record Appendix(String imports, List<JavaSource> sources, Consumer<MappedSource> printer) {
    public static final Appendix NONE = new Appendix("", List.of(), listing -> {});
  }

  private final int level;
  private final String extraImports;
  private final List<Path> classPath;
  private final @Nullable ReleaseLibrary library;
  private @Nullable CompilingShell shell;

  /** All code that it compiles gets the given import declarations. */
  public SnippetCompiler(int level, List<Path> classPath, String extraImports) {
    this.extraImports = extraImports;
    this.level = level;
    this.classPath = classPath;
    this.library = level < Runtime.version().feature() ? new ReleaseLibrary(level) : null;
  }

  /**
   * Compiles code of any shape.
   *
   * @param wanted the names of variables and classes that other code will look for
   */
  public List<ClassNode> compile(JavaSource source, Set<String> wanted, Appendix appendix)
      throws CodeRefusedException {
    if (shell == null || shell.needsReplacing()) {
      discardShell();
      shell = new CompilingShell(level, classPath);
    }
    try {
      List<JavaSource> importers = new ArrayList<>(appendix.sources());
      importers.add(source);
      MappedSource imports = DefaultImports.of(extraImports + appendix.imports(), importers);
      List<CompileError> errors = shell.useImports(imports.text());
      if (!errors.isEmpty()) {
        throw CompilerMessages.refusal(errors, imports, source);
      }
      List<ClassNode> classes = compile(shell, source, wanted, appendix);
      if (library != null) {
        library.check(classes);
      }
      return classes;
    } catch (InternalError | IllegalStateException | AssertionError | StackOverflowError crash) {
      discardShell();
      throw crashed(crash);
    }
  }

  private static List<ClassNode> compile(
      CompilingShell shell, JavaSource source, Set<String> wanted, Appendix appendix)
      throws CodeRefusedException {
    ClassWrapper wrapper = new ClassWrapper(source, wanted);
    while (true) {
      // Always the same name, so that JShell replaces its classes and does not add to them.
      MappedSource listing =
          new MappedSource().add("class " + Bytecode.WRAPPER + " { " + Bytecode.ORIGIN_METHOD);
      wrapper.print(listing);
      appendix.printer().accept(listing);
      CompilingShell.Result result = shell.compile(listing.add("}").text());
      if (!result.classes().isEmpty()) {
        return Bytecode.read(result.classes(), listing, wanted);
      }
      if (!inferTypes(wrapper, listing, result.errors())
          && !shareVariables(wrapper, listing, result.errors())) {
        List<CompileError> own = new ArrayList<>(result.errors());
        own.removeIf(error -> PROBED_TYPE.matcher(error.message()).find());
        throw CompilerMessages.refusal(own, listing, source);
      }
    }
  }

  private static boolean inferTypes(
      ClassWrapper wrapper, MappedSource listing, List<CompileError> errors) {
    Set<JavaToken> untyped = new HashSet<>(wrapper.untyped());
    boolean learnt = false;
    for (CompileError error : errors) {
      Matcher probe = PROBED_TYPE.matcher(error.message());
      JavaToken variable = listing.tokenAt(error.offset());
      if (variable != null && probe.find() && untyped.remove(variable)) {
        wrapper.infer(
            variable, CompilerMessages.unwrap(probe.group(1)).replaceAll("capture#\\d+ of ", ""));
        learnt = true;
      }
    }
    return learnt;
  }

  /** As in JShell, a lambda may change a top-level variable, which must then be a field. */
  private static boolean shareVariables(
      ClassWrapper wrapper, MappedSource listing, List<CompileError> errors) {
    boolean changed = false;
    for (CompileError error : errors) {
      JavaToken variable = listing.tokenAt(error.offset());
      if (variable != null && error.code().contains("effectively.final")) {
        changed |= wrapper.share(variable.text());
      }
    }
    return changed;
  }

  static CodeRefusedException crashed(Throwable crash) {
    for (Throwable cause = crash; cause != null; cause = cause.getCause()) {
      if (cause instanceof StackOverflowError) {
        return new CodeRefusedException(
            new Failure(Status.LIMIT, "Your code is nested past the compiler's limit.", null));
      }
    }
    return new CodeRefusedException(
        new Failure(
            Status.UNSUPPORTED,
            "The Java compiler failed on this code. Try a simpler form.",
            null));
  }

  private void discardShell() {
    if (shell != null) {
      shell.close();
      shell = null;
    }
  }
}
