package org.lectern.web.access;

import java.nio.file.Files;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SolutionCopies;
import org.lectern.grader.text.BoundedCache;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.classes.AssignmentRules;
import org.lectern.web.store.classes.ExamHold;
import org.lectern.web.store.classes.LearnerVariants;
import org.lectern.web.store.work.Item;

/**
 * The one way from a request to an exercise. A private one is only for instructors, and for
 * learners whose assignment with it has opened. To anyone else it does not exist.
 */
public final class ExerciseGate {
  private final Course course;
  private final AssignmentRules rules;
  private final Set<String> privateIds;
  private final SolutionCopies copies;

  private final BoundedCache<String, Map<String, SortedSet<Integer>>> found =
      new BoundedCache<>(50_000);

  public ExerciseGate(Course course, AssignmentRules rules) {
    this.course = course;
    this.rules = rules;
    privateIds = course.privateExercises();
    copies = new SolutionCopies(course.exercises().values());
  }

  /** Gives the learner's own variant. An exercise that is closed to them counts as unknown. */
  public ExerciseEntry open(Optional<Long> learner, String id) {
    return course
        .exercise(id)
        .filter(entry -> !isClosed(learner, id))
        .map(entry -> entry.in(variants().of(learner, Item.exercise(course, id))))
        .orElseThrow(() -> HttpException.unknown("exercise", id));
  }

  /** As {@link #open}, but an exam that the learner has started says for itself that it is over. */
  public void openToAnswer(Optional<Long> learner, String id) {
    // The exam is read last, so that one which ends just now still takes what arrived in time.
    if (course.exercise(id).isEmpty()
        || (isClosed(learner, id)
            && exam(learner, Item.exercise(course, id))
                .filter(hold -> hold.exam().started() && !hold.running())
                .isEmpty())) {
      throw HttpException.unknown("exercise", id);
    }
  }

  /** The exam that holds a task for the learner now, and so says what they may do with it. */
  public Optional<ExamHold> exam(Optional<Long> learner, Item item) {
    return learner.flatMap(id -> rules.exams().holding(id, item));
  }

  /**
   * Whether an exam closes the task's hints: the visitor's own, or anyone's if they are in no
   * class.
   */
  public boolean closesHints(Optional<Long> learner, Item item) {
    return rules.heldByExam(learner.orElse(AssignmentRules.NOBODY), item);
  }

  /** The same, for a visitor who may be no learner yet. */
  public ExerciseEntry open(Visitor visitor, String id) {
    Optional<Long> learner = visitor.learner();
    ExerciseEntry entry = open(learner, id);
    return learner.isPresent()
        ? entry
        : entry.in(variants().of(visitor, Item.exercise(course, id)));
  }

  public VariantGate variants() {
    return new VariantGate(course, new LearnerVariants(rules.sql()));
  }

  /** The item of this course that has this type and id. */
  public Item item(Item.Type type, String id) {
    return new Item(course.key(), type, id);
  }

  public boolean isClosed(Optional<Long> learner, String id) {
    return privateIds.contains(id) && closedTo(learner).contains(id);
  }

  /** The ids of the private exercises that the learner cannot reach. */
  public Set<String> closedTo(Optional<Long> learner) {
    if (privateIds.isEmpty() || learner.filter(rules::isInstructor).isPresent()) {
      return Set.of();
    }
    Set<String> closed = new HashSet<>(privateIds);
    learner.ifPresent(id -> closed.removeAll(rules.openedExercises(id, course.key())));
    return closed;
  }

  /** The course with only the exercises that the learner can reach. */
  public Course course(Optional<Long> learner) {
    Map<String, ExerciseEntry> exercises = new TreeMap<>(course.exercises());
    exercises.keySet().removeAll(closedTo(learner));
    return new Course(
        course.key(),
        course.folder(),
        course.title(),
        course.description(),
        course.chapters(),
        exercises);
  }

  /** The site's embargo. A key that holds a solution is withheld for as long as that one is. */
  public Optional<Instant> withheldUntil(long learner, Item item) {
    boolean exercise = item.type() == Item.Type.EXERCISE;
    if (exercise && isClosed(Optional.of(learner), item.id())) {
      return Optional.of(Instant.MAX);
    }
    Stream<String> texts =
        exercise
            ? course.exercise(item.id()).stream()
                .flatMap(entry -> Stream.of(entry.exercise().solution(), entry.explanation()))
            : course.question(item.id()).stream()
                .flatMap(question -> Stream.of(question.asked(), question.explained()));
    Stream<Item> held =
        texts
            .flatMap(text -> copiesIn(text).keySet().stream())
            .map(id -> Item.exercise(course, id));
    return Stream.concat(Stream.of(item), held)
        .distinct()
        .flatMap(each -> rules.hiddenUntil(learner, each).stream())
        .max(Comparator.naturalOrder());
  }

  public SolutionMask mask(Optional<Long> learner) {
    return new SolutionMask(
        this::copiesIn,
        id ->
            rules
                .hiddenUntil(learner.orElse(AssignmentRules.NOBODY), Item.exercise(course, id))
                .isPresent());
  }

  /** The files of an exercise or example, without those of exercises closed to the learner. */
  public ExerciseFiles openFiles(Optional<Long> learner, Exercise setting) {
    ExerciseFiles files = setting.files();
    // Whoever was assigned a private exercise needs all that it is given.
    if (!privateIds.contains(setting.id())) {
      for (String id : files.builtOn()) {
        if (isClosed(learner, id)) {
          ExerciseEntry owner = course.exercise(id).orElseThrow();
          files = files.without((path, text) -> isFrom(owner, path, text));
        }
      }
    }
    return files;
  }

  private static boolean isFrom(ExerciseEntry owner, String path, String text) {
    return text.equals(owner.exercise().files().byPath().get(path))
        && Files.exists(owner.folder().resolve(path));
  }

  private Map<String, SortedSet<Integer>> copiesIn(String text) {
    return Objects.requireNonNull(found.get(text, copies::in));
  }
}
