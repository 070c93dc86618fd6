package org.lectern.grader.kind.java.compare;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Holds answers against one solution. */
public interface SolutionComparison {
  /** What an answer does differently. */
  record Discrepancy(
      Status status,
      String summary,
      @Nullable Counterexample counterexample,
      String advice,
      @Nullable Position position) {}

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
