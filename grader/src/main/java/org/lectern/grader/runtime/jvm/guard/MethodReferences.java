package org.lectern.grader.runtime.jvm.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns {@code File::new} into a method with a call in it, which can be rewritten. */
public final class MethodReferences {
  /** Begins the name of each method that is added. */
  public static final String PREFIX = "$reference";

  private MethodReferences() {}

  public static void spellOut(ClassNode type, Predicate<Handle> wanted) {
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode lambda
            && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && lambda.bsmArgs[1] instanceof Handle target
            && wanted.test(target)) {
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
    String name = PREFIX + type.methods.size();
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
    // The arguments, and the new object twice or a wide result.
    int size = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    code.visitMaxs(size + 2, size);
    return new Handle(
        Opcodes.H_INVOKESTATIC,
        type.name,
        name,
        descriptor,
        (type.access & Opcodes.ACC_INTERFACE) != 0);
  }
}
