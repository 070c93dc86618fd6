package org.lectern.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.verdict.Output;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.work.Answer;

class GuardsTest {
  private final Guest guest = new Guest(SharedSite.ADDRESS);

  @ParameterizedTest
  @ValueSource(strings = {"submit", "run", "hint", "question", "bookmark", "a-route-to-come"})
  void everyPostNeedsTheVisitorsOwnToken(String route) {
    String others = new Guest(SharedSite.ADDRESS).csrf();

    assertThat(guest.send(guest.form(route, "lesson=quiz")).status()).isEqualTo(403);
    assertThat(guest.send(guest.form(route, "lesson=quiz&csrf=" + others)).status()).isEqualTo(403);
    assertThat(guest.post(route).status()).isIn(400, 404);
  }

  @Test
  void aPostFromAnotherOriginIsRefusedEvenWithTheToken() {
    HttpRequest.Builder post = guest.form("bookmark", "lesson=quiz&csrf=" + guest.csrf());

    assertThat(guest.send(post.copy().header("Sec-Fetch-Site", "same-site")).status())
        .isEqualTo(403);
    assertThat(guest.send(post.copy().header("Sec-Fetch-Site", "same-origin")).status())
        .isEqualTo(204);
  }

  @Test
  void theCookieIsKeptFromScriptsAndOtherSitesAndIsSecureBehindTls() {
    assertThat(guest.get("").header("Set-Cookie"))
        .contains("HttpOnly", "SameSite=Lax", "Path=/learn/")
        .doesNotContain("Secure", guest.csrf());
    assertThat(
            guest.send(guest.request("").header("X-Forwarded-Proto", "https")).header("Set-Cookie"))
        .contains("Secure");
  }

  @Test
  void pagesAllowNoInlineCodeAndUseNone() {
    Guest.Reply page = guest.get("lessons/plants");

    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';")
        .doesNotContain("unsafe");
    assertThat(page.html().select("script:not([src]), style, [style]")).isEmpty();
  }

  @Test
  void onlyItsOwnerCanSeeAnAnswer() {
    String path = "answers/" + guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL).answerId();
    Guest other = new Guest(SharedSite.ADDRESS);

    assertThat(guest.get(path).verdict()).isEqualTo("correct");
    assertThat(other.get(path).status()).isEqualTo(404);
    other.post("bookmark", "lesson", "quiz");
    assertThat(other.get(path).status()).isEqualTo(404);
  }

  @Test
  void aRequestPastTheSizeLimitIsRefusedByNameWhetherOrNotItStatesItsLength() {
    byte[] body = ("code=" + "x".repeat(401 << 10)).getBytes(UTF_8);

    for (HttpRequest.BodyPublisher publisher :
        List.of(
            HttpRequest.BodyPublishers.ofByteArray(body),
            HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
      Guest.Reply reply = guest.send(guest.request("submit").POST(publisher));
      assertThat(reply.status()).isEqualTo(413);
      assertThat(reply.html().text()).contains("request size limit of 400 KB");
    }
  }

  @Test
  void theLargestAnswerFitsInARequestEvenWithEveryByteEscaped() {
    String padded = TestCourse.RIGHT_SQL + " -- " + "é".repeat(32_700);

    assertThat(guest.submit(TestCourse.SQL, padded).verdict()).isEqualTo("correct");
    assertThat(guest.submit(TestCourse.SQL, padded + "é".repeat(100)).html().text())
        .contains("64 KB");
  }

  @Test
  void anAnswerPastTheSizeLimitIsRefusedAndNotStored() {
    SignedIn learner = SignedIn.as(Role.LEARNER);
    Guest browser = learner.browser();
    String large = "é".repeat(33_000);

    assertThat(
            List.of(
                browser.submit(TestCourse.SQL, large),
                browser.post("run", "exercise", TestCourse.SQL, "code", large),
                browser.post("question", "question", "heap", "response", large),
                // Stored as JSON, each of these would take six bytes.
                browser.post("question", "question", "heap", "response", "\1".repeat(60_000))))
        .allSatisfy(
            reply -> {
              assertThat(reply.status()).isEqualTo(413);
              assertThat(reply.html().text()).contains("64 KB", "cost no attempt");
            });
    assertThat(SharedSite.SITE.store().answers().progress(learner.id()).latestAnswers()).isEmpty();
  }

  @Test
  void aMalformedFormGetsAPlainMessage() {
    assertThat(guest.send(guest.form("submit", "code=%zz")).html().text())
        .contains("not URL-encoded");
    assertThat(guest.post("submit", "exercise", TestCourse.SQL).html().text())
        .contains("\"code\" is missing");
  }

  @Test
  void aLearnerPastTheirRateIsToldTheLimitAndOthersGoOn() {
    for (int i = 0; i < SharedSite.LIMITS.answersPerMinute(); i++) {
      assertThat(guest.submit(TestCourse.SQL, "").status()).isEqualTo(200);
    }

    Guest.Reply refused = guest.submit(TestCourse.SQL, "");
    assertThat(refused.status()).isEqualTo(429);
    assertThat(refused.html().text()).contains("20 answers a minute");
    assertThat(new Guest(SharedSite.ADDRESS).submit(TestCourse.SQL, "").status()).isEqualTo(200);
  }

  @Test
  void aLearnerWhoFillsTheirQueueHoldsUpNobodyAndHasTheirAnswerKept() throws Exception {
    long answer = Long.parseLong(guest.submit(TestCourse.SQL, "").answerId());
    long learner = SharedSite.SITE.store().answers().find(answer).orElseThrow().learner();
    CompletableFuture<Output> endless = new CompletableFuture<>();
    Guest.Reply busy;
    try {
      for (int i = 0; i < SharedSite.LIMITS.queuedForOne(); i++) {
        SharedSite.SITE.grading().run(learner, endless::join);
      }

      for (int i = 0; i < SharedSite.LIMITS.queuedForOne(); i++) {
        SharedSite.SITE
            .grading()
            .submit(
                learner, TestCourse.question("heap"), Answer.bodyOf(List.of("soup " + i)), null);
      }

      busy = guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL);
      assertThat(busy.status()).isEqualTo(503);
      assertThat(busy.texts(".headline")).containsExactly("Busy, try again");
      assertThat(guest.post("run", "example", "plants-1", "code", "SELECT 1").status())
          .isEqualTo(503);
      assertThat(guest.get("lessons/plants").verdict()).isEqualTo("waiting");
      assertThat(
              new Guest(SharedSite.ADDRESS).submit(TestCourse.SQL, TestCourse.RIGHT_SQL).verdict())
          .isEqualTo("correct");
    } finally {
      endless.complete(null);
    }
    assertThat(guest.graded(busy).verdict()).isEqualTo("correct");
  }
}
