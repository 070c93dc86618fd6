package org.lectern.grader.runtime.junit;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Makes a test's switch on one of the solution's enums go by name. Newer compilers switch on the
 * position of a constant that is compiled with the switch, and an answer's order may differ.
 */
public final class EnumSwitches {
  private EnumSwitches() {}

  static void goByName(ClassNode test, ProgramInstance solution) {
    for (MethodNode method : test.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call
            && call.name.equals("ordinal")
            && call.desc.equals("()I")
            && isSwitch(call.getNext())
            && solution.has(call.owner)
            && solution.type(call.owner).isEnum()) {
          method.instructions.insertBefore(
              call, new LdcInsnNode(constants(solution.type(call.owner))));
          method.instructions.set(
              call,
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC,
                  Type.getInternalName(EnumSwitches.class),
                  "position",
                  "(Ljava/lang/Enum;Ljava/lang/String;)I"));
          method.maxStack++;
        }
      }
    }
  }

  /** What a test calls: where the solution lists the answer's constant, or -1. */
  public static int position(Enum<?> constant, String constants) {
    return List.of(constants.split(" ")).indexOf(constant.name());
  }

  private static boolean isSwitch(AbstractInsnNode instruction) {
    return instruction instanceof TableSwitchInsnNode
        || instruction instanceof LookupSwitchInsnNode;
  }

  /** Read from the fields, since asking for the values would run the solution's code. */
  private static String constants(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(Field::isEnumConstant)
        .map(Field::getName)
        .collect(Collectors.joining(" "));
  }
}
