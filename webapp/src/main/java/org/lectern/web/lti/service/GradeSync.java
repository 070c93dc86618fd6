package org.lectern.web.lti.service;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.lti.message.LmsException;
import org.lectern.web.lti.message.LtiNames;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.lti.LmsColumns;
import org.lectern.web.store.lti.LmsCourse;
import org.lectern.web.store.lti.LmsGrade;
import org.lectern.web.store.lti.LmsGrades;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.Points;

/**
 * Sends one class's scores by Assignment and Grade Services 2.0. It compares what each learner can
 * see with what was stored for the LMS. So it notices a change whatever its cause, and a score that
 * is withheld from the learner is withheld from the LMS.
 */
final class GradeSync {
  private static final String TYPE = "application/vnd.ims.lis.v1.score+json";
  private static final Duration LONGEST_WAIT_IN_OUTAGE = Duration.ofMinutes(5);
  private static final Duration LONGEST_WAIT = Duration.ofHours(6);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final Store store;
  private final LmsGrades grades;
  private final LmsCourse course;
  private final List<LmsColumns.LmsColumn> columns;
  private final Map<Long, String> subjects = new HashMap<>();
  private final Map<Long, List<AssignmentResult>> resultsByLearner = new HashMap<>();

  /** Reads the class's scores. */
  GradeSync(Store store, LmsCourse course, List<Assignment> assignments) {
    this.store = store;
    this.course = course;
    grades = store.lti().grades();
    long classId = course.room().id();
    columns =
        store.lti().columns().of(classId).stream().filter(LmsColumns.LmsColumn::made).toList();
    List<Assignment> linked =
        assignments.stream()
            .filter(each -> columns.stream().anyMatch(column -> column.assignment() == each.id()))
            .toList();
    if (!linked.isEmpty()) {
      ClassStore teaching = store.teaching();
      store
          .lti()
          .members()
          .of(classId)
          .forEach(known -> subjects.put(known.learner(), known.subject()));
      for (Member learner : teaching.members().of(classId, Member.Seat.LEARNER)) {
        if (subjects.containsKey(learner.id())) {
          resultsByLearner.put(learner.id(), teaching.gradebooks().of(learner.id(), linked));
        }
      }
    }
  }

  int learners() {
    return resultsByLearner.size();
  }

  /** Stores each score that has changed. Returns whether any has. */
  boolean storeChanges() {
    boolean changed = false;
    for (LmsColumns.LmsColumn column : columns) {
      Map<Long, LmsGrade> stored =
          grades.of(column.id()).stream()
              .collect(Collectors.toMap(LmsGrade::learner, grade -> grade));
      for (long learner : resultsByLearner.keySet()) {
        AssignmentResult result = result(learner, column).orElse(null);
        if (result != null && differs(stored.get(learner), result)) {
          grades.put(column.id(), learner, points(result), result.assignment().possible());
          changed = true;
        }
      }
    }
    return changed;
  }

  private boolean differs(@Nullable LmsGrade stored, AssignmentResult result) {
    Points points = points(result);
    return stored == null
        ? points != null
        : !Objects.equals(stored.points(), points)
            || (points != null && !stored.possible().equals(result.assignment().possible()));
  }

  /** Null while there is no score. Work that was not done is 0, once it can no longer be done. */
  private @Nullable Points points(AssignmentResult result) {
    if (result.terms().exam() != null
        && result.terms().stage(store.clock().instant()) != ExamStage.RELEASED) {
      return null;
    }
    AssignmentTerms.Phase phase = result.terms().phase(store.clock().instant());
    boolean judged =
        result.scores().stream().anyMatch(score -> score.overridden() || score.best() != null);
    return phase != AssignmentTerms.Phase.NOT_OPEN
            && result.assignment().possible().hundredths() > 0
            && (judged || phase == AssignmentTerms.Phase.CLOSED)
        ? result.points()
        : null;
  }

  /** Sends what is due, for as long as {@code mayGoOn} says so. False if it had to stop early. */
  boolean send(LmsClient client, BooleanSupplier mayGoOn) {
    LmsException outage = null;
    for (LmsColumns.LmsColumn column : columns) {
      for (LmsGrade grade : grades.of(column.id())) {
        Optional<AssignmentResult> result = result(grade.learner(), column);
        Instant retry = grade.retry();
        if (result.isEmpty() || retry == null || retry.isAfter(store.clock().instant())) {
          continue;
        }
        if (outage != null) {
          failed(grade, outage);
        } else if (mayGoOn.getAsBoolean()) {
          outage = send(client, column, grade, result.get());
        } else {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the failure if it is an outage, which the other scores need not find out again. */
  private @Nullable LmsException send(
      LmsClient client, LmsColumns.LmsColumn column, LmsGrade grade, AssignmentResult result) {
    Optional<Instant> stamp = grades.stamp(grade);
    try {
      if (stamp.isPresent()) {
        // Moodle's URL has a query, which must stay at the end.
        String url = column.url().replaceFirst("/?(\\?|$)", "/scores$1");
        client.post(LtiNames.SEND_SCORES, url, TYPE, score(grade, stamp.get(), result));
        grades.delivered(grade);
      }
      return null;
    } catch (LmsException e) {
      failed(grade, e);
      return e.outage() ? e : null;
    }
  }

  private void failed(LmsGrade grade, LmsException failure) {
    long longest = (failure.outage() ? LONGEST_WAIT_IN_OUTAGE : LONGEST_WAIT).toSeconds();
    grades.failed(
        grade,
        failure.problem(),
        Duration.ofSeconds(Math.min(longest, 2L << Math.min(grade.tries(), 20))));
    if (!failure.outage() && grade.tries() == 0) {
      // The column may have been deleted.
      store.lti().courses().askForColumns(course.room().id());
    }
  }

  private Map<String, Object> score(LmsGrade grade, Instant stamp, AssignmentResult result) {
    Map<String, Object> score = new HashMap<>();
    score.put("userId", Objects.requireNonNull(subjects.get(grade.learner())));
    score.put("timestamp", TIME.format(stamp));
    Points points = grade.points();
    // Moodle keeps no points with any other grading progress than FullyGraded.
    score.put("gradingProgress", points == null ? "NotReady" : "FullyGraded");
    score.put(
        "activityProgress",
        points == null || !result.begun()
            ? "Initialized"
            : result.finished() ? "Completed" : "Submitted");
    if (points != null) {
      score.put("scoreGiven", points.hundredths() / 100.0);
      score.put("scoreMaximum", grade.possible().hundredths() / 100.0);
      // Without this, Canvas takes a regrade after the deadline for late work.
      result.scores().stream()
          .flatMap(task -> Stream.ofNullable(task.best()))
          .map(best -> best.attempt().receivedAt())
          .max(Comparator.naturalOrder())
          .ifPresent(last -> score.put("submission", Map.of("submittedAt", TIME.format(last))));
    }
    return score;
  }

  private Optional<AssignmentResult> result(long learner, LmsColumns.LmsColumn column) {
    return resultsByLearner.getOrDefault(learner, List.of()).stream()
        .filter(result -> result.assignment().id() == column.assignment())
        .findFirst();
  }
}
