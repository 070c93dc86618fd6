package org.lectern.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.account.AccountsTest.PASSWORD;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.HeldAnswers;
import org.lectern.web.store.work.Item;

/** What an account's page can do when its browser is no longer logged in to that account. */
class EndedSessionTest {
  private final Store store = SharedSite.SITE.store();
  private final HeldAnswers held = store.heldAnswers();
  private final Guest laptop = new Guest(SharedSite.ADDRESS);
  private final String email = Secret.create().toLowerCase(Locale.ROOT) + "@example.edu";
  private long account;

  @BeforeEach
  void signUpAndLoseTheSession() {
    laptop.post("sign-up", "name", "Ines", "email", email, "password", PASSWORD);
    laptop.reload();
    account = store.accounts().byEmail(email).orElseThrow().id();
    store.learners().closeSession(session());
  }

  private String session() {
    return Secret.hash("session", laptop.cookie());
  }

  private List<Item> answered(long learner) {
    return List.copyOf(store.answers().progress(learner).latestAnswers().keySet());
  }

  @Test
  void answersGetNoVerdictUntilTheLogInAndKeepTheirTime() throws Exception {
    for (Guest.Reply reply :
        List.of(
            laptop.submit(TestCourse.SQL, TestCourse.RIGHT_SQL),
            laptop.post("question", "question", "heap", "response", "compost"))) {
      assertThat(reply.status()).isEqualTo(401);
      assertThat(reply.texts(".headline")).containsExactly("Log in to submit this answer");
    }
    assertThat(laptop.post("hint", "exercise", TestCourse.SQL).status()).isEqualTo(401);
    assertThat(store.learners().bySession(session())).as("a guest").isEmpty();
    assertThat(answered(account)).isEmpty();
    List<Answer> sent = held.of(account).stream().map(HeldAnswers.HeldAnswer::answer).toList();

    assertThat(AccountsTest.logIn(laptop, email, PASSWORD).header("Location")).isEqualTo("/learn/");

    assertThat(sent).hasSize(2);
    for (Answer each : sent) {
      Answer stored =
          store.answers().latest(store.answers().progress(account), each.item()).orElseThrow();
      assertThat(stored.receivedAt()).isEqualTo(each.receivedAt());
      assertThat(laptop.graded(laptop.get("answers/" + stored.id())).verdict())
          .isEqualTo("correct");
    }
  }

  @Test
  void whoeverIsLoggedInNowGetsNothingAndAnotherBrowsersLogInAsksFirst() {
    long other = SignedIn.as(Role.LEARNER).id();
    store.learners().openSession(session(), other);
    assertThat(laptop.submit(TestCourse.SQL, "SELECT '<b>'").status()).isEqualTo(401);
    Guest phone = new Guest(SharedSite.ADDRESS);

    assertThat(AccountsTest.logIn(phone, email, PASSWORD).header("Location"))
        .startsWith("/learn/held-answers");
    assertThat(phone.get("held-answers").texts("pre")).containsExactly("SELECT '<b>'");
    assertThat(phone.get("account/export").response().body()).contains("SELECT '<b>'");
    assertThat(answered(account)).isEmpty();

    phone.post("held-answers", "action", "submit");
    assertThat(answered(account)).containsExactly(TestCourse.exercise(TestCourse.SQL));
    assertThat(answered(other)).isEmpty();
  }

  @Test
  void aPrivateExerciseIsHeldOnlyOnceItsAssignmentHasOpenedToTheAccount() {
    try (TaughtClass taught = new TaughtClass()) {
      taught.join(SignedIn.to(store.learners().account(account).orElseThrow()));
      assertThat(laptop.submit("garden/greet", "early").status()).isEqualTo(404);

      taught.assign("item", "EXERCISE:garden/greet");

      assertThat(laptop.post("run", "exercise", "garden/greet", "code", "1").status())
          .isEqualTo(401);
      assertThat(laptop.submit("garden/greet", "in time").status()).isEqualTo(401);
      assertThat(held.of(account)).map(it -> it.answer().body()).containsExactly("in time");
    }
  }

  @Test
  void aPageWithoutTheAccountsKeyHoldsNothingForIt() {
    Guest stranger = new Guest(SharedSite.ADDRESS);
    String form = "exercise=%s&code=1&csrf=%s.%d.guess";

    assertThat(
            stranger
                .send(
                    stranger.form(
                        "submit", form.formatted(TestCourse.SQL, stranger.csrf(), account)))
                .status())
        .isEqualTo(401);
    assertThat(held.of(account)).isEmpty();
  }
}
