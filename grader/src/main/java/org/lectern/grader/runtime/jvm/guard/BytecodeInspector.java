package org.lectern.grader.runtime.jvm.guard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.verdict.Position;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Checks each member that bytecode names: in a call, a field access or a method reference. */
public final class BytecodeInspector {
  private final JavaSource source;
  private final AllowList allowList;
  private final Map<String, ClassNode> own = new HashMap<>();
  private int line = 1;

  private BytecodeInspector(JavaSource source, AllowList allowList) {
    this.source = source;
    this.allowList = allowList;
  }

  public static void inspect(JavaSource source, List<ClassNode> classes, AllowList allowList)
      throws CodeRefusedException {
    BytecodeInspector inspector = new BytecodeInspector(source, allowList);
    classes.forEach(type -> inspector.own.put(type.name, type));
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        inspector.inspect(method);
      }
      inspector.inspectSupertypes(type, type);
    }
  }

  private void inspect(MethodNode method) throws CodeRefusedException {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number && number.line > 0) {
        line = number.line;
      } else if (instruction instanceof MethodInsnNode call) {
        check(call.owner, call.name, call.desc);
      } else if (instruction instanceof FieldInsnNode field) {
        check(field.owner, field.name, field.desc);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
          if (argument instanceof Handle handle) {
            check(handle.getOwner(), handle.getName(), handle.getDesc());
          }
        }
      }
    }
    if (method.name.equals("finalize") && method.desc.equals("()V")) {
      throw refusal("a finalize method", "It would run after your code has ended.");
    }
    if ((method.access & Opcodes.ACC_NATIVE) != 0) {
      // It has no body, so its bytecode has no line.
      source.tokens().stream()
          .filter(token -> token.is("native"))
          .findFirst()
          .ifPresent(token -> line = token.position().line());
      throw refusal("the native method " + method.name, "An answer is written wholly in Java.");
    }
  }

  /** An interface of the answer's own must not give another name to an inherited JDK method. */
  private void inspectSupertypes(ClassNode type, ClassNode ancestor) throws CodeRefusedException {
    for (String name : parents(ancestor)) {
      ClassNode parent = own.get(name);
      if (parent != null) {
        for (MethodNode method : parent.methods) {
          if ((parent.access & Opcodes.ACC_INTERFACE) != 0 && !method.name.startsWith("<")) {
            check(type.name, method.name, method.desc);
          }
        }
        inspectSupertypes(type, parent);
      } else if (!allowList.allowsParent(name)) {
        throw refusal(name.replace('/', '.'), reason(name));
      }
    }
  }

  private void check(String owner, String name, String descriptor) throws CodeRefusedException {
    ClassNode type = own.get(owner);
    if (type == null) {
      if (!allowList.allows(owner.startsWith("[") ? "java/lang/Object" : owner, name, descriptor)) {
        String shown = owner.replace('/', '.').replace('$', '.');
        throw refusal(name.equals("<init>") ? "new " + shown : shown + "." + name, reason(owner));
      }
    } else if (!declares(type, name, descriptor)) {
      // Whichever parent the JVM picks, it must be allowed.
      for (String parent : parents(type)) {
        if (own.containsKey(parent) || AllowList.has(parent, name, descriptor)) {
          check(parent, name, descriptor);
          if (name.startsWith("parallel") && !own.containsKey(parent)) {
            // Only a call that names a JDK class is turned into its sequential twin.
            throw refusal(name, reason("java/lang/Thread"));
          }
        }
      }
    }
  }

  private static List<String> parents(ClassNode type) {
    List<String> parents = new ArrayList<>(type.interfaces);
    parents.add(type.superName);
    return parents;
  }

  private static boolean declares(ClassNode type, String name, String descriptor) {
    return type.methods.stream().anyMatch(it -> it.name.equals(name) && it.desc.equals(descriptor))
        || type.fields.stream().anyMatch(it -> it.name.equals(name) && it.desc.equals(descriptor));
  }

  private CodeRefusedException refusal(String member, String reason) {
    return new CodeRefusedException(
        new Position(line, 1), member + " is not allowed here. " + reason);
  }

  private static String reason(String owner) {
    if (owner.matches("java/(io|nio/(file|channels))/.*")) {
      return "An answer has only a folder in memory, which File, Path.of and Files reach.";
    } else if (owner.matches("javax?/sql/.*")) {
      return "An answer reaches only its exercise's database, if there is one, through a Connection.";
    } else if (owner.startsWith("jakarta/servlet/")) {
      return "An answer can be servlets, but not filters, listeners or anything asynchronous.";
    } else if (owner.matches("javax?/net/.*")) {
      return "An answer cannot use the network.";
    } else if (owner.matches("java/lang/(Process.*|Runtime)")) {
      return "An answer cannot start programs or control the JVM.";
    } else if (owner.matches("java/lang/Thread.*|java/util/(Timer.*|concurrent/.*)")) {
      return "An answer can start, join and interrupt threads, and use locks and executors, but not this.";
    } else if (owner.matches("java/lang/(Class.*|reflect/.*|invoke/.*)")) {
      return "An answer can ask for a class and make arrays of it, but cannot reach members by reflection.";
    }
    return "An answer can compute, read its input and print, but not reach outside itself.";
  }
}
