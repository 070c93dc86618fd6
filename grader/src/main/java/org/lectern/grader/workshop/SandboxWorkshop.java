package org.lectern.grader.workshop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.Question;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.quiz.QuestionJudge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.sandbox.Reply;
import org.lectern.grader.sandbox.Request;
import org.lectern.grader.sandbox.Transport;
import org.lectern.grader.sandbox.WarmUpRequests;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.sandbox.Workers;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.text.BoundedCache;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Checks the size of each piece of work, and sends it to a worker as a {@link Request}. */
final class SandboxWorkshop implements Workshop {
  private static final int MOST_PREDICTION_KEYS = 4096;

  private volatile CourseFolder folder;
  private final Workers workers;
  private final Transport transport;
  private final BoundedCache<Question.Prediction, Output> predictionKeys;
  private final Function<Variants, Variant> choice;

  private SandboxWorkshop(
      CourseFolder folder,
      Workers workers,
      Transport transport,
      BoundedCache<Question.Prediction, Output> predictionKeys,
      Function<Variants, Variant> choice) {
    this.choice = choice;
    this.folder = folder;
    this.workers = workers;
    this.transport = transport;
    this.predictionKeys = predictionKeys;
  }

  static Workshop open(Path course, Workers workers) {
    try {
      return new SandboxWorkshop(
              new CourseFolder(course, Kinds.ALL),
              workers,
              workers,
              new BoundedCache<>(MOST_PREDICTION_KEYS),
              Variants::first)
          .forAuthor();
    } catch (RuntimeException e) {
      workers.close();
      throw e;
    }
  }

  @Override
  public CourseFolder folder() {
    return folder;
  }

  @Override
  public void reload() {
    CourseFolder fresh = new CourseFolder(folder.path(), Kinds.ALL);
    fresh.course();
    folder = fresh;
  }

  @Override
  public Verdict grade(String exerciseId, AnswerFiles answer) {
    return withExercise(exerciseId, exercise -> send(new Request.Grade(exercise, answer), answer))
        .orElse(Verdict::of);
  }

  @Override
  public Verdict gradeQuestion(String questionId, List<String> response) {
    if (AnswerSize.pastLimit(String.join("\n", response))) {
      return Verdict.of(Status.LIMIT, AnswerSize.TOO_LARGE);
    }
    return course()
        .question(questionId)
        .map(question -> question.in(choice.apply(question.variants())))
        .map(question -> new QuestionJudge(this::predictionKey).judge(question, response))
        .orElseGet(() -> Verdict.of(Status.ERROR, "There is no question \"" + questionId + "\"."));
  }

  @Override
  public Output run(String exerciseId, AnswerFiles code, @Nullable String input) {
    return output(
        withExercise(
            exerciseId,
            exercise ->
                input != null && AnswerSize.pastLimit(input)
                    ? new Reply.Stopped<>(Status.LIMIT, AnswerSize.TOO_LARGE)
                    : send(new Request.Run(exercise, code, input), code)));
  }

  @Override
  public Output runIn(Exercise setting, String code) {
    AnswerFiles files = AnswerFiles.of(code);
    return output(send(new Request.Run(setting, files, null), files));
  }

  @Override
  public SiteVisit.Result visit(Exercise exercise, AnswerFiles code, SiteVisit visit) {
    if (visit.requestSize() > SiteVisit.MAX_REQUEST_KILOBYTES << 10) {
      return overLimit(
          "The request is larger than the limit of " + SiteVisit.MAX_REQUEST_KILOBYTES + " KB.");
    }
    SiteVisit.Result result =
        send(new Request.Visit(exercise, code, visit), code).orElse(SiteVisit.Result::failed);
    if (result.state().length() > SiteVisit.MAX_STATE_KILOBYTES << 10) {
      return overLimit(
          "The site's data would pass the limit of "
              + SiteVisit.MAX_STATE_KILOBYTES
              + " KB, so this request was undone.");
    }
    return result;
  }

  @Override
  public ExportedProject export(Exercise exercise, ExportOrder order) {
    Request.Export request = new Request.Export(exercise, order);
    // An empty starter is a fine start for a project.
    return (order.code().isBlank() ? transport.call(request) : send(request, order.code()))
        .orElse(ExportedProject::failed)
        .checked();
  }

  @Override
  public ConsoleEntry.Result console(
      String kind, SqlDialect dialect, String code, ConsoleEntry entry) {
    Exercise setting =
        Exercise.setting(
            "playground", Kinds.named(kind), ExerciseFiles.NONE.in(dialect), folder.javaLevel());
    Request.Console request = new Request.Console(setting, code, entry);
    // An import may be larger than an answer, and a dump has no code.
    boolean typed = entry.purpose() == ConsoleEntry.Purpose.TYPED;
    return (typed ? send(request, AnswerFiles.of(code)) : workers.call(request))
        .orElse(ConsoleEntry.Result::failed);
  }

  @Override
  public Output predictionKey(Question.Prediction prediction) {
    Output key = predictionKeys.get(prediction);
    if (key == null) {
      Output printed = runIn(prediction.setting(), prediction.code());
      predictionKeys.get(prediction, unknown -> printed.failure() == null ? printed : null);
      return printed;
    }
    return key;
  }

  @Override
  public Judge.Review review(Exercise exercise) {
    return callWithDetail(new Request.Review(exercise))
        .orElse(
            failure -> {
              throw new BrokenExerciseException(failure.message());
            });
  }

  @Override
  public Workshop forAuthor() {
    return through(this::callWithDetail);
  }

  @Override
  public Workshop through(Transport other) {
    return new SandboxWorkshop(folder, workers, other, predictionKeys, choice);
  }

  @Override
  public Workshop choosing(Function<Variants, Variant> other) {
    return new SandboxWorkshop(folder, workers, transport, predictionKeys, other);
  }

  @Override
  public Optional<String> withoutBubblewrap() {
    return workers instanceof WorkerPool pool ? pool.withoutBubblewrap() : Optional.empty();
  }

  @Override
  public void warmUp() {
    if (workers instanceof WorkerPool pool) {
      pool.warmUpWith(WarmUpRequests.on(folder));
    }
  }

  @Override
  public Workers workers() {
    return workers;
  }

  @Override
  public void close() {
    workers.close();
  }

  private <R> Reply<R> withExercise(String id, Function<Exercise, Reply<R>> work) {
    try {
      ExerciseEntry entry = folder.exercise(id);
      return work.apply(entry.in(choice.apply(entry.variants())).exercise());
    } catch (CourseException e) {
      return new Reply.Stopped<>(Status.ERROR, String.valueOf(e.getMessage()));
    }
  }

  /** Sends a request, unless its code is too large or empty. */
  private <R> Reply<R> send(Request<R> request, AnswerFiles code) {
    Optional<String> tooLarge = AnswerSize.fault(code);
    if (tooLarge.isPresent()) {
      return new Reply.Stopped<>(Status.LIMIT, tooLarge.get());
    }
    if (code.files().size() > 1 && !request.exercise().format().takesSeveralFiles()) {
      return new Reply.Stopped<>(
          Status.INVALID,
          "This exercise takes one file, and the answer has " + code.files().size() + ".");
    }
    if (code.isBlank()) {
      return new Reply.Stopped<>(Status.INVALID, "The answer is empty. Write some code first.");
    }
    return transport.call(request);
  }

  private <R> Reply<R> callWithDetail(Request<R> request) {
    return workers.call(request).withDetail();
  }

  private static SiteVisit.Result overLimit(String message) {
    return SiteVisit.Result.failed(new Failure(Status.LIMIT, message, null));
  }

  private static Output output(Reply<Output> reply) {
    return reply.orElse(failure -> new Output(List.of(), "", failure));
  }
}
