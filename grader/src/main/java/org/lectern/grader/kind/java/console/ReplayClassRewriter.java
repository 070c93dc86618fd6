package org.lectern.grader.kind.java.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a console's classes, so that they compute the same values each time they run. */
final class ReplayClassRewriter {
  private static final String REFERENCE = "$reference";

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
    spellOutReferences(type);
    addHashCode(type);
    String parent = type.superName;
    type.superName = ReplayCallRewriter.standIn(parent);
    type.methods.replaceAll(
        method -> {
          MethodNode repeatable =
              new MethodNode(method.access, method.name, method.desc, method.signature, null);
          method.accept(
              new ReplayCallRewriter(repeatable, parent, !method.name.startsWith(REFERENCE)));
          return repeatable;
        });
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** Turns {@code UUID::randomUUID} into a method with a call in it, which can be rewritten. */
  private static void spellOutReferences(ClassNode type) {
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode lambda
            && lambda.bsm.getName().equals("metafactory")
            && lambda.bsmArgs[1] instanceof Handle target
            && target.getOwner().startsWith("java/")) {
          lambda.bsmArgs[1] = addCaller(type, target, Type.getArgumentTypes(lambda.desc));
        }
      }
    }
  }

  private static Handle addCaller(ClassNode type, Handle target, Type[] captured) {
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    boolean makes = opcode == Opcodes.INVOKESPECIAL;
    if (!makes && opcode != Opcodes.INVOKESTATIC) {
      parameters.add(0, captured.length > 0 ? captured[0] : owner);
    }
    Type result = makes ? owner : Type.getReturnType(target.getDesc());
    String name = REFERENCE + type.methods.size();
    String descriptor = Type.getMethodDescriptor(result, parameters.toArray(Type[]::new));
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    GeneratorAdapter code =
        new GeneratorAdapter(
            type.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
    if (makes) {
      code.newInstance(owner);
      code.dup();
    }
    code.loadArgs();
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    code.returnValue();
    return new Handle(Opcodes.H_INVOKESTATIC, type.name, name, descriptor, isInterface(type));
  }

  /** The JDK's own code then gets the repeatable hash code too. */
  private static void addHashCode(ClassNode type) {
    if (type.superName.matches("java/lang/(Object|\\w*Exception)")
        && !isInterface(type)
        && type.methods.stream().noneMatch(each -> (each.name + each.desc).equals("hashCode()I"))) {
      MethodVisitor code = type.visitMethod(Opcodes.ACC_PUBLIC, "hashCode", "()I", null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "hashCode", "()I", false);
      code.visitInsn(Opcodes.IRETURN);
    }
  }

  private static boolean isInterface(ClassNode type) {
    return (type.access & Opcodes.ACC_INTERFACE) != 0;
  }
}
