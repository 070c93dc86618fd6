package org.lectern.grader.runtime.jvm.guard;

import java.lang.reflect.Array;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.random.RandomGenerator;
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
public final class JdkSubstitutes {
  /** Given by name, because that package depends on this one. */
  private static final String DRIVERS =
      "org/lectern/grader/runtime/database/jdbc/SandboxDriverManager";

  /** The same on every machine, as a verdict must be. */
  public static final int PROCESSORS = 4;

  private JdkSubstitutes() {}

  /** The method to call in place of the given one, or the same method if it needs no substitute. */
  static Handle of(Handle method) {
    String owner = method.getOwner();
    String name = method.getName();
    String descriptor = method.getDesc();
    if (owner.equals("javax/crypto/SecretKeyFactory") && name.equals("generateSecret")) {
      return call(PasswordHashCache.class, name, withReceiver(owner, descriptor));
    }
    if (!owner.startsWith("java/")) {
      return method;
    }
    if (name.startsWith("parallel") && descriptor.startsWith("()Ljava/util/stream/")) {
      String sequential = name.equals("parallel") ? "sequential" : "stream";
      return new Handle(method.getTag(), owner, sequential, descriptor, method.isInterface());
    }
    if (name.startsWith("parallel") && owner.equals("java/util/Arrays")) {
      String rest = name.substring("parallel".length());
      String sequential = Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
      // Where parallelSort takes comparable objects, sort takes any.
      String wider = descriptor.replace("Ljava/lang/Comparable;", "Ljava/lang/Object;");
      return new Handle(method.getTag(), owner, sequential, wider, false);
    }
    if (name.equals("printStackTrace") && method.getTag() == Opcodes.H_INVOKEVIRTUAL) {
      return call(LearnerStackTraces.class, name, withReceiver("java/lang/Throwable", descriptor));
    }
    return switch (owner + "." + name) {
      case "java/lang/System.exit",
          "java/lang/Math.random",
          "java/util/Collections.nCopies",
          "java/util/Collections.shuffle",
          "java/util/stream/StreamSupport.stream",
          "java/util/stream/IntStream.range",
          "java/util/stream/IntStream.rangeClosed",
          "java/util/stream/LongStream.range",
          "java/util/stream/LongStream.rangeClosed" ->
          descriptor.contains("Random") ? method : call(JdkSubstitutes.class, name, descriptor);
      case "java/nio/file/Path.of",
          "java/nio/file/Paths.get",
          "java/nio/channels/FileChannel.open" ->
          call(MemoryFolder.class, name, descriptor);
      case "java/nio/channels/FileChannel.lock", "java/nio/channels/FileChannel.tryLock" ->
          call(MemoryFolder.class, name, withReceiver(owner, descriptor));
      case "java/lang/Class.getResourceAsStream", "java/lang/ClassLoader.getResourceAsStream" ->
          call(ExerciseResources.class, name, withReceiver(owner, descriptor));
      case "java/util/UUID.randomUUID" -> call(RepeatableSecrets.class, "randomUuid", descriptor);
      case "java/security/SecureRandom.nextBytes" ->
          method.getTag() == Opcodes.H_INVOKEVIRTUAL && descriptor.equals("([B)V")
              ? call(RepeatableSecrets.class, name, withReceiver(owner, descriptor))
              : method;
      case "java/lang/Runtime.availableProcessors" ->
          call(JdkSubstitutes.class, name, withReceiver(owner, descriptor));
      case "java/util/random/RandomGenerator.getDefault" ->
          call(JdkSubstitutes.class, name, descriptor);
      case "java/lang/reflect/Array.newInstance" ->
          descriptor.contains("[I") ? call(JdkSubstitutes.class, name, descriptor) : method;
      case "java/nio/file/Files.createTempFile", "java/nio/file/Files.createTempDirectory" ->
          call(MemoryFolder.class, name, descriptor);
      case "java/nio/file/Path.toFile" ->
          call(StandIns.FILES + "MemoryFile", "of", withReceiver(owner, descriptor));
      case "java/util/concurrent/TimeUnit.sleep" ->
          call(StandIns.THREADS + "Parking", name, withReceiver(owner, descriptor));
      case "java/util/concurrent/TimeUnit.timedWait" ->
          call(StandIns.THREADS + "Monitors", name, withReceiver(owner, descriptor));
      case "java/sql/DriverManager.getConnection", "java/lang/Class.forName" ->
          call(DRIVERS, name, descriptor);
      default -> method;
    };
  }

  private static String withReceiver(String owner, String descriptor) {
    return "(L" + owner + ";" + descriptor.substring(1);
  }

  private static Handle call(Class<?> owner, String name, String descriptor) {
    return call(Type.getInternalName(owner), name, descriptor);
  }

  private static Handle call(String owner, String name, String descriptor) {
    return new Handle(Opcodes.H_INVOKESTATIC, owner, name, descriptor, false);
  }

  public static int availableProcessors(Runtime runtime) {
    return PROCESSORS;
  }

  public static Object newInstance(Class<?> element, int... lengths) {
    long elements = 1;
    for (int length : lengths) {
      elements = Math.min(Integer.MAX_VALUE, elements * Math.max(1, length));
    }
    RunBudget.allocate((int) elements, Integer.BYTES);
    return Array.newInstance(element, lengths);
  }

  public static void exit(int status) {
    throw RunBudget.stop(RunStopped.Reason.EXIT);
  }

  public static double random() {
    return RunBudget.random().nextDouble();
  }

  public static RandomGenerator getDefault() {
    return new Random(seed());
  }

  public static long seed() {
    return RunBudget.random().nextLong();
  }

  public static void shuffle(List<?> list) {
    Collections.shuffle(list, RunBudget.random());
  }

  public static <T> List<T> nCopies(int count, T element) {
    RunBudget.allocate(count, Integer.BYTES);
    return Collections.nCopies(count, element);
  }

  public static <T> Stream<T> stream(Spliterator<T> elements, boolean parallel) {
    return StreamSupport.stream(elements, false);
  }

  public static IntStream range(int from, int to) {
    return IntStream.range(from, to).peek(each -> RunBudget.step());
  }

  public static IntStream rangeClosed(int from, int to) {
    return IntStream.rangeClosed(from, to).peek(each -> RunBudget.step());
  }

  public static LongStream range(long from, long to) {
    return LongStream.range(from, to).peek(each -> RunBudget.step());
  }

  public static LongStream rangeClosed(long from, long to) {
    return LongStream.rangeClosed(from, to).peek(each -> RunBudget.step());
  }
}
