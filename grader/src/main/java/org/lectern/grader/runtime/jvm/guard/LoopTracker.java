package org.lectern.grader.runtime.jvm.guard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.runtime.jvm.source.SourceLoop;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Records when each loop last repeated, to tell which one is endless. That is the outermost one
 * that still repeats: the loops around it wait for it, and those inside it end and begin again.
 */
public final class LoopTracker {
  private static final int MAX_LINES = 1 << 14;

  /** By a loop's first line. The time is the budget's count of steps. */
  private static final long[] REPEATED_AT = new long[MAX_LINES];

  private static final int[] LAST_LINE = new int[MAX_LINES];

  private LoopTracker() {}

  /** Called by metered code in place of {@link RunBudget#step}. */
  public static void turn(int first, int last) {
    RunBudget.step();
    REPEATED_AT[first] = RunBudget.now();
    LAST_LINE[first] = last;
  }

  /** The first line of the outermost loop around a line that repeated after a time, or 0. */
  public static int around(int line, long after) {
    for (int first = 1; first <= line && first < MAX_LINES; first++) {
      if (REPEATED_AT[first] > after && LAST_LINE[first] >= line) {
        return first;
      }
    }
    return 0;
  }

  /** The loop of each backward jump, by the jump's number among the jumps of its method. */
  static Map<Integer, SourceLoop> closedBy(MethodNode method, List<SourceLoop> loops) {
    if (loops.isEmpty()) {
      return Map.of();
    }
    Map<Integer, SourceLoop> closed = new HashMap<>();
    int[] lines = new int[method.instructions.size()];
    int[] starts = new int[loops.size()];
    int line = 0;
    int jumps = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      int at = method.instructions.indexOf(instruction);
      line = instruction instanceof LineNumberNode number ? number.line : line;
      lines[at] = instruction.getOpcode() < 0 ? 0 : line;
      if (instruction instanceof JumpInsnNode jump) {
        int start = method.instructions.indexOf(jump.label);
        for (int i = loops.size() - 1; i >= 0 && start < at; i--) {
          // The head of while (true) has no code, so its lines can be those of a loop inside it.
          if (starts[i] <= start && holds(loops.get(i), lines, start, at)) {
            starts[i] = start;
            closed.put(jumps, loops.get(i));
            break;
          }
        }
        jumps++;
      }
    }
    return closed;
  }

  private static boolean holds(SourceLoop loop, int[] lines, int from, int to) {
    for (int at = from; at <= to; at++) {
      if (lines[at] != 0 && (lines[at] < loop.first() || lines[at] > loop.last())) {
        return false;
      }
    }
    return loop.first() < MAX_LINES;
  }
}
