package org.lectern.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Course;
import org.lectern.grader.verdict.Output;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TestCourse;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.learn.result.SolutionWithholding;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.serve.Site;
import org.lectern.web.store.classes.AnswerDisclosure;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

/** Every reply that these tests get is held to the OpenAPI description. */
class ApiTest {
  private static final Guest CLIENT = new Guest(SharedSite.ADDRESS);
  private static final JsonObject DESCRIPTION = json(CLIENT.get("api/openapi.json"));
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private final Site site = SharedSite.SITE;
  private final ClassStore teaching = site.store().teaching();
  private final SignedIn learner = SignedIn.as(Role.LEARNER);
  private final String token = tokenOf(learner);

  private static String tokenOf(SignedIn person) {
    return person
        .browser()
        .post("account", "action", "token", "label", "CI")
        .html()
        .select("#secret")
        .text();
  }

  private static JsonObject json(Guest.Reply reply) {
    return JsonParser.parseString(reply.response().body()).getAsJsonObject();
  }

  private static JsonObject at(JsonObject object, String... names) {
    for (String name : names) {
      assertThat(object.keySet()).contains(name);
      object = object.getAsJsonObject(name);
    }
    return object;
  }

  /** A field that the description leaves out is a fault here, though a client must allow one. */
  private static JsonObject call(String token, String path, String body, int status) {
    HttpRequest.Builder request =
        CLIENT.request("api" + path).header("Authorization", "Bearer " + token);
    Guest.Reply reply =
        CLIENT.send(
            body.isEmpty() ? request : request.POST(HttpRequest.BodyPublishers.ofString(body)));
    assertThat(reply.status()).as(reply.response().body()).isEqualTo(status);
    JsonObject schema =
        at(
                DESCRIPTION,
                "paths",
                path.replaceAll("/\\d+", "/{id}"),
                body.isEmpty() ? "get" : "post",
                "responses",
                "" + status,
                "content",
                "application/json",
                "schema")
            .deepCopy();
    schema.add("$defs", at(DESCRIPTION, "components", "schemas"));
    String closed =
        schema
            .toString()
            .replace("#/components/schemas", "#/$defs")
            .replace("\"properties\":", "\"additionalProperties\":false,\"properties\":");
    assertThat(
            SCHEMAS
                .getSchema(closed, InputFormat.JSON)
                .validate(reply.response().body(), InputFormat.JSON))
        .isEmpty();
    return json(reply);
  }

  private JsonObject submit(String exercise, String answer, int status) {
    return call(
        token,
        "/v1/answers",
        new Gson().toJson(Map.of("exercise", exercise, "answer", answer)),
        status);
  }

  @Test
  void anAnswerCanBeSeveralFiles() {
    String start = "{\"exercise\": \"garden/double\", \"files\": ";
    String files = "{\"A.java\": \"class A { }\", \"B.java\": \"class B {\\n int n = ; }\"}";
    JsonObject answer = call(token, "/v1/answers", start + files + "}", 200);
    assertThat(answer.get("files")).isEqualTo(JsonParser.parseString(files));
    assertThat(answer.get("feedback").getAsString()).contains("B.java, line 2");
    assertThat(learner.browser().get("attempts/garden/double").html().text())
        .contains("class A", "class B");
    assertThat(learner.browser().get("exercises/garden/double").html().text())
        .contains("class A", "class B");

    for (String bad :
        List.of("{}", "[]", "{\"A.java\": 1}", "{\"\": \"\"}", files + ", \"answer\": \"\"")) {
      call(token, "/v1/answers", start + bad + "}", 400);
    }
    call(token, "/v1/answers", start + "{\"A.java\": \"" + "x".repeat(70_000) + "\"}}", 413);
  }

  @Test
  void theDescriptionHasExactlyTheOperationsThatAreServed() {
    Course course = site.workshop().course();
    ApiServlet servlet =
        new ApiServlet(
            course,
            new ExerciseGate(course, site.store().teaching().rules()),
            site.store(),
            site.grading(),
            new VerdictViews(course, SolutionWithholding.NONE, answer -> AnswerDisclosure.ALL));
    List<String> described = new ArrayList<>();
    at(DESCRIPTION, "paths")
        .asMap()
        .forEach(
            (path, methods) ->
                methods
                    .getAsJsonObject()
                    .keySet()
                    .forEach(
                        method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path)));

    assertThat(servlet.operations())
        .extracting(each -> each.method() + " " + each.path())
        .containsExactlyInAnyOrderElementsOf(described);
    for (ApiOperation each : servlet.operations()) {
      call(
          "unknown",
          each.path().replace("{id}", "1"),
          each.method().equals("GET") ? "" : "{}",
          401);
    }
  }

  @Test
  void anAnswerIsGradedKeptAndShownOnlyToItsLearner() {
    JsonObject verdict = submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL, 200);
    String path = "/v1/answers/" + verdict.get("id");

    assertThat(verdict.get("status").getAsString()).isEqualTo("incorrect");
    assertThat(verdict.get("counterexample").getAsString()).contains("INSERT");
    assertThat(call(token, path, "", 200)).isEqualTo(verdict);
    assertThat(learner.browser().get("answers/" + verdict.get("id")).verdict())
        .isEqualTo("incorrect");
    call(tokenOf(SignedIn.as(Role.OWNER)), path, "", 404);
  }

  @Test
  void anAnswerThatFindsTheQueueFullIsKeptAndWaits() {
    CompletableFuture<Output> endless = new CompletableFuture<>();
    try {
      // The run holds up the answers behind it, and they fill the learner's room.
      site.grading().run(learner.id(), endless::join);
      for (int i = 0; i < SharedSite.LIMITS.queuedForOne(); i++) {
        site.grading()
            .submit(learner.id(), TestCourse.exercise(TestCourse.SQL), "SELECT " + i, null);
      }
      JsonObject waiting = submit(TestCourse.SQL, TestCourse.RIGHT_SQL, 202);
      assertThat(
              call(token, "/v1/answers/" + waiting.get("id"), "", 202).get("status").getAsString())
          .isEqualTo("waiting");
    } finally {
      endless.complete(null);
    }
  }

  @Test
  void neitherACookieNorARevokedTokenIsAccepted() {
    assertThat(learner.browser().get("api/v1/me").status()).isEqualTo(401);
    String id = learner.browser().get("account").html().select("[name=token]").val();
    assertThat(
            SignedIn.as(Role.OWNER)
                .browser()
                .post("account", "action", "revoke", "token", id)
                .status())
        .isEqualTo(404);
    assertThat(call(token, "/v1/me", "", 200).get("email").getAsString())
        .isEqualTo(learner.account().email());

    learner.browser().post("account", "action", "revoke", "token", id);

    assertThat(call(token, "/v1/me", "", 401).toString()).contains("revoked");
  }

  @Test
  void aBodyThatIsNotUtf8IsRefusedAndCostsNoAttempt() {
    String body = "{\"exercise\": \"" + TestCourse.SQL + "\", \"answer\": \"SELECT 'é'\"}";

    Guest.Reply reply =
        CLIENT.send(
            CLIENT
                .request("api/v1/answers")
                .header("Authorization", "Bearer " + token)
                .POST(HttpRequest.BodyPublishers.ofString(body, StandardCharsets.ISO_8859_1)));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.response().body()).contains("save it as UTF-8");
    assertThat(site.store().answers().progress(learner.id()).latestAnswers()).isEmpty();
  }

  @Test
  void aBadRequestIsToldItsCause() {
    assertThat(call(token, "/v1/answers", "{\"exercise\": ", 400).toString()).contains("not JSON");
    assertThat(call(token, "/v1/answers", "[".repeat(100_000), 400).toString())
        .contains("not JSON");
    assertThat(call(token, "/v1/answers", "{\"exercise\": \"a\", \"answer\": 1}", 400).toString())
        .contains("answer", "string");
    assertThat(submit("garden/none", "", 404).toString()).contains("garden/none");
    assertThat(submit(TestCourse.SQL, "x".repeat(65 << 10), 413).toString()).contains("64 KB");
    assertThat(submit(TestCourse.SQL, "x".repeat(401 << 10), 413).toString()).contains("400 KB");
    for (int i = 0; i < SharedSite.LIMITS.answersPerMinute(); i++) {
      learner.browser().submit(TestCourse.SQL, "");
    }
    submit(TestCourse.SQL, "", 429);
  }

  @Test
  void anAssignmentsRulesHoldAndEachSeesOnlyTheGradesThatAreTheirs() {
    SignedIn instructor = SignedIn.as(Role.INSTRUCTOR);
    Classroom room = teaching.classes().add("Databases", ZoneOffset.UTC, instructor.id());
    try {
      teaching.members().join(room.id(), learner.id());
      teaching.members().join(room.id(), SignedIn.as(Role.LEARNER).id());
      assign(room, "Open", -1, TestCourse.exercise(TestCourse.SQL), TestCourse.question("root"));
      assign(room, "To come", 1, TestCourse.exercise(TestCourse.JAVA));

      submit(TestCourse.SQL, TestCourse.RIGHT_SQL, 200);
      submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL, 409);
      String asked =
          learner.browser().post("question", "question", "root", "response", "0").answerId();
      assertThat(call(token, "/v1/answers/" + asked, "", 200).toString())
          .doesNotContain("SECRET")
          .containsPattern("Carrot|Tomato|Pea");
      assertThat(learner.browser().get("account/export").response().body())
          .contains("Databases")
          .doesNotContain("SECRET");

      String grades = "/v1/classes/" + room.id() + "/grades";
      JsonObject own = call(token, grades, "", 200);
      assertThat(own.getAsJsonArray("learners")).hasSize(1);
      assertThat(own.toString())
          .contains("\"points\":2.5,\"max_points\":2.5,\"attempts\":1")
          .doesNotContain("To come");
      JsonObject all = call(tokenOf(instructor), grades, "", 200);
      assertThat(all.getAsJsonArray("learners")).hasSize(2);
      assertThat(all.getAsJsonArray("assignments")).hasSize(2);
      assertThat(call(token, "/v1/me", "", 200).getAsJsonArray("classes")).hasSize(1);
      call(tokenOf(SignedIn.as(Role.OWNER)), grades, "", 404);
    } finally {
      teaching.classes().delete(room.id());
    }
  }

  private void assign(Classroom room, String title, int opensInDays, Item... items) {
    Instant opens = Instant.now().plus(Duration.ofDays(opensInDays));
    teaching
        .assignments()
        .add(
            room,
            title,
            new AssignmentTerms(room.zone(), opens, opens.plus(Duration.ofDays(7)), 0, 0, 1, null),
            Stream.of(items).map(item -> new AssignedTask(item, new Points(250), "")).toList());
  }
}
