package org.lectern.grader.runtime.jvm.guard;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.grader.runtime.jvm.source.SourceLoop;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.LocalVariablesSorter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a method so that each call, backward jump and allocation draws on the budget. */
public final class BudgetInstrumenter extends LocalVariablesSorter {
  private static final String BUDGET = Type.getInternalName(RunBudget.class);

  private static final String TURNS = Type.getInternalName(LoopTracker.class);
  private static final String SUBSTITUTES = Type.getInternalName(JdkSubstitutes.class);

  /** Methods whose last argument says how much room to take. */
  private static final Set<String> SIZED =
      Set.of(
          "java/lang/String.repeat",
          "java/lang/StringBuilder.<init>",
          "java/lang/StringBuilder.setLength",
          "java/lang/reflect/Array.newInstance",
          "java/math/BigInteger.pow",
          "java/math/BigInteger.shiftLeft",
          "java/util/ArrayDeque.<init>",
          "java/util/ArrayList.<init>",
          "java/util/Arrays.copyOf",
          "java/util/HashMap.<init>",
          "java/util/HashSet.<init>",
          "java/util/PriorityQueue.<init>");

  /** Element sizes by the operand of NEWARRAY, from T_BOOLEAN on. */
  private static final int[] ELEMENT_BYTES = {1, 2, 4, 8, 1, 2, 4, 8};

  private final Set<Label> passed = new HashSet<>();
  private final Set<Label> handlers = new HashSet<>();
  private final Map<Integer, SourceLoop> loops;
  private int jumps;
  private boolean atHandler;
  private int outerDepth;

  private BudgetInstrumenter(
      int access, String descriptor, Map<Integer, SourceLoop> loops, MethodVisitor next) {
    super(Opcodes.ASM9, access, descriptor, next);
    this.loops = loops;
  }

  /** The metered bytes of a class that was read with expanded frames. */
  public static byte[] meter(ClassNode original, List<SourceLoop> loops, boolean watchOverflow) {
    ClassNode type = StandIns.renamed(original);
    MethodReferences.spellOut(type, BudgetInstrumenter::isRewritten);
    FileRewriter.rewriteParent(type);
    for (MethodNode method : type.methods) {
      FileRewriter.rewrite(method);
      ThreadRewriter.rewrite(type, method);
    }
    Iterator<MethodNode> methods = type.methods.iterator();
    ClassWriter writer = new ClassWriter(0);
    type.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
            return new BudgetInstrumenter(
                access,
                descriptor,
                LoopTracker.closedBy(methods.next(), loops),
                watchOverflow ? new OverflowDetector(next) : next);
          }
        });
    return writer.toByteArray();
  }

  private static boolean isRewritten(Handle target) {
    return !JdkSubstitutes.of(target).equals(target)
        || FileRewriter.rewrites(target.getOwner(), target.getName(), target.getDesc())
        || ThreadRewriter.rewrites(target.getOwner(), target.getName(), target.getDesc());
  }

  @Override
  public void visitCode() {
    super.visitCode();
    outerDepth = newLocal(Type.INT_TYPE);
    budget("enter", "()I");
    mv.visitVarInsn(Opcodes.ISTORE, outerDepth);
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    super.visitMaxs(maxStack + 3, maxLocals);
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    handlers.add(handler);
    super.visitTryCatchBlock(start, end, handler, type);
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    atHandler |= handlers.contains(label);
    super.visitLabel(label);
  }

  @Override
  public void visitFrame(int type, int locals, Object[] local, int stacked, Object[] stack) {
    super.visitFrame(type, locals, local, stacked, stack);
    if (atHandler) {
      atHandler = false;
      mv.visitInsn(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ILOAD, outerDepth);
      budget("caught", "(Ljava/lang/Throwable;I)V");
    }
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      mv.visitVarInsn(Opcodes.ILOAD, outerDepth);
      budget("leave", "(I)V");
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    SourceLoop loop = loops.get(jumps++);
    if (loop == null) {
      stepIfBackward(target);
    } else {
      mv.visitIntInsn(Opcodes.SIPUSH, loop.first());
      mv.visitLdcInsn(loop.last());
      mv.visitMethodInsn(Opcodes.INVOKESTATIC, TURNS, "turn", "(II)V", false);
    }
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
    stepIfBackward(otherwise, targets);
    super.visitTableSwitchInsn(min, max, otherwise, targets);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
    stepIfBackward(otherwise, targets);
    super.visitLookupSwitchInsn(otherwise, keys, targets);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == Opcodes.NEWARRAY) {
      allocate(ELEMENT_BYTES[operand - Opcodes.T_BOOLEAN]);
    }
    super.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == Opcodes.ANEWARRAY) {
      allocate(Integer.BYTES);
    }
    super.visitTypeInsn(opcode, type);
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    mv.visitInsn(Opcodes.DUP2);
    mv.visitLdcInsn(elementBytes(descriptor.charAt(dimensions)));
    budget("allocate", "(III)V");
    super.visitMultiANewArrayInsn(descriptor, dimensions);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (descriptor.contains("I)")
        && !descriptor.contains("[I)")
        && SIZED.contains(owner + "." + name)) {
      allocate(name.equals("repeat") ? 1 : Integer.BYTES);
    }
    if (owner.equals("java/util/Scanner")) {
      budget(name.startsWith("hasNext") ? "peek" : "read", "()V");
    }
    if (owner.equals("java/util/Random") && name.equals("<init>") && descriptor.equals("()V")) {
      mv.visitMethodInsn(Opcodes.INVOKESTATIC, SUBSTITUTES, "seed", "()J", false);
      super.visitMethodInsn(opcode, owner, name, "(J)V", false);
      return;
    }
    int tag = opcode == Opcodes.INVOKESPECIAL ? Opcodes.H_INVOKESPECIAL : Opcodes.H_INVOKEVIRTUAL;
    Handle target = JdkSubstitutes.of(new Handle(tag, owner, name, descriptor, isInterface));
    super.visitMethodInsn(
        target.getTag() == tag ? opcode : Opcodes.INVOKESTATIC,
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (descriptor.endsWith(")Ljava/lang/String;") && owner.startsWith("java/lang/")) {
      mv.visitInsn(Opcodes.DUP);
      budget("text", "(Ljava/lang/String;)V");
    }
  }

  private static int elementBytes(char descriptor) {
    int primitive = "ZCFDBSIJ".indexOf(descriptor);
    return primitive < 0 ? Integer.BYTES : ELEMENT_BYTES[primitive];
  }

  private void stepIfBackward(Label target, Label... others) {
    boolean backward = passed.contains(target);
    for (Label other : others) {
      backward |= passed.contains(other);
    }
    if (backward) {
      budget("step", "()V");
    }
  }

  private void allocate(int elementBytes) {
    mv.visitInsn(Opcodes.DUP);
    mv.visitLdcInsn(elementBytes);
    budget("allocate", "(II)V");
  }

  private void budget(String name, String descriptor) {
    mv.visitMethodInsn(Opcodes.INVOKESTATIC, BUDGET, name, descriptor, false);
  }
}
