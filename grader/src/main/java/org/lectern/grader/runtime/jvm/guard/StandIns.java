package org.lectern.grader.runtime.jvm.guard;

import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * The JDK classes whose very names are replaced in metered code. So that code cannot hold a real
 * thread or an open file of the machine's, whichever member it uses.
 */
public final class StandIns {
  /** Given by name, because those packages depend on this one. */
  static final String THREADS = "org/lectern/grader/runtime/jvm/thread/";

  static final String FILES = "org/lectern/grader/runtime/jvm/file/";

  /** Begins the name of a class that is loaded again. No Java source can declare this package. */
  private static final String RELOADED = "re-";

  private static final Pattern RELOADS =
      Pattern.compile(
          "java/util/(Timer(Task|Thread)?|TaskQueue|concurrent/(locks/)?(?!Concurrent|CopyOnWrite"
              + "|\\w*Exception|(Callable|Future|Executor|Flow|TimeUnit|ThreadLocalRandom)\\b)\\w+)"
              + "(\\$.*)?");

  private static final Map<String, String> OWN =
      Map.of(
          "java/lang/Thread", THREADS + "SandboxThread",
          "java/lang/Thread$UncaughtExceptionHandler",
              THREADS + "SandboxThread$UncaughtExceptionHandler",
          "java/lang/ThreadLocal", THREADS + "SandboxThreadLocal",
          "java/util/concurrent/locks/LockSupport", THREADS + "Parking",
          "java/io/FileInputStream", FILES + "MemoryFileInputStream",
          "java/io/FileOutputStream", FILES + "MemoryFileOutputStream",
          "java/io/FileReader", FILES + "MemoryFileReader",
          "java/io/FileWriter", FILES + "MemoryFileWriter",
          "java/io/RandomAccessFile", FILES + "MemoryRandomAccessFile");

  private StandIns() {}

  /** A copy of a class that names the stand-ins. */
  public static ClassNode renamed(ClassNode type) {
    ClassNode copy = new ClassNode();
    type.accept(
        new ClassRemapper(
            copy,
            new Remapper(Opcodes.ASM9) {
              @Override
              public String map(String name) {
                return of(name);
              }
            }));
    return copy;
  }

  /** The class that takes the place of one, which may be the same. Both are internal names. */
  public static String of(String name) {
    boolean reloads = name.startsWith("java/util/") && RELOADS.matcher(name).matches();
    return OWN.getOrDefault(name, reloads ? RELOADED + name : name);
  }

  public static boolean isReloaded(String className) {
    return className.startsWith(RELOADED);
  }

  /** A text with the JDK's names in place of those of the stand-ins. */
  public static String original(String text) {
    String plain = text.replace(RELOADED + "java.", "java.");
    if (plain.contains("org.lectern.")) {
      for (Map.Entry<String, String> each : OWN.entrySet()) {
        String standIn = Pattern.quote(each.getValue().replace('/', '.')) + "\\b";
        plain = plain.replaceAll(standIn, each.getKey().replace('/', '.').replace("$", "\\$"));
      }
    }
    return plain;
  }
}
