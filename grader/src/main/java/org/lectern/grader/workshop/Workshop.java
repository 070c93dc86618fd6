package org.lectern.grader.workshop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Question;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.sandbox.Transport;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.sandbox.Workers;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Verdict;

/**
 * A course, and the workers that run its code. It is safe for many threads; a call waits for a free
 * worker. Whatever goes wrong with the code is part of the result, and is not thrown.
 */
public interface Workshop extends AutoCloseable {
  /** Opens a course on this machine's workers. A wrong setting is an IllegalArgumentException. */
  static Workshop open(Path course) {
    return open(course, new WorkerPool(WorkerPool.Settings.from(System.getenv())));
  }

  /** Opens a course on the given workers, which are closed with it. */
  static Workshop open(Path course, Workers workers) {
    return SandboxWorkshop.open(course, workers);
  }

  /** The whole course; throws a {@link CourseException} with every problem in it. */
  default Course course() {
    return folder().course();
  }

  /** Every kind of exercise. */
  default List<Kind> kinds() {
    return Kinds.ALL;
  }

  /** The course's files, for reading one exercise without the rest. */
  CourseFolder folder();

  /** Reads the files again. If they are at fault, it throws and keeps the old course. */
  void reload();

  /** Judges an answer. An unknown or broken exercise gives the status {@code ERROR}. */
  Verdict grade(String exerciseId, AnswerFiles answer);

  default Verdict grade(String exerciseId, String answer) {
    return grade(exerciseId, AnswerFiles.of(answer));
  }

  /** Judges a response to a quiz question. */
  Verdict gradeQuestion(String questionId, List<String> response);

  /** Runs code without judging it. {@link Judge#run} says what the input is. */
  Output run(String exerciseId, AnswerFiles code, @Nullable String input);

  default Output run(String exerciseId, String code, @Nullable String input) {
    return run(exerciseId, AnswerFiles.of(code), input);
  }

  /** Runs code with the kind and the database of an exercise, or of an example's setting. */
  Output runIn(Exercise setting, String code);

  /** Has the code of an exercise or example answer one HTTP request. */
  SiteVisit.Result visit(Exercise exercise, AnswerFiles code, SiteVisit visit);

  /** Makes a project of an exercise, or of an example's setting, that needs no Lectern. */
  ExportedProject export(Exercise exercise, ExportOrder order);

  /** Runs one entry in the playground's console for a kind. */
  ConsoleEntry.Result console(String kind, SqlDialect dialect, String code, ConsoleEntry entry);

  /** What the code of a prediction question prints. */
  Output predictionKey(Question.Prediction prediction);

  /** An exercise's warnings and mutants, or else a {@link BrokenExerciseException}. */
  Judge.Review review(Exercise exercise);

  /** Returns a workshop that grades and runs in this variant, where the default is the first. */
  default Workshop in(Variant variant) {
    return choosing(variants -> variant);
  }

  /** Returns a workshop that takes each task in the variant of this seed. */
  default Workshop seeded(long seed) {
    return choosing(variants -> variants.ofSeed(seed));
  }

  /** Returns a workshop that asks {@code choice} which of a task's variants to take. */
  Workshop choosing(Function<Variants, Variant> choice);

  /** Returns a workshop that says what is wrong with a broken exercise. That is the default. */
  Workshop forAuthor();

  /** Returns a workshop that only logs what is wrong, since that can quote a solution. */
  default Workshop forLearners() {
    return through(workers());
  }

  /** Returns a workshop that sends answers and runs through {@code transport}. */
  Workshop through(Transport transport);

  /** How many answers can be graded at once. */
  default int workerCount() {
    return workers().size();
  }

  /** A sentence on why bubblewrap is not in use here. It is certain once code has been run. */
  Optional<String> withoutBubblewrap();

  /** Has this machine's workers grade a few answers of each kind, so that they are fast. */
  void warmUp();

  /** The workers themselves, for the code that starts and monitors a site. */
  Workers workers();

  @Override
  void close();
}
