package org.lectern.grader.java.compare;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.run.Program;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Holds answers against one solution. */
public interface Comparison {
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
   * @throws org.lectern.grader.java.run.Mismatch if the answer lacks what is to be compared
   */
  Optional<Discrepancy> compare(Program answer, Constants constants);

  /** What a program does on each input. Two programs with equal lists behave the same. */
  List<String> behaviour(Program program);

  /** What the author should know. */
  List<String> warnings();
}
