package org.lectern.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TestCourse;
import org.lectern.web.http.Secret;

/** Signing up, logging in and out, and a learner's hold on their data. */
class AccountsTest {
  static final String PASSWORD = "three quiet herons";

  private final Guest guest = new Guest(SharedSite.ADDRESS);
  private final String email = Secret.create().toLowerCase(Locale.ROOT) + "@example.edu";

  private static Guest.Reply enter(Guest browser, String path, String... fields) {
    Guest.Reply reply = browser.post(path, fields);
    browser.reload();
    return reply;
  }

  static Guest.Reply logIn(Guest browser, String email, String password) {
    return enter(browser, "log-in", "email", email, "password", password);
  }

  static String nameIn(Guest browser) {
    return browser.get("account").html().select(".masthead summary").text();
  }

  private Guest.Reply signUp(Guest browser) {
    return enter(browser, "sign-up", "name", "Ines <Varga>", "email", email, "password", PASSWORD);
  }

  @Test
  void aGuestsProgressMovesIntoTheNewAccountAndTheOldCookieOpensNothing() {
    String answer = "answers/" + guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL).answerId();
    String before = guest.cookie();

    assertThat(signUp(guest).header("Set-Cookie")).contains("HttpOnly").doesNotContain(before);

    assertThat(nameIn(guest)).isEqualTo("Ines <Varga>");
    Guest phone = new Guest(SharedSite.ADDRESS);
    assertThat(logIn(phone, " " + email.toUpperCase(Locale.ROOT), PASSWORD).status())
        .isEqualTo(303);
    assertThat(phone.get(answer).verdict()).isEqualTo("correct");
    assertThat(SharedSite.SITE.store().learners().bySession(Secret.hash("session", before)))
        .isEmpty();

    String loggedIn = phone.cookie();
    enter(phone, "log-out");
    assertThat(phone.get(answer).status()).isEqualTo(404);
    assertThat(SharedSite.SITE.store().learners().bySession(Secret.hash("session", loggedIn)))
        .isEmpty();
    assertThat(guest.get(answer).status()).isEqualTo(200);
  }

  @Test
  void atLogInAGuestsAnswersMoveOnlyIfTheyAreClaimed() {
    signUp(guest);
    for (boolean claimed : List.of(true, false)) {
      Guest lab = new Guest(SharedSite.ADDRESS);
      String answer = "answers/" + lab.submit(TestCourse.SQL, "").answerId();
      assertThat(lab.get("log-in").html().select("input[name=keep][type=checkbox]")).hasSize(1);

      lab.post("log-in", "email", email, "password", PASSWORD, claimed ? "keep" : "other", "on");

      assertThat(guest.get(answer).status()).isEqualTo(claimed ? 200 : 404);
    }
  }

  @Test
  void aSecondSignUpGetsInOnlyWithTheSamePassword() {
    signUp(guest);
    Guest other = new Guest(SharedSite.ADDRESS);

    Guest.Reply refused =
        other.post("sign-up", "name", "Ben", "email", email, "password", "some other words");
    assertThat(refused.texts("small.error"))
        .containsExactly(
            "This address has an account already. Log in instead. If it is not yours, give another address.");
    assertThat(refused.html().select("[name=name]").val()).isEqualTo("Ben");
    assertThat(signUp(other).status()).isEqualTo(303);
  }

  @ParameterizedTest
  @CsvSource({
    "' ', a@example.edu, three quiet herons, name",
    "Ines, ines, three quiet herons, email",
    "Ines, a@example.edu, short, password",
    "Ines, a@example.edu, a@example.edu, password",
    "Ines, a@example.edu, Password123!, password"
  })
  void aMistakeIsShownAtItsField(String name, String address, String password, String field) {
    Guest.Reply reply = guest.post("sign-up", "name", name, "email", address, "password", password);

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.html().select("[aria-invalid]").eachAttr("name")).containsExactly(field);
    assertThat(reply.html().select("[name=password]").val()).isEmpty();
  }

  @Test
  void signUpsThatWereRefusedDoNotUseUpThoseOfTheNetworkAddress() {
    for (int i = 0; i < 500; i++) {
      guest.post("sign-up", "name", "Ben", "email", email, "password", "short");
    }

    assertThat(signUp(guest).status()).isEqualTo(303);
  }

  @Test
  void afterFiveWrongPasswordsEvenTheRightOneWaitsButNotElsewhere() {
    signUp(guest);
    Guest stranger = new Guest(SharedSite.ADDRESS);
    for (int i = 0; i < 5; i++) {
      assertThat(logIn(stranger, email, "guess " + i).status()).isEqualTo(403);
    }

    assertThat(logIn(stranger, email, PASSWORD).texts("small.error").get(0))
        .contains("too many tries");
    String form =
        "csrf=%s&email=%s&password=%s"
            .formatted(stranger.csrf(), email, PASSWORD.replace(' ', '+'));
    assertThat(
            stranger
                .send(
                    stranger.form("log-in", form).header("X-Forwarded-For", "192.0.2.7, 127.0.0.1"))
                .status())
        .isEqualTo(429);
    assertThat(
            stranger
                .send(
                    stranger
                        .form("log-in", form)
                        .header("X-Forwarded-For", "192.0.2.7")
                        .header("Forwarded", "for=192.0.2.7;proto=https"))
                .header("Set-Cookie"))
        .contains("Secure");
  }

  @ParameterizedTest
  @CsvSource({
    "/lessons/plants?a=1, /lessons/plants?a=1",
    "//example.org, /",
    "/\\example.org, /",
    "https://example.org, /"
  })
  void loggingInLeadsOnlyToThisSite(String asked, String kept) {
    assertThat(
            guest
                .get("log-in?next=" + URLEncoder.encode(asked, UTF_8))
                .html()
                .select("[name=next]")
                .val())
        .isEqualTo(kept);
  }

  @Test
  void aGuestWhoAsksForAPageThatNeedsAnAccountIsSentToLogInAndBack() {
    assertThat(guest.get("people?email=a").header("Location"))
        .isEqualTo("/learn/log-in?next=%2Fpeople%3Femail%3Da");
  }

  @Test
  void aNewPasswordNeedsTheOldOneAndLogsOutOtherBrowsers() {
    signUp(guest);
    Guest other =
        SignedIn.to(SharedSite.SITE.store().accounts().byEmail(email).orElseThrow()).browser();

    assertThat(
            guest
                .post(
                    "account",
                    "action",
                    "password",
                    "current",
                    "wrong",
                    "password",
                    "four loud herons")
                .status())
        .isEqualTo(403);
    enter(
        guest,
        "account",
        "action",
        "password",
        "current",
        PASSWORD,
        "password",
        "four loud herons");

    assertThat(nameIn(guest)).isNotEmpty();
    assertThat(nameIn(other)).isEmpty();
    assertThat(logIn(other, email, "four loud herons").status()).isEqualTo(303);
  }

  @Test
  void aLearnerExportsTheirDataAndDeletesIt() {
    long answer = Long.parseLong(guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL).answerId());
    guest.post("hint", "exercise", TestCourse.SQL);
    signUp(guest);

    String export = guest.get("account/export").response().body();
    JsonObject data = JsonParser.parseString(export).getAsJsonObject();
    JsonObject first = data.getAsJsonArray("answers").get(0).getAsJsonObject();
    assertThat(first.get("answer").getAsString()).isEqualTo(TestCourse.RIGHT_SQL);
    assertThat(first.get("status").getAsString()).isEqualTo("correct");
    assertThat(data.getAsJsonArray("hints")).hasSize(1);
    assertThat(export).contains(email).doesNotContain("hash", "$2a$");

    assertThat(guest.post("account", "action", "delete", "confirm", "wrong").status())
        .isEqualTo(403);
    enter(guest, "account", "action", "delete", "confirm", PASSWORD);
    assertThat(SharedSite.SITE.store().answers().find(answer)).isEmpty();
    assertThat(SharedSite.SITE.store().accounts().byEmail(email)).isEmpty();
    assertThat(guest.get("account/export").status()).isEqualTo(404);
  }

  @Test
  void aGuestDeletesTheirDataToo() {
    long answer = Long.parseLong(guest.submit(TestCourse.SQL, "").answerId());

    guest.post("account", "action", "delete", "sure", "on");

    assertThat(SharedSite.SITE.store().answers().find(answer)).isEmpty();
  }
}
