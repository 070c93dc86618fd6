package org.lectern.grader.runtime.jvm.compile;

import com.sun.source.util.JavacTask;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.verdict.Position;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The library of an earlier Java than the JDK's. JShell could be given {@code --release}, but then
 * each compilation opens that library anew and never frees it. So calls are checked afterwards.
 */
final class ReleaseLibrary {
  private final int level;
  private final Elements elements;
  private final Map<String, Set<String>> members = new HashMap<>();

  ReleaseLibrary(int level) {
    this.level = level;
    List<String> options = List.of("--release", Integer.toString(level), "-proc:none");
    this.elements =
        ((JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null))
            .getElements();
  }

  void check(List<ClassNode> classes) throws CodeRefusedException {
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        check(method);
      }
    }
  }

  private void check(MethodNode method) throws CodeRefusedException {
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction instanceof MethodInsnNode call
          && line > 0
          && call.owner.startsWith("java/")
          && !members.computeIfAbsent(call.owner, this::membersOf).contains(call.name)) {
        String owner = call.owner.substring(call.owner.lastIndexOf('/') + 1);
        throw new CodeRefusedException(
            new Position(line, 1),
            "%s has no method %s in Java %s, which this course uses."
                .formatted(owner, call.name, level));
      }
    }
  }

  private Set<String> membersOf(String owner) {
    Set<String> names = new HashSet<>(Set.of("<init>"));
    TypeElement type = elements.getTypeElement(owner.replace('/', '.').replace('$', '.'));
    if (type != null) {
      elements.getAllMembers(type).forEach(member -> names.add(member.getSimpleName().toString()));
    }
    return names;
  }
}
