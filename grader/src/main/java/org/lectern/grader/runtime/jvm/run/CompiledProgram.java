package org.lectern.grader.runtime.jvm.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/**
 * Classes that have passed the allow-list and are metered.
 *
 * @param classes by their binary names
 * @param stateful whether one call can leave something behind for the next
 * @param callsMain whether its top-level statements call {@code main} themselves
 */
public record CompiledProgram(Map<String, byte[]> classes, boolean stateful, boolean callsMain) {
  /** Loads the classes anew, so that nothing is left of any earlier run. */
  public ProgramInstance load() {
    return load(Map.of());
  }

  /** Loads the classes together with trusted ones that use them. */
  public ProgramInstance load(Map<String, byte[]> companions) {
    return new ProgramInstance(this, companions);
  }

  /**
   * This program, with other names for its classes that have one of these. A companion of the same
   * name would take such a class's place, and the program could then call the companion's code.
   */
  public CompiledProgram apartFrom(Set<String> companions) {
    Map<String, String> names = new HashMap<>();
    classes.keySet().stream()
        .filter(companions::contains)
        .map(name -> name.replace('.', '/'))
        .forEach(name -> names.put(name, name + "+own"));
    if (names.isEmpty()) {
      return this;
    }
    Map<String, byte[]> renamed = new HashMap<>();
    classes.forEach(
        (name, bytes) -> {
          ClassWriter writer = new ClassWriter(0);
          new ClassReader(bytes)
              .accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, names)), 0);
          renamed.put(companions.contains(name) ? name + "+own" : name, writer.toByteArray());
        });
    return new CompiledProgram(renamed, stateful, callsMain);
  }
}
