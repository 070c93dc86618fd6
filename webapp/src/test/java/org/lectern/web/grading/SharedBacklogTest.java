package org.lectern.web.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Status;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.store.Store;

class SharedBacklogTest {
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

  @TempDir static Path folder;
  private static Store store;

  @BeforeAll
  static void open() {
    store = TestStore.open(folder);
  }

  @AfterAll
  static void close() {
    store.close();
  }

  /** A node that has this version of every item, so many seconds on. */
  private static Backlog node(String version, long seconds) {
    Clock clock = Clock.fixed(START.plusSeconds(seconds), ZoneOffset.UTC);
    return new SharedBacklog(store.leases(clock), store.answers(), item -> version);
  }

  private static long answerTo(String version) {
    return node(version, 0)
        .add(
            store.learners().addGuest(version),
            TestCourse.exercise("x"),
            AnswerFiles.of("y"),
            null,
            store.clock().instant())
        .id();
  }

  @Test
  void anAnswerIsLeftToItsNodeWhileThatRenewsItsHoldAndThenGoesToOneOther() {
    long answer = answerTo("same");

    assertThat(node("same", 9).due(Set.of())).doesNotContain(answer);
    node("same", 9).due(Set.of(answer));
    assertThat(node("same", 18).due(Set.of())).doesNotContain(answer);
    assertThat(node("same", 20).due(Set.of())).contains(answer);
    assertThat(node("same", 20).take(answer)).isTrue();
    assertThat(node("same", 20).take(answer)).isFalse();
  }

  @Test
  void aNodeWithAnotherVersionNeverGradesAnAnswerButEndsItsWait() {
    long answer = answerTo("old");

    assertThat(node("new", 60).due(Set.of())).doesNotContain(answer);
    assertThat(node("old", 60).due(Set.of())).contains(answer);
    assertThat(node("new", Duration.ofMinutes(6).toSeconds()).due(Set.of())).doesNotContain(answer);
    assertThat(store.answers().find(answer).orElseThrow().verdict().status())
        .isEqualTo(Status.ERROR);
  }
}
