package org.lectern.grader.kind.shared.compare;

import java.util.List;
import java.util.Optional;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;

/** Compares answers with one solution. */
public interface SolutionComparison {
  /** What to call this check in a list of tests. */
  String name();

  /**
   * Looks for the smallest input on which the answer differs.
   *
   * @throws org.lectern.grader.runtime.jvm.run.MissingMemberException if the answer lacks what is
   *     to be compared
   */
  Optional<Discrepancy> compare(CompiledProgram answer, CodeConstants constants);

  /** What a program does on each input. Two programs with equal lists behave the same. */
  List<String> behaviour(CompiledProgram program);

  /** What the author should know. */
  List<String> warnings();
}
