package org.lectern.grader.runtime.junit;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.jvm.guard.ExerciseResources;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.run.RunningLocation;

/** Runs hidden tests so that nothing of them reaches the learner but whether each passed. */
final class HiddenTests {
  private HiddenTests() {}

  static List<TestOutcome> run(Supplier<List<TestOutcome>> tests) {
    RunningLocation.hideLines(Integer.MAX_VALUE);
    ExerciseResources.showHiddenToTests(true);
    try {
      List<TestOutcome> outcomes = tests.get();
      return IntStream.range(0, outcomes.size())
          .mapToObj(i -> outcomes.get(i).hidden(i + 1))
          .toList();
    } finally {
      // Emptying would keep the folder's own times, in which an answer could store what it saw.
      MemoryFolder.discard();
      ExerciseResources.showHiddenToTests(false);
      RunningLocation.hideLines(0);
    }
  }
}
