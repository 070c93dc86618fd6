package org.lectern.grader.kind.java.console;

import java.util.Map;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.jvm.guard.RepeatableSecrets;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reroutes each call of a method that would give another result when a console runs again. */
final class ReplayCallRewriter extends MethodVisitor {
  static final String KEY_SET_VIEW = RepeatableMapCopies.CONCURRENT + "$KeySetView";

  private static final String HASH = "(Ljava/lang/Object;)I";
  private static final String FILTER = "(Ljava/lang/Object;)Ljava/lang/Object;";

  /** What metered code calls for {@code UUID.randomUUID}. */
  private static final String RANDOM_UUID =
      Type.getInternalName(RepeatableSecrets.class) + ".randomUuid";

  private static final Map<String, String> STAND_INS =
      Map.of(
          "java/util/HashMap", Type.getInternalName(RepeatableHashMap.class),
          "java/util/HashSet", Type.getInternalName(RepeatableHashSet.class),
          "java/security/SecureRandom", Type.getInternalName(SeededRandom.class));

  private static final Pattern ORDERED_BY_HASH =
      Pattern.compile(
          "java/util/(Set|Map|HashSet|HashMap)\\.(of|ofEntries|copyOf|newHash...)|.*\\.getClass"
              + "|java/util/stream/Collectors\\.(to(Unmodifiable|Concurrent)?(Set|Map)|groupingBy.*)"
              + "|java/util/concurrent/ConcurrentHashMap\\.newKeySet");
  private static final Pattern MOMENT =
      Pattern.compile(
          "java/util/\\w*Calendar\\.getInstance|java/time/(Clock|InstantSource)\\.instant"
              + "|java/nio/file/Files\\.getLastModifiedTime");
  private static final Pattern TEXT =
      Pattern.compile("java/.*\\.(toString|deepToString|valueOf|format|formatted)");

  private final String parent;
  private final boolean direct;

  /**
   * Rewrites one method.
   *
   * @param parent the superclass of its class
   * @param direct false if it stands for a method reference
   */
  ReplayCallRewriter(MethodVisitor next, String parent, boolean direct) {
    super(Opcodes.ASM9, next);
    this.parent = parent;
    this.direct = direct;
  }

  /** The class to make or extend in place of the given one, which may be the same class. */
  static String standIn(String type) {
    return RepeatableMapCopies.PARENTS.contains(type)
        ? Type.getInternalName(RepeatableMapCopies.extending(type))
        : STAND_INS.getOrDefault(type, type);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    super.visitTypeInsn(opcode, opcode == Opcodes.NEW ? standIn(type) : type);
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    boolean ofRecord = bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods");
    if (ofRecord && name.equals("hashCode")) {
      call(RepeatableHashCodes.class, "ofRecord", HASH);
      return;
    }
    super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    if (ofRecord && name.equals("toString")) {
      filterText();
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (name.equals("<init>")) {
      construct(owner, descriptor);
    } else if (opcode == Opcodes.INVOKESTATIC
        && (name + descriptor).equals(ConsoleProgram.ENTRY + "()V")) {
      call(ReplayLog.class, "entry", "()V");
    } else if (opcode != Opcodes.INVOKESPECIAL && (name + descriptor).equals("hashCode()I")) {
      call(RepeatableHashCodes.class, "call", HASH);
    } else if (!replace(owner + "." + name + descriptor, descriptor)) {
      callAsCompiled(opcode, owner, name, descriptor, isInterface);
      filter(owner + "." + name, Type.getReturnType(descriptor));
    }
  }

  /** Corrects the calls in which {@link #KEY_SET_VIEW} has become a {@code Set}. */
  private void callAsCompiled(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (owner.equals("java/util/Set") && opcode == Opcodes.INVOKEVIRTUAL) {
      super.visitMethodInsn(Opcodes.INVOKEINTERFACE, owner, name, descriptor, true);
    } else if (owner.equals(RepeatableMapCopies.CONCURRENT)
        && (name + descriptor).matches("newKeySet.*|keySet\\(L.*")) {
      super.visitMethodInsn(
          opcode, owner, name, descriptor.replace("java/util/Set", KEY_SET_VIEW), false);
    } else {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
  }

  private void construct(String owner, String descriptor) {
    String taken = descriptor;
    if (descriptor.equals("()V") && owner.equals("java/util/Date")) {
      visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/System", "currentTimeMillis", "()J", false);
      taken = "(J)V";
    } else if (descriptor.equals("()V") && owner.matches("java/util/(Splittable)?Random")) {
      call(SeededRandom.class, "seed", "()J");
      taken = "(J)V";
    }
    super.visitMethodInsn(Opcodes.INVOKESPECIAL, standIn(owner), "<init>", taken, false);
    // After a call of super, there is no object on the stack.
    if (owner.equals("java/util/GregorianCalendar")
        && !descriptor.startsWith("(I")
        && !owner.equals(parent)) {
      filter(ReplayLog.class, "moment", Type.getObjectType(owner));
    }
  }

  /** Makes another call in place of this one, and says whether it did. */
  private boolean replace(String method, String descriptor) {
    switch (method) {
      case "java/lang/Object.hashCode()I", "java/lang/System.identityHashCode" + HASH ->
          call(RepeatableHashCodes.class, "identity", HASH);
      case "java/util/Objects.hashCode" + HASH -> call(RepeatableHashCodes.class, "of", HASH);
      case "java/util/Objects.hash([Ljava/lang/Object;)I",
          "java/util/Arrays.hashCode([Ljava/lang/Object;)I" ->
          call(RepeatableHashCodes.class, "ofAll", descriptor);
      case "java/lang/StrictMath.random()D" -> call(SeededRandom.class, "random", descriptor);
      case "java/util/Random.current()Ljava/util/Random;" ->
          call(SeededRandom.class, "current", descriptor);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Passes the result of a call through what makes it repeatable. */
  private void filter(String method, Type result) {
    if (method.matches("java/lang/System\\.(currentTimeMillis|nanoTime)")) {
      read("J", direct);
    } else if (method.matches("java/time/(Clock|InstantSource)\\.millis")) {
      read("J", false);
    } else if (method.matches("java/time/\\w+\\.now")) {
      readAsText(result, "parse", "(Ljava/lang/CharSequence;)");
    } else if (method.equals(RANDOM_UUID)) {
      readAsText(result, "fromString", "(Ljava/lang/String;)");
    } else if (method.startsWith("java/security/SecureRandom.getInstance")) {
      filter(SeededRandom.class, "inPlaceOf", result);
    } else if (MOMENT.matcher(method).matches()) {
      filter(ReplayLog.class, "moment", result);
    } else if (ORDERED_BY_HASH.matcher(method).matches() && result.getSort() == Type.OBJECT) {
      filter(RepeatableOrder.class, "of", result);
    } else if (TEXT.matcher(method).matches() && result.equals(Type.getType(String.class))) {
      filterText();
    }
  }

  private void filter(Class<?> owner, String name, Type result) {
    call(owner, name, FILTER);
    super.visitTypeInsn(Opcodes.CHECKCAST, result.getInternalName());
  }

  private void filterText() {
    call(RepeatableHashCodes.class, "inText", "(Ljava/lang/String;)Ljava/lang/String;");
  }

  private void readAsText(Type type, String parser, String parameters) {
    call(String.class, "valueOf", "(Ljava/lang/Object;)Ljava/lang/String;");
    read("Ljava/lang/String;", direct);
    super.visitMethodInsn(
        Opcodes.INVOKESTATIC, type.getInternalName(), parser, parameters + type, false);
  }

  private void read(String type, boolean firstTrack) {
    super.visitInsn(firstTrack ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
    call(ReplayLog.class, "read", "(" + type + "Z)" + type);
  }

  private void call(Class<?> owner, String name, String descriptor) {
    super.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }
}
