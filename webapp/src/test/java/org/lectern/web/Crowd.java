package org.lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.Jdbi;

/** Learners who keep answering the test course, and who wait and ask again as the page does. */
public final class Crowd implements AutoCloseable {
  /** Within the limit of 60 answers a minute. */
  private static final int THINKING_MILLIS = 1100;

  private static final int ASK_AGAIN_MILLIS = 500;

  private static final List<Sent> ANSWERS =
      List.of(
          new Sent(TestCourse.SQL, TestCourse.RIGHT_SQL, "correct"),
          new Sent(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL, "incorrect"),
          new Sent(TestCourse.JAVA, TestCourse.RIGHT_JAVA, "correct"));

  private final List<CompletableFuture<Void>> learners = new ArrayList<>();
  private final Map<Long, Sent> acknowledged = new ConcurrentHashMap<>();
  private final List<String> surprises = new CopyOnWriteArrayList<>();
  private final AtomicInteger sent = new AtomicInteger();
  private final AtomicInteger verdicts = new AtomicInteger();
  private final AtomicInteger waiting = new AtomicInteger();
  private volatile boolean answering = true;
  private volatile boolean gone;

  private record Sent(String exercise, String code, String status) {}

  public Crowd(URI site, int size) {
    for (int i = 0; i < size; i++) {
      Guest guest = new Guest(site);
      learners.add(
          CompletableFuture.runAsync(() -> keepAnswering(guest), work -> new Thread(work).start()));
    }
  }

  /** What they were shown that is neither the right verdict nor word that it waits. */
  public List<String> surprises() {
    return surprises;
  }

  public void awaitMoreVerdicts(int count) throws Exception {
    int goal = verdicts.get() + count;
    Patience.until(
        count + " more verdicts",
        () -> {
          assertThat(surprises).isEmpty();
          return Optional.of(goal).filter(wanted -> verdicts.get() >= wanted);
        });
  }

  public void awaitEveryoneWaiting() throws Exception {
    Patience.until(
        "everyone to be waiting",
        () -> {
          assertThat(surprises).isEmpty();
          return Optional.of(waiting.get()).filter(count -> count == learners.size());
        });
  }

  /** Each sends nothing more, and sees their last answer through. */
  public void finish() throws Exception {
    answering = false;
    Patience.until(
        "the last verdicts",
        () ->
            Optional.of(learners).filter(all -> all.stream().allMatch(CompletableFuture::isDone)));
    learners.forEach(CompletableFuture::join);
  }

  /**
   * Every acknowledged answer is there as it was sent, with one verdict, which is the right one.
   */
  public void assertNothingLostIn(Jdbi store) {
    Map<Long, Sent> expected = Map.copyOf(acknowledged);
    List<Map.Entry<Long, Sent>> found =
        store.withHandle(
            handle ->
                handle
                    .select(
                        "SELECT id, item_id, body, status FROM answers JOIN verdicts ON answer_id = id")
                    .map(
                        (row, context) ->
                            Map.entry(
                                row.getLong("id"),
                                new Sent(
                                    row.getString("item_id"),
                                    row.getString("body"),
                                    row.getString("status"))))
                    .list());
    assertThat(expected).isNotEmpty();
    assertThat(found).doesNotHaveDuplicates().containsAll(expected.entrySet());
  }

  @Override
  public void close() {
    answering = false;
    gone = true;
  }

  private void keepAnswering(Guest guest) {
    while (answering) {
      int number = sent.incrementAndGet();
      Sent kind = ANSWERS.get(number % ANSWERS.size());
      answer(
          guest, new Sent(kind.exercise(), "/* " + number + " */ " + kind.code(), kind.status()));
      pause(THINKING_MILLIS);
    }
  }

  private void answer(Guest guest, Sent answer) {
    Guest.Reply reply;
    try {
      reply = guest.submit(answer.exercise(), answer.code());
    } catch (CompletionException e) {
      surprises.add("No reply: " + e);
      return;
    }
    if (isWaiting(reply)) {
      waiting.incrementAndGet();
      while (isWaiting(reply) && !gone) {
        note(reply, answer);
        pause(ASK_AGAIN_MILLIS);
        reply = askAgain(guest, reply, answer);
      }
      waiting.decrementAndGet();
    }
    note(reply, answer);
    if (reply.verdict().equals(answer.status())) {
      verdicts.incrementAndGet();
    } else {
      surprises.add(reply.status() + " " + reply.html().text());
    }
  }

  private static Guest.Reply askAgain(Guest guest, Guest.Reply last, Sent answer) {
    if (last.answerId().isEmpty()) {
      return guest.submit(answer.exercise(), answer.code());
    }
    try {
      Guest.Reply next = guest.get("answers/" + last.answerId());
      // The page ignores a whole page, such as word of an outage.
      return next.html().select(".result").isEmpty() ? last : next;
    } catch (CompletionException noReply) {
      return last;
    }
  }

  private static boolean isWaiting(Guest.Reply reply) {
    return reply.verdict().equals("waiting") || !reply.html().select("[data-passing]").isEmpty();
  }

  private void note(Guest.Reply reply, Sent answer) {
    if (!reply.answerId().isEmpty()) {
      acknowledged.put(Long.valueOf(reply.answerId()), answer);
    }
  }

  private static void pause(int millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
