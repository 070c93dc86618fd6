package org.lectern.grader.runtime.jvm.run;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Gives new copies of a program, one at a time. Loading classes is slow, so the same classes are
 * used again if clearing their static fields resets them.
 */
public final class FreshInstances {
  private final CompiledProgram program;
  private final boolean clearable;
  private @Nullable ProgramInstance last;

  public FreshInstances(CompiledProgram program) {
    this.program = program;
    this.clearable = program.classes().values().stream().noneMatch(FreshInstances::hasInitialiser);
  }

  public ProgramInstance next() throws IllegalAccessException {
    if (last == null || !clearable) {
      last = program.load();
    } else {
      for (String name : program.classes().keySet()) {
        clear(last.type(name));
      }
    }
    return last;
  }

  /** A static initialiser cannot run twice. Without one, a final static field is a constant. */
  private static boolean hasInitialiser(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
    return type.methods.stream().anyMatch(method -> method.name.equals("<clinit>"));
  }

  private static void clear(Class<?> type) throws IllegalAccessException {
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) && !Modifier.isFinal(field.getModifiers())) {
        field.setAccessible(true);
        field.set(null, TypeMatcher.defaultValue(field.getType()));
      }
    }
  }
}
