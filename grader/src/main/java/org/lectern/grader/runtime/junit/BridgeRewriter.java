package org.lectern.grader.runtime.junit;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces each use of a solution's method or field by a call to a bridge, which boxes the
 * arguments and hands them to {@link AnswerLinker}. Constructors are left to the JVM, which links
 * them by name.
 */
final class BridgeRewriter {
  static final String CLASS = "$Links";

  /**
   * One use of the solution.
   *
   * @param owner the class that the test names, which may have inherited the member
   */
  record Site(String owner, Member member, boolean hasReceiver, boolean writes) {}

  private final ProgramInstance solution;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, Handle> bridges = new HashMap<>();

  BridgeRewriter(ProgramInstance solution) {
    this.solution = solution;
    writer.visit(Opcodes.V11, Opcodes.ACC_FINAL, CLASS, null, "java/lang/Object", null);
  }

  List<Site> sites() {
    return sites;
  }

  byte[] bytes() {
    return writer.toByteArray();
  }

  void reroute(ClassNode test) {
    for (MethodNode method : test.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        Handle bridge = null;
        if (instruction instanceof MethodInsnNode call
            && call.getOpcode() != Opcodes.INVOKESPECIAL) {
          bridge = bridge(call.getOpcode(), call.owner, call.name, call.desc);
        } else if (instruction instanceof FieldInsnNode field) {
          bridge = bridge(field.getOpcode(), field.owner, field.name, field.desc);
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
          reroute(dynamic.bsmArgs);
        }
        if (bridge != null) {
          method.instructions.set(
              instruction,
              new MethodInsnNode(Opcodes.INVOKESTATIC, CLASS, bridge.getName(), bridge.getDesc()));
        }
      }
    }
  }

  private void reroute(Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Handle reference && reference.getDesc().startsWith("(")) {
        int opcode =
            reference.getTag() == Opcodes.H_INVOKESTATIC
                ? Opcodes.INVOKESTATIC
                : Opcodes.INVOKEVIRTUAL;
        Handle bridge =
            bridge(opcode, reference.getOwner(), reference.getName(), reference.getDesc());
        arguments[i] = bridge == null ? reference : bridge;
      }
    }
  }

  private @Nullable Handle bridge(int opcode, String owner, String name, String descriptor) {
    String key = opcode + owner + "." + name + descriptor;
    Member member = solution.has(owner) ? find(solution.type(owner), name, descriptor) : null;
    if (member == null || bridges.containsKey(key)) {
      return bridges.get(key);
    }
    boolean isMethod = descriptor.startsWith("(");
    boolean writes = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
    boolean hasReceiver = !Modifier.isStatic(member.getModifiers());
    Type type = Type.getType(descriptor);
    List<Type> parameters = new ArrayList<>();
    if (hasReceiver) {
      parameters.add(Type.getObjectType(owner));
    }
    parameters.addAll(
        isMethod ? List.of(type.getArgumentTypes()) : writes ? List.of(type) : List.of());
    Type result = isMethod ? type.getReturnType() : writes ? Type.VOID_TYPE : type;
    Method bridge = new Method(name + "$" + sites.size(), result, parameters.toArray(Type[]::new));
    write(bridge);
    sites.add(new Site(owner, member, hasReceiver, writes));
    bridges.put(
        key,
        new Handle(Opcodes.H_INVOKESTATIC, CLASS, bridge.getName(), bridge.getDescriptor(), false));
    return bridges.get(key);
  }

  private void write(Method bridge) {
    GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_STATIC, bridge, null, null, writer);
    code.push(sites.size());
    code.loadArgArray();
    code.invokeStatic(
        Type.getType(AnswerLinker.class), Method.getMethod("Object use(int, Object[])"));
    code.unbox(bridge.getReturnType());
    code.returnValue();
    code.endMethod();
  }

  /** The member, if one of the solution's own classes declares it. */
  private @Nullable Member find(@Nullable Class<?> type, String name, String descriptor) {
    if (type == null || !ProgramInstance.declares(type)) {
      return null;
    }
    for (java.lang.reflect.Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name) && Type.getMethodDescriptor(method).equals(descriptor)) {
        return method;
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(name) && Type.getDescriptor(field.getType()).equals(descriptor)) {
        return field;
      }
    }
    Member inherited = find(type.getSuperclass(), name, descriptor);
    for (Class<?> parent : type.getInterfaces()) {
      inherited = inherited == null ? find(parent, name, descriptor) : inherited;
    }
    return inherited;
  }
}
