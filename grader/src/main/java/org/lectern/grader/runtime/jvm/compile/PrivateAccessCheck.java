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
import org.objectweb.asm.tree.FieldNode;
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
        for (FieldNode field : type.fields) {
          addIfPrivate(hidden, field.access, type.name + "." + field.name + field.desc);
        }
        for (MethodNode method : type.methods) {
          addIfPrivate(hidden, method.access, type.name + "." + method.name + method.desc);
        }
      }
    }
    if (hidden.isEmpty()) {
      return;
    }
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        check(
            method,
            owner -> !Objects.equals(topLevelClasses.get(owner), topLevelClasses.get(type.name)),
            hidden);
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

  private static void addIfPrivate(Set<String> hidden, int access, String member) {
    if ((access & Opcodes.ACC_PRIVATE) != 0) {
      hidden.add(member);
    }
  }

  private static CodeRefusedException refusal(int line, String member, String owner) {
    return new CodeRefusedException(
        new Position(line, 1),
        member + " is private, so only code inside " + owner.replace('$', '.') + " can use it.");
  }
}
