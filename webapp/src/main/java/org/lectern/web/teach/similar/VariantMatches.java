package org.lectern.web.teach.similar;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Variant;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.grading.GradingService;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;

/** Finds wrong answers that are right for another learner's variant, by grading them for it. */
public final class VariantMatches {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(8);
  private static final int MOST_REMEMBERED = 200_000;

  private final Course course;
  private final Answers answers;
  private final GradingService grading;

  /** The outcome of each trial. A large class needs more trials than one request can wait for. */
  private final Map<TrialKey, CompletableFuture<Status>> tried = new ConcurrentHashMap<>();

  private record TrialKey(long answer, Variant variant) {}

  /** An answer, the variant that its learner has, and one that other learners have. */
  public record VariantTrial(
      String title,
      Member learner,
      Answer answer,
      Variant own,
      Variant other,
      Set<Member> holders) {
    /** Whether the answer has a value that only the other variant has. Such trials go first. */
    boolean likely() {
      String code = answer.files().joined();
      return other.values().values().stream()
          .anyMatch(value -> !own.values().containsValue(value) && code.contains(value));
    }
  }

  /**
   * The trials that were right, the first for each learner and variant, and how many are still to
   * do.
   */
  public record VariantFindings(List<VariantTrial> right, int pending) {}

  public VariantMatches(Course course, Answers answers, GradingService grading) {
    this.course = course;
    this.answers = answers;
    this.grading = grading;
  }

  /** For a gradebook of one assignment. */
  VariantFindings in(Gradebook book) {
    List<VariantTrial> trials = new ArrayList<>();
    List<AssignedTask> tasks = book.assignments().get(0).tasks();
    for (int index = 0; index < tasks.size(); index++) {
      ExerciseEntry entry = ComparedTask.exercise(tasks.get(index).item(), course).orElse(null);
      if (entry != null && entry.variants().varies()) {
        trials.addAll(trials(book, index, entry));
      }
    }
    if (tried.size() > MOST_REMEMBERED + trials.size()) {
      tried.clear();
    }
    long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
    Map<List<Object>, VariantTrial> right = new LinkedHashMap<>();
    int pending = 0;
    for (List<VariantTrial> some :
        trials.stream().collect(Collectors.partitioningBy(trial -> !trial.likely())).values()) {
      for (VariantTrial trial : some) {
        Status status = status(trial, deadline - System.nanoTime());
        pending += status == null ? 1 : 0;
        if (status == Status.CORRECT) {
          right.putIfAbsent(List.of(trial.learner(), trial.answer().item(), trial.other()), trial);
        }
      }
    }
    return new VariantFindings(List.copyOf(right.values()), pending);
  }

  /** Every wrong attempt is tried, since a learner who copied may have mended the values since. */
  private List<VariantTrial> trials(Gradebook book, int index, ExerciseEntry entry) {
    Map<Variant, Set<Member>> holders = new LinkedHashMap<>();
    Map<Answer, Member> wrong = new LinkedHashMap<>();
    for (Gradebook.Row row : book.rows()) {
      for (Attempt attempt : row.results().get(0).scores().get(index).sinceOpening()) {
        answers
            .find(attempt.answer())
            .ifPresent(
                answer -> {
                  holders
                      .computeIfAbsent(
                          entry.variants().resolve(answer.variant()), none -> new LinkedHashSet<>())
                      .add(row.learner());
                  if (attempt.status() == Status.INCORRECT) {
                    wrong.put(answer, row.learner());
                  }
                });
      }
    }
    List<VariantTrial> trials = new ArrayList<>();
    wrong.forEach(
        (answer, learner) -> {
          Variant own = entry.variants().resolve(answer.variant());
          holders.forEach(
              (other, members) -> {
                if (!members.contains(learner)) {
                  trials.add(new VariantTrial(entry.title(), learner, answer, own, other, members));
                }
              });
        });
    return trials;
  }

  /** Null if there is no verdict within the time. */
  private @Nullable Status status(VariantTrial trial, long nanosLeft) {
    TrialKey key = new TrialKey(trial.answer().id(), trial.other());
    CompletableFuture<Status> status =
        nanosLeft <= 0
            ? tried.get(key)
            : tried.computeIfAbsent(
                key,
                none ->
                    grading.regrade(trial.answer().in(trial.other())).thenApply(Verdict::status));
    if (status == null) {
      return null;
    }
    try {
      Status found = status.get(Math.max(0, nanosLeft), TimeUnit.NANOSECONDS);
      if (found != Status.ERROR) {
        return found;
      }
      tried.remove(key);
    } catch (ExecutionException e) {
      tried.remove(key);
    } catch (TimeoutException e) {
      // The trial goes on, and a later request finds its outcome.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return null;
  }
}
