package org.lectern.grader.java;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.http.Content;
import org.lectern.grader.http.Statuses;
import org.lectern.grader.java.compile.Compiler.Appendix;
import org.lectern.grader.java.guard.Folder;
import org.lectern.grader.java.jdbc.Sample;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.java.run.Program;
import org.lectern.grader.java.run.Toolchain;
import org.lectern.grader.java.servlet.Deployment;
import org.lectern.grader.java.servlet.Freezer;
import org.lectern.grader.java.servlet.LiveSite;
import org.lectern.grader.java.source.Refusal;
import org.lectern.grader.java.source.Source;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Visit;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.objectweb.asm.tree.ClassNode;

/** Lets a Java exercise's answer be visited as a site. It is graded as any other. */
final class ServletJudge implements Judge {
  private record Built(String code, Program program) {}

  private final Judge judge;
  private final Toolchain toolchain;
  private final Deployment deployment;
  private final @Nullable Sample sample;

  /** One page is often several requests to the same code. A program holds no state. */
  private @Nullable Built last;

  ServletJudge(Exercise exercise, Toolchain toolchain, Judge judge) {
    this.judge = judge;
    this.toolchain = toolchain;
    this.deployment = Deployment.of(exercise, toolchain.given().classNames());
    this.sample = Sample.of(exercise);
  }

  @Override
  public Verdict grade(String answer) {
    return judge.grade(answer);
  }

  @Override
  public @Nullable Spot spot(Thread runner) {
    return judge.spot(runner);
  }

  @Override
  public Review review() {
    return judge.review();
  }

  /** Asks for the first page, and gives its body after anything that was printed. */
  @Override
  public Output run(String code, @Nullable String input) {
    Visit.Result result =
        visit(code, new Visit("", "GET", deployment.start(), new Visit.Message(List.of(), "")));
    Visit.Response response = result.response();
    Failure failure = result.failure();
    if (failure == null && response != null && List.of(404, 405).contains(response.status())) {
      failure =
          new Failure(
              Status.INCORRECT,
              "GET "
                  + deployment.start()
                  + " is answered with "
                  + Statuses.line(response.status())
                  + ".",
              null);
    }
    return new Output(
        List.of(),
        result.printed() + (response == null ? "" : new Content(response.message()).text()),
        failure);
  }

  @Override
  public Visit.Result visit(String code, Visit visit) {
    try {
      Program program = build(code);
      Server.use(sample);
      return LiveSite.visit(program, code, deployment, visit);
    } catch (Refusal refusal) {
      return Visit.Result.failed(refusal.failure());
    } finally {
      Folder.discard();
      Server.use(null);
    }
  }

  private Program build(String code) throws Refusal {
    if (last == null || !last.code().equals(code)) {
      Source source = Source.of(code);
      List<ClassNode> classes = toolchain.compile(source, Set.of(), Appendix.NONE);
      Freezer.prepare(classes);
      last = new Built(code, toolchain.admit(source, classes, false));
    }
    return last.program();
  }
}
