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

/** Rebuilds a site from its stored state, has it answer one request, and saves it again. */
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
    JdbcServer.startClock();
    try {
      return new LiveSite(program, source, deployment).serve(visit);
    } catch (MissingMemberException missing) {
      return SiteVisit.Result.failed(
          new Failure(Status.INCORRECT, String.valueOf(missing.getMessage()), null));
    }
  }

  private SiteVisit.Result serve(SiteVisit visit) {
    SiteState state =
        visit.state().isEmpty() ? SiteState.EMPTY : JSON.fromJson(visit.state(), SiteState.class);
    RunOutcome started = run(() -> start(state));
    ServletContainer running = site;
    if (running == null || started.failure() != null) {
      return new SiteVisit.Result(null, "", started.printed(), failure(started));
    }
    RunOutcome served = run(() -> running.handle(visit.method(), visit.target(), visit.request()));
    String printed = (isFirst(state) ? started.printed() : "") + served.printed();
    Failure failure = failure(served);
    if (failure != null && failure.status() != Status.INCORRECT) {
      return new SiteVisit.Result(null, "", printed, failure);
    }
    RunOutcome stored = run(() -> JSON.toJson(SiteState.of(code, answer, running)));
    if (stored.failure() != null) {
      return new SiteVisit.Result(null, "", printed, failure(stored));
    }
    SiteVisit.Response response =
        served.value() instanceof SiteVisit.Response made ? made : serverError();
    return new SiteVisit.Result(response, String.valueOf(stored.value()), printed, failure);
  }

  private boolean isFirst(SiteState state) {
    return state.code() != code;
  }

  /** The servlets start on every request, but only the effects of their first start are kept. */
  private ServletContainer start(SiteState state)
      throws ReflectiveOperationException, ServletException, IOException {
    if (isFirst(state)) {
      state.restoreStorage();
    }
    ServletContainer started = new ServletContainer(answer, deployment, System.nanoTime());
    if (!isFirst(state)) {
      state.restoreStorage();
      state.restoreObjects(answer, started);
    }
    state.restoreSessions(answer, started);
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
    RunFailure thrown = outcome.failure();
    return refused != null || thrown == null ? refused : thrown.withAdvice(thrown.advice());
  }

  private static SiteVisit.Response serverError() {
    return new SiteVisit.Response(
        HttpServletResponse.SC_INTERNAL_SERVER_ERROR, new SiteVisit.Message(List.of(), ""));
  }
}
