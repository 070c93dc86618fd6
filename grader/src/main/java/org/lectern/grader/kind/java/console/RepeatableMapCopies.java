package org.lectern.grader.kind.java.console;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Copies of {@link RepeatableHashMap} that extend the JDK's other hash tables, made on first use.
 */
final class RepeatableMapCopies {
  static final String CONCURRENT = "java/util/concurrent/ConcurrentHashMap";
  static final Set<String> PARENTS =
      Set.of(
          CONCURRENT, "java/util/Hashtable", "java/util/IdentityHashMap", "java/util/WeakHashMap");

  private static final String ORIGINAL = Type.getInternalName(RepeatableHashMap.class);
  private static final Map<String, Class<?>> MADE = new HashMap<>();

  private RepeatableMapCopies() {}

  static Class<?> extending(String parent) {
    return MADE.computeIfAbsent(parent, RepeatableMapCopies::make);
  }

  private static Class<?> make(String parent) {
    String copy = ORIGINAL + "As" + parent.substring(parent.lastIndexOf('/') + 1);
    Remapper rename =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            return name.equals("java/util/HashMap") ? parent : name.replace(ORIGINAL, copy);
          }
        };
    try {
      ClassWriter writer = new ClassWriter(0);
      try (var bytes = RepeatableHashMap.class.getResourceAsStream("RepeatableHashMap.class")) {
        new ClassReader(bytes).accept(new ClassRemapper(writer, rename), 0);
      }
      return MethodHandles.lookup().defineClass(writer.toByteArray());
    } catch (IOException | IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
