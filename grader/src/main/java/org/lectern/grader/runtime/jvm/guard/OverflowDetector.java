package org.lectern.grader.runtime.jvm.guard;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes a solution note when its integers wrap around. What it returns then is an accident, to
 * which no answer should be held. The results themselves stay as Java defines them.
 */
public final class OverflowDetector extends MethodVisitor {
  OverflowDetector(MethodVisitor next) {
    super(Opcodes.ASM9, next);
  }

  @Override
  public void visitInsn(int opcode) {
    switch (opcode) {
      case Opcodes.IADD -> call("sum", "(II)I");
      case Opcodes.LADD -> call("sum", "(JJ)J");
      case Opcodes.ISUB -> call("subtract", "(II)I");
      case Opcodes.LSUB -> call("subtract", "(JJ)J");
      case Opcodes.IMUL -> call("multiply", "(II)I");
      case Opcodes.LMUL -> call("multiply", "(JJ)J");
      case Opcodes.INEG -> call("negate", "(I)I");
      case Opcodes.LNEG -> call("negate", "(J)J");
      case Opcodes.L2I -> call("toInt", "(J)I");
      case Opcodes.D2I -> call("toInt", "(D)I");
      case Opcodes.D2L -> call("toLong", "(D)J");
      default -> super.visitInsn(opcode);
    }
  }

  @Override
  public void visitIincInsn(int variable, int increment) {
    super.visitVarInsn(Opcodes.ILOAD, variable);
    super.visitLdcInsn(increment);
    call("sum", "(II)I");
    super.visitVarInsn(Opcodes.ISTORE, variable);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    switch (owner + "." + name + descriptor) {
      case "java/lang/Math.abs(I)I", "java/lang/Math.abs(J)J" -> call(name, descriptor);
      case "java/util/stream/IntStream.sum()I" -> call(name, "(L" + owner + ";)I");
      case "java/util/stream/LongStream.sum()J" -> call(name, "(L" + owner + ";)J");
      default -> super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
  }

  private void call(String name, String descriptor) {
    super.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(OverflowDetector.class),
        name,
        descriptor,
        false);
  }

  public static int sum(int a, int b) {
    return toInt((long) a + b);
  }

  public static long sum(long a, long b) {
    RunBudget.noteOverflow(((a ^ (a + b)) & (b ^ (a + b))) < 0);
    return a + b;
  }

  public static int sum(IntStream values) {
    return values.reduce(0, OverflowDetector::sum);
  }

  public static long sum(LongStream values) {
    return values.reduce(0, OverflowDetector::sum);
  }

  public static int subtract(int a, int b) {
    return toInt((long) a - b);
  }

  public static long subtract(long a, long b) {
    RunBudget.noteOverflow(((a ^ b) & (a ^ (a - b))) < 0);
    return a - b;
  }

  public static int multiply(int a, int b) {
    return toInt((long) a * b);
  }

  public static long multiply(long a, long b) {
    RunBudget.noteOverflow(Math.multiplyHigh(a, b) != (a * b) >> 63);
    return a * b;
  }

  public static int negate(int a) {
    return subtract(0, a);
  }

  public static long negate(long a) {
    return subtract(0, a);
  }

  public static int abs(int a) {
    return a < 0 ? negate(a) : a;
  }

  public static long abs(long a) {
    return a < 0 ? negate(a) : a;
  }

  public static int toInt(long a) {
    RunBudget.noteOverflow(a != (int) a);
    return (int) a;
  }

  public static int toInt(double a) {
    RunBudget.noteOverflow(!(Math.abs(a) <= Integer.MAX_VALUE));
    return (int) a;
  }

  /** Past 53 bits a double no longer holds every whole number. */
  public static long toLong(double a) {
    RunBudget.noteOverflow(!(Math.abs(a) <= 0x1p53));
    return (long) a;
  }
}
