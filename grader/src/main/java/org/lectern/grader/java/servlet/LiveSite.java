package org.lectern.grader.java.servlet;

import com.google.gson.Gson;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.guard.Budget;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.java.run.Mismatch;
import org.lectern.grader.java.run.Outcome;
import org.lectern.grader.java.run.Program;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.kind.Visit;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/** Rebuilds a site from its saved state, has it answer one request, and saves it again. */
public final class LiveSite {
  private static final Gson JSON = new Gson();

  private final Instance answer;
  private final Deployment deployment;
  private final int code;
  private @Nullable Container site;

  private LiveSite(Program program, String source, Deployment deployment) {
    this.answer = program.load().interactive();
    this.deployment = deployment;
    this.code = source.hashCode();
  }

  /** The program's classes must have been through {@link Freezer#prepare}. */
  public static Visit.Result visit(
      Program program, String source, Deployment deployment, Visit visit) {
    try {
      return new LiveSite(program, source, deployment).serve(visit);
    } catch (Mismatch lacking) {
      return Visit.Result.failed(
          new Failure(Status.INCORRECT, String.valueOf(lacking.getMessage()), null));
    }
  }

  private Visit.Result serve(Visit visit) {
    Memory memory =
        visit.state().isEmpty() ? Memory.EMPTY : JSON.fromJson(visit.state(), Memory.class);
    Outcome started = run(() -> start(memory));
    Container running = site;
    if (running == null || started.mishap() != null) {
      return new Visit.Result(null, "", started.printed(), failure(started));
    }
    Outcome served = run(() -> running.handle(visit.method(), visit.target(), visit.request()));
    String printed = (isFirst(memory) ? started.printed() : "") + served.printed();
    Failure failure = failure(served);
    if (failure != null && failure.status() != Status.INCORRECT) {
      return new Visit.Result(null, "", printed, failure);
    }
    Outcome saved = run(() -> JSON.toJson(Memory.of(code, answer, running)));
    if (saved.mishap() != null) {
      return new Visit.Result(null, "", printed, failure(saved));
    }
    Visit.Response response = served.value() instanceof Visit.Response made ? made : serverError();
    return new Visit.Result(response, String.valueOf(saved.value()), printed, failure);
  }

  private boolean isFirst(Memory memory) {
    return memory.code() != code;
  }

  /** Every request starts the servlets, but only the first start of this code may leave a trace. */
  private Container start(Memory memory)
      throws ReflectiveOperationException, ServletException, IOException {
    if (isFirst(memory)) {
      memory.restoreStorage();
    }
    Container started = new Container(answer, deployment, System.nanoTime());
    if (!isFirst(memory)) {
      memory.restoreStorage();
      memory.restoreObjects(answer, started);
    }
    memory.restoreSessions(answer, started);
    site = started;
    return started;
  }

  private Outcome run(Callable<Object> work) {
    return answer.run(
        () -> {
          try {
            return work.call();
          } catch (ExerciseFault fault) {
            throw Server.refuse(Status.ERROR, String.valueOf(fault.getMessage()));
          } catch (Exception thrown) {
            throw new InvocationTargetException(Container.causeOf(thrown));
          }
        },
        "",
        Budget.STEPS);
  }

  private static @Nullable Failure failure(Outcome outcome) {
    Failure refused = Server.refusal();
    Mishap mishap = outcome.mishap();
    if (refused != null || mishap == null) {
      return refused;
    }
    return new Failure(
        mishap.status(),
        ("Your code " + mishap.sentence() + " " + mishap.advice()).strip(),
        mishap.position());
  }

  private static Visit.Response serverError() {
    return new Visit.Response(
        HttpServletResponse.SC_INTERNAL_SERVER_ERROR, new Visit.Message(List.of(), ""));
  }
}
