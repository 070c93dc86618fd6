package org.lectern.grader;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Question;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.quiz.QuestionJudge;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.sandbox.Reply;
import org.lectern.grader.sandbox.Request;
import org.lectern.grader.sandbox.WarmUpRequests;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.sandbox.Workers;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/**
 * Grades answers to a course's exercises, each in a sandboxed worker process. It is safe for many
 * threads; a call waits for a free worker. Close it to stop the workers.
 *
 * <p>The public API is {@link #open(Path)}, {@link #grade}, {@link #run} and {@link #close}. The
 * methods marked internal serve Lectern's own site and command line, and may change.
 */
public final class Grader implements AutoCloseable {
  private volatile CourseFolder folder;
  private final Workers pool;
  private final Function<Request, Reply> caller;
  private final Map<Question.Prediction, Output> predictionKeys;

  private Grader(
      CourseFolder folder,
      Workers pool,
      Function<Request, Reply> caller,
      Map<Question.Prediction, Output> predictionKeys) {
    this.folder = folder;
    this.pool = pool;
    this.caller = caller;
    this.predictionKeys = predictionKeys;
  }

  /**
   * Opens the course in a folder.
   *
   * @throws IllegalArgumentException if it is no course or a setting is wrong, saying which
   */
  public static Grader open(Path course) {
    return open(course, WorkerPool.Settings.from(System.getenv()));
  }

  /** Internal. Opens a course with settings that are not the environment's. */
  public static Grader open(Path course, WorkerPool.Settings settings) {
    return open(course, new WorkerPool(settings));
  }

  /** Internal. Opens a course on workers that it takes over. */
  public static Grader open(Path course, Workers pool) {
    try {
      return new Grader(new CourseFolder(course), pool, pool::call, new ConcurrentHashMap<>())
          .forAuthor();
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
  }

  /** Judges an answer. An unknown or broken exercise gives the status {@code ERROR}. */
  public Verdict grade(String exerciseId, String answer) {
    return verdictOf(call(Request.Action.GRADE, exerciseId, answer, null));
  }

  /**
   * Runs code as an answer to an exercise would run, without judging it.
   *
   * @param input for SQL, statements that fill the empty schema in place of the sample, such as a
   *     counterexample's source; for Java, standard input
   */
  public Output run(String exerciseId, String code, @Nullable String input) {
    return output(call(Request.Action.RUN, exerciseId, code, input));
  }

  @Override
  public void close() {
    pool.close();
  }

  /** Internal. This grader, but with answers and runs reaching its workers another way. */
  public Grader through(Function<Request, Reply> way) {
    return new Grader(folder, pool, way, predictionKeys);
  }

  /** Internal. This grader, saying what is wrong with a broken exercise. */
  public Grader forAuthor() {
    return through(request -> pool.call(request).withDetail());
  }

  /** Internal. This grader, only logging what is wrong, since that can quote a solution. */
  public Grader forLearners() {
    return through(pool::call);
  }

  /** Internal. What a worker's reply to an answer comes to. */
  public static Verdict verdictOf(Reply reply) {
    return reply instanceof Reply.Graded graded ? graded.verdict() : Verdict.of(failure(reply));
  }

  /** Internal. Runs an example of a lesson, which the reader may have changed. */
  public Output runExample(String exampleId, String code) {
    return course()
        .example(exampleId)
        .map(example -> runIn(example.setting(), code))
        .orElseGet(() -> Output.failed(Status.ERROR, "There is no example \"" + exampleId + "\"."));
  }

  /** Internal. Runs code of a setting's kind, on its database. */
  public Output runIn(Exercise setting, String code) {
    return output(call(new Request(Request.Action.RUN, setting, code, null)));
  }

  /** Internal. Has the code of an exercise or example answer one HTTP request. */
  public SiteVisit.Result visit(Exercise exercise, String code, SiteVisit visit) {
    if (visit.requestSize() > SiteVisit.MAX_REQUEST_KILOBYTES << 10) {
      return overLimit(
          "The request is larger than the limit of " + SiteVisit.MAX_REQUEST_KILOBYTES + " KB.");
    }
    Reply reply = call(new Request(Request.Action.VISIT, exercise, code, null, visit));
    if (!(reply instanceof Reply.Visited visited)) {
      return SiteVisit.Result.failed(failure(reply));
    }
    if (visited.result().state().length() > SiteVisit.MAX_STATE_KILOBYTES << 10) {
      return overLimit(
          "The site's data would pass the limit of "
              + SiteVisit.MAX_STATE_KILOBYTES
              + " KB, so this request was undone.");
    }
    return visited.result();
  }

  /** Internal. Takes one entry of the playground's console for a kind. An import may be large. */
  public ConsoleEntry.Result take(String kind, String code, ConsoleEntry turn) {
    Exercise setting =
        new Exercise("playground", kind, Map.of(), "", Map.of(), List.of(), folder.javaLevel());
    Request request = new Request(Request.Action.TAKE, setting, code, null, null, turn);
    Reply reply = turn.purpose() == ConsoleEntry.Purpose.TYPED ? call(request) : pool.call(request);
    return reply instanceof Reply.Taken taken
        ? taken.result()
        : ConsoleEntry.Result.failed(failure(reply));
  }

  /** Internal. Judges a response to a quiz question, as {@link QuestionJudge#judge} describes. */
  public Verdict answerQuestion(String questionId, List<String> response) {
    if (AnswerSize.pastLimit(String.join("\n", response))) {
      return Verdict.of(failure(sizeLimit()));
    }
    return course()
        .question(questionId)
        .map(question -> new QuestionJudge(this::predictionKey).judge(question, response))
        .orElseGet(() -> Verdict.of(Status.ERROR, "There is no question \"" + questionId + "\"."));
  }

  /** Internal. What a prediction's code prints. */
  public Output predictionKey(Question.Prediction prediction) {
    Output key = predictionKeys.get(prediction);
    if (key == null) {
      key =
          output(
              call(new Request(Request.Action.RUN, prediction.setting(), prediction.code(), null)));
      if (key.failure() == null) {
        predictionKeys.put(prediction, key);
      }
    }
    return key;
  }

  /** Internal. Warnings about an exercise, and the mutants of its solution. */
  public Judge.Review review(Exercise exercise) {
    Reply reply = pool.call(new Request(Request.Action.REVIEW, exercise, "", null));
    if (reply instanceof Reply.Reviewed reviewed) {
      return reviewed.review();
    }
    throw new BrokenExerciseException(failure(reply.withDetail()).message());
  }

  /** Internal. The whole course; throws a {@link CourseException} with every problem in it. */
  public Course course() {
    return folder.course();
  }

  /** Internal. Reads the files again; if they are at fault it throws, and keeps the old course. */
  public void reread() {
    CourseFolder fresh = new CourseFolder(folder.path());
    fresh.course();
    folder = fresh;
  }

  /** Internal. The course's files, for reading one exercise without the rest. */
  public CourseFolder folder() {
    return folder;
  }

  /** Internal. Its workers, on this machine or on others. */
  public Workers pool() {
    return pool;
  }

  /** Internal. How many answers can be graded at once. */
  public int workers() {
    return pool.size();
  }

  /** Internal. A sentence on which of the sandbox's walls are up. */
  public String walls() {
    return pool.walls();
  }

  /**
   * Internal. Has each worker grade a few answers of each kind, so that no learner waits for it.
   */
  public void warmUp() {
    pool.warmUpWith(WarmUpRequests.on(folder));
  }

  private Reply call(
      Request.Action action, String exerciseId, String code, @Nullable String input) {
    try {
      return call(new Request(action, folder.exercise(exerciseId).exercise(), code, input));
    } catch (CourseException e) {
      return new Reply.Stopped(Status.ERROR, String.valueOf(e.getMessage()));
    }
  }

  private Reply call(Request request) {
    if (AnswerSize.pastLimit(request.code())
        || AnswerSize.pastLimit(Objects.requireNonNullElse(request.input(), ""))) {
      return sizeLimit();
    }
    if (request.code().isBlank()) {
      return new Reply.Stopped(Status.INVALID, "The answer is empty. Write some code first.");
    }
    return caller.apply(request);
  }

  private static Reply sizeLimit() {
    return new Reply.Stopped(Status.LIMIT, AnswerSize.TOO_LARGE);
  }

  private static SiteVisit.Result overLimit(String message) {
    return SiteVisit.Result.failed(new Failure(Status.LIMIT, message, null));
  }

  private static Output output(Reply reply) {
    return reply instanceof Reply.Ran ran
        ? ran.output()
        : new Output(List.of(), "", failure(reply));
  }

  private static Failure failure(Reply reply) {
    if (reply instanceof Reply.Stopped stopped && !stopped.detail().isEmpty()) {
      System.getLogger(Grader.class.getName())
          .log(System.Logger.Level.WARNING, stopped.message() + " " + stopped.detail());
    }
    return reply instanceof Reply.Stopped stopped
        ? new Failure(stopped.status(), stopped.message(), stopped.position())
        : new Failure(
            Status.ERROR, "Lectern's worker gave a reply that does not fit the request.", null);
  }
}
