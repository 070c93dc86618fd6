package org.lectern.grader.runtime.junit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Reduces an answer's classes to what a project's tests can see of them: the signatures and
 * constants that they name. Tests are compiled against these stubs, so answers with equal stubs
 * share the compiled tests. A stub also lacks any name that would take the place of one which the
 * tests mean from the JDK or a library, such as a class {@code Test} or a method {@code
 * assertEquals}.
 */
final class ApiStubs {
  /** The compiler calls these for a loop, a {@code try} and a switch. */
  private static final Set<String> IMPLIED = Set.of("<init>", "iterator", "close", "values");

  private static final int WHOLE = Opcodes.ACC_INTERFACE | Opcodes.ACC_RECORD;

  private final Set<String> testWords;
  private final Set<String> solutionTypes = new HashSet<>();
  private final Set<String> solutionMembers = new HashSet<>();
  private final boolean allMembers;

  /**
   * With {@code allMembers}, tests can extend the classes, which brings in members that they never
   * name.
   */
  ApiStubs(List<ClassNode> solution, Set<String> testWords, boolean allMembers) {
    this.testWords = testWords;
    this.allMembers = allMembers;
    for (ClassNode type : read(solution).values()) {
      solutionTypes.add(simpleName(type));
      type.fields.forEach(field -> solutionMembers.add(field.name));
      type.methods.forEach(method -> solutionMembers.add(method.name));
    }
    solutionTypes.remove("");
  }

  /**
   * The stubs by their binary names: those of the solution's classes, and of all that these
   * mention.
   */
  Map<String, byte[]> of(List<ClassNode> answer) {
    Map<String, ClassNode> all = read(answer);
    all.values()
        .removeIf(
            type ->
                testWords.contains(simpleName(type)) && !solutionTypes.contains(simpleName(type)));
    Deque<ClassNode> waiting = new ArrayDeque<>();
    all.values().stream()
        .filter(type -> solutionTypes.contains(simpleName(type)))
        .forEach(waiting::add);
    Map<String, ClassNode> kept = new TreeMap<>();
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            if (all.containsKey(name)) {
              waiting.add(all.get(name));
            }
            return name;
          }
        };
    Map<String, List<InnerClassNode>> nested = new HashMap<>();
    while (!waiting.isEmpty()) {
      ClassNode type = waiting.remove();
      if (kept.putIfAbsent(type.name, type) == null) {
        nested.put(type.name, type.innerClasses);
        // Only the class around it is needed, and not each one inside it.
        type.innerClasses =
            new ArrayList<>(
                type.innerClasses.stream().filter(inner -> inner.name.equals(type.name)).toList());
        reduce(type);
        type.accept(new ClassRemapper(new ClassNode(), collector));
      }
    }
    kept.forEach(
        (name, type) ->
            type.innerClasses =
                nested.getOrDefault(name, List.of()).stream()
                    .filter(inner -> kept.containsKey(inner.name))
                    .sorted(Comparator.comparing(inner -> inner.name))
                    .toList());
    return bytes(List.copyOf(kept.values()));
  }

  private void reduce(ClassNode type) {
    boolean whole = allMembers || (type.access & WHOLE) != 0;
    type.nestHostClass = null;
    type.nestMembers = null;
    type.fields.removeIf(field -> !isSeen(field.access, field.name, whole));
    type.fields.sort(Comparator.comparing(field -> field.name));
    type.methods.removeIf(method -> !isSeen(method.access, method.name, whole));
    type.methods.sort(Comparator.comparing(method -> method.name + method.desc));
    for (MethodNode method : type.methods) {
      method.access &= ~Opcodes.ACC_SYNCHRONIZED;
      method.parameters = null;
    }
  }

  private boolean isSeen(int access, String name, boolean whole) {
    if ((access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0 || name.equals("<clinit>")) {
      return false;
    } else if (testWords.contains(name)) {
      boolean couldHide =
          (access & Opcodes.ACC_STATIC) != 0 || name.startsWith("assert") || name.equals("fail");
      return !couldHide || solutionMembers.contains(name);
    }
    return whole
        || IMPLIED.contains(name)
        || (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_ENUM)) != 0;
  }

  /** The whole of each class, by its binary name. */
  static Map<String, byte[]> bytes(List<ClassNode> classes) {
    Map<String, byte[]> all = new TreeMap<>();
    for (ClassNode type : classes) {
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      all.put(type.name.replace('/', '.'), writer.toByteArray());
    }
    return all;
  }

  /** Copies of the classes, without their code. */
  private static Map<String, ClassNode> read(List<ClassNode> compiled) {
    Map<String, ClassNode> classes = new TreeMap<>();
    for (byte[] bytes : bytes(compiled).values()) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
      classes.put(type.name, type);
    }
    return classes;
  }

  /** It is empty for a local or anonymous class. */
  private static String simpleName(ClassNode type) {
    for (InnerClassNode inner : type.innerClasses) {
      if (inner.name.equals(type.name)) {
        return inner.outerName == null ? "" : inner.innerName;
      }
    }
    return type.name.substring(type.name.lastIndexOf('/') + 1);
  }
}
