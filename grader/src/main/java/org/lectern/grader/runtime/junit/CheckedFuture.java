package org.lectern.grader.runtime.junit;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.StandIns;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Shows a program's future to AssertJ. A program has a {@link StandIns stand-in} for {@code
 * CompletableFuture}, and AssertJ takes only the JDK's own.
 */
public final class CheckedFuture<T> extends CompletableFuture<T> {
  private static final String FUTURE = Type.getInternalName(CompletableFuture.class);
  private static final String STAGE = "java/util/concurrent/CompletionStage";

  private final Future<T> actual;

  private CheckedFuture(Future<T> actual) {
    this.actual = actual;
  }

  public static <T> @Nullable CompletableFuture<T> of(@Nullable Future<T> actual) {
    return actual == null ? null : new CheckedFuture<>(actual);
  }

  /** Whether a call, before it is metered, hands AssertJ a future. */
  static boolean isNeededBy(MethodInsnNode call) {
    return call.desc.endsWith("/CompletableFutureAssert;");
  }

  /** Wraps each future that a metered class hands to AssertJ. */
  static byte[] putInto(byte[] metered) {
    ClassNode test = new ClassNode();
    new ClassReader(metered).accept(test, 0);
    for (MethodNode method : test.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call && isNeededBy(call)) {
          for (String type : new String[] {FUTURE, STAGE}) {
            String standIn = "(L" + StandIns.of(type) + ";)";
            if (call.desc.startsWith(standIn)) {
              call.desc = call.desc.replace(standIn, "(L" + type + ";)");
              method.instructions.insertBefore(
                  call,
                  new MethodInsnNode(
                      Opcodes.INVOKESTATIC,
                      Type.getInternalName(CheckedFuture.class),
                      "of",
                      "(Ljava/util/concurrent/Future;)L" + FUTURE + ";"));
            }
          }
        }
      }
    }
    ClassWriter writer = new ClassWriter(0);
    test.accept(writer);
    return writer.toByteArray();
  }

  @Override
  public boolean isDone() {
    return actual.isDone();
  }

  @Override
  public boolean isCancelled() {
    return actual.isCancelled();
  }

  @Override
  public boolean isCompletedExceptionally() {
    try {
      if (isDone()) {
        join();
      }
      return false;
    } catch (CompletionException | CancellationException e) {
      return true;
    }
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    return actual.get();
  }

  @Override
  public T get(long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return actual.get(time, unit);
  }

  @Override
  public T getNow(T otherwise) {
    return isDone() ? join() : otherwise;
  }

  @Override
  public T join() {
    try {
      return actual.get();
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      throw new CompletionException(e);
    }
  }
}
