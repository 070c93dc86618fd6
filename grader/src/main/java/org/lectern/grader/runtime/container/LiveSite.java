package org.lectern.grader.runtime.container;

import com.google.gson.Gson;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/** Rebuilds a site from its saved state, has it answer one request, and saves it again. */
public final class LiveSite {
  private static final Gson JSON = new Gson();

  private final ProgramInstance answer;
  private final SiteDeployment deployment;
  private final int code;
  private @Nullable ServletContainer site;

  private LiveSite(CompiledProgram program, String source, SiteDeployment deployment) {
    this.answer = program.load().interactive();
    this.deployment = deployment;
    this.code = source.hashCode();
  }

  /** The program's classes must have been through {@link ValueSerializer#prepare}. */
  public static SiteVisit.Result visit(
      CompiledProgram program, String source, SiteDeployment deployment, SiteVisit visit) {
    try {
      return new LiveSite(program, source, deployment).serve(visit);
    } catch (MissingMemberException lacking) {
      return SiteVisit.Result.failed(
          new Failure(Status.INCORRECT, String.valueOf(lacking.getMessage()), null));
    }
  }

  private SiteVisit.Result serve(SiteVisit visit) {
    SiteState memory =
        visit.state().isEmpty() ? SiteState.EMPTY : JSON.fromJson(visit.state(), SiteState.class);
    RunOutcome started = run(() -> start(memory));
    ServletContainer running = site;
    if (running == null || started.mishap() != null) {
      return new SiteVisit.Result(null, "", started.printed(), failure(started));
    }
    RunOutcome served = run(() -> running.handle(visit.method(), visit.target(), visit.request()));
    String printed = (isFirst(memory) ? started.printed() : "") + served.printed();
    Failure failure = failure(served);
    if (failure != null && failure.status() != Status.INCORRECT) {
      return new SiteVisit.Result(null, "", printed, failure);
    }
    RunOutcome saved = run(() -> JSON.toJson(SiteState.of(code, answer, running)));
    if (saved.mishap() != null) {
      return new SiteVisit.Result(null, "", printed, failure(saved));
    }
    SiteVisit.Response response =
        served.value() instanceof SiteVisit.Response made ? made : serverError();
    return new SiteVisit.Result(response, String.valueOf(saved.value()), printed, failure);
  }

  private boolean isFirst(SiteState memory) {
    return memory.code() != code;
  }

  /** Every request starts the servlets, but only the first start of this code may leave a trace. */
  private ServletContainer start(SiteState memory)
      throws ReflectiveOperationException, ServletException, IOException {
    if (isFirst(memory)) {
      memory.restoreStorage();
    }
    ServletContainer started = new ServletContainer(answer, deployment, System.nanoTime());
    if (!isFirst(memory)) {
      memory.restoreStorage();
      memory.restoreObjects(answer, started);
    }
    memory.restoreSessions(answer, started);
    site = started;
    return started;
  }

  private RunOutcome run(Callable<Object> work) {
    return answer.run(
        () -> {
          try {
            return work.call();
          } catch (BrokenExerciseException fault) {
            throw JdbcServer.refuse(Status.ERROR, String.valueOf(fault.getMessage()));
          } catch (Exception thrown) {
            throw new InvocationTargetException(ServletContainer.causeOf(thrown));
          }
        },
        "",
        RunBudget.STEPS);
  }

  private static @Nullable Failure failure(RunOutcome outcome) {
    Failure refused = JdbcServer.refusal();
    RunFailure mishap = outcome.mishap();
    if (refused != null || mishap == null) {
      return refused;
    }
    return new Failure(
        mishap.status(),
        ("Your code " + mishap.sentence() + " " + mishap.advice()).strip(),
        mishap.position());
  }

  private static SiteVisit.Response serverError() {
    return new SiteVisit.Response(
        HttpServletResponse.SC_INTERNAL_SERVER_ERROR, new SiteVisit.Message(List.of(), ""));
  }
}
