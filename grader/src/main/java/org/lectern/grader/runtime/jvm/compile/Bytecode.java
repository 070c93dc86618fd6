package org.lectern.grader.runtime.jvm.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import org.lectern.grader.runtime.jvm.source.ClassWrapper;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.MappedSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives JShell's classes their plain names. The learner's {@code Account} is called just that, so
 * that messages read well and tests compiled against the solution's {@code Account} find it.
 */
public final class Bytecode {
  /** The class that holds top-level methods, variables and statements. */
  public static final String WRAPPER = "$Answer";

  /** The class in which the compiler keeps the tables for switches on enums. */
  public static final String SWITCHES = "$Switches";

  /** Stands on a listing's first line, and so tells how many lines JShell put before it. */
  static final String ORIGIN_METHOD = "static void $origin() {}";

  private Bytecode() {}

  static List<ClassNode> read(
      List<ClassBytecodes> compiled, MappedSource listing, Set<String> wanted)
      throws CodeRefusedException {
    Map<String, String> names = new HashMap<>();
    for (ClassBytecodes each : compiled) {
      names.put(each.name().replace('.', '/'), plainName(each.name()));
    }
    Map<String, String> topLevelClasses = new HashMap<>();
    hoist(names, wanted, topLevelClasses);
    Remapper remapper = new SimpleRemapper(Opcodes.ASM9, names);
    List<ClassNode> classes = new ArrayList<>();
    for (ClassBytecodes each : compiled) {
      ClassNode type = new ClassNode();
      new ClassReader(each.bytecodes())
          .accept(new ClassRemapper(type, remapper), ClassReader.EXPAND_FRAMES);
      // Reflection, and so the JDK's messages, would still give the wrapper as the outer class.
      type.innerClasses.removeIf(
          inner -> WRAPPER.equals(inner.outerName) && !inner.name.startsWith("$"));
      classes.add(type);
    }
    classes.sort(Comparator.comparing(type -> type.name));
    renumberLines(classes, listing);
    PrivateAccessCheck.check(classes, topLevelClasses);
    nameThrowable(classes);
    return classes;
  }

  /** Gives classes that javac compiled the form of a snippet's: no packages, and a wrapper. */
  public static List<ClassNode> asSnippet(List<ClassNode> compiled, Set<String> wanted) {
    Map<String, String> names = new HashMap<>();
    for (ClassNode type : compiled) {
      String plain = type.name.substring(type.name.lastIndexOf('/') + 1);
      names.put(type.name, names.containsValue(plain) ? plain + "+" + names.size() : plain);
    }
    hoist(names, wanted, new HashMap<>());
    ClassNode wrapper = new ClassNode();
    wrapper.visit(Opcodes.V11, 0, WRAPPER, null, "java/lang/Object", null);
    wrapper
        .visitMethod(Opcodes.ACC_STATIC, ClassWrapper.STATEMENTS, "()V", null, null)
        .visitInsn(Opcodes.RETURN);
    List<ClassNode> classes = new ArrayList<>(List.of(wrapper));
    compiled.forEach(type -> classes.add(renamed(type, names)));
    return classes;
  }

  /** A copy of a class, with other internal names in place of the given ones. */
  public static ClassNode renamed(ClassNode type, Map<String, String> names) {
    ClassNode copy = new ClassNode();
    type.accept(new ClassRemapper(copy, new SimpleRemapper(Opcodes.ASM9, names)));
    return copy;
  }

  private static String plainName(String name) {
    int at = name.indexOf(WRAPPER);
    if (at < 0) {
      return name.chars().filter(c -> c == '$').count() > 2 ? SWITCHES : "$JShell";
    }
    String rest = name.substring(at + WRAPPER.length());
    return rest.isEmpty() || Character.isDigit(rest.charAt(1)) ? WRAPPER + rest : rest.substring(1);
  }

  /**
   * Calls {@code Main$Account} just {@code Account}, if that is wanted and there is no other. Notes
   * the top-level class that each class was written in.
   */
  private static void hoist(
      Map<String, String> names, Set<String> wanted, Map<String, String> topLevelClasses) {
    for (String original : names.keySet().stream().sorted().toList()) {
      String name = names.getOrDefault(original, original);
      String simple = name.substring(name.lastIndexOf('$') + 1);
      int nesting = name.indexOf('$', 1);
      if (!name.startsWith("$") && wanted.contains(simple) && !names.containsValue(simple)) {
        names.put(original, simple);
      }
      topLevelClasses.put(names.get(original), nesting < 0 ? name : name.substring(0, nesting));
    }
  }

  /** The guard knows {@code printStackTrace} only if it is called through a class of the JDK's. */
  static void nameThrowable(List<ClassNode> classes) {
    Map<String, String> parents = new HashMap<>();
    classes.forEach(type -> parents.put(type.name, type.superName));
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof MethodInsnNode call
              && call.getOpcode() == Opcodes.INVOKEVIRTUAL
              && call.name.equals("printStackTrace")
              && call.desc.matches("\\((Ljava/io/Print(Stream|Writer);)?\\)V")
              && isThrowable(call.owner, parents)) {
            call.owner = "java/lang/Throwable";
          }
        }
      }
    }
  }

  private static boolean isThrowable(String name, Map<String, String> parents) {
    String parent = parents.get(name);
    return parent == null
        ? name.matches("(java|jakarta)/.*(Throwable|Exception|Error)")
        : isThrowable(parent, parents);
  }

  private static void renumberLines(List<ClassNode> classes, MappedSource listing) {
    List<LineNumberNode> numbers = new ArrayList<>();
    int origin = 0;
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof LineNumberNode number) {
            numbers.add(number);
            if (type.name.equals(WRAPPER)
                && method.name.equals("$origin")
                && method.desc.equals("()V")) {
              origin = number.line;
            }
          }
        }
      }
    }
    for (LineNumberNode number : numbers) {
      number.line = listing.typedLine(number.line - origin);
    }
  }
}
