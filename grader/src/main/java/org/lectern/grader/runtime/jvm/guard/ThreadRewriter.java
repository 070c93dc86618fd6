package org.lectern.grader.runtime.jvm.guard;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Rewrites a method so that it locks, waits, reads the clock and takes turns in the scheduler. */
public final class ThreadRewriter {
  private static final String MONITORS = StandIns.THREADS + "Monitors";
  private static final String PREEMPTION = StandIns.THREADS + "Preemption";
  private static final String CLOCK = StandIns.THREADS + "VirtualClock";
  private static final String TAKES_OBJECT = "(Ljava/lang/Object;)V";

  /** These are final in Object, so the class that a call names does not matter. */
  private static final Set<String> MONITOR_METHODS =
      Set.of("wait()V", "wait(J)V", "wait(JI)V", "notify()V", "notifyAll()V");

  private static final Pattern NOW =
      Pattern.compile("java/time/(Instant|(Local|Zoned|Offset)(Date)?Time)\\.now");
  private static final Pattern CHANGES_COLLECTION =
      Pattern.compile(
          "java/util/\\w*(Collection|List|Set|Queue|Deque|Map)"
              + "\\.((add|offer|poll|remove|put|compute)\\w*|push|pop|merge|clear)");

  private ThreadRewriter() {}

  /** Whether a call is replaced or filtered, so that a reference to it must become a call. */
  static boolean rewrites(String owner, String name, String descriptor) {
    return MONITOR_METHODS.contains(name + descriptor)
        || !clockFilter(owner, name).isEmpty()
        || CHANGES_COLLECTION.matcher(owner + "." + name).matches();
  }

  static void rewrite(ClassNode type, MethodNode method) {
    InsnList code = method.instructions;
    // A thread keeps its turn all through a static initialiser.
    boolean takesTurns = !method.name.equals("<clinit>");
    Set<LabelNode> passed = new HashSet<>();
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof LabelNode label) {
        passed.add(label);
      } else if (instruction instanceof MethodInsnNode call
          && call.owner.startsWith("java/")
          && !clockFilter(call.owner, call.name).isEmpty()) {
        filterClock(code, call);
      } else if (takesTurns && instruction instanceof MethodInsnNode call && changes(call)) {
        code.insertBefore(call, pointWithReceiver(call, method.maxLocals));
      } else if (takesTurns && isPoint(instruction, passed)) {
        code.insertBefore(instruction, call(PREEMPTION, "point", "()V"));
      }
    }
    replaceMonitors(type, method);
    method.maxStack += 2;
  }

  /** Replaces {@code synchronized}, {@code wait} and {@code notify}. */
  public static void replaceMonitors(ClassNode type, MethodNode method) {
    InsnList code = method.instructions;
    boolean locked = (method.access & Opcodes.ACC_SYNCHRONIZED) != 0 && code.size() > 0;
    for (AbstractInsnNode instruction : code.toArray()) {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.MONITORENTER) {
        code.set(instruction, call(MONITORS, "enter", TAKES_OBJECT));
      } else if (opcode == Opcodes.MONITOREXIT) {
        code.insertBefore(instruction, new InsnNode(Opcodes.POP));
        code.set(instruction, call(MONITORS, "exit", "()V"));
      } else if (locked && opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
        code.insertBefore(instruction, call(MONITORS, "exit", "()V"));
      } else if (instruction instanceof MethodInsnNode call
          && opcode != Opcodes.INVOKESTATIC
          && MONITOR_METHODS.contains(call.name + call.desc)) {
        String descriptor = "(Ljava/lang/Object;" + call.desc.substring(1);
        code.set(call, call(MONITORS, call.name + "On", descriptor));
      }
    }
    if (locked) {
      lockWholeMethod(type, method);
    }
  }

  private static void lockWholeMethod(ClassNode type, MethodNode method) {
    method.access &= ~Opcodes.ACC_SYNCHRONIZED;
    LabelNode start = new LabelNode();
    LabelNode handler = new LabelNode();
    InsnList before = new InsnList();
    before.add(
        (method.access & Opcodes.ACC_STATIC) != 0
            ? new LdcInsnNode(Type.getObjectType(type.name))
            : new VarInsnNode(Opcodes.ALOAD, 0));
    before.add(call(MONITORS, "enter", TAKES_OBJECT));
    before.add(start);
    InsnList code = method.instructions;
    code.insert(before);
    code.add(handler);
    code.add(
        new FrameNode(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"}));
    code.add(call(MONITORS, "exit", "()V"));
    code.add(new InsnNode(Opcodes.ATHROW));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
  }

  /** A turn can end between reading a value and storing it, and in any loop. */
  private static boolean isPoint(AbstractInsnNode instruction, Set<LabelNode> passed) {
    int opcode = instruction.getOpcode();
    return opcode == Opcodes.PUTFIELD
        || opcode == Opcodes.PUTSTATIC
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
        || (instruction instanceof JumpInsnNode jump && passed.contains(jump.label))
        || (instruction instanceof MethodInsnNode call
            && (opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE)
            && (call.owner.contains("java/util/") || call.owner.equals("java/io/PrintStream")));
  }

  private static boolean changes(MethodInsnNode call) {
    return call.getOpcode() != Opcodes.INVOKESTATIC
        && call.owner.startsWith("java/util/")
        && CHANGES_COLLECTION.matcher(call.owner + "." + call.name).matches();
  }

  /** Keeps the arguments in spare variables, to reach the receiver beneath them. */
  private static InsnList pointWithReceiver(MethodInsnNode call, int firstSpare) {
    InsnList code = new InsnList();
    code.add(new InsnNode(Opcodes.DUP));
    code.add(call(PREEMPTION, "beforeChange", TAKES_OBJECT));
    int spare = firstSpare;
    for (Type argument : Type.getArgumentTypes(call.desc)) {
      code.insert(new VarInsnNode(argument.getOpcode(Opcodes.ISTORE), spare));
      code.add(new VarInsnNode(argument.getOpcode(Opcodes.ILOAD), spare));
      spare += argument.getSize();
    }
    return code;
  }

  private static String clockFilter(String owner, String name) {
    if (owner.equals("java/lang/System")) {
      return name.equals("nanoTime") ? "nanos" : name.equals("currentTimeMillis") ? "millis" : "";
    }
    return name.equals("now") && NOW.matcher(owner + "." + name).matches() ? "moment" : "";
  }

  private static void filterClock(InsnList code, MethodInsnNode call) {
    String filter = clockFilter(call.owner, call.name);
    if (filter.equals("moment")) {
      String temporal = "Ljava/time/temporal/Temporal;";
      code.insert(call, new TypeInsnNode(Opcodes.CHECKCAST, call.owner));
      code.insert(call, call(CLOCK, filter, "(" + temporal + ")" + temporal));
    } else {
      code.insert(call, call(CLOCK, filter, "(J)J"));
    }
  }

  private static MethodInsnNode call(String owner, String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, descriptor);
  }
}
