package org.lectern.grader.runtime.junit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * A project's tests as javac compiled them for one answer, or for several that look the same.
 *
 * @param classes rewritten and metered, by their binary names
 * @param roots the classes in which JUnit looks for tests
 * @param ranks the place in the source of each {@code Class#method}, and of each class
 */
record CompiledTests(Map<String, byte[]> classes, List<String> roots, Map<String, Integer> ranks) {
  private static final String ORDERED = Type.getDescriptor(TestMethodOrder.class);

  /** Takes the classes that are to run, and the helpers that they can use besides. */
  static CompiledTests of(List<ClassNode> tests, Map<String, byte[]> helpers) {
    CompiledTests compiled =
        new CompiledTests(new HashMap<>(helpers), new ArrayList<>(), new HashMap<>());
    for (ClassNode type : tests) {
      String name = type.name.replace('/', '.');
      compiled.classes.put(name, TestRewriter.meter(type));
      compiled.ranks.put(name, compiled.ranks.size());
      if (type.visibleAnnotations == null
          || type.visibleAnnotations.stream().noneMatch(each -> each.desc.equals(ORDERED))) {
        type.methods.forEach(
            method -> compiled.ranks.putIfAbsent(name + "#" + method.name, compiled.ranks.size()));
      }
      if (isRoot(type)) {
        compiled.roots.add(name);
      }
    }
    return compiled;
  }

  int rank(MethodSource test) {
    return ranks.getOrDefault(
        test.getClassName() + "#" + test.getMethodName(),
        ranks.getOrDefault(test.getClassName(), 0));
  }

  /** JUnit reaches an inner class from the class around it. */
  private static boolean isRoot(ClassNode type) {
    return (type.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_SYNTHETIC)) == 0
        && type.innerClasses.stream()
            .noneMatch(
                inner ->
                    inner.name.equals(type.name)
                        && (inner.outerName == null
                            || (inner.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE))
                                != Opcodes.ACC_STATIC));
  }
}
