package org.lectern.grader.runtime.jvm.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.LibraryPackages;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.text.JavaOutline;
import org.lectern.grader.verdict.Position;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Compiles Java files with javac, in memory and with no annotation processing. The lines in the
 * classes and in a refusal are those of the {@link SourceFiles}, and each class's {@code
 * sourceFile} is its file's path.
 */
public final class ProjectCompiler {
  /** The errors that code may get only because most of the JDK's modules were left out. */
  private static final Pattern MAY_NEED_MODULE =
      Pattern.compile(
          "(?s).*\\b(javax?|jdk|com\\.sun|org\\.(w3c|xml))\\.\\S+ (does not exist|is not visible|not found).*");

  private final int level;
  private final List<Path> classPath;
  private @Nullable ReleaseLibrary library;

  /** It is kept, since it has read the jars' indexes. */
  private @Nullable StandardJavaFileManager libraries;

  public ProjectCompiler(int level, List<Path> classPath) {
    this.level = level;
    this.classPath = classPath;
  }

  /** Compiles an answer, which cannot have a class in one of the libraries' packages. */
  public List<ClassNode> compileAnswer(SourceFiles files) throws CodeRefusedException {
    List<ClassNode> classes = compile(files, Map.of(), false);
    for (ClassNode type : classes) {
      String name = type.name.replace('/', '.');
      if (LibraryPackages.isReserved(name)) {
        throw new CodeRefusedException(
            type.sourceFile
                + ": the package "
                + name.substring(0, name.lastIndexOf('.'))
                + " belongs to a library. Choose another.");
      }
    }
    if (level < Runtime.version().feature()) {
      library = library == null ? new ReleaseLibrary(level) : library;
      library.check(classes);
    }
    return classes;
  }

  /** Compiles tests against an answer's classes, which are given by their binary names. */
  public List<ClassNode> compileTests(SourceFiles files, Map<String, byte[]> answer)
      throws CodeRefusedException {
    return compile(files, answer, true);
  }

  private List<ClassNode> compile(SourceFiles files, Map<String, byte[]> beside, boolean tests)
      throws CodeRefusedException {
    MemoryFileManager memory = new MemoryFileManager(libraries(), beside, tests);
    List<Diagnostic<? extends JavaFileObject>> errors =
        javac(files, memory, List.of("--limit-modules", CompilingShell.MODULES));
    if (errors.stream()
        .anyMatch(error -> MAY_NEED_MODULE.matcher(error.getMessage(Locale.ROOT)).matches())) {
      memory = new MemoryFileManager(libraries(), beside, tests);
      errors = javac(files, memory, List.of());
    }
    if (!errors.isEmpty()) {
      throw refusal(
          Collections.min(errors, Comparator.comparingLong(ProjectCompiler::offset)), files);
    }
    List<ClassNode> classes =
        memory.written().stream()
            .map(ProjectCompiler::read)
            .sorted(Comparator.comparing(type -> type.name))
            .toList();
    Bytecode.nameThrowable(classes);
    return classes;
  }

  private List<Diagnostic<? extends JavaFileObject>> javac(
      SourceFiles files, MemoryFileManager memory, List<String> modules)
      throws CodeRefusedException {
    List<String> options =
        new ArrayList<>(
            List.of("-proc:none", "-XDstringConcat=inline", "-parameters", "-g", "-Xlint:none"));
    options.addAll(modules);
    if (level != Runtime.version().feature()) {
      options.addAll(List.of("-source", "" + level, "-target", "" + level));
    }
    DiagnosticCollector<JavaFileObject> collected = new DiagnosticCollector<>();
    List<MemoryFileManager.JavaFile> sources =
        files.parts().stream().map(MemoryFileManager.JavaFile::new).toList();
    try {
      // Unlike call, this throws if javac itself fails.
      ((JavacTask)
              ToolProvider.getSystemJavaCompiler()
                  .getTask(Writer.nullWriter(), memory, collected, options, null, sources))
          .generate();
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError crash) {
      throw SnippetCompiler.crashed(crash);
    }
    return collected.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }

  private static ClassNode read(MemoryFileManager.Written written) {
    ClassNode type = new ClassNode();
    new ClassReader(written.bytes().toByteArray()).accept(type, ClassReader.EXPAND_FRAMES);
    type.sourceFile = written.part().path();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          number.line += written.part().linesBefore();
        }
      }
    }
    return type;
  }

  private static long offset(Diagnostic<? extends JavaFileObject> error) {
    return error.getSource() instanceof MemoryFileManager.JavaFile file
        ? file.part.offset() + Math.max(0, error.getPosition())
        : Long.MAX_VALUE;
  }

  private static CodeRefusedException refusal(
      Diagnostic<? extends JavaFileObject> first, SourceFiles files) {
    if (!(first.getSource() instanceof MemoryFileManager.JavaFile file)) {
      return new CodeRefusedException("Your code does not compile.");
    }
    JavaSource source;
    try {
      source = files.source();
    } catch (CodeRefusedException unreadable) {
      // It names an open bracket or a pasted quote better than javac does.
      return unreadable;
    }
    CompileError error =
        new CompileError(first.getCode(), first.getMessage(Locale.ROOT), offset(first));
    JavaToken token =
        source.tokens().stream()
            .filter(each -> each.offset() >= file.part.offset() && each.offset() <= error.offset())
            .reduce((earlier, later) -> later)
            .orElse(null);
    List<String> packages =
        files.parts().stream().map(part -> JavaOutline.of(part.text()).packageName()).toList();
    int at = (int) error.offset() - file.part.offset();
    Position position =
        new Position(
            file.part.linesBefore() + (int) Math.max(1, first.getLineNumber()),
            at - file.part.text().lastIndexOf('\n', at - 1));
    return new CodeRefusedException(
        position, CompilerMessages.explain(error, source.text(), token, source, packages));
  }

  private StandardJavaFileManager libraries() {
    if (libraries == null) {
      libraries =
          CompilingShell.restrict(
              ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, Locale.ROOT, UTF_8),
              classPath);
    }
    return libraries;
  }
}
