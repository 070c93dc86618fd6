package org.lectern.grader.runtime.jvm.guard;

import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Portable code reads the separators and the working folder through members that are not allowed.
 * This replaces each such read with its value, so the member is never reached.
 */
public final class Separators {
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "line.separator",
          "\n",
          "file.separator",
          "/",
          "path.separator",
          ":",
          "user.dir",
          MemoryFolder.HOME,
          "user.home",
          MemoryFolder.HOME,
          "java.io.tmpdir",
          MemoryFolder.TEMPORARY);
  private static final Map<String, Object> FILE_FIELDS =
      Map.of(
          "separator",
          "/",
          "separatorChar",
          (int) '/',
          "pathSeparator",
          ":",
          "pathSeparatorChar",
          (int) ':');

  private Separators() {}

  public static void inline(List<ClassNode> classes) {
    classes.forEach(type -> type.methods.forEach(method -> inline(method.instructions)));
  }

  private static void inline(InsnList code) {
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof FieldInsnNode field
          && field.owner.equals("java/io/File")
          && FILE_FIELDS.containsKey(field.name)) {
        code.set(field, new LdcInsnNode(FILE_FIELDS.get(field.name)));
      } else if (readsProperty(instruction)
          // Where two branches meet a label stands between, so this is the only possible name.
          && instruction.getPrevious() instanceof LdcInsnNode name
          && name.cst instanceof String key
          && PROPERTIES.containsKey(key)) {
        name.cst = PROPERTIES.get(key);
        code.remove(instruction);
      }
    }
  }

  private static boolean readsProperty(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        && call.owner.equals("java/lang/System")
        && call.name.equals("getProperty")
        && call.desc.equals("(Ljava/lang/String;)Ljava/lang/String;");
  }
}
