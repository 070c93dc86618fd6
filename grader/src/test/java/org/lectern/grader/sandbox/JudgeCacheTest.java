package org.lectern.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;

class JudgeCacheTest {
  private boolean memoryIsShort;

  private static Exercise exercise(int number) {
    return Exercise.setting("e" + number, Kinds.named("sql"), ExerciseFiles.NONE, 17);
  }

  @Test
  void theOldestJudgesMakeRoomWhenMemoryIsShort() {
    JudgeCache cache = new JudgeCache(() -> memoryIsShort);
    List<Judge> judges = IntStream.range(0, 4).mapToObj(i -> cache.of(exercise(i))).toList();
    memoryIsShort = true;
    cache.of(exercise(4));
    assertThat(cache.of(exercise(1))).isSameAs(judges.get(1));
    assertThat(cache.of(exercise(0))).isNotSameAs(judges.get(0));
  }
}
