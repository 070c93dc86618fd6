package org.lectern.web.store.classes;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.MovedClock;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** A real store on a clock that tests move. Each {@link #begin} gives a new class and item. */
final class Term implements AutoCloseable {
  static final Instant OPENS = Instant.parse("2027-03-01T09:00:00Z");
  static final Instant DUE = Instant.parse("2027-03-08T23:59:00Z");
  static final Instant SOLUTIONS = Instant.parse("2027-03-20T00:00:00Z");

  private final AtomicInteger count = new AtomicInteger();
  final Store store;
  final ClassStore teaching;
  volatile Instant now;
  long instructor;
  Classroom room;
  Item item;

  Term(Path folder) {
    now = OPENS;
    store = Store.open(TestStore.in(folder), new MovedClock(() -> now));
    teaching = store.teaching();
  }

  void begin() {
    now = OPENS;
    instructor = account(Role.INSTRUCTOR);
    room = teaching.classes().add("Databases", ZoneOffset.UTC, instructor);
    item = TestCourse.exercise("exercise" + count.incrementAndGet());
  }

  long account(Role role) {
    String name = "person" + count.incrementAndGet();
    return store.accounts().add(name + "@example.edu", name, role, "none").id();
  }

  long learner() {
    long learner = account(Role.LEARNER);
    teaching.members().join(room.id(), learner);
    return learner;
  }

  /** The item, for ten points, with two late days at a quarter each. */
  Assignment assign(int attempts) {
    return teaching
        .assignments()
        .add(
            room,
            "Homework",
            new AssignmentTerms(room.zone(), OPENS, DUE, 2, 25, attempts, SOLUTIONS),
            List.of(new AssignedTask(item, new Points(1000), "as set")));
  }

  Answer submit(long learner) {
    return store.answers().add(learner, item, "answer " + count.incrementAndGet());
  }

  Answer answer(long learner, Status status) {
    return judge(submit(learner), status);
  }

  /** An answer that is given on an assignment's page. */
  Answer answer(long learner, Assignment page, Status status) {
    return judge(
        store.answers().add(learner, item, AnswerFiles.of("the same answer"), page.id()), status);
  }

  private Answer judge(Answer answer, Status status) {
    Verdict verdict = Verdict.of(status, "As first graded.");
    store.answers().record(answer.id(), verdict);
    return answer.with(verdict);
  }

  String points(long learner, Assignment assignment) {
    return teaching.gradebooks().of(learner, assignment).points().toString();
  }

  void pass(Duration time) {
    now = now.plus(time);
  }

  @Override
  public void close() {
    store.close();
  }
}
