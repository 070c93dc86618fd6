package org.lectern.grader.runtime.jvm.thread;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.jvm.guard.StandIns;
import org.lectern.grader.runtime.jvm.guard.ThreadRewriter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Loads the running JDK's locks, queues and executors again, under other names, so that they wait
 * in the scheduler. Each program has its own loader, and so its own common pool.
 */
public final class ConcurrencyLoader extends ClassLoader {
  private static final Pattern REPLACED =
      Pattern.compile(
          "jdk/internal/.*|.*\\.resetThreadLocals|java/lang/(ref/Cleaner\\.register|Runtime\\..*"
              + "|System\\.(nanoTime|currentTimeMillis))"
              + "|java/util/concurrent/ThreadLocalRandom\\.(?!current$|nextInt$).*");

  /** Of those, the calls that need do nothing, and that give null or zero. */
  private static final Pattern NEEDLESS =
      Pattern.compile(
          "get(Unsafe|Runtime|Java\\w*Access)|set\\w*(Access|Context)|cleaner|create|close"
              + "|\\w*Fence|localInit|\\w+ThreadLocals|arrayBaseOffset");

  private static final Map<String, byte[]> REWRITTEN = new HashMap<>();

  public ConcurrencyLoader() {
    super("concurrency", ConcurrencyLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!StandIns.isReloaded(name)) {
      throw new ClassNotFoundException(name);
    }
    byte[] bytes = REWRITTEN.get(name);
    if (bytes == null) {
      bytes = rewrite(read(StandIns.original(name)));
      REWRITTEN.put(name, bytes);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static ClassNode read(String name) throws ClassNotFoundException {
    try (InputStream in =
        Object.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(in).accept(type, ClassReader.EXPAND_FRAMES | ClassReader.SKIP_DEBUG);
      return type;
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] rewrite(ClassNode original) {
    ClassNode type = StandIns.renamed(original);
    type.interfaces.removeIf(name -> name.startsWith("jdk/internal/"));
    // A finalizer would run on a thread of the JVM's, beside the one that has the turn.
    type.methods.removeIf(method -> method.name.equals("finalize"));
    for (MethodNode method : type.methods) {
      ThreadRewriter.replaceMonitors(type, method);
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call
            && REPLACED.matcher(call.owner + "." + call.name).matches()) {
          replace(method.instructions, call);
        }
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static void replace(InsnList code, MethodInsnNode call) {
    if (call.getOpcode() != Opcodes.INVOKESTATIC) {
      call.desc = "(Ljava/lang/Object;" + call.desc.substring(1);
    }
    if (NEEDLESS.matcher(call.name).matches()) {
      drop(code, call);
      return;
    }
    boolean onField = call.owner.endsWith("/Unsafe") && !call.name.endsWith("park");
    call.setOpcode(Opcodes.INVOKESTATIC);
    call.itf = false;
    call.owner = Type.getInternalName(onField ? UnsafeFields.class : JdkInternals.class);
    call.name = call.name.replaceAll("Acquire|Release|Opaque|Volatile", "").replace("weakC", "c");
  }

  private static void drop(InsnList code, MethodInsnNode call) {
    // No argument of these calls is a long or a double.
    for (int i = 0; i < Type.getArgumentCount(call.desc); i++) {
      code.insertBefore(call, new InsnNode(Opcodes.POP));
    }
    int result =
        switch (Type.getReturnType(call.desc).getSort()) {
          case Type.VOID -> Opcodes.NOP;
          case Type.INT -> Opcodes.ICONST_0;
          case Type.LONG -> Opcodes.LCONST_0;
          default -> Opcodes.ACONST_NULL;
        };
    code.set(call, new InsnNode(result));
  }
}
