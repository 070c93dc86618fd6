package org.lectern.grader.runtime.jvm.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.grader.runtime.jvm.compile.ProjectCompiler;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler;
import org.lectern.grader.runtime.jvm.guard.AllowList;
import org.lectern.grader.runtime.jvm.guard.BudgetInstrumenter;
import org.lectern.grader.runtime.jvm.guard.BytecodeInspector;
import org.lectern.grader.runtime.jvm.guard.JUnitAnnotations;
import org.lectern.grader.runtime.jvm.guard.Separators;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.SourceLoop;
import org.lectern.grader.verdict.Position;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The only way from source to a {@link CompiledProgram}: compile, inspect, meter. */
public record Toolchain(
    SnippetCompiler compiler, ProjectCompiler javac, AllowList allowList, GivenCode given) {
  /** Compiles code together with what the exercise gives. */
  public List<ClassNode> compile(
      JavaSource source, Set<String> wanted, SnippetCompiler.Appendix appendix)
      throws CodeRefusedException {
    try {
      return given.compile(compiler, source, wanted, appendix);
    } catch (CodeRefusedException refusal) {
      Position place = refusal.failure().position();
      if (place == null || place.line() > 0) {
        throw refusal;
      }
      throw new CodeRefusedException(
          "The code that the exercise gives does not compile beside this. Is one of its names declared again, in another form? In the given code: "
              + refusal.failure().message().replaceFirst("^Line 0: ", ""));
    }
  }

  /** Builds an answer, in which other code will look for the wanted variables and classes. */
  public CompiledProgram build(JavaSource source, Set<String> wanted) throws CodeRefusedException {
    return admit(source, compile(source, wanted, SnippetCompiler.Appendix.NONE), false);
  }

  /** Checks compiled classes against the allow-list, and makes them count their steps. */
  public CompiledProgram admit(JavaSource source, List<ClassNode> classes, boolean watchOverflow)
      throws CodeRefusedException {
    Separators.inline(classes);
    classes.forEach(JUnitAnnotations::remove);
    BytecodeInspector.inspect(source, classes, allowList);
    Map<String, byte[]> metered = new HashMap<>();
    List<SourceLoop> loops = SourceLoop.in(source);
    boolean stateful = false;
    for (ClassNode type : classes) {
      try {
        metered.put(
            type.name.replace('/', '.'), BudgetInstrumenter.meter(type, loops, watchOverflow));
      } catch (MethodTooLargeException tooLarge) {
        throw new CodeRefusedException(
            "One of your methods is too large for Java. Split it into several.");
      }
      stateful |= type.fields.stream().anyMatch(Toolchain::holdsState);
    }
    return new CompiledProgram(metered, stateful, source.callsMain());
  }

  private static boolean holdsState(FieldNode field) {
    boolean constant =
        (field.access & Opcodes.ACC_FINAL) != 0
            && (field.value != null || (field.access & Opcodes.ACC_SYNTHETIC) != 0);
    return (field.access & Opcodes.ACC_STATIC) != 0 && !constant;
  }
}
