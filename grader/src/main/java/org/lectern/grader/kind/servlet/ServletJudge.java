package org.lectern.grader.kind.servlet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.shared.JavaOptions;
import org.lectern.grader.kind.shared.JvmJudge;
import org.lectern.grader.runtime.container.LiveSite;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.container.ValueSerializer;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler.Appendix;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.objectweb.asm.tree.ClassNode;

/** Grades a servlet exercise, and lets an answer be visited as a site. */
final class ServletJudge extends JvmJudge {
  private record Built(String code, CompiledProgram program) {}

  private final SiteDeployment deployment;

  /** One page is often several requests to the same code. A program holds no state. */
  private @Nullable Built last;

  static ServletJudge of(Exercise exercise, Toolchain toolchain) {
    JavaOptions options = exercise.options(JavaOptions.class);
    String address = Objects.requireNonNull(options.servlet());
    SiteDeployment site =
        SiteDeployment.of(exercise, address, options.start(), toolchain.given().classNames());
    return new ServletJudge(
        exercise, toolchain, new ServletTestRunner(site, options.checksEscaping()));
  }

  private ServletJudge(Exercise exercise, Toolchain toolchain, ServletTestRunner runner) {
    super(exercise, toolchain, runner);
    this.deployment = runner.deployment();
  }

  /** Asks for the first page, and gives its body after anything that was printed. */
  @Override
  public Output run(String code, @Nullable String input) {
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
    try {
      CompiledProgram program = build(code);
      JdbcServer.use(sample);
      return LiveSite.visit(program, code, deployment, visit);
    } catch (CodeRefusedException refusal) {
      return SiteVisit.Result.failed(refusal.failure());
    } finally {
      cleanUp();
    }
  }

  private CompiledProgram build(String code) throws CodeRefusedException {
    if (last == null || !last.code().equals(code)) {
      JavaSource source = JavaSource.of(code);
      List<ClassNode> classes = toolchain.compile(source, Set.of(), Appendix.NONE);
      ValueSerializer.prepare(classes);
      last = new Built(code, toolchain.admit(source, classes, false));
    }
    return last.program();
  }
}
