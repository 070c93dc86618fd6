package org.lectern.grader.runtime.jvm.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.verdict.Position;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Keeps {@code private} meaningful, although top-level classes are compiled inside one class. */
final class PrivateAccessCheck {
  private PrivateAccessCheck() {}

  /** Checks classes, given the top-level class that each was written in. */
  static void check(List<ClassNode> classes, Map<String, String> topLevelClasses)
      throws CodeRefusedException {
    Set<String> hidden = new HashSet<>();
    for (ClassNode type : classes) {
      if (!type.name.startsWith("$")) {
        type.fields.forEach(it -> addIfPrivate(hidden, it.access, type.name, it.name + it.desc));
        type.methods.forEach(it -> addIfPrivate(hidden, it.access, type.name, it.name + it.desc));
      }
    }
    if (hidden.isEmpty()) {
      return;
    }
    for (ClassNode type : classes) {
      String home = topLevelClasses.get(type.name);
      for (MethodNode method : type.methods) {
        check(method, owner -> !Objects.equals(topLevelClasses.get(owner), home), hidden);
      }
    }
  }

  private static void check(MethodNode method, Predicate<String> foreign, Set<String> hidden)
      throws CodeRefusedException {
    int line = 1;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction instanceof FieldInsnNode field
          && foreign.test(field.owner)
          && hidden.contains(field.owner + "." + field.name + field.desc)) {
        throw refusal(line, field.name, field.owner);
      } else if (instruction instanceof MethodInsnNode call
          && foreign.test(call.owner)
          && hidden.contains(call.owner + "." + call.name + call.desc)) {
        throw refusal(
            line, call.name.equals("<init>") ? "this constructor" : call.name, call.owner);
      }
    }
  }

  private static void addIfPrivate(Set<String> hidden, int access, String owner, String member) {
    if ((access & Opcodes.ACC_PRIVATE) != 0) {
      hidden.add(owner + "." + member);
    }
  }

  private static CodeRefusedException refusal(int line, String member, String owner) {
    return new CodeRefusedException(
        new Position(line, 1),
        member + " is private, so only code inside " + owner.replace('$', '.') + " can use it.");
  }
}
