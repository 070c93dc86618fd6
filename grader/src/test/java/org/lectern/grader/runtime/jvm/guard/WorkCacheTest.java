package org.lectern.grader.runtime.jvm.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkCacheTest {
  @BeforeEach
  @AfterEach
  void forget() {
    WorkCache.forget();
  }

  @Test
  void anAnswerFindsItsSolutionsResultsAndNoOtherAnswers() {
    WorkCache exercise = new WorkCache();
    WorkCache.add("solution", 8, "kept");
    exercise.keepResults();
    WorkCache.forget();
    assertThat(WorkCache.find("solution", String.class)).isNull();

    exercise.use();
    WorkCache.add("answer", 6, "own");
    assertThat(WorkCache.find("answer", String.class)).isEqualTo("own");
    WorkCache.forget();

    exercise.use();
    assertThat(WorkCache.find("solution", String.class)).isEqualTo("kept");
    assertThat(WorkCache.find("answer", String.class)).isNull();
  }

  @Test
  void anAnswerCannotFillTheHeap() {
    WorkCache.add("large", 100_000, "dropped");
    assertThat(WorkCache.find("large", String.class)).isNull();
    for (int i = 0; i < 5_000; i++) {
      WorkCache.add(i, 1, "small");
    }
    assertThat(WorkCache.find(0, String.class)).isNull();
    assertThat(WorkCache.find(4_999, String.class)).isEqualTo("small");
  }

  @Test
  void secretsRepeatOnlyFromReplayToReplay() {
    Supplier<List<UUID>> two =
        () -> List.of(RepeatableSecrets.randomUuid(), RepeatableSecrets.randomUuid());
    List<UUID> first = new RepeatableSecrets().during(two);
    assertThat(first)
        .doesNotHaveDuplicates()
        .allMatch(id -> id.version() == 4 && id.variant() == 2)
        .isEqualTo(new RepeatableSecrets().during(two));
    assertThat(two.get()).doesNotContainAnyElementsOf(first);
  }
}
