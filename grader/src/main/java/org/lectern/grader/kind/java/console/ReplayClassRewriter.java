package org.lectern.grader.kind.java.console;

import java.util.HashMap;
import java.util.Map;
import org.lectern.grader.runtime.jvm.guard.MethodReferences;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a console's classes, so that they compute the same values each time they run. */
final class ReplayClassRewriter {
  /** Classes that cannot be extended, and the more general ones that take their place. */
  private static final Map<String, String> SUBSTITUTES =
      Map.of(
          "java/util/concurrent/ThreadLocalRandom",
          "java/util/Random",
          ReplayCallRewriter.KEY_SET_VIEW,
          "java/util/Set");

  private ReplayClassRewriter() {}

  static CompiledProgram of(CompiledProgram program) {
    Map<String, byte[]> classes = new HashMap<>();
    program.classes().forEach((name, bytes) -> classes.put(name, rewrite(bytes)));
    return new CompiledProgram(classes, program.stateful(), program.callsMain());
  }

  private static byte[] rewrite(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes)
        .accept(new ClassRemapper(type, new SimpleRemapper(Opcodes.ASM9, SUBSTITUTES)), 0);
    MethodReferences.spellOut(type, target -> target.getOwner().startsWith("java/"));
    addHashCode(type);
    String parent = type.superName;
    type.superName = ReplayCallRewriter.standIn(parent);
    type.methods.replaceAll(
        method -> {
          MethodNode repeatable =
              new MethodNode(method.access, method.name, method.desc, method.signature, null);
          method.accept(
              new ReplayCallRewriter(
                  repeatable, parent, !method.name.startsWith(MethodReferences.PREFIX)));
          return repeatable;
        });
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** The JDK's own code then gets the repeatable hash code too. */
  private static void addHashCode(ClassNode type) {
    if (type.superName.matches("java/lang/(Object|\\w*Exception)")
        && (type.access & Opcodes.ACC_INTERFACE) == 0
        && type.methods.stream().noneMatch(each -> (each.name + each.desc).equals("hashCode()I"))) {
      MethodVisitor code = type.visitMethod(Opcodes.ACC_PUBLIC, "hashCode", "()I", null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "hashCode", "()I", false);
      code.visitInsn(Opcodes.IRETURN);
    }
  }
}
