package org.lectern.grader.kind.servlet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.shared.BuiltAnswer;
import org.lectern.grader.kind.shared.JavaOptions;
import org.lectern.grader.kind.shared.JvmJudge;
import org.lectern.grader.kind.shared.SnippetBuilder;
import org.lectern.grader.runtime.container.LiveSite;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.container.ValueSerializer;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Grades a servlet exercise, and lets an answer be visited as a site. */
final class ServletJudge extends JvmJudge {
  private record Built(AnswerFiles code, BuiltAnswer answer) {}

  private final SiteDeployment deployment;
  private final ServletTestRunner runner;

  /** One page is often several requests to the same code. A program holds no state. */
  private @Nullable Built last;

  static ServletJudge of(Exercise exercise, Toolchain toolchain) {
    JavaOptions options = exercise.options(JavaOptions.class);
    String address = Objects.requireNonNull(options.servlet());
    SiteDeployment site =
        SiteDeployment.of(exercise, address, options.start(), toolchain.given().classNames());
    return new ServletJudge(exercise, toolchain, new ServletTestRunner(exercise, site));
  }

  private ServletJudge(Exercise exercise, Toolchain toolchain, ServletTestRunner runner) {
    super(exercise, toolchain, runner);
    this.deployment = runner.deployment();
    this.runner = runner;
  }

  @Override
  public void prepareToGrade() {
    setUp();
    try {
      runner.prepareComparison();
      solutionsWork.keepResults();
    } finally {
      cleanUp();
    }
  }

  @Override
  public Verdict grade(AnswerFiles answer) {
    prepareToGrade();
    return super.grade(answer);
  }

  @Override
  public Review review() {
    prepareToGrade();
    Review review = super.review();
    return new Review(
        Stream.concat(review.warnings().stream(), runner.warnings().stream()).toList(),
        review.mutants());
  }

  /** Asks for the first page, and gives its body after anything that was printed. */
  @Override
  public Output run(AnswerFiles code, @Nullable String input) {
    SiteVisit.Message empty = new SiteVisit.Message(List.of(), "");
    SiteVisit.Result result = visit(code, new SiteVisit("", "GET", deployment.start(), empty));
    SiteVisit.Response response = result.response();
    Failure failure = result.failure();
    if (failure == null && response != null && List.of(404, 405).contains(response.status())) {
      failure =
          new Failure(
              Status.INCORRECT,
              "GET %s is answered with %s."
                  .formatted(deployment.start(), HttpStatuses.line(response.status())),
              null);
    }
    return new Output(
        List.of(),
        result.printed() + (response == null ? "" : new MessageBody(response.message()).text()),
        failure);
  }

  @Override
  public SiteVisit.Result visit(String code, SiteVisit visit) {
    return visit(AnswerFiles.of(code), visit);
  }

  @Override
  public SiteVisit.Result visit(AnswerFiles code, SiteVisit visit) {
    try {
      BuiltAnswer built = build(code);
      SourceFiles.run(built.files());
      setUp();
      // A learner's answers to earlier steps are given code, and can change too.
      String source =
          toolchain.given().sources().stream()
              .map(JavaSource::text)
              .collect(Collectors.joining("", "", code.joined()));
      return LiveSite.visit(built.program(), source, deployment, visit);
    } catch (CodeRefusedException refusal) {
      return SiteVisit.Result.failed(refusal.failure());
    } finally {
      cleanUp();
    }
  }

  private BuiltAnswer build(AnswerFiles code) throws CodeRefusedException {
    if (last == null || !last.code().equals(code)) {
      last =
          new Built(
              code,
              new SnippetBuilder(toolchain, false)
                  .build(code, Set.of(), false, ValueSerializer::prepare));
    }
    return last.answer();
  }
}
