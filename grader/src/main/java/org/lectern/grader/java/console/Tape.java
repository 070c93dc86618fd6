package org.lectern.grader.java.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.java.guard.Budget;
import org.lectern.grader.java.run.Program;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Records what a program reads from the clock, and plays it back when the program runs again. The
 * public methods are called by the rewritten bytecode.
 */
public final class Tape {
  private static final String SELF = Type.getInternalName(Tape.class);

  /** So that a loop that watches the clock meets the step limit before it fills the heap. */
  private static final int STEPS_PER_READING = 2_000;

  private static List<String> readings = new ArrayList<>();
  private static int place;
  private static Runnable atEntry = () -> {};

  private Tape() {}

  /** Plays back what {@code tape} holds, and adds what is read after that. */
  static void insert(List<String> tape, Runnable beforeEachEntry) {
    readings = tape;
    place = 0;
    atEntry = beforeEachEntry;
  }

  static void eject() {
    insert(new ArrayList<>(), () -> {});
  }

  public static void entry() {
    atEntry.run();
  }

  public static String read(String fresh) {
    Budget.charge(STEPS_PER_READING);
    if (place == readings.size()) {
      readings.add(fresh);
    }
    return readings.get(place++);
  }

  public static long read(long fresh) {
    return Long.parseLong(read(Long.toString(fresh)));
  }

  /** The program, with its readings going through the tape. */
  static Program wire(Program program) {
    Map<String, byte[]> wired = new HashMap<>();
    program.classes().forEach((name, bytes) -> wired.put(name, wire(bytes)));
    return new Program(wired, program.stateful(), program.callsMain());
  }

  private static byte[] wire(byte[] bytes) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor wiring =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Head(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(bytes).accept(wiring, 0);
    return writer.toByteArray();
  }

  private static final class Head extends MethodVisitor {
    Head(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (name.equals(Transcript.ENTRY)
          && descriptor.equals("()V")
          && opcode == Opcodes.INVOKESTATIC) {
        call(SELF, "entry", "()V");
        return;
      }
      if (owner.equals("java/util/Date") && (name + descriptor).equals("<init>()V")) {
        visitMethodInsn(
            Opcodes.INVOKESTATIC, "java/lang/System", "currentTimeMillis", "()J", false);
        super.visitMethodInsn(opcode, owner, name, "(J)V", false);
        return;
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      if (owner.equals("java/lang/System") && name.matches("currentTimeMillis|nanoTime")) {
        call(SELF, "read", "(J)J");
      } else if (owner.matches("java/time/\\w+") && name.equals("now")) {
        readAsText(owner, "parse", "(Ljava/lang/CharSequence;)");
      } else if (owner.equals("java/util/UUID") && name.equals("randomUUID")) {
        readAsText(owner, "fromString", "(Ljava/lang/String;)");
      }
    }

    private void readAsText(String type, String parser, String parameters) {
      call("java/lang/String", "valueOf", "(Ljava/lang/Object;)Ljava/lang/String;");
      call(SELF, "read", "(Ljava/lang/String;)Ljava/lang/String;");
      call(type, parser, parameters + "L" + type + ";");
    }

    private void call(String owner, String name, String descriptor) {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
    }
  }
}
