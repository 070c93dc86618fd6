package org.lectern.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.course.Course;
import org.lectern.grader.text.ResourceText;
import org.lectern.web.access.ExamNetworkFilter;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Exams;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.ApiTokens;

/** {@code /api/*}: finds the operation and the caller, and writes the reply or the refusal. */
public final class ApiServlet extends HttpServlet {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

  private final ApiTokens tokens;
  private final Exams exams;
  private final List<ApiOperation> operations;
  private final JsonElement description;

  public ApiServlet(
      Course course,
      ExerciseGate gate,
      Store store,
      GradingService grading,
      VerdictViews verdicts) {
    tokens = store.tokens();
    exams = store.teaching().exams();
    AnswerCalls answers = new AnswerCalls(course, gate, store.answers(), grading, verdicts);
    GradeCalls grades = new GradeCalls(store.teaching(), store.clock());
    operations =
        List.of(
            new ApiOperation("GET", "/v1/me", grades::me),
            new ApiOperation("GET", "/v1/exercise", new TaskCalls(gate)::read),
            new ApiOperation("POST", "/v1/answers", answers::submit),
            new ApiOperation("GET", "/v1/answers/{id}", answers::read),
            new ApiOperation("GET", "/v1/classes/{id}/grades", grades::ofClass));
    description = JsonParser.parseString(ResourceText.read(ApiServlet.class, "openapi.json"));
  }

  List<ApiOperation> operations() {
    return operations;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    CompletableFuture<ApiReply> reply;
    try {
      reply = answer(request, response);
    } catch (RuntimeException e) {
      reply = CompletableFuture.failedFuture(e);
    }
    // The thread is freed while an answer waits for its verdict.
    AsyncContext async = request.startAsync();
    async.setTimeout(0);
    reply
        .exceptionally(ApiReply::refusing)
        .thenAccept(ready -> async.start(() -> write(ready, response, async)));
  }

  private CompletableFuture<ApiReply> answer(
      HttpServletRequest request, HttpServletResponse response) throws IOException {
    String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
    if (path.equals("/openapi.json") && request.getMethod().equals("GET")) {
      return ApiReply.ok(description);
    }
    for (ApiOperation operation : operations) {
      Matcher match = operation.pattern().matcher(path);
      if (match.matches()) {
        if (!operation.method().equals(request.getMethod())) {
          response.setHeader("Allow", operation.method());
          throw new HttpException(
              405, "Wrong method", "This path takes " + operation.method() + ".");
        }
        long id = match.groupCount() == 0 ? 0 : Long.parseLong(match.group(1));
        return operation.handler().handle(new ApiCall(caller(request, response), id, request));
      }
    }
    throw HttpException.notFound("The API has no such path. /api/openapi.json lists them.");
  }

  private Account caller(HttpServletRequest request, HttpServletResponse response) {
    Matcher bearer = BEARER.matcher(String.valueOf(request.getHeader("Authorization")));
    boolean sent = bearer.matches();
    Optional<Account> caller = sent ? tokens.holder(bearer.group(1)) : Optional.empty();
    if (caller.isEmpty()) {
      response.setHeader("WWW-Authenticate", "Bearer");
      throw new HttpException(
          401,
          "No token",
          sent
              ? "This token is unknown, or has been revoked."
              : "Send the header \"Authorization: Bearer TOKEN\". Your account's page makes tokens.");
    }
    ExamNetworkFilter.check(exams, caller.get().id(), request);
    return caller.get();
  }

  private static void write(ApiReply reply, HttpServletResponse response, AsyncContext async) {
    try {
      response.setStatus(reply.status());
      response.setContentType("application/json;charset=UTF-8");
      response.getOutputStream().write((GSON.toJson(reply.body()) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      System.getLogger(ApiServlet.class.getName())
          .log(System.Logger.Level.DEBUG, "The caller has gone.", e);
    } finally {
      async.complete();
    }
  }
}
