package org.lectern.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.TaughtClass.next;
import static org.lectern.web.account.AccountsTest.PASSWORD;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.http.Secret;
import org.lectern.web.store.people.Role;

/** Who becomes the learner of a roster's row, or of the work that a deleted account left. */
class ClassRecordsTest {
  @AutoClose private final TaughtClass taught = new TaughtClass();
  private final String email = Secret.create().toLowerCase(Locale.ROOT) + "@example.edu";

  private static void list(TaughtClass in, String address) {
    next(in.importRoster(in.upload(("Name,Email\nZoe Listed," + address).getBytes(UTF_8))));
  }

  /** The name, address and state in each row. */
  private List<String> rows() {
    return taught.browser.get(taught.path + "/learners").texts("tbody :is(th, td):not(.numeric)");
  }

  private static String recordIn(TaughtClass in) {
    return in.browser.get(in.path + "/learners").html().select("button:contains(Link to)").val();
  }

  private static String link(TaughtClass in) {
    return in.browser
        .post("reset-link", "learner", recordIn(in))
        .texts("#secret")
        .get(0)
        .replace(SharedSite.ADDRESS.toString(), "");
  }

  private SignedIn signUp() {
    Guest browser = new Guest(SharedSite.ADDRESS);
    next(browser.post("sign-up", "name", "Anyone", "email", email, "password", PASSWORD));
    browser.reload();
    return new SignedIn(SharedSite.SITE.store().accounts().byEmail(email).orElseThrow(), browser);
  }

  @Test
  void whoeverHasTheAddressIsNotTheListedLearnerAndLocksNobodyOut() {
    list(taught, email);
    Guest squatter = signUp().browser();
    assertThat(squatter.get(taught.path).status()).isEqualTo(404);
    next(squatter.post("classes/join", "code", taught.code()));

    Guest zoe = new Guest(SharedSite.ADDRESS);
    String link = link(taught);
    assertThat(zoe.post(link, "email", email, "password", "her own words").texts("small.error"))
        .singleElement()
        .asString()
        .endsWith("give another address.");
    assertThat(next(zoe.post(link, "email", "2" + email, "password", "her own words")))
        .isEqualTo(taught.path);

    assertThat(rows())
        .containsExactly(
            "Anyone", email + " (unconfirmed)", "Joined by code", "Zoe Listed", email, "Joined");
    assertThat(taught.browser.get(taught.path + "/gradebook.csv").response().body())
        .containsOnlyOnce(email + '"');
    assertThat(zoe.get(link).status()).isEqualTo(410);
  }

  @Test
  void anImportMatchesNobodyWhoIsInTheClassUntilTheInstructorConfirmsAndThatCanBeUndone() {
    SignedIn learner = taught.learner();
    String address = learner.account().email();
    list(taught, address);
    List<String> apart =
        List.of(
            learner.account().name(),
            address + " (unconfirmed)",
            "Joined by code",
            "Zoe Listed",
            address,
            "Not joined yet");
    assertThat(rows()).isEqualTo(apart);

    next(taught.browser.post(taught.path + "/roster/confirm", "learners", learner.id() + ","));
    assertThat(rows()).containsExactly("Zoe Listed", address, "Joined");

    next(taught.browser.post(taught.path + "/learners/" + learner.id() + "/unmatch"));
    assertThat(rows()).isEqualTo(apart);
  }

  @Test
  void eachOfTwoRostersHasItsOwnLinkWhichOpensNoOtherClass() {
    try (TaughtClass other = new TaughtClass()) {
      list(taught, email);
      list(other, email);
      assertThat(taught.browser.post("reset-link", "learner", recordIn(other)).status())
          .isEqualTo(404);
      Guest zoe = new Guest(SharedSite.ADDRESS);

      next(zoe.post(link(other), "email", email, "password", PASSWORD));
      zoe.reload();
      assertThat(zoe.get(taught.path).status()).isEqualTo(404);
      next(zoe.post(link(taught), "email", email, "password", PASSWORD));

      assertThat(zoe.get("classes").texts(".tiles li")).hasSize(2);
    }
  }

  @Test
  void aLinkIsNotSpentOnTheInstructorOrOnAnotherListedLearnerAndEndsWithItsRow() {
    Guest classmate = SignedIn.as(Role.LEARNER).browser();
    list(taught, "2" + email);
    next(classmate.post(link(taught), "as-visitor", ""));
    classmate.reload();
    list(taught, email);
    String link = link(taught);

    assertThat(taught.browser.post(link, "as-visitor", "").status()).isEqualTo(409);
    assertThat(classmate.post(link, "as-visitor", "").status()).isEqualTo(409);
    assertThat(classmate.get(link).status()).isEqualTo(200);

    next(taught.browser.post(taught.path + "/learners/" + recordIn(taught) + "/remove"));
    list(taught, email);
    assertThat(classmate.get(link).status()).isEqualTo(410);
  }

  @Test
  void neitherLeavingNorDeletingTheAccountGivesNewAttemptsOrShowsTheWorkToANamesake()
      throws Exception {
    taught.assign("item", TaughtClass.SQL, "attempts", "1");
    SignedIn first = taught.join(signUp());
    Guest browser = first.browser();
    String answer =
        "answers/"
            + browser
                .graded(browser.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL))
                .answerId();
    String remove = taught.path + "/learners/" + first.id() + "/remove";
    next(taught.browser.post(remove));
    assertOutOfAttempts(taught.join(first).browser());

    next(taught.browser.post(remove));
    next(browser.post("account", "action", "delete", "confirm", PASSWORD));
    Guest second = signUp().browser();

    assertThat(rows()).containsExactly("Anyone", email, "Removed, account deleted");
    assertThat(second.post("classes/join", "code", taught.code()).status()).isEqualTo(409);
    assertThat(second.get(answer).status()).isEqualTo(404);
    assertThat(second.get("account/export").response().body())
        .doesNotContain(TestCourse.NEARLY_RIGHT_SQL);

    next(second.post(link(taught), "as-visitor", ""));
    second.reload();
    assertThat(second.get(answer).status()).isEqualTo(200);
    assertOutOfAttempts(second);
  }

  private static void assertOutOfAttempts(Guest learner) {
    assertThat(learner.submit(TestCourse.SQL, TestCourse.RIGHT_SQL).html().text())
        .contains("No attempts left");
  }
}
