package org.lectern.grader.runtime.jvm.guard;

import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Makes every {@code java.io.File} one in memory. A constructor that would open a file by its name
 * is given a stream on the file in memory instead.
 */
final class FileRewriter {
  private static final String FILE = "java/io/File";
  private static final String MEMORY_FILE = StandIns.FILES + "MemoryFile";
  private static final String STREAMS = StandIns.FILES + "MemoryStreams";
  private static final String OUTPUT = "Ljava/io/OutputStream;";

  /** By class, the type that one of its other constructors takes. */
  private static final Map<String, String> OPENED_AS =
      Map.of(
          "java/util/Scanner", "Ljava/lang/Readable;",
          "java/util/Formatter", "Ljava/lang/Appendable;",
          "java/io/PrintWriter", "Ljava/io/Writer;",
          "java/io/PrintStream", OUTPUT);

  private FileRewriter() {}

  /** Whether a call is replaced, so that a reference to it must become a call. */
  static boolean rewrites(String owner, String name, String descriptor) {
    return owner.equals(FILE) || (name.equals("<init>") && opensFile(owner, descriptor));
  }

  static void rewriteParent(ClassNode type) {
    type.superName = FILE.equals(type.superName) ? MEMORY_FILE : type.superName;
  }

  static void rewrite(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int opcode = instruction.getOpcode();
      if (instruction instanceof TypeInsnNode made
          && opcode == Opcodes.NEW
          && made.desc.equals(FILE)) {
        made.desc = MEMORY_FILE;
      } else if (instruction instanceof MethodInsnNode call) {
        if (call.owner.equals(FILE) && opcode != Opcodes.INVOKEVIRTUAL) {
          call.owner = MEMORY_FILE;
        } else if (call.name.equals("<init>") && opensFile(call.owner, call.desc)) {
          openInMemory(method.instructions, call);
        }
      }
    }
  }

  private static boolean opensFile(String owner, String descriptor) {
    return OPENED_AS.containsKey(owner)
        && (descriptor.startsWith("(Ljava/io/File;")
            || (descriptor.startsWith("(Ljava/lang/String;") && !owner.endsWith("Scanner")));
  }

  private static void openInMemory(InsnList code, MethodInsnNode call) {
    int endOfFirst = call.desc.indexOf(';') + 1;
    String charset = call.desc.substring(endOfFirst, call.desc.indexOf(')'));
    String stream = OPENED_AS.getOrDefault(call.owner, OUTPUT);
    if (stream.equals(OUTPUT) && !charset.isEmpty()) {
      // PrintStream encodes for itself: (file, charset) becomes (stream, false, charset).
      code.insertBefore(call, new InsnNode(Opcodes.SWAP));
      code.insertBefore(call, open(call.desc.substring(0, endOfFirst), stream));
      code.insertBefore(call, new InsnNode(Opcodes.SWAP));
      code.insertBefore(call, new InsnNode(Opcodes.ICONST_0));
      code.insertBefore(call, new InsnNode(Opcodes.SWAP));
      call.desc = "(" + OUTPUT + "Z" + charset + ")V";
    } else {
      code.insertBefore(call, open(call.desc.substring(0, endOfFirst) + charset, stream));
      call.desc = "(" + stream + ")V";
    }
  }

  /** The method is named for its result, and takes a file or a name as any object. */
  private static MethodInsnNode open(String parameters, String result) {
    String name = "as" + result.substring(result.lastIndexOf('/') + 1, result.length() - 1);
    String taken = parameters.replaceAll("L[^;]+;", "Ljava/lang/Object;");
    return new MethodInsnNode(Opcodes.INVOKESTATIC, STREAMS, name, taken + ")" + result);
  }
}
