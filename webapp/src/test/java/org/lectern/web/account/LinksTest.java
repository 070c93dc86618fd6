package org.lectern.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.account.AccountsTest.PASSWORD;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.RosterEntry;
import org.lectern.web.store.people.Role;

/** Invitations and reset links, and who may have one. */
class LinksTest {
  private final Store store = SharedSite.SITE.store();
  private final ClassStore teaching = store.teaching();
  private final SignedIn instructor = SignedIn.as(Role.INSTRUCTOR);
  private final long room =
      teaching.classes().add("Databases", ZoneOffset.UTC, instructor.id()).id();
  private final String email = Secret.create().toLowerCase(Locale.ROOT) + "@example.edu";
  private final Guest holder = new Guest(SharedSite.ADDRESS);

  private static String path(Guest.Reply handout) {
    return handout.html().select("#secret").text().replace(SharedSite.ADDRESS.toString(), "");
  }

  private static Guest.Reply reset(SignedIn issuer, long learner) {
    return issuer.browser().post("reset-link", "learner", "" + learner);
  }

  @Test
  void anInvitationMakesOneInstructor() {
    String link = path(SignedIn.as(Role.OWNER).browser().post("people", "action", "invite"));

    assertThat(holder.get(link).status()).isEqualTo(200);
    assertThat(holder.post(link, "name", "Ines", "email", email, "password", "short").status())
        .isEqualTo(400);
    assertThat(
            holder
                .post(
                    link,
                    "name",
                    "Ines",
                    "email",
                    instructor.account().email(),
                    "password",
                    PASSWORD)
                .status())
        .isEqualTo(403);
    holder.post(link, "name", "Ines", "email", email, "password", PASSWORD);

    assertThat(store.accounts().byEmail(email).orElseThrow().role()).isEqualTo(Role.INSTRUCTOR);
    assertThat(AccountsTest.nameIn(holder)).isEqualTo("Ines");
    assertThat(holder.get(link).status()).isEqualTo(410);
  }

  @Test
  void aResetLinkWorksOnceAndShutsOutEveryOtherBrowserAndToken() {
    SignedIn learner = SignedIn.as(Role.LEARNER);
    String token = store.tokens().create(learner.id(), "laptop");
    teaching.members().join(room, learner.id());
    String replaced = path(reset(instructor, learner.id()));
    String link = path(reset(instructor, learner.id()));

    assertThat(holder.get(replaced).status()).isEqualTo(410);
    holder.post(link, "password", PASSWORD);

    assertThat(AccountsTest.nameIn(holder)).isEqualTo(learner.account().name());
    assertThat(AccountsTest.nameIn(learner.browser())).isEmpty();
    assertThat(store.tokens().holder(token)).isEmpty();
    assertThat(holder.get(link).status()).isEqualTo(410);
  }

  @Test
  void anInstructorHasNoLinkToAnAccountThatIsInAnothersClassToo() {
    SignedIn learner = SignedIn.as(Role.LEARNER);
    teaching.members().join(room, learner.id());
    String link = path(reset(instructor, learner.id()));
    long other =
        teaching.classes().add("Other", ZoneOffset.UTC, SignedIn.as(Role.INSTRUCTOR).id()).id();

    teaching.members().join(other, learner.id());

    assertThat(holder.get(link).status()).isEqualTo(410);
    assertThat(reset(instructor, learner.id()).status()).isEqualTo(404);
    assertThat(reset(SignedIn.as(Role.OWNER), learner.id()).status()).isEqualTo(200);
  }

  @Test
  void aLinkDiesWhenItsLearnerLeavesTheClassOrBecomesAnInstructor() {
    SignedIn leaver = SignedIn.as(Role.LEARNER);
    SignedIn promoted = SignedIn.as(Role.LEARNER);
    teaching.members().join(room, leaver.id());
    teaching.members().join(room, promoted.id());
    List<String> links =
        List.of(path(reset(instructor, leaver.id())), path(reset(instructor, promoted.id())));
    assertThat(links).allMatch(link -> holder.get(link).status() == 200);

    teaching.members().remove(room, leaver.id());
    SignedIn.as(Role.OWNER)
        .browser()
        .post("people", "action", "role", "learner", "" + promoted.id(), "role", "instructor");

    assertThat(links).allMatch(link -> holder.get(link).status() == 410);
    assertThat(reset(instructor, promoted.id()).status()).isEqualTo(404);
  }

  @Test
  void aRostersLearnerComesInByTheirWelcomeLink() {
    teaching.rosters().enrol(room, List.of(new RosterEntry("=Ines", email)));
    Guest browser = instructor.browser();
    String csv =
        browser
            .send(
                browser
                    .form("welcome-links", "csrf=" + browser.csrf())
                    .header("X-Forwarded-Proto", "https")
                    .header("X-Forwarded-Host", "lectern.example.edu"))
            .response()
            .body();
    assertThat(csv).contains("\"'=Ines\"", "\"https://lectern.example.edu/learn/link/");

    holder.post(
        csv.substring(csv.indexOf("link/"), csv.lastIndexOf('"')),
        "email",
        email,
        "password",
        PASSWORD);
    assertThat(AccountsTest.nameIn(holder)).isEqualTo("=Ines");
  }

  @Test
  void anOwnerCanNeitherDemoteNorDeleteThemselves() {
    SignedIn owner = SignedIn.as(Role.OWNER);

    assertThat(
            owner
                .browser()
                .post("people", "action", "role", "learner", "" + owner.id(), "role", "learner")
                .status())
        .isEqualTo(404);
    assertThat(owner.browser().post("account", "action", "delete", "confirm", PASSWORD).status())
        .isEqualTo(409);
  }
}
