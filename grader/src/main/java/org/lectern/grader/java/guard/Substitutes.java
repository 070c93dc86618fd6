package org.lectern.grader.java.guard;

import java.util.Collections;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What metered code calls in place of JDK methods that would end the JVM, start threads, vary from
 * run to run, or loop where no step is counted.
 */
public final class Substitutes {
  private static final String SELF = Type.getInternalName(Substitutes.class);

  private Substitutes() {}

  /** The method to call in place of the given one, which is mostly that one. */
  static Handle of(Handle method) {
    String name = method.getName();
    String descriptor = method.getDesc();
    if (name.startsWith("parallel")
        && descriptor.startsWith("()Ljava/util/stream/")
        && method.getOwner().startsWith("java/")) {
      String sequential = name.equals("parallel") ? "sequential" : "stream";
      return new Handle(
          method.getTag(), method.getOwner(), sequential, descriptor, method.isInterface());
    }
    boolean substituted =
        switch (method.getOwner() + "." + name) {
          case "java/lang/System.exit",
              "java/lang/Math.random",
              "java/util/Collections.nCopies",
              "java/util/stream/StreamSupport.stream",
              "java/util/stream/IntStream.range",
              "java/util/stream/IntStream.rangeClosed",
              "java/util/stream/LongStream.range",
              "java/util/stream/LongStream.rangeClosed" ->
              true;
          case "java/util/Collections.shuffle" -> descriptor.equals("(Ljava/util/List;)V");
          default -> false;
        };
    return substituted ? new Handle(Opcodes.H_INVOKESTATIC, SELF, name, descriptor, false) : method;
  }

  public static void exit(int status) {
    throw Budget.stop(Stop.Reason.EXIT);
  }

  /** Leaves out the frames that are not the learner's, whose classes alone have no package. */
  public static void printStackTrace(Throwable thrown) {
    System.err.println(thrown);
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (!frame.getClassName().contains(".") && frame.getLineNumber() > 0) {
        String method = frame.getMethodName().contains("$") ? "" : frame.getMethodName() + ", ";
        System.err.println("    at " + method + "line " + frame.getLineNumber());
      }
    }
  }

  public static double random() {
    return Budget.random().nextDouble();
  }

  public static long seed() {
    return Budget.random().nextLong();
  }

  public static void shuffle(List<?> list) {
    Collections.shuffle(list, Budget.random());
  }

  public static <T> List<T> nCopies(int count, T element) {
    Budget.allocate(count, Integer.BYTES);
    return Collections.nCopies(count, element);
  }

  public static <T> Stream<T> stream(Spliterator<T> elements, boolean parallel) {
    return StreamSupport.stream(elements, false);
  }

  public static IntStream range(int from, int to) {
    return IntStream.range(from, to).peek(each -> Budget.step());
  }

  public static IntStream rangeClosed(int from, int to) {
    return IntStream.rangeClosed(from, to).peek(each -> Budget.step());
  }

  public static LongStream range(long from, long to) {
    return LongStream.range(from, to).peek(each -> Budget.step());
  }

  public static LongStream rangeClosed(long from, long to) {
    return LongStream.rangeClosed(from, to).peek(each -> Budget.step());
  }
}
